// Snapshots of whole results. They do not show that a result is right, but their diff shows what a
// change has moved.
import { expect, test } from 'vitest';
import { fitFile } from '../../src/index';
import { fixturePath, PIGEONS } from '../helpers';

const TWO_FACTORS = { group: ['sex', 'treatment'] };
const BY_ANIMAL = { subject: 'animal_id' };

const FITS = [
  ['pigeons', { expected: 360 }],
  ['pigeons', { kappa: 'common', sampler: 'rejection', prior: 'on=180,3,5', level: 0.9 }],
  ['made/usual', { margin: 15, sampler: 'gibbs' }],
  ['made/one-group', { expected: 30 }],
  ['made/cancelling', { unit: 'degrees' }],
  ['made/a-difference-inside-the-margin', { margin: 15 }],
  ['made/a-group-of-identical-readings'],
  ['made/a-prior-against-the-data', { prior: '220,28,30' }],
  ['made/an-expected-direction', { expected: 45 }],
  ['made/only-the-pairs-that-were-asked-for', { reference: 'control' }],
  ['made/how-much-more-scattered', { kappa: 'separate' }],
  ['made/intervals-from-very-few-angles'],
  ['made/none-oriented-large'],
  ['made/rounded'],
  ['made/published-table', { summary: true }],
  ['made/dates-iso'],
  ['made/strikes', { axial: true }],
  ['made/half-circle'],
  ['made/dawn-and-dusk', { unit: 'hours' }],
  ['made/two-opposite-lobes'],
  ['made/nested'],
  ['made/nested', BY_ANIMAL],
  ['made/paired', BY_ANIMAL],
  ['made/each-animal-has-its-own-direction-and-turns', BY_ANIMAL],
  ['made/three-conditions-two-cells-missing', BY_ANIMAL],
  ['made/clustered-by-a-column-of-any-name', { group: 'treatment' }],
  ['made/wind-hour-by-hour'],
  ['made/two-factors-that-add', TWO_FACTORS],
  ['made/two-factors-that-interact', TWO_FACTORS],
  ['made/one-factor-between-animals-and-one-within', { ...TWO_FACTORS, ...BY_ANIMAL }],
  ['made/covariate-explains-the-difference', { covariate: 'mass' }],
  ['made/covariate-two', { covariate: ['temperature', 'wind'], expected: 0 }],
  ['made/covariate-steep', { covariate: 'depth' }],
  ['tried/group-of-one'],
  ['tried/lost-level', TWO_FACTORS],
  ['tried/precision-within-subjects', { subject: 'bee' }],
  ['tried/crepuscular-subjects', { subject: 'animal', unit: 'hours' }],
  ['tried/series-noise'],
  ['made/mixed-nested', { subject: 'bird', mixed: true }],
  ['made/mixed-three-levels', { subject: 'bird', mixed: true }],
  ['made/mixed-a-covariate-of-the-subject', { subject: 'bird', mixed: true, covariate: 'mass' }],
  ['made/one-factor-between-animals-and-one-within', { ...TWO_FACTORS, ...BY_ANIMAL, mixed: true }],
  ['tried/fracture-lengths', { weight: 'length', axial: true }],
  ['made/dawn-and-dusk', { unit: 'hours', overlap: true }],
  ['tried/crepuscular-subjects', { subject: 'animal', unit: 'hours', overlap: true }],
];

/** Sorts keys and rounds to five digits, which are the same in every JavaScript engine. */
function steady(_, value) {
  if (typeof value === 'number') return Number(Number(value.toFixed(9)).toPrecision(5));
  const isRecord = value && typeof value === 'object' && !Array.isArray(value);
  return isRecord ? Object.fromEntries(sortedEntries(value)) : value;
}

const sortedEntries = (record) => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

function linesOf(result) {
  const parts = {
    ...result,
    softwareVersion: undefined,
    verdict: { ...result.verdict, grounds: undefined },
    grounds: result.verdict.grounds,
  };
  return sortedEntries(parts).flatMap(([name, part]) =>
    [part ?? []].flat().map((each) => `${name}: ${JSON.stringify(each, steady)}\n`),
  );
}

test.each(FITS)('%s %j', async (file, options = {}) => {
  const path = file === 'pigeons' ? PIGEONS : fixturePath(`cases/${file}.csv`);
  const result = await fitFile(path, { kappa: 'auto', chains: 2, draws: 300, ...options });
  const name = [file.split('/').at(-1), ...Object.keys(options)].join('_');
  await expect(linesOf(result).join('')).toMatchFileSnapshot(`pinned/${name}.txt`);
});
