// Shapes, intervals and bursts on data of known truth, as the tables of docs/methods/validation.md.
import {
  burstRate,
  namingRates,
  NAMINGS,
  overlapCoverage,
  OVERLAPS,
  PEAK_INTERVALS,
  peakCoverage,
  SURVEYS,
} from '../analysis/shape-rates';
import { percent } from './timing';

const SETS = 500;
const NAMES = ['even', 'one-peak', 'peak-and-background', 'two-peaks', 'irregular'];

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow('---', ...titles.slice(1).map(() => '---:'));
}

export async function shapes() {
  printHead('The data', 'Even', 'One peak', 'Background', 'Two peaks', 'Irregular');
  for (const design of NAMINGS) {
    const rates = namingRates(design, SETS);
    const cellOf = (name) =>
      name === design.truth ? `**${percent(rates[name] ?? 0)}**` : percent(rates[name] ?? 0);
    printRow(design.name, ...NAMES.map(cellOf));
  }
  printHead('A peak of', 'Direction', 'κ', 'Share');
  for (const design of PEAK_INTERVALS)
    printRow(design.name, ...Object.values(await peakCoverage(design, SETS)).map(percent));
  printHead('The overlap of', 'Is', 'Covered');
  for (const design of OVERLAPS) {
    const { truth, covered } = overlapCoverage(design, SETS);
    printRow(design.name, truth.toFixed(2), percent(covered));
  }
  printHead('The survey', 'Bursts are found in');
  for (const design of SURVEYS) printRow(design.name, percent(await burstRate(design, SETS)));
}
