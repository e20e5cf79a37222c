// A vector's east and north parts, which hold no angles until their bearing is taken.
import type { Patch } from '../../options/flags';
import { bySetting, type Problem, problemOf } from '../../options/problem';
import type { Choice, Question } from '../../options/read-options';
import { quotedList } from '../../text/phrases';
import { hasNegatives, type Profile } from '../columns/profile';
import { namesAngle } from '../columns/vocabulary';

export interface Vector {
  east: Profile;
  north: Profile;
}

/** In a name in lower case: how the east part is marked, and what marks the north part instead. */
const MARKS: [RegExp, string][] = [
  [/(?<![a-z])u(?=$|[^a-z]|wi?nd|vel|cur|comp|grd|[ao]s?$)/, 'v'],
  [/(?<=wind|wnd|cur|vel)u$/, 'v'],
  [/east(?!ing|ern)/, 'north'],
  [/zonal/, 'meridional'],
  [/(?<=^[dvu]|^delta|vel|velocity|wind|disp|displacement)([ _.]?)x(?![a-z])/, '$1y'],
  [/(?<=^[dv]|vel|velocity|wind)([ _.]?)e(?![a-z])/, '$1n'],
];

/** “East” and “North” may also be two groups of angles, or two coordinates. */
export function vectorsIn(columns: Profile[]): Vector[] {
  const numbers = new Map(
    columns
      .filter(({ numeric, marked, label }) => numeric && !marked && !namesAngle(label))
      .map((column) => [column.name.toLowerCase(), column]),
  );
  return [...numbers].flatMap(([name, east]) => {
    const [mark, instead = ''] = MARKS.find(([each]) => each.test(name)) ?? [];
    const north = mark && numbers.get(name.replace(mark, instead));
    const isCompass = name.includes('east');
    const hasRivals = ['south', 'west'].some((side) => numbers.has(name.replace('east', side)));
    return north && (!isCompass || (!hasRivals && [east, north].some(hasNegatives)))
      ? { east, north }
      : [];
  });
}

export function bearingChoices({ east, north }: Vector): Choice[] {
  const [parts, angle] = [
    `${east.name} and ${north.name}`,
    [`bearing(${east.name},${north.name})`],
  ];
  return [
    {
      label: `Where ${parts} point toward`,
      detail: 'As currents and movements are reported',
      options: { angle },
    },
    {
      label: `Where ${parts} come from`,
      detail: 'As winds are reported: half a turn round',
      options: { angle, rotate: '180' },
    },
  ];
}

/** `instead` is what could be fitted otherwise. */
export function whichBearing(vector: Vector, instead: Choice): Problem & { question: Question } {
  const parts = quotedList([vector.east.name, vector.north.name]);
  const [toward, from] = bearingChoices(vector);
  return {
    ...problemOf(
      `${parts} look like the east and north parts of a vector.`,
      bySetting('Fit where it points', toward.options as Patch),
      bySetting('Fit where it comes from', from.options as Patch),
      bySetting(instead.label, instead.options as Patch),
    ),
    question: {
      prompt: `${parts} look like the parts of a vector. What should be fitted?`,
      choices: [toward, from, instead],
    },
  };
}
