// How often shapes are named rightly, intervals cover the truth and bursts are found. The tests and
// `npm run bench -- shapes` share this.
import { Analysis } from '../../src/analysis/analysis';
import { datasetOf } from '../../src/input/given-groups';
import { indices, mean } from '../../src/numerics/arrays';
import { wrapPositive } from '../../src/numerics/circle';
import { Random } from '../../src/numerics/random';
import { activityOf } from '../../src/questions/overlap/activity';
import { peaksOf } from '../../src/questions/peaks/peaks';
import { mixtureDensity } from '../../src/statistics/shapes/mixture';
import { csvOf, named, read } from '../helpers';
import { draw } from './alarm-rates';

/** Each peak is a direction, a κ and a share. */
export const DAWN_AND_DUSK = [[90, 12, 0.6], [255, 12, 0.4]]; // prettier-ignore
export const SOME_LOST = [[90, 10, 0.7], [0, 0, 0.3]]; // prettier-ignore

export function drawFrom(peaks, random, shift = 0) {
  if (typeof peaks === 'function') return wrapPositive(peaks(random), 360);
  let left = random.uniform();
  const [at, kappa] = peaks.find(([, , share]) => (left -= share) < 0) ?? peaks.at(-1);
  return wrapPositive(draw(random, at + shift, kappa), 360);
}

export const sampleOf = (peaks, n, random, step = 0) =>
  indices(n).map(() => {
    const angle = drawFrom(peaks, random);
    return step ? (step * Math.round(angle / step)) % 360 : angle;
  });

const analysisOf = (samples) =>
  new Analysis(datasetOf(named(samples), { unit: 'degrees', subject: [] }, 'fit'));

// prettier-ignore
export const NAMINGS = [
  { name: 'Uniform, 30', truth: 'even', n: 30, peaks: [[0, 0, 1]] },
  { name: 'One peak, κ = 2, 40', truth: 'one-peak', n: 40, peaks: [[0, 2, 1]] },
  { name: 'One peak, κ = 6, 300 on 16 compass points', truth: 'one-peak', n: 300, step: 22.5, peaks: [[10, 6, 1]] },
  { name: '30% lost, 40', truth: 'peak-and-background', n: 40, peaks: SOME_LOST, slow: true },
  { name: '30% lost, 200', truth: 'peak-and-background', n: 200, peaks: SOME_LOST },
  { name: 'Dawn and dusk, 20', truth: 'two-peaks', n: 20, peaks: DAWN_AND_DUSK, slow: true },
  { name: 'Dawn and dusk, 60 in whole hours', truth: 'two-peaks', n: 60, step: 15, peaks: DAWN_AND_DUSK },
  { name: 'Peaks 90° apart, κ = 8, 100', truth: 'two-peaks', n: 100, peaks: [[0, 8, 0.5], [90, 8, 0.5]] },
  { name: 'Three peaks, κ = 15, 30', truth: 'irregular', n: 30, peaks: [[0, 15, 0.4], [120, 15, 0.3], [240, 15, 0.3]], slow: true },
  { name: 'Three peaks, κ = 15, 90', truth: 'irregular', n: 90, peaks: [[0, 15, 0.4], [120, 15, 0.3], [240, 15, 0.3]] },
  { name: 'Flat over 200°, 200', truth: 'irregular', n: 200, peaks: (random) => 200 * random.uniform(), slow: true },
];

/** The share of data sets that get each name. */
export function namingRates({ name, peaks, n, step }, sets) {
  const [random, rates] = [new Random('naming', name), {}];
  for (let set = 0; set < sets; set++) {
    const [shape] = analysisOf([sampleOf(peaks, n, random, step)]).assumptions().shapes;
    rates[shape.name] = (rates[shape.name] ?? 0) + 1 / sets;
  }
  return rates;
}

const covers = ({ lower, upper }, truth) => lower <= truth && truth <= upper;

/**
 * With `subjects`, each has its own direction and its own share, scattered about those of `peaks`.
 */
// prettier-ignore
export const PEAK_INTERVALS = [
  { name: 'Dawn and dusk, 40', shape: 'two-peaks', n: 40, peaks: DAWN_AND_DUSK },
  { name: 'Dawn and dusk, 200 in whole hours', shape: 'two-peaks', n: 200, step: 15, peaks: DAWN_AND_DUSK },
  { name: '30% lost, 100', shape: 'peak-and-background', n: 100, peaks: SOME_LOST },
  { name: '30% lost, 10 unlike subjects × 50', shape: 'peak-and-background', n: 50, subjects: 10, peaks: SOME_LOST },
];

async function analysisOfSubjects({ peaks: [first, second], n, subjects }, random) {
  const rows = indices(subjects).flatMap((subject) => {
    const [shift, share] = [5 * random.normal(), first[2] + 0.4 * (random.uniform() - 0.5)];
    const own = [first.with(2, share), second.with(2, 1 - share)];
    return indices(n).map(() => [`s${subject}`, drawFrom(own, random, shift).toFixed(2)]);
  });
  return new Analysis(
    await read(csvOf('id,angle', rows), { subject: ['id'], group: [], unit: 'degrees' }),
  );
}

/** For the first peak, among the data sets whose shape was named rightly. */
export async function peakCoverage(design, sets) {
  const { name, shape, n, step, peaks, subjects } = design;
  const [random, hits] = [new Random('peak intervals', name), []];
  const [direction, kappa, share] = peaks[0];
  for (let set = 0; set < sets; set++) {
    const analysis = subjects
      ? await analysisOfSubjects(design, random)
      : analysisOf([sampleOf(peaks, n, random, step)]);
    if (analysis.assumptions().shapes[0]?.name !== shape) continue;
    const peak = peaksOf(analysis)
      .of(0, shape, 0.95)
      .find((each) => Math.abs(each.direction.mean - direction) < 60);
    hits.push([
      covers(peak.direction, direction),
      covers(peak.kappa, kappa),
      covers(peak.share, share),
    ]);
  }
  const rateOf = (k) => mean(hits.map((hit) => Number(hit[k])));
  return { direction: rateOf(0), kappa: rateOf(1), share: rateOf(2) };
}

// prettier-ignore
export const OVERLAPS = [
  { name: 'Dawn and dusk against night, 2 × 100', n: [100, 100], laws: [DAWN_AND_DUSK, [[350, 1.5, 1]]] },
  { name: '40° apart, κ = 2, 2 × 80', n: [80, 80], laws: [[[0, 2, 1]], [[40, 2, 1]]] },
  { name: '60° apart, κ = 2, 15 against 100', n: [15, 100], laws: [[[0, 2, 1]], [[60, 2, 1]]] },
  { name: '150° apart, κ = 4, 2 × 30', n: [30, 30], laws: [[[0, 4, 1]], [[150, 4, 1]]] },
  { name: '10° apart, κ = 2, 2 × 100', n: [100, 100], laws: [[[0, 2, 1]], [[10, 2, 1]]] },
];

export function overlapCoverage({ name, n, laws }, sets) {
  const densities = laws.map((peaks) =>
    mixtureDensity(
      peaks.map(([at, kappa, weight]) => ({ direction: (at * Math.PI) / 180, kappa, weight })),
    ),
  );
  const truth =
    2 *
    Math.PI *
    mean(
      indices(3600).map((i) =>
        Math.min(...densities.map((density) => density((i * Math.PI) / 1800))),
      ),
    );
  const random = new Random('overlaps', name);
  const hits = indices(sets).map(() => {
    const { overlap } = activityOf(
      analysisOf(laws.map((peaks, j) => sampleOf(peaks, n[j], random))),
    ).pair(0, 1, 0.95);
    return Number(covers(overlap, truth));
  });
  return { truth, covered: mean(hits) };
}

/** `frames` to a visit, over so many `days`. */
// prettier-ignore
export const SURVEYS = [
  { name: 'Single frames, 200 visits in 90 days', bursts: false, visits: 200, days: 90, kappa: 2 },
  { name: 'Busy: 2,000 records in 10 days', bursts: false, visits: 2000, days: 10, kappa: 2 },
  { name: 'Busy: 500 records in one day', bursts: false, visits: 500, days: 1, kappa: 2 },
  { name: 'A sharp daily peak: 300 in 20 days, κ = 400', bursts: false, visits: 300, days: 20, kappa: 400 },
  { name: 'Whole hours: 400 in 30 days', bursts: false, visits: 400, days: 30, kappa: 2, step: 15 },
  { name: 'Three frames to each of 10 visits', bursts: true, visits: 10, frames: 3, days: 60, kappa: 2 },
  { name: 'Two frames to each of 2,000 visits in 90 days', bursts: true, visits: 2000, frames: 2, days: 90, kappa: 2 },
  { name: 'Three frames 9 minutes apart to each of 60 visits', bursts: true, visits: 60, frames: 3, seconds: 540, days: 90, kappa: 2 },
].map((design) => ({ frames: 1, seconds: 20, ...design }));

export async function burstRate({ name, visits, frames, seconds, days, kappa, step }, sets) {
  const random = new Random('bursts', name);
  let found = 0;
  for (let set = 0; set < sets; set++) {
    const stamps = sampleOf([[300, kappa, 1]], visits, random, step).flatMap((angle) => {
      const start = Date.UTC(2024, 0, 1 + Math.floor(days * random.uniform())) + angle * 240_000;
      return indices(frames).map((frame) =>
        new Date(start + 1000 * seconds * frame).toISOString().slice(0, 19),
      );
    });
    found += (await read(csvOf('time', stamps))).warnings.some(({ code }) => code === 'bursts');
  }
  return found / sets;
}
