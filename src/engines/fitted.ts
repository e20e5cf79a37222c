// The estimates of a posterior: by quadrature, or from its draws as in the paper.
import { sort } from 'd3-array';
import { type Arc, summariseAngles, summariseKappa, symmetricArc } from '../draws/summaries';
import { concatenate, indices } from '../numerics/arrays';
import { type Scale, wrapSigned } from '../numerics/circle';
import { dot } from '../numerics/matrix';
import { once, onceFor, remembered } from '../numerics/remember';
import { quantilesOf } from '../numerics/sorting';
import {
  IndependentDifference,
  type SymmetricLaw,
  type TabulatedLaw,
} from '../numerics/symmetric-law';
import { type Settings, settingsOf } from '../options/options';
import { directionEstimate, NO_ESTIMATE, spanEstimate } from '../result/estimate';
import type { SignedEstimate } from '../result/result';
import type { KappaSummary } from '../statistics/posterior';
import { hasDirection } from '../statistics/resultant';
import { contrastOffsets, weightedSum } from './contrast-draws';
import type { Fitted } from './engine';
import { type Model, modelWith, posteriorOf } from './model';
import { drawFrom, type Draws } from './sampling';

const NO_DIFFERENCE: SignedEstimate = { ...NO_ESTIMATE, probabilityPositive: 0.5 };

/** A contrast of several means has no closed form. These exact draws fix its width to about 1%. */
const CONTRAST_RUN = settingsOf({ chains: 1, draws: 10_000 });

/** Summaries in radians, measured from the posterior's own direction or difference. */
interface Summaries {
  mean(group: number, level: number): Arc;
  difference(
    from: number | null,
    to: number,
    centre: number,
    level: number,
  ): { arc: Arc; probabilityPositive: number };
  contrast(weights: number[], level: number): Arc;
  kappa(group: number, level: number): KappaSummary;
}

function byQuadrature(model: Model): Summaries {
  const lengthOf = (j: number): number => model.updated[j].length;
  const meanLaw = (j: number): TabulatedLaw => posteriorOf(model, j).meanLaw(lengthOf(j));
  function differenceLaw(from: number | null, to: number): SymmetricLaw {
    if (from === null) return meanLaw(to);
    return model.separate
      ? new IndependentDifference(meanLaw(from), meanLaw(to))
      : model.posteriors[0].differenceLaw(lengthOf(from), lengthOf(to));
  }
  // The groups are drawn in order of size, so that their order in the file changes no interval.
  const bySize = sort(indices(model.updated.length), (j) => model.updated[j].size, lengthOf);
  const sortedDraws = once(() =>
    drawFrom(
      modelWith(
        bySize.map((j) => model.updated[j]),
        model.separate,
      ),
      CONTRAST_RUN,
    ),
  );
  return {
    mean: (group, level) => symmetricArc(meanLaw(group).halfWidth(level)),
    difference(from, to, centre, level) {
      const law = differenceLaw(from, to);
      return {
        arc: symmetricArc(law.halfWidth(level)),
        probabilityPositive: law.probabilityPositive(centre),
      };
    },
    contrast(weights, level) {
      // Each mean is symmetric about its centre, so the weights' signs do not matter.
      const sums = weightedSum(
        bySize.map((j) => Math.abs(weights[j])),
        sortedDraws().offsets.map(concatenate),
      );
      const distances = sums.map((offset) => Math.abs(wrapSigned(offset)));
      return symmetricArc(quantilesOf(distances, level, level)[0]);
    },
    kappa: (group, level) => posteriorOf(model, group).kappaSummary(level),
  };
}

/** The user's fit and the verdict's usually have the same draws, which are then summarised once. */
const summariesOf = onceFor((draws: Draws): Summaries => {
  const offsetsOf = (j: number): Float64Array => concatenate(draws.offsets[j]);
  return {
    mean: remembered((group, level) => summariseAngles(offsetsOf(group), level)),
    difference: remembered((from, to, centre, level) => {
      const [starts, ends] = [from === null ? null : offsetsOf(from), offsetsOf(to)];
      const differences = new Float64Array(ends.length);
      let positive = 0;
      for (let i = 0; i < differences.length; i++) {
        differences[i] = wrapSigned(ends[i] - (starts ? starts[i] : 0));
        if (wrapSigned(centre + differences[i]) > 0) positive++;
      }
      return {
        arc: summariseAngles(differences, level),
        probabilityPositive: positive / differences.length,
      };
    }),
    contrast: (weights, level) =>
      summariseAngles(
        contrastOffsets(weights, draws).map((offset) => wrapSigned(offset)),
        level,
      ),
    kappa: (group, level) =>
      summariseKappa(concatenate(draws.kappa[group] ?? draws.kappa[0]), level),
  };
});

export function fittedOf(
  model: Model,
  { sampler }: Settings,
  scale: Scale,
  draw: () => Draws,
): Fitted {
  const draws = once(draw);
  const summaries = once(() => (sampler === 'exact' ? byQuadrature(model) : summariesOf(draws())));
  const { updated } = model;
  return {
    model,
    draws,
    kappa: (group, level) => summaries().kappa(group, level),
    mean: (group, level) =>
      hasDirection(updated[group])
        ? directionEstimate(updated[group].direction, summaries().mean(group, level), scale)
        : NO_ESTIMATE,
    contrast: (weights, directions, level) =>
      updated.every((group, j) => weights[j] === 0 || hasDirection(group))
        ? spanEstimate(dot(weights, directions), summaries().contrast(weights, level), scale)
        : NO_ESTIMATE,
    difference(from, to, level) {
      if (![from ?? to, to].every((j) => hasDirection(updated[j]))) return NO_DIFFERENCE;
      const start = from === null ? 0 : updated[from].direction;
      const centre = wrapSigned(updated[to].direction - start);
      const { arc, probabilityPositive } = summaries().difference(from, to, centre, level);
      return { ...spanEstimate(centre, arc, scale), probabilityPositive };
    },
  };
}
