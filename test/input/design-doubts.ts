// Simulated files for the doubts about a study's design, shared by the tests and the benchmark.
import { Random } from '../../src/numerics/random';
import { csvOf, read } from '../helpers';

export const NESTED = { angle: ['angle'], unit: 'degrees', group: ['group'], subject: ['pup'] };

/**
 * Two equal groups of litters. `share` is the litters' part of the variance between pups. With
 * `within`, every pup is in both groups, and `turns` is the litters' part of the variance of its turn.
 */
export function littersCsv(
  random,
  { litters = 4, pups = 5, rows = 4, share = 0, within = false, turns = 0, restarts = false },
) {
  const lines = [];
  const mix = (part, common) => Math.sqrt(part) * common + Math.sqrt(1 - part) * random.normal();
  for (let litter = 0; litter < 2 * litters; litter++) {
    const [shared, sharedTurn] = [random.normal(), random.normal()];
    for (let pup = 0; pup < pups; pup++) {
      const [own, turn] = [20 * mix(share, shared), 10 * mix(turns, sharedTurn)];
      for (const group of within ? [0, 1] : [litter % 2])
        for (let row = 0; row < rows; row++) {
          const angle = 180 + own + (within ? (2 * group - 1) * turn : 0) + 10 * random.normal();
          const label = `L${restarts ? litter >> 1 : litter}`;
          lines.push([label, `p${litter}-${pup}`, 'ab'[group], angle.toFixed(1)]);
        }
    }
  }
  return csvOf('litter,pup,group,angle', lines);
}

export const DATED = { angle: ['date'], group: [], subject: [] };

/** Dates from the start of 2010: even over `months`, or in a season of each year with an SD of `sd` days. */
export function datesCsv(random, { months, n, sd = 0 }) {
  const dayOf = () =>
    sd
      ? 365.25 * Math.floor((random.uniform() * months) / 12) + 180 + sd * random.normal()
      : (random.uniform() * months * 365.25) / 12;
  const dates = Array.from({ length: n }, () => new Date(Date.UTC(2010, 0, 1 + dayOf())));
  return csvOf(
    'date',
    dates.map((date) => date.toISOString().slice(0, 10)),
  );
}

export const WEIGHTED = { angle: ['angle'], unit: 'degrees', group: ['group'], weight: 'speed' };

/** Log-normal weights in two groups of `n`. The first rows have the `codes` instead. */
export const weightsCsv = (random, { n = 40, sd = 0.5, codes = [] }) =>
  csvOf(
    'group,angle,speed',
    Array.from({ length: 2 * n }, (_, i) => [
      'ab'[Number(i >= n)],
      (200 + 30 * random.normal()).toFixed(0),
      codes[i] ?? (5 * Math.exp(sd * random.normal())).toPrecision(3),
    ]),
  );

export const doubtIn = async (content, options, code) =>
  (await read(content, options)).warnings.find((warning) => warning.code === code);

/** The share of simulated files that raise the doubt. */
export async function doubtRate({ csv, options, code }, design, sets) {
  const random = new Random('doubts', JSON.stringify(design));
  let raised = 0;
  for (let set = 0; set < sets; set++)
    if (await doubtIn(csv(random, design), options, code)) raised++;
  return raised / sets;
}

export const LITTERS = { csv: littersCsv, options: NESTED, code: 'repeated-measures' };
export const YEARS = { csv: datesCsv, options: DATED, code: 'partial-year' };
export const WEIGHTS = { csv: weightsCsv, options: WEIGHTED, code: 'heavy-weights' };
