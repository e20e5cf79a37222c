// A prior fights the data if it drags an estimate out of the range that the data alone allow.
import type { Samples } from '../../design/samples';
import type { Model } from '../../engines/model';
import { wrapSigned } from '../../numerics/circle';
import { isProper } from '../../statistics/posterior';
import { hasDirection } from '../../statistics/resultant';

const ALLOWED_RANGE = 0.99;

export interface PriorConflict {
  /** The groups whose means it has moved. */
  means: string[];
  /** The first κ that it has moved: its median without the prior and with it. */
  kappa: { alone: number; withPrior: number } | null;
}

export function priorConflict(
  { effective: groups, posteriors }: Samples,
  model: Model,
): PriorConflict | null {
  if (model.priorSamples.every((sample) => sample === null)) return null;
  const resultants = groups.map((group) => group.resultant);
  const common = !model.separate && isProper(resultants) ? posteriors.shared(resultants) : null;
  const unaided = resultants.map((resultant) =>
    model.separate ? posteriors.alone(resultant) : common,
  );
  const means = groups.filter(({ resultant }, j) => {
    const moved = Math.abs(wrapSigned(model.updated[j].direction - resultant.direction));
    return (
      moved > 0 &&
      hasDirection(resultant) &&
      moved > (unaided[j]?.meanLaw(resultant.length).halfWidth(ALLOWED_RANGE) ?? Infinity)
    );
  });
  const [kappa = null] = model.posteriors.flatMap((posterior, j) => {
    const alone = unaided[j];
    if (!alone) return [];
    const withPrior = posterior.kappa.quantile(0.5);
    const outside = Math.abs(alone.kappa.cdf(withPrior) - 0.5) > ALLOWED_RANGE / 2;
    return outside ? [{ alone: alone.kappa.quantile(0.5), withPrior }] : [];
  });
  return means.length || kappa ? { means: means.map((group) => group.name), kappa } : null;
}
