// Error rates of effects with three factors or a covariate, and of an overlap's interval with subjects.
import { Analysis } from '../../src/analysis/analysis';
import { Random } from '../../src/numerics/random';
import { testEffects } from '../../src/questions/effects/test';
import { testOverlap } from '../../src/questions/overlap/test';
import { csvOf, read, vonMisesDegrees } from '../helpers';
import { inquiryAbout, inquiryInto } from '../verdict/ask';
import { checkedPercent } from './timing';

const SETS = 1000;
const COLUMNS = { angle: ['angle'], unit: 'degrees', axial: false, delimiter: ',', series: false };

async function rateOf(name, holds) {
  const random = new Random('factors', name);
  let hits = 0;
  for (let set = 0; set < SETS; set++) hits += await holds(random);
  return hits / SETS;
}

/** Factor a turns the mean by 40°. The last factor does nothing. */
async function effectsIn({ factors, n, slope }, random) {
  const rows = Array.from({ length: 2 ** factors.length }, (_, cell) =>
    vonMisesDegrees(random, n, 40 * (cell % 2), 5).map((angle) => {
      const x = random.normal() + (cell >> 1) / 2;
      return [
        ...factors.map((name, f) => name + ((cell >> f) % 2)),
        x,
        (angle + (slope ?? 0) * x + 360) % 360,
      ];
    }),
  ).flat();
  const options = { ...COLUMNS, group: factors, covariate: slope ? ['x'] : undefined };
  const dataset = await read(csvOf([...factors, 'x', 'angle'], rows), options);
  // The test needs the whole run of draws.
  return testEffects(inquiryInto(new Analysis(dataset))).effects;
}

const EFFECTS = [
  { name: 'Three factors, 8 angles a cell', factors: ['a', 'b', 'c'], n: 8 },
  { name: 'Two factors and a covariate, 6 angles a cell', factors: ['a', 'b'], n: 6, slope: 10 },
  { name: 'Two factors and a covariate, 20 angles a cell', factors: ['a', 'b'], n: 20, slope: 10 },
];

function overlapRows({ animals, trials, shared }, random) {
  const own = vonMisesDegrees(random, 2 * animals, 0, 6);
  return [0, 1].flatMap((j) =>
    Array.from({ length: animals }, (_, i) => (shared ? i : j * animals + i)).flatMap((animal) =>
      vonMisesDegrees(random, trials, own[animal] + 70 * j, 2).map((angle) => [
        `g${j}`,
        `a${animal}`,
        angle,
      ]),
    ),
  );
}

async function overlapOf(rows, subject) {
  const inquiry = inquiryAbout(
    await read(csvOf('group,animal,angle', rows), { ...COLUMNS, group: ['group'], subject }),
  );
  return testOverlap({ ...inquiry, settings: { ...inquiry.settings, overlap: true } }).contrasts[0]
    .overlap;
}

const OVERLAPS = [
  { name: 'Overlap, 2 × 6 subjects of 30 rows', animals: 6, trials: 30, atLeast: 0.88 },
  {
    name: 'Overlap, 15 shared subjects of 15 rows',
    animals: 15,
    trials: 15,
    shared: true,
    atLeast: 0.88,
  },
];

export async function factors() {
  console.log('\n| The data | Outcome | Rate |\n| --- | --- | ---: |');
  for (const design of EFFECTS) {
    const rate = await rateOf(
      design.name,
      async (random) =>
        (await effectsIn(design, random))[design.factors.length - 1].verdict === 'different',
    );
    console.log(`| ${design.name} | A false effect | ${checkedPercent(rate, design)} |`);
  }
  const truth = await overlapOf(
    overlapRows({ animals: 200_000, trials: 1 }, new Random('truth')),
    [],
  );
  for (const design of OVERLAPS) {
    const rate = await rateOf(design.name, async (random) => {
      const { lower, upper } = await overlapOf(overlapRows(design, random), ['animal']);
      return lower <= truth.estimate && truth.estimate <= upper;
    });
    console.log(`| ${design.name} | The 95% interval covers | ${checkedPercent(rate, design)} |`);
  }
}
