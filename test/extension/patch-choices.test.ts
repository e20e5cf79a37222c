import { expect, test } from 'vitest';
import { patchChoices } from '../../src/extension/patch-choices';

test.each([
  ['typed text becomes a number', { seed: 2 }, { level: '0.9' }, { seed: 2, level: 0.9 }],
  ['null puts an option back to its default', { seed: 2 }, { seed: null }, {}],
  ['a unit replaces a period', { period: 12 }, { unit: 'degrees' }, { unit: 'degrees' }],
  [
    'another column drops the unit',
    { unit: 'hours' },
    { angle: ['heading'] },
    { angle: ['heading'] },
  ],
  [
    'a further column keeps it',
    { unit: 'hours' },
    { angle: ['onset', 'end'] },
    { unit: 'hours', angle: ['onset', 'end'] },
  ],
  [
    'a new gap keeps the stations in use',
    {},
    { minGap: '60' },
    { minGap: 60, minGapBy: ['Station'] },
  ],
  ['no gap has no stations', { minGap: 60, minGapBy: ['Station'] }, { minGap: null }, {}],
])('%s', (_, choices, patch, wanted) => {
  expect(
    patchChoices(choices, patch, { angle: ['onset'], minGap: 30, minGapBy: ['Station'] }),
  ).toEqual(wanted);
});
