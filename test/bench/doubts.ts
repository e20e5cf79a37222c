// How often the doubts about a design are raised, as the table of docs/methods/validation.md.
import { doubtRate, LITTERS, WEIGHTS, YEARS } from '../input/design-doubts';
import { checkedPercent } from './timing';

const setsFor = (kind) => (kind === LITTERS ? 1000 : 200);
const [RARE, SELDOM] = [{ atMost: 0.03 }, { atMost: 0.05 }];

const DESIGNS = [
  ['2 × 4 litters of 5 pups, with no effect of litters', LITTERS, {}, RARE],
  ['The same, with the litters’ numbers restarting', LITTERS, { restarts: true }, RARE],
  ['The same, with every pup in both groups', LITTERS, { within: true }, RARE],
  ['Litters make half of the variance between pups', LITTERS, { share: 0.5 }, { atLeast: 0.6 }],
  ['Litters make three quarters of it', LITTERS, { share: 0.75 }, { atLeast: 0.85 }],
  [
    'Litters make three quarters of the variance of turns',
    LITTERS,
    { within: true, turns: 0.75 },
    { atLeast: 0.8 },
  ],
  ['30 even dates over 2 years', YEARS, { months: 24, n: 30 }, SELDOM],
  ['300 even dates over 2 years', YEARS, { months: 24, n: 300 }, SELDOM],
  ['300 even dates over 20½ years', YEARS, { months: 246, n: 300 }, SELDOM],
  ['100 dates in 2 seasons, with an SD of 20 days', YEARS, { months: 24, n: 100, sd: 20 }, SELDOM],
  ['100 dates in 2 seasons, with an SD of 60 days', YEARS, { months: 24, n: 100, sd: 60 }, SELDOM],
  ['100 even dates over 19 months', YEARS, { months: 19, n: 100 }, { atLeast: 0.9 }],
  ['2 × 15 weights that vary widely', WEIGHTS, { n: 15, sd: 1 }, SELDOM],
  ['2 × 200 weights that vary very widely', WEIGHTS, { n: 200, sd: 1.5 }, SELDOM],
  ['One 99.9 among 2 × 40 weights of about 5', WEIGHTS, { codes: [99.9] }, { atLeast: 0.95 }],
];

export async function doubts() {
  console.log('\n| The data | A doubt is raised |\n| --- | ---: |');
  for (const [name, kind, design, limits] of DESIGNS)
    console.log(
      `| ${name} | ${checkedPercent(await doubtRate(kind, design, setsFor(kind)), limits)} |`,
    );
}
