// The paper's Figure 3: how often the intervals hold the truth.
import { group } from 'd3-array';
import { numberAxis } from '../figures/axes';
import type { Plot, Series, Style, XyFigure } from '../figures/figure';
import { GUIDE } from '../figures/series';
import { SAMPLER_NAMES, SAMPLER_TITLES, type SamplerName } from '../samplers/names';
import { STUDY_LEVEL } from '../study/design';
import type { CellResult } from '../study/study';
import { counted } from '../text/phrases';

const MOST_PLOTS = 24;

const samplerStyle = (sampler: SamplerName): Style => ({
  kind: 'points',
  colour: `chain-${SAMPLER_NAMES.indexOf(sampler)}`,
  marker: SAMPLER_NAMES.indexOf(sampler),
});

function figureOf(cells: CellResult[], parameter: 'mu' | 'kappa', symbol: string): XyFigure {
  const samplers = SAMPLER_NAMES.filter((sampler) =>
    cells.some((cell) => cell.sampler === sampler),
  );
  const sizes = [...new Set(cells.map((cell) => cell.n))].sort((a, b) => a - b);
  const endsOf = (cell: CellResult): number[] =>
    [-2, 2].map((errors) =>
      Math.min(
        1,
        Math.max(0, cell[`${parameter}Coverage`] + errors * (cell[`${parameter}CoverageSe`] ?? 0)),
      ),
    );
  const x = {
    title: 'Angles in each group',
    min: -0.5,
    max: sizes.length - 0.5,
    ticks: sizes.map((n, value) => ({ value, label: String(n) })),
  };
  const y = numberAxis(
    'Coverage',
    Math.min(0.9, ...cells.map((cell) => endsOf(cell)[0])) - 0.01,
    1.005,
  );
  const marks = (cell: CellResult): Series[] => {
    const at =
      sizes.indexOf(cell.n) + 0.17 * (samplers.indexOf(cell.sampler) - (samplers.length - 1) / 2);
    return [
      { ...samplerStyle(cell.sampler), kind: 'line', width: 1.2, x: [at, at], y: endsOf(cell) },
      { ...samplerStyle(cell.sampler), x: [at], y: [cell[`${parameter}Coverage`]] },
    ];
  };
  const plots = [...group(cells, (cell) => `${counted(cell.groups, 'group')}, κ = ${cell.kappa}`)]
    .slice(0, MOST_PLOTS)
    .map(([title, shown]): Plot => ({
      title,
      x,
      y,
      series: [
        { ...GUIDE, x: [x.min, x.max], y: [STUDY_LEVEL, STUDY_LEVEL] },
        ...shown.flatMap(marks),
      ],
    }));
  return {
    kind: 'xy',
    id: `coverage-${parameter}`,
    title: `Coverage of ${symbol}`,
    plots,
    columns: 3,
    height: 220,
    legend: samplers.map((sampler) => ({
      ...samplerStyle(sampler),
      label: SAMPLER_TITLES[sampler],
    })),
    description: `The share of 95% intervals that hold the true ${symbol}, with two Monte Carlo standard errors either side. The dashed line is 0.95.`,
  };
}

export const coverageFigures = (cells: CellResult[]): XyFigure[] =>
  cells.length ? [figureOf(cells, 'mu', 'μ'), figureOf(cells, 'kappa', 'κ')] : [];
