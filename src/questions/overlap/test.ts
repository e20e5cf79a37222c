import { toDirection } from '../../numerics/circle';
import { byHand, bySetting, InputError } from '../../options/problem';
import type { GroupResult } from '../../result/result';
import type { Fields, Inquiry } from '../topic';
import { activityOf, NO_OVERLAP } from './activity';

export function testOverlap({
  analysis,
  settings: { overlap, level },
  hypotheses: { pairs },
}: Inquiry): Fields {
  const { samples } = analysis;
  if (overlap && samples.input.summary)
    throw new InputError(
      'An overlap needs the single angles, which summary rows no longer hold.',
      byHand('Fit the file of observations'),
      bySetting('Fit the summaries as they are', { overlap: null }),
    );
  if (overlap && samples.input.weight !== undefined)
    throw new InputError(
      'Weights cannot be combined with an overlap, whose method counts every observation alike.',
      bySetting('Fit without weights', { weight: null }),
      bySetting('Fit without the overlap', { overlap: null }),
    );
  if (!overlap || analysis.withheld)
    return { overlaps: null, contrasts: pairs.map(() => NO_OVERLAP) };
  const activity = activityOf(analysis);
  const { listed } = activity;
  const activityIn = (j: number): GroupResult['activity'] =>
    listed.includes(j)
      ? {
          peaks: activity.peaksOf(j).map((angle) => toDirection(angle, samples.input)),
          level: activity.levelOf(j, level),
        }
      : null;
  return {
    groups: samples.groups.map((_, j) => ({ activity: activityIn(j) })),
    overlaps: {
      groups: listed.map((j) => samples.groups[j].name),
      estimates: listed.map((a, i) => listed.slice(0, i).map((b) => activity.estimate(b, a))),
    },
    contrasts: pairs.map(([a, b]) => activity.pair(a, b, level)),
  };
}
