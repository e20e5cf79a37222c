// How often the verdict is right with a covariate. The tests and `npm run bench -- covariates`
// share this.
import { failsTrend } from '../../src/analysis/checks/trend';
import { wrapPositive } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { testMeans } from '../../src/questions/means/test';
import { testOrientation } from '../../src/questions/orientation/test';
import { testSlopes } from '../../src/questions/slopes/test';
import { draw } from '../analysis/alarm-rates';
import { csvOf, fitText, read } from '../helpers';
import { inquiryAbout } from './ask';

const DEGREES = 180 / Math.PI;

/**
 * Rows of group, animal, angle and a covariate for each β. Each covariate is standard normal,
 * raised by `shift` in each later group. With `own`, the κ of the animals' own directions, every
 * animal is in every group, and `fixed` covariates stay with it. The first covariate multiplies κ by
 * exp(`fan`·x). With `skew` the covariates are log-normal.
 */
export function slopeRows(
  { means = [0, 0], n, kappa, betas, shift = 0, own, fixed, bend = 0, fan = 0, outliers = 0, skew },
  random,
) {
  const origin = 360 * random.uniform();
  const animals = Array.from({ length: n }, () => ({
    direction: own === undefined ? 0 : draw(random, 0, own),
    values: betas.map(() => random.normal()),
  }));
  return means.flatMap((mean, j) =>
    animals.map(({ direction, values: ownValues }, i) => {
      const drawn = () => (skew ? Math.exp(random.normal()) : random.normal());
      const values = fixed ? ownValues : betas.map(() => drawn() + j * shift);
      const turn =
        2 * Math.atan(betas.reduce((total, beta, k) => total + beta * values[k], 0)) +
        bend * values[0] ** 2;
      const angle = draw(
        random,
        origin + mean + direction + DEGREES * turn,
        outliers && random.uniform() < outliers
          ? 0
          : (kappa[j] ?? kappa) * Math.exp(fan * values[0]),
      );
      return [
        `g${j}`,
        own === undefined ? `a${j}-${i}` : `a${i}`,
        wrapPositive(angle, 360).toFixed(3),
        ...values.map((value) => value.toFixed(4)),
      ];
    }),
  );
}

function fileOf(rows) {
  const covariate = rows[0].slice(3).map((_, k) => `x${k}`);
  return [
    csvOf(['group', 'animal', 'angle', ...covariate], rows),
    { angle: ['angle'], group: ['group'], covariate, axial: false },
  ];
}

export function fitSlopes(rows, options = {}) {
  const [content, defaults] = fileOf(rows);
  return fitText(content, { ...defaults, chains: undefined, draws: undefined, ...options });
}

const CLAIMS = {
  differ: (inquiry) => testMeans(inquiry).verdict.means === 'different',
  slope: (inquiry) => testSlopes(inquiry).slopes[0].verdict === 'different',
  oriented: (inquiry) => testOrientation(inquiry).groups[0].oriented === 'yes',
  'trend left': ({ analysis }) => failsTrend(analysis.assumptions().checks.trend),
};

/** `unadjusted` is how often the groups would be said to differ without the covariate. */
export async function slopeRates(design, sets, withUnadjusted = false) {
  const random = new Random('slopes', design.name);
  const hits = { verdict: 0, unadjusted: 0 };
  for (let set = 0; set < sets; set++) {
    const [content, options] = fileOf(slopeRows(design, random));
    const dataset = await read(content, {
      ...options,
      unit: 'degrees',
      subject: design.own === undefined ? undefined : ['animal'],
    });
    const inquiry = inquiryAbout(dataset);
    hits.verdict += CLAIMS[design.claim](inquiry);
    if (withUnadjusted) hits.unadjusted += testMeans(inquiry).verdict.grounds.differUnadjusted;
  }
  return {
    verdict: hits.verdict / sets,
    unadjusted: withUnadjusted ? hits.unadjusted / sets : null,
  };
}

const PAIRED = { n: 15, kappa: 30, own: 4 };

// prettier-ignore
export const FALSE_CLAIMS = [
  { name: 'The covariate explains the difference, 2 × 25, κ = 8', claim: 'differ', n: 25, kappa: 8, betas: [0.15], shift: 1.5 },
  { name: 'The same, with three covariates and 2 × 10', claim: 'differ', n: 10, kappa: 8, betas: [0.15, 0.1, 0], shift: 1, slow: true },
  { name: 'The same, in 15 paired animals', claim: 'differ', ...PAIRED, betas: [0.1], shift: 1, slow: true },
  { name: 'Equal means, and the spread changes with a covariate that differs between them, 2 × 30', claim: 'differ', n: 30, kappa: 4, betas: [0.1], shift: 1, fan: 0.7, slow: true },
  { name: 'No slope, 2 × 20, κ = 3', claim: 'slope', n: 20, kappa: 3, betas: [0], slow: true },
  { name: 'No slope, κ = 0.7', claim: 'slope', n: 20, kappa: 0.7, betas: [0], slow: true },
  { name: 'No slope, but the spread changes with the covariate, 2 × 30', claim: 'slope', n: 30, kappa: 4, betas: [0], fan: 1.5, slow: true },
  { name: 'No slope, a skewed covariate and 15% outliers, 2 × 30', claim: 'slope', n: 30, kappa: 8, betas: [0], skew: true, outliers: 0.15, slow: true },
  { name: 'No slope, 15 paired animals with one value each', claim: 'slope', ...PAIRED, fixed: true, betas: [0], slow: true },
  { name: 'Uniform angles', claim: 'slope', n: 20, kappa: 0, betas: [0], slow: true },
  { name: 'Uniform angles, one group', claim: 'oriented', means: [0], n: 20, kappa: 0, betas: [0], slow: true },
  { name: 'The model is true, 2 × 30', claim: 'trend left', n: 30, kappa: 4, betas: [0.2], slow: true },
];

// prettier-ignore
export const TRUE_CLAIMS = [
  { name: 'The covariate hides 25°, 2 × 25, κ = 8', claim: 'differ', means: [0, -25], n: 25, kappa: 8, betas: [0.15], shift: 1.5, atLeast: 0.82 },
  { name: '19° for each standard deviation, 2 × 20, κ = 3', claim: 'slope', n: 20, kappa: 3, betas: [0.17], atLeast: 0.75, slow: true },
  { name: 'A bend of 17° at one standard deviation, 2 × 30, κ = 8', claim: 'trend left', n: 30, kappa: 8, betas: [0.1], bend: 0.3, atLeast: 0.68, slow: true },
];
