// The user's choices for the plots, applied to one fit's groups.
import type { Fit } from '../fit/fit';
import { indices } from '../numerics/arrays';
import { labelledGroup, PLOT_OPTIONS, type PlotPart } from '../options/plot-options';
import { shortLabel } from './axes';
import type { CircularFigure } from './figure';

const LONGEST_LABEL = 48;

export interface Look {
  /** The groups, as they are to be drawn. */
  order: number[];
  /** A name is cut to `most` letters. A label that the user chose has more room. */
  labelOf(group: number, most: number): string;
  shows(part: PlotPart): boolean;
  paper: Pick<CircularFigure, 'blackAndWhite' | 'millimetres'>;
}

export function lookOf({ plot, result: { groups } }: Pick<Fit, 'plot' | 'result'>): Look {
  const {
    plotOrder = [],
    plotLabel = [],
    plotShow = PLOT_OPTIONS.plotShow.default as PlotPart[],
  } = plot;
  const names = groups.map((group) => group.name);
  const first = plotOrder.map((name) => names.indexOf(name)).filter((j) => j >= 0);
  const labels = new Map(plotLabel.map((entry) => [labelledGroup(entry, names), entry]));
  return {
    order: [...new Set([...first, ...indices(names.length)])],
    labelOf(group, most): string {
      const chosen = labels.get(names[group])?.slice(names[group].length + 1);
      return chosen ? shortLabel(chosen, LONGEST_LABEL) : shortLabel(names[group], most);
    },
    shows: (part) => plotShow.includes(part),
    paper: { blackAndWhite: plot.plotColours === 'black', millimetres: plot.plotWidth ?? null },
  };
}
