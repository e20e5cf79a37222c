// How often an asked question finds a difference between groups that have the same distribution.
import { Random } from '../../src/numerics/random';
import { csvOf, fitText, vonMisesDegrees } from '../helpers';
import { checkedPercent } from './timing';

const SETS = 400;
const COLUMNS = { angle: 'angle', group: 'group', unit: 'degrees', axial: false, series: false };

/** Each peak is [direction, κ, share]. The angles that no peak takes are uniform. */
function angleFrom(peaks, turn, random) {
  let left = random.uniform();
  const peak = peaks.find(([, , share]) => (left -= share) < 0);
  return peak ? vonMisesDegrees(random, 1, peak[0] + turn, peak[1])[0] : 360 * random.uniform();
}

/** Subjects' own directions scatter with κ = 20. With `shared`, the same subjects are in both groups. */
function rowsOf({ peaks, n, subjects = 1, shared }, random) {
  const turns = subjects > 1 ? vonMisesDegrees(random, 2 * subjects, 0, 20) : [0, 0];
  return [0, 1].flatMap((j) =>
    Array.from({ length: subjects }, (_, i) => (shared ? i : j * subjects + i)).flatMap((id) =>
      Array.from({ length: n }, () => [`g${j}`, `s${id}`, angleFrom(peaks, turns[id], random)]),
    ),
  );
}

const DAWN_AND_DUSK = [[90, 8, 0.6], [270, 8, 0.4]]; // prettier-ignore
const GUESSING = [[0, 8, 0.7]];

// prettier-ignore
const DESIGNS = [
  { name: 'One peak, κ = 2, 2 × 40', question: 'peaks', peaks: [[0, 2, 1]], n: 40 },
  { name: 'One peak, κ = 8, 2 × 100', question: 'peaks', peaks: [[0, 8, 1]], n: 100 },
  { name: '30% guesses, 2 × 40', question: 'peaks', peaks: GUESSING, n: 40 },
  { name: '30% guesses, 2 × 200', question: 'peaks', peaks: GUESSING, n: 200 },
  { name: '30% guesses, 10 shared subjects × 50', question: 'peaks', peaks: GUESSING, n: 50, subjects: 10, shared: true },
  { name: '30% guesses, 2 × 8 subjects × 50', question: 'peaks', peaks: GUESSING, n: 50, subjects: 8 },
  { name: 'Dawn and dusk, 2 × 60', question: 'peaks', peaks: DAWN_AND_DUSK, n: 60 },
  { name: 'Dawn and dusk, 2 × 6 subjects × 20', question: 'distributions', peaks: DAWN_AND_DUSK, n: 20, subjects: 6 },
  { name: 'Dawn and dusk, 8 shared subjects × 20', question: 'distributions', peaks: DAWN_AND_DUSK, n: 20, subjects: 8, shared: true },
];

export async function asked() {
  console.log('\n| The data | Question | False difference |\n| --- | --- | ---: |');
  for (const design of DESIGNS) {
    const { name, question, subjects } = design;
    const random = new Random('asked', name);
    let found = 0;
    for (let set = 0; set < SETS; set++) {
      const text = csvOf('group,animal,angle', rowsOf(design, random));
      const options = { ...COLUMNS, question, subject: subjects ? 'animal' : false };
      const { result } = await fitText(text, options);
      found += (result.asked[0].tests[0].p ?? 1) < 0.05;
    }
    console.log(`| ${name} | \`${question}\` | ${checkedPercent(found / SETS, design)} |`);
  }
}
