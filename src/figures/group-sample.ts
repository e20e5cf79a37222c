// What the circle shows of one group.
import { ERROR_RATE } from '../analysis/levels';
import { posteriorOf } from '../analysis/model';
import type { Fit } from '../fit/fit';
import { criticalLength } from '../model/classical';
import { hasDirection } from '../model/resultant';
import { mixtureDensity } from '../model/shapes/mixture';
import { concatenate, evenlySpaced, variance } from '../numerics/arrays';
import { toRadians, TWO_PI, wrapPositive } from '../numerics/circle';
import { vonMisesLaw } from '../numerics/symmetric-law';
import { counted, withCommas } from '../text/phrases';
import { halfWidthOf } from '../wording/format-angle';
import type { Sample } from './dials';
import type { Look } from './look';
import { predictiveLaw } from './series';

export const MOST_VECTORS = 150;

/** With one angle from each subject, a subject's mean is just its dot. */
export const showsSubjects = ({ analysis }: Fit): boolean =>
  analysis.samples.groups.some(
    ({ resultant, subjects }) => (subjects?.raw?.resultant.size ?? 0) > resultant.size,
  );

/** Round the circle, closest together within `spread` of the peak. */
function offsetsAround(spread: number): number[] {
  const unit = Math.min(spread, 2);
  return evenlySpaced(-1, 1, 141).map((t) => unit * Math.sinh(t * Math.asinh(Math.PI / unit)));
}

/** Once round the circle. A group with no direction has no curve, since a lobe would claim one. */
function densityCurve(
  { model, analysis, result }: Fit,
  j: number,
): { angle: number; density: number }[] {
  const components = analysis.assumptions().peaks[j]?.components;
  if (components) {
    const density = mixtureDensity(components);
    const angles = components.flatMap(({ direction, kappa }) =>
      offsetsAround(1 / Math.sqrt(kappa)).map((offset) => wrapPositive(direction + offset)),
    );
    return [0, ...angles.sort((a, b) => a - b), TWO_PI].map((angle) => ({
      angle,
      density: density(angle),
    }));
  }
  if (result.groups[j].oriented !== 'yes') return [];
  const law = predictiveLaw(model, j);
  return offsetsAround(law.spread).map((offset) => ({
    angle: model.updated[j].direction + offset,
    density: law.density(offset),
  }));
}

/**
 * With covariates the model's own law would leave out the doubt about the slopes, so it is one as
 * wide as the draws.
 */
function posteriorCurve({ model, parameters }: Fit, j: number): Sample['posterior'] {
  const { direction, length } = model.updated[j];
  const law = parameters.slopes.length
    ? vonMisesLaw(1 / variance(concatenate(parameters.mu[j].chains)) || 1)
    : posteriorOf(model, j).meanLaw(length);
  const reach = law.halfWidth(0.999);
  return evenlySpaced(-reach, reach, 41).map((offset) => ({
    angle: direction + offset,
    height: law.density(offset) / law.density(0),
  }));
}

/** A group with no direction gets no arc or posterior, which would claim one. */
export function sampleOf(fit: Fit, j: number, { labelOf, shows }: Look): Sample {
  const { input, groups, verdict } = fit.result;
  const { name, n, mu, oriented, peaks } = groups[j];
  const { tally, resultant, subjects } = fit.analysis.samples.groups[j];
  const means = (showsSubjects(fit) && subjects?.means) || [];
  const stride = Math.ceil(means.length / MOST_VECTORS);
  const hasMean = mu.lower !== null && oriented === 'yes' && !peaks;
  const arc = {
    from: toRadians(mu.lower ?? 0, input),
    length: toRadians(2 * halfWidthOf(mu.lower ?? 0, mu.upper ?? 0, input), input),
  };
  return {
    index: j,
    title: labelOf(j, 22),
    count: subjects ? counted(subjects.means.length, 'subject') : `n = ${withCommas(n)}`,
    tally: subjects?.raw?.tally ?? tally,
    rows:
      (input.covariate.length === 0 &&
        fit.analysis.dataset.rows?.filter(({ group }) => group === name)) ||
      [],
    vectors: means
      .filter((_, i) => i % stride === 0)
      .map(({ direction, consistency }) => ({ angle: direction, radius: consistency })),
    // The fitted density is that of the subjects' means, and would be taken for that of the angles.
    curve: shows('density') && means.length === 0 ? densityCurve(fit, j) : [],
    arrow:
      shows('arrows') && hasDirection(resultant) && !peaks
        ? { angle: resultant.direction, radius: resultant.length / resultant.size }
        : null,
    arc: shows('intervals') && hasMean ? arc : null,
    posterior: shows('posterior') && hasMean ? posteriorCurve(fit, j) : [],
    critical: shows('rayleigh') ? criticalLength(verdict.grounds.groups[j].size, ERROR_RATE) : null,
    peaks: (peaks ?? []).map((peak) => toRadians(peak, input)),
  };
}
