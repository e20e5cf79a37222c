// How often the verdict makes each claim, on data of known truth. The tests and `npm run bench --
// verdicts` share this.
import { fitDataset } from '../../src/fit/fit';
import { datasetOf } from '../../src/input/given-groups';
import { wrapPositive } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { testDistributions } from '../../src/questions/distributions/test';
import { testExpected } from '../../src/questions/expected/test';
import { testMeans } from '../../src/questions/means/test';
import { testOrientation } from '../../src/questions/orientation/test';
import { testSpread } from '../../src/questions/spread/test';
import { draw } from '../analysis/alarm-rates';
import { inquiryAbout } from './ask';

const means = (inquiry) => testMeans(inquiry).verdict.means;
const spread = (inquiry) => testSpread(inquiry).verdict.spread;
const distributions = (inquiry) => testDistributions(inquiry).verdict.distributions;
const oriented = (inquiry) => testOrientation(inquiry).groups.map((group) => group.oriented);
const expected = (inquiry) => testExpected(inquiry).groups.map((group) => group.expected.verdict);

const CLAIMS = {
  differ: (inquiry) => means(inquiry) === 'different',
  'differ, with no caveat': (inquiry) =>
    means(inquiry) === 'different' &&
    !fitDataset(inquiry.analysis.dataset, { chains: 1, draws: 20 })
      .result.answer.at(-1)
      .includes('may overstate'),
  'differ or may differ': (inquiry) => ['different', 'possible'].includes(means(inquiry)),
  'differ in any way': (inquiry) =>
    [means, spread, distributions].some((verdict) => verdict(inquiry) === 'different'),
  alike: (inquiry) => means(inquiry) === 'alike',
  'differ in spread': (inquiry) => spread(inquiry) === 'different',
  'differ in distribution': (inquiry) => distributions(inquiry) === 'different',
  oriented: (inquiry) => oriented(inquiry)[0] === 'yes',
  'some are oriented': (inquiry) => oriented(inquiry).includes('yes'),
  'some are off the expected': (inquiry) => expected(inquiry).includes('off'),
  'off the expected': (inquiry) => expected(inquiry)[0] === 'off',
  'toward the expected': (inquiry) => expected(inquiry)[0] === 'toward',
};

/** Deviations in degrees, for laws other than the von Mises. */
const FLAT_TOP = (random) => 240 * (random.uniform() - 0.5);
const WRAPPED_CAUCHY = (random) => 15 * Math.tan(Math.PI * (random.uniform() - 0.5));

const twoAndRare = (first, second, rare) => [
  first,
  second,
  ...Array.from({ length: 12 }, (_, j) => rare(j)),
];
const BESIDE_RARE = {
  groups: 14,
  n: twoAndRare(30, 30, (j) => 1 + (j % 2)),
  kappa: twoAndRare(4, 4, () => 0),
};

const MANY_SMALL = { name: 'Equal means, 10 × 5, κ = 20', groups: 10, n: 5, kappa: 20, slow: true };
const BESIDE_UNIFORM = {
  name: 'Twelve equal groups of 15 beside 16 uniform ones',
  groups: 28,
  n: 15,
  kappa: Array.from({ length: 28 }, (_, j) => (j < 12 ? 3 : 0)),
  slow: true,
};

/**
 * `n`, `kappa` and `means` are one value or one for each group. `opposite` is the share of angles
 * that lie half a turn away.
 */
export function claimRates(
  { name, claim = 'differ', groups = 2, outliers = 0, step = 0, margin, expects, law, ...design },
  sets,
) {
  const random = new Random('claims', name);
  const hits = { verdict: 0, watsonWilliams: 0 };
  for (let set = 0; set < sets; set++) {
    const origin = 360 * random.uniform();
    const given = Array.from({ length: groups }, (_, j) => {
      const [n, kappa, mean, opposite] = [
        design.n,
        design.kappa ?? 0,
        design.means ?? 0,
        design.opposite ?? 0,
      ].map((value) => value[j] ?? value);
      const vonMises = () =>
        draw(
          random,
          random.uniform() < opposite ? 180 : 0,
          random.uniform() < outliers ? 0 : kappa,
        );
      const angle = () => origin + mean + (law ? law(random) : vonMises());
      return {
        name: String(j),
        angles: Array.from({ length: n }, () =>
          wrapPositive(step ? step * Math.round(angle() / step) : angle(), 360),
        ),
      };
    });
    const dataset = datasetOf(given, { unit: 'degrees' }, 'fit');
    const inquiry = inquiryAbout(dataset, { margin, expected: expects ? origin : undefined });
    hits.verdict += CLAIMS[claim](inquiry);
    hits.watsonWilliams += inquiry.analysis.assumptions().checks.watsonWilliams?.p < 0.05;
  }
  return {
    verdict: hits.verdict / sets,
    watsonWilliams: claim === 'differ' ? hits.watsonWilliams / sets : null,
  };
}

/** The claim is false in each. `slow` ones are left to the benchmark. */
export const FALSE_CLAIMS = [
  { name: 'Equal means, 2 × 15, κ = 2', n: 15, kappa: 2 },
  { name: 'Equal means, 3 × 5, κ = 20', groups: 3, n: 5, kappa: 20 },
  // On normal data, Welch's own test rejects 8.2% of the time here.
  { ...MANY_SMALL, atMost: 0.1 },
  { ...MANY_SMALL, claim: 'differ, with no caveat' },
  {
    name: 'Equal means, 4 × 5, on 16 compass points',
    groups: 4,
    n: 5,
    kappa: 20,
    step: 22.5,
    slow: true,
  },
  {
    name: 'Equal means, 3 × 20, 15% outliers',
    groups: 3,
    n: 20,
    kappa: 8,
    outliers: 0.15,
    slow: true,
  },
  { name: 'Equal means, 5 loose angles against 30 tight', n: [5, 30], kappa: [2, 20] },
  { name: 'One oriented group and one uniform, 2 × 20', n: 20, kappa: [3, 0] },
  { name: 'Ten uniform groups of 15', groups: 10, n: 15, kappa: 0, slow: true },
  // One of the uniform groups passes as oriented in up to 1 − (1 − 0.05 × 13/28)¹⁶ = 31% of sets.
  { ...BESIDE_UNIFORM, atMost: 0.25 },
  { ...BESIDE_UNIFORM, claim: 'differ, with no caveat' },
  { name: 'Two equal groups of 30 beside twelve seen once or twice', ...BESIDE_RARE, slow: true },
  { name: 'Equal means, 2 × 40, flat over 240°', n: 40, law: FLAT_TOP, slow: true },
  { name: 'Equal means, 2 × 40, wrapped Cauchy', n: 40, law: WRAPPED_CAUCHY, slow: true },
  {
    name: 'Twenty equal groups of 15, κ = 4',
    claim: 'differ or may differ',
    // "May differ" is a test at 10%.
    atMost: 0.13,
    groups: 20,
    n: 15,
    kappa: 4,
    slow: true,
  },
  {
    name: 'Three equal groups of 30, κ = 4',
    claim: 'differ in any way',
    // Three tests at 5% each.
    atMost: 0.15,
    groups: 3,
    n: 30,
    kappa: 4,
    slow: true,
  },
  {
    name: 'Twelve uniform groups of 20',
    claim: 'some are oriented',
    groups: 12,
    n: 20,
    kappa: 0,
    slow: true,
  },
  {
    name: 'Five groups of 15 around the expected',
    claim: 'some are off the expected',
    groups: 5,
    n: 15,
    kappa: 4,
    expects: true,
    slow: true,
  },
  { name: 'One stray row against 30', n: [1, 30], kappa: [0, 8] },
  {
    name: 'A shift as large as the margin, 2 × 60',
    claim: 'alike',
    n: 60,
    kappa: 8,
    means: [0, 15],
    margin: 15,
  },
  {
    name: 'Equal spread, 2 × 30, 15% outliers',
    claim: 'differ in spread',
    n: 30,
    kappa: 8,
    outliers: 0.15,
  },
  {
    name: 'Equal spread, 2 × 100, tighter than their 16 compass points',
    claim: 'differ in spread',
    n: 100,
    kappa: 60,
    means: [0, 11],
    step: 22.5,
  },
  {
    name: 'Two opposite peaks in both, 2 × 30',
    claim: 'differ in distribution',
    n: 30,
    kappa: 6,
    opposite: 0.5,
    slow: true,
  },
  { name: '12 uniform angles', claim: 'oriented', groups: 1, n: 12, kappa: 0 },
  {
    name: '20 uniform angles',
    claim: 'toward the expected',
    groups: 1,
    n: 20,
    kappa: 0,
    expects: true,
  },
  {
    name: '10 angles around the expected, κ = 4',
    claim: 'off the expected',
    groups: 1,
    n: 10,
    kappa: 4,
    expects: true,
  },
];

/** The claim is true in each. */
export const TRUE_CLAIMS = [
  { name: '30° apart, 2 × 15, κ = 2', n: 15, kappa: 2, means: [0, 30], atLeast: 0.3, slow: true },
  { name: '30° apart, 2 × 50, κ = 2', n: 50, kappa: 2, means: [0, 30], atLeast: 0.8 },
  { name: '5° apart, 2 × 15, κ = 200', n: 15, kappa: 200, means: [0, 5], atLeast: 0.82 },
  { name: '30° apart, 2 × 5, κ = 20', n: 5, kappa: 20, means: [0, 30], atLeast: 0.78 },
  {
    name: 'Steps of 10° over 10 × 5, κ = 4',
    groups: 10,
    n: 5,
    kappa: 4,
    means: Array.from({ length: 10 }, (_, j) => 10 * j),
    atLeast: 0.8,
    slow: true,
  },
  {
    name: '30° apart, 2 × 30, beside twelve seen once or twice',
    ...BESIDE_RARE,
    means: twoAndRare(0, 30, () => 0),
    atLeast: 0.85,
  },
  {
    name: '25° apart, 2 × 40, wrapped Cauchy',
    n: 40,
    law: WRAPPED_CAUCHY,
    means: [0, 25],
    atLeast: 0.75,
    slow: true,
  },
  {
    name: 'Equal means, 2 × 100, κ = 8, margin 15°',
    claim: 'alike',
    n: 100,
    kappa: 8,
    margin: 15,
    atLeast: 0.9,
  },
  { name: 'κ of 2 and 8, 2 × 30', claim: 'differ in spread', n: 30, kappa: [2, 8], atLeast: 0.85 },
  {
    name: 'Opposite peaks on axes 90° apart, 2 × 30',
    claim: 'differ in distribution',
    n: 30,
    kappa: 6,
    means: [0, 90],
    opposite: 0.5,
    atLeast: 0.9,
  },
  { name: '30 angles, κ = 1', claim: 'oriented', groups: 1, n: 30, kappa: 1, atLeast: 0.83 },
];
