import { expect, test } from 'vitest';
import { Analysis } from '../../src/analysis/analysis';
import { editorPolicy } from '../../src/plan/policies';
import { csvOf, read } from '../helpers';

const rows = (groups, n) =>
  Array.from({ length: groups * n }, (_, i) => [`g${i % groups}`, 5 + (i % 7) / 2]);

test.each([
  ['directions', 'means', 2, 12, { unit: 'degrees' }, {}],
  ['one group', 'orientation', 1, 12, { unit: 'degrees' }, {}],
  ['errors', 'spread', 2, 12, { unit: 'degrees', kind: 'error' }, {}],
  ['times of day', 'distributions', 2, 12, { unit: 'hours' }, {}],
  ['too few times for curves', 'means', 2, 6, { unit: 'hours' }, {}],
  ['times with a margin', 'means', 2, 12, { unit: 'hours' }, { margin: '1' }],
  ['an expected direction', 'orientation', 2, 12, { unit: 'degrees' }, { expected: '0' }],
  ['a named test', 'spread', 2, 12, { unit: 'degrees' }, { test: 'equal-kappa' }],
])('for %s, the editor asks about %s', async (_, question, groups, n, reading, choices) => {
  const columns = { angle: ['angle'], group: ['group'], axial: false, series: false };
  const dataset = await read(csvOf('group,angle', rows(groups, n)), { ...columns, ...reading });
  expect(editorPolicy(new Analysis(dataset), choices).choices.question).toEqual([question]);
});
