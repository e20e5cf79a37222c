import { expect, test } from 'vitest';
import { patchChoices } from '../../src/extension/patch-choices';

test.each([
  ['typed text becomes a number', { seed: 2 }, { level: '0.9' }, { seed: 2, level: 0.9 }],
  ['null puts an option back to its default', { seed: 2 }, { seed: null }, {}],
  ['a unit replaces a period', { period: 12 }, { unit: 'degrees' }, { unit: 'degrees' }],
  [
    'another column drops all that described the old one',
    { unit: 'hours', kind: 'error', axial: true, expected: '6', margin: '1', relativeTo: 'dusk' },
    { angle: ['heading'] },
    { angle: ['heading'] },
  ],
  [
    'another question drops a test that is not its own, and the switch for overlap',
    { test: 'kuiper', overlap: true },
    { question: ['spread'] },
    { question: ['spread'] },
  ],
  [
    'its own question keeps a test',
    { test: 'kuiper' },
    { question: ['orientation'] },
    { test: 'kuiper', question: ['orientation'] },
  ],
  ['exploring drops any test', { test: 'kuiper' }, { question: [] }, { question: [] }],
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

test('a prior does not outlast the columns that it was given for', () => {
  const [choices, inUse] = [
    { prior: ['a=0,0,1'], reference: 'a' },
    { angle: ['x'], group: ['site'] },
  ];
  expect(patchChoices(choices, { angle: ['y'] }, inUse)).toEqual({ angle: ['y'], reference: 'a' });
  expect(patchChoices(choices, { group: ['sex'] }, inUse)).toEqual({ group: ['sex'] });
  expect(patchChoices(choices, { angle: ['x'], group: ['site'] }, inUse)).toMatchObject(choices);
});
