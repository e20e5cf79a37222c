import type { Fit } from '../analysis/analysis';
import { chainsFigure } from '../figures/chains';
import { circularFigures } from '../figures/circular';
import type { Figure } from '../figures/figure';
import { concentrationsFigure, differencesFigure, meansFigure } from '../figures/forests';
import { priorFigure } from '../figures/prior';
import { shapeFigures } from '../figures/shape';
import { consistencyFigure } from '../questions/consistency/figure';
import { interactionFigure } from '../questions/effects/figure';
import { turnsFigure } from '../questions/means/turns-figure';
import { activityFigure } from '../questions/overlap/figure';
import { covariatesFigure } from '../questions/slopes/figure';
import { labelsOf } from '../result/labels';

const MOST_GROUPS_TRACED = 100;

export interface FitFigures {
  circular: Figure[];
  activity: Figure[];
  consistency: Figure[];
  covariates: Figure[];
  means: Figure[];
  turns: Figure[];
  interaction: Figure[];
  differences: Figure[];
  chains: Figure[];
  concentrations: Figure[];
  shape: Figure[];
  prior: Figure[];
}

export const NO_FIGURES: FitFigures = {
  circular: [],
  activity: [],
  consistency: [],
  covariates: [],
  means: [],
  turns: [],
  interaction: [],
  differences: [],
  chains: [],
  concentrations: [],
  shape: [],
  prior: [],
};

export function chainFigures(fit: Fit, onStep?: (share: number) => void): Figure[] {
  const { kappa, slopes, mu } = fit.parameters;
  const traced = [
    ...kappa.slice(0, MOST_GROUPS_TRACED),
    ...slopes,
    ...mu.slice(0, MOST_GROUPS_TRACED),
  ];
  const labels = labelsOf(fit.result, 24);
  return traced.map((parameter, done) => {
    onStep?.(done / traced.length);
    return chainsFigure(parameter, fit, labels);
  });
}

export function figuresOf(fit: Fit, chains: Figure[] = chainFigures(fit)): FitFigures {
  const listed = (figure: Figure | null): Figure[] => (figure ? [figure] : []);
  return {
    circular: circularFigures(fit),
    activity: listed(activityFigure(fit)),
    consistency: listed(consistencyFigure(fit)),
    covariates: listed(covariatesFigure(fit)),
    means: listed(meansFigure(fit)),
    turns: listed(turnsFigure(fit)),
    interaction: listed(interactionFigure(fit.result)),
    differences: listed(differencesFigure(fit.result)),
    chains,
    concentrations: listed(concentrationsFigure(fit.result)),
    shape: shapeFigures(fit),
    prior: listed(priorFigure(fit)),
  };
}
