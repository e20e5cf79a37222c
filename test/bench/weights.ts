// Error rates with weighted rows, as the table of docs/methods/validation.md.
import { Random } from '../../src/numerics/random';
import { csvOf, fitText, vonMisesDegrees } from '../helpers';
import { checkedPercent } from './timing';

const SETS = 1000;
const [MEAN, KAPPA] = [100, 3];

/** `sd` is that of the weights' logarithms. With a `link`, heavier rows have a higher or lower κ. */
const DESIGNS = [
  { name: '2 × 15 rows, weights that vary widely', n: 15, sd: 1 },
  { name: '2 × 200 rows, weights that vary very widely', n: 200, sd: 1.5 },
  { name: '2 × 100 rows, of which the heavy ones are tighter', n: 100, sd: 1, link: 0.5 },
  { name: '2 × 100 rows, of which the heavy ones are more scattered', n: 100, sd: 1, link: -0.5 },
];

const rowsOf = ({ n, sd, link = 0 }, random) =>
  Array.from({ length: 2 * n }, (_, i) => {
    const score = random.normal();
    const [angle] = vonMisesDegrees(random, 1, MEAN, KAPPA * Math.exp(link * score));
    return ['ab'[i % 2], angle.toFixed(1), Math.exp(sd * score).toPrecision(4)];
  });

export async function weights() {
  console.log(
    '\n| The data | False difference in means | False difference in spread | A 95% interval covers the mean |\n| --- | ---: | ---: | ---: |',
  );
  for (const design of DESIGNS) {
    const random = new Random('weights', design.name);
    const hits = { means: 0, spread: 0, covers: 0 };
    for (let set = 0; set < SETS; set++) {
      const { result } = await fitText(csvOf('group,angle,length', rowsOf(design, random)), {
        angle: 'angle',
        group: 'group',
        weight: 'length',
        axial: false,
        series: false,
        kappa: 'auto',
      });
      const { lower, upper } = result.groups[0].mu;
      hits.means += result.verdict.means === 'different';
      hits.spread += result.verdict.spread === 'different';
      hits.covers += lower < MEAN && MEAN < upper;
    }
    const rates = [
      checkedPercent(hits.means / SETS, design),
      checkedPercent(hits.spread / SETS, design),
      checkedPercent(hits.covers / SETS, { atLeast: 0.88 }),
    ];
    console.log(`| ${design.name} | ${rates.join(' | ')} |`);
  }
}
