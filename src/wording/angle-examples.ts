// Shows users how to type a direction or a difference in the unit of their data.
import { cycleOf } from '../numerics/circle';
import { type AngleStyle, clockHours, unitName } from './format-angle';

export interface AngleExamples {
  /** It follows “Give both”. */
  unit: string;
  direction: string;
  width: string;
}

export function angleExamples(style: AngleStyle): AngleExamples {
  if (style.notation === 'date')
    return {
      unit: 'on the calendar: a date, and a number of days',
      direction: '21 Jun',
      width: '7',
    };
  if (style.unit === 'hours' && clockHours(style))
    return { unit: 'in hours and minutes', direction: '06:00', width: '0:30' };
  const share = (part: number): string => String(Number((cycleOf(style) / part).toPrecision(2)));
  return {
    unit: `${style.unit ? 'in' : 'on'} ${unitName(style)}`,
    direction: share(4),
    width: share(24),
  };
}
