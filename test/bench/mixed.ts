// How often the mixed model's claims are right, as the table of docs/methods/validation.md.
import { Analysis } from '../../src/analysis/analysis';
import { Random } from '../../src/numerics/random';
import { testMeans } from '../../src/questions/means/test';
import { testSlopes } from '../../src/questions/slopes/test';
import { csvOf, read, vonMisesDegrees } from '../helpers';
import { inquiryInto } from '../verdict/ask';
import { checkedPercent } from './timing';

const SETS = 1000;
/** Long enough to place a p-value near 0.05 within about 0.007. */
const RUN = { chains: 1, draws: 2000 };
const COLUMNS = { angle: ['angle'], group: ['group'], subject: ['animal'], unit: 'degrees' };

/**
 * `own`, `response` and `kappa` are the concentrations of subjects, cells and rows. `trials` is the
 * least and the most rows in a cell. Any of these, and `n`, may be given for each group. `drift` is the
 * standard deviation of each step of a random walk through a cell's rows.
 */
function studyRows(
  { means, shared, missing = 0, outliers = 0, drift = 0, slope, ...byGroup },
  random,
) {
  const draw = (kappa) => (kappa === undefined ? 0 : vonMisesDegrees(random, 1, 0, kappa)[0]);
  const animals = new Map();
  return means.flatMap((mean, j) => {
    const { n, own, response, kappa, trials } = { ...byGroup, ...byGroup.groups?.[j] };
    return Array.from({ length: n }, (_, i) => (shared ? `s${i}` : `s${j}-${i}`)).flatMap(
      (name) => {
        if (!animals.has(name))
          animals.set(name, [draw(own), slope ? slope.mean + slope.sd * random.normal() : 0]);
        if (random.uniform() < missing) return [];
        const [offset, beta] = animals.get(name);
        const centre = mean + offset + draw(response);
        const length = Math.floor(trials[0] * ((trials[1] + 1) / trials[0]) ** random.uniform());
        let drifted = 0;
        return Array.from({ length }, () => {
          if (drift) drifted += drift * random.normal();
          const x = random.normal();
          const turn = (360 / Math.PI) * Math.atan(beta * x);
          const noise = draw(random.uniform() < outliers ? 0 : kappa);
          return [
            `g${j}`,
            name,
            x.toFixed(3),
            ((centre + drifted + turn + noise + 720) % 360).toFixed(2),
          ];
        });
      },
    );
  });
}

const UNEQUAL = { n: 12, own: 40, kappa: 2, trials: [1, 30] };
const MISSED = { n: 20, own: 4, kappa: 15, trials: [1, 1], shared: true, missing: 0.3 };
const LOPSIDED = {
  kappa: 10,
  trials: [4, 8],
  groups: [
    { n: 6, own: 4 },
    { n: 24, own: 40 },
  ],
  means: [0, 0],
};
const SLOPED = { n: 6, own: 5, kappa: 8, trials: [8, 12], means: [0, 0] };

// prettier-ignore
const DESIGNS = [
  { name: '2 × 12 subjects with 1 to 30 rows each', ...UNEQUAL, means: [0, 0] },
  { name: '2 × 4 subjects', n: 4, own: 20, kappa: 8, trials: [3, 12], means: [0, 0] },
  { name: '6 scattered subjects against 24 that are alike', ...LOPSIDED },
  { name: 'A few noisy rows against many precise ones', n: 12, own: 15, groups: [{ kappa: 2, trials: [1, 4] }, { kappa: 20, trials: [10, 20] }], means: [0, 0] },
  { name: 'The same, in two conditions of 12 subjects', n: 12, own: 5, response: 100, shared: true, groups: [{ kappa: 3, trials: [1, 4] }, { kappa: 30, trials: [10, 20] }], means: [0, 0] },
  { name: 'Responses that vary in one of three conditions', n: 12, own: 5, kappa: 20, trials: [4, 8], shared: true, missing: 0.2, groups: [{ response: 200 }, { response: 200 }, { response: 8 }], means: [0, 0, 0] },
  { name: '20 subjects miss 30% of three conditions', ...MISSED, means: [0, 0, 0] },
  { name: '2 × 10 subjects, and 10% of their rows are outliers', n: 10, own: 30, kappa: 15, trials: [1, 10], outliers: 0.1, means: [0, 0] },
  { name: '2 × 10 subjects whose rows drift, with 2 to 30 rows each', n: 10, own: 30, kappa: 15, trials: [2, 30], drift: 8, means: [0, 0] },
  { name: 'Slopes that differ between 12 subjects, and average zero', ...SLOPED, slope: { mean: 0, sd: 0.1 } },
  { name: '2 × 12 subjects with 1 to 30 rows each, 25° apart', ...UNEQUAL, means: [0, 25], atLeast: 0.6 },
  { name: '20 subjects miss 30% of three conditions, and turn 25° in one', ...MISSED, means: [0, 0, 25], atLeast: 0.8 },
  { name: 'Slopes of about 9° for one standard deviation, in 12 subjects', ...SLOPED, slope: { mean: 0.08, sd: 0.03 }, atLeast: 0.8 },
];

async function isClaimed(design, random) {
  const dataset = await read(csvOf('group,animal,x,angle', studyRows(design, random)), {
    ...COLUMNS,
    axial: false,
    mixed: true,
    covariate: design.slope && ['x'],
  });
  const inquiry = inquiryInto(new Analysis(dataset, RUN));
  const verdict = design.slope
    ? testSlopes(inquiry).slopes[0].verdict
    : testMeans(inquiry).verdict.means;
  return verdict === 'different';
}

export async function mixed() {
  console.log('\n| The data | Claim | It is | Rate |\n| --- | --- | --- | ---: |');
  for (const design of DESIGNS) {
    const random = new Random('mixed', design.name);
    let hits = 0;
    for (let set = 0; set < SETS; set++) hits += await isClaimed(design, random);
    const claim = design.slope ? 'a slope' : 'differ';
    console.log(
      `| ${design.name} | ${claim} | ${'atLeast' in design} | ${checkedPercent(hits / SETS, design)} |`,
    );
  }
}
