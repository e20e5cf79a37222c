// How often each check fires on simulated data. The tests and `npm run bench alarms` share this.
import { datasetOf } from '../../src/input/given-groups';
import { Analysis } from '../../src/analysis/analysis';
import { Random } from '../../src/numerics/random';
import { angleOfHalfSine, drawHalfSine } from '../../src/numerics/von-mises-variate';

export const CODES = ['unequal-kappa', 'poor-fit', 'looks-axial', 'two-peaks'];

export const draw = (random, mean, kappa) =>
  mean + (180 / Math.PI) * angleOfHalfSine(drawHalfSine(random, kappa));

/** The checks behind a fit's warnings, without the sampling that they do not use. */
function warningsFor(groups) {
  const dataset = datasetOf(groups, { unit: 'degrees' }, 'fit');
  const { unequalKappa, misshapen, axialGroups, peaks } = new Analysis(dataset).assumptions();
  const fails = [unequalKappa !== null, misshapen, axialGroups.length > 0, peaks.some(Boolean)];
  return CODES.filter((_, i) => fails[i]);
}

/** `angle(random, j)` draws one angle of group j. */
export function alarmRates({ key, groups, n, sets, step = 0, angle }) {
  const random = new Random('alarms', key);
  const recorded = (value) =>
    (((step ? step * Math.round(value / step) : value) % 360) + 360) % 360;
  const fired = Array.from({ length: sets }, () =>
    warningsFor(
      Array.from({ length: groups }, (_, j) => ({
        name: String(j),
        angles: Array.from({ length: n }, () => recorded(angle(random, j))),
      })),
    ),
  );
  return Object.fromEntries(
    CODES.map((code) => [code, fired.filter((codes) => codes.includes(code)).length / sets]),
  );
}

export const TRUE_DESIGNS = [10, 30, 300].flatMap((n) =>
  [0.5, 2, 8, 50].flatMap((kappa) =>
    [0, 120].map((apart) => ({
      key: `n = ${n}, κ = ${kappa}, means ${apart}° apart`,
      groups: 3,
      n,
      angle: (random, j) => draw(random, apart * j, kappa),
    })),
  ),
);

export const ROUNDED_DESIGNS = [5, 10, 22.5].flatMap((step) =>
  [30, 300].flatMap((n) =>
    [2, 20].map((kappa) => ({
      key: `rounded to ${step}°, n = ${n}, κ = ${kappa}`,
      groups: 2,
      n,
      step,
      angle: (random, j) => draw(random, 17 + 50 * j, kappa),
    })),
  ),
);

/** Two groups each. */
export const FAULTS = [
  { code: 'unequal-kappa', name: 'κ of 2 and 4', angle: (random, j) => draw(random, 0, 2 + 2 * j) },
  { code: 'unequal-kappa', name: 'κ of 2 and 8', angle: (random, j) => draw(random, 0, 2 + 6 * j) },
  {
    code: 'poor-fit',
    name: 'two peaks 90° apart, κ = 8',
    angle: (random) => draw(random, random.uniform() < 0.5 ? 0 : 90, 8),
  },
  {
    code: 'poor-fit',
    name: '15% uniform outliers, κ = 8',
    angle: (random) => draw(random, 0, random.uniform() < 0.15 ? 0 : 8),
  },
  {
    code: 'two-peaks',
    name: 'peaks 90° apart, κ = 8',
    angle: (random) => draw(random, random.uniform() < 0.5 ? 0 : 90, 8),
  },
  {
    code: 'two-peaks',
    name: 'peaks 140° apart, κ = 12, 70% in one',
    angle: (random) => draw(random, random.uniform() < 0.7 ? 0 : 140, 12),
  },
  {
    code: 'looks-axial',
    name: 'two opposite peaks, κ = 4',
    angle: (random) => draw(random, random.uniform() < 0.5 ? 0 : 180, 4),
  },
  {
    code: 'looks-axial',
    name: 'the same, 70% in one',
    angle: (random) => draw(random, random.uniform() < 0.7 ? 0 : 180, 4),
  },
];
