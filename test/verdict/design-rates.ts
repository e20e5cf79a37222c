// How often the verdict is right with subjects, series and two factors. The tests and `npm run
// bench -- designs` share this.
import { wrapPositive } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { testConsistency } from '../../src/questions/consistency/test';
import { testEffects } from '../../src/questions/effects/test';
import { testMeans } from '../../src/questions/means/test';
import { testSpread } from '../../src/questions/spread/test';
import { draw } from '../analysis/alarm-rates';
import { csvOf, read } from '../helpers';
import { inquiryAbout } from './ask';

/**
 * `means` has a row for each level of factor a, and a column for each of b. `own` is the κ of the
 * subjects' own directions, and `response` that of their responses to each group. With `shared`, a
 * subject has every level of b. `kappa` and `trials` may be given for each level of b. `fresh` is
 * the κ of independent noise on top of a series.
 */
export function simulatedRows(
  { means, n, kappa, own, response, shared, trials = 1, serial, fresh },
  random,
) {
  const origin = 360 * random.uniform();
  const directions = new Map();
  let drift = 0;
  const noise = (b) => {
    if (!serial) return draw(random, 0, kappa[b] ?? kappa);
    drift = serial * drift + Math.sqrt(1 - serial ** 2) * random.normal();
    return (57.3 * drift) / Math.sqrt(kappa) + (fresh ? draw(random, 0, fresh) : 0);
  };
  return means.flatMap((row, a) =>
    row.flatMap((mean, b) => {
      drift = random.normal();
      return Array.from({ length: n }, (_, i) => {
        const animal = `s${a}-${shared ? '' : b}-${i}`;
        if (!directions.has(animal))
          directions.set(animal, own === undefined ? 0 : draw(random, 0, own));
        const centre =
          origin + mean + directions.get(animal) + (response ? draw(random, 0, response) : 0);
        return Array.from({ length: trials[b] ?? trials }, () => [
          `a${a}`,
          `b${b}`,
          animal,
          wrapPositive(centre + noise(b), 360).toFixed(3),
        ]);
      }).flat();
    }),
  );
}

const TESTS = { means: testMeans, spread: testSpread, consistency: testConsistency };

const claims = (inquiry, { claim = 'means', effect }) =>
  (effect === undefined
    ? TESTS[claim](inquiry).verdict[claim]
    : testEffects(inquiry).effects[effect].verdict) === 'different';

/** `naive` is the rate when the rows are declared independent. */
export async function designRates(design, sets, withNaive = false) {
  const random = new Random('designs', design.name);
  const options = {
    angle: ['angle'],
    group: ['a', 'b'],
    unit: 'degrees',
    axial: false,
    delimiter: ',',
  };
  const hits = { verdict: 0, naive: 0 };
  const claimed = async (content, subject, series) => {
    const dataset = await read(content, { ...options, subject, series });
    return claims(inquiryAbout(dataset), design);
  };
  for (let set = 0; set < sets; set++) {
    const content = csvOf('a,b,animal,angle', simulatedRows(design, random));
    hits.verdict += await claimed(
      content,
      design.own === undefined ? undefined : ['animal'],
      Boolean(design.serial),
    );
    if (withNaive) hits.naive += await claimed(content, []);
  }
  return { verdict: hits.verdict / sets, naive: withNaive ? hits.naive / sets : null };
}

const NESTED = { n: 6, kappa: 8, own: 4, trials: 10 };
const PAIRED = { n: 15, kappa: 30, own: 2, shared: true };
const MIXED = { n: 10, kappa: 20, own: 2, shared: true, trials: 2 };
const CROSSED = { n: 15, kappa: 4 };

// prettier-ignore
export const FALSE_CLAIMS = [
  { name: 'Nested: 2 × 6 animals, 10 angles each', ...NESTED, means: [[0, 0]] },
  { name: 'Paired: 15 animals', ...PAIRED, means: [[0, 0]] },
  { name: 'Paired: 15 animals that are all alike', ...PAIRED, kappa: 2, own: 1000, means: [[0, 0]], slow: true },
  { name: 'Three conditions, and each of 10 animals responds in its own way', ...PAIRED, n: 10, trials: 10, response: 15, means: [[0, 0, 0]], slow: true },
  { name: 'Two series of 240, correlation 0.9', n: 240, kappa: 2, serial: 0.9, means: [[0, 0]] },
  { name: 'Two series of 40, correlation 0.5', n: 40, kappa: 4, serial: 0.5, means: [[0, 0]], slow: true },
  { name: 'Two slow series of 240 under as much fresh noise', n: 240, kappa: 4, serial: 0.95, fresh: 4, means: [[0, 0]], slow: true },
  // A known weakness, which the README states. The limit stops it from getting worse.
  { name: 'Two very slow series of 200 under much noise', n: 200, kappa: 12, serial: 0.98, fresh: 2, means: [[0, 0]], atMost: 0.21, slow: true },
  { name: 'Spread: 2 × 15 animals, with 3 rows against 20', claim: 'spread', n: 15, kappa: 2, own: 30, trials: [3, 20], means: [[0, 0]], slow: true },
  { name: 'Consistency: 2 × 12 animals, with 3 rows against 20', claim: 'consistency', n: 12, kappa: 3, own: 2, trials: [3, 20], means: [[0, 0]], slow: true },
  { name: 'Consistency: 12 animals in three conditions', claim: 'consistency', ...PAIRED, n: 12, kappa: 3, trials: 6, means: [[0, 0, 0]], slow: true },
  { name: 'An interaction, where 2 × 2 factors add', ...CROSSED, means: [[0, 100], [60, 160]], effect: 2, slow: true },
  { name: 'An interaction, between and within animals', ...MIXED, means: [[0, 30], [70, 100]], effect: 2, slow: true },
  { name: 'An effect between animals, beside one within', ...MIXED, means: [[0, 120], [0, 120]], effect: 0, slow: true },
  { name: 'An effect within animals, beside one between', ...MIXED, means: [[0, 0], [70, 70]], effect: 1, slow: true },
];

// prettier-ignore
export const TRUE_CLAIMS = [
  { name: 'Nested: 2 × 8 animals, 45° apart', ...NESTED, n: 8, own: 8, means: [[0, 45]], atLeast: 0.88 },
  { name: 'Paired: 15 animals turn 15°', ...PAIRED, means: [[0, 15]], atLeast: 0.88 },
  { name: 'Two series of 240, 60° apart', n: 240, kappa: 2, serial: 0.9, means: [[0, 60]], atLeast: 0.6, slow: true },
  { name: 'Consistency: 12 animals, κ of 6 and then 2', claim: 'consistency', ...PAIRED, n: 12, own: 0, kappa: [6, 2], trials: 8, means: [[0, 0]], atLeast: 0.88 },
  { name: 'An interaction of 50°, 2 × 2 × 15', ...CROSSED, means: [[0, 0], [0, 50]], effect: 2, atLeast: 0.78, slow: true },
  { name: 'An interaction of 25°, between and within 20 animals', ...MIXED, means: [[0, 0], [0, 25]], effect: 2, atLeast: 0.88 },
];
