// The user's choices for the plots, applied to one fit's groups.
import type { Fit } from '../fit/fit';
import { indices } from '../numerics/arrays';
import { PLOT_OPTIONS, type PlotPart } from '../options/plot-options';
import type { CircularFigure } from './figure';

export interface Look {
  /** The groups, as they are to be drawn. */
  order: number[];
  shows(part: PlotPart): boolean;
  paper: Pick<CircularFigure, 'blackAndWhite' | 'millimetres'>;
}

export function lookOf({ plot, result: { groups } }: Pick<Fit, 'plot' | 'result'>): Look {
  const { plotOrder = [], plotShow = PLOT_OPTIONS.plotShow.default as PlotPart[] } = plot;
  const names = groups.map((group) => group.name);
  const first = plotOrder.map((name) => names.indexOf(name)).filter((j) => j >= 0);
  return {
    order: [...new Set([...first, ...indices(names.length)])],
    shows: (part) => plotShow.includes(part),
    paper: { blackAndWhite: plot.plotColours === 'black', millimetres: plot.plotWidth ?? null },
  };
}
