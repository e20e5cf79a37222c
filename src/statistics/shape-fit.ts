import { invertRatioComplement, logI0Scaled } from '../numerics/bessel';
import { NODES, WEIGHTS } from '../numerics/chebyshev';
import { wrapSigned } from '../numerics/circle';
import { versine } from '../numerics/symmetric-law';
import { type Resultant, resultantOf } from './resultant';
import type { Tally } from './tally';

export interface VonMisesFit {
  direction: number;
  kappa: number;
}

export function maximumLikelihood({ size, direction, gap }: Resultant): VonMisesFit {
  return { direction, kappa: gap > 0 ? invertRatioComplement(gap / size) : Infinity };
}

/** The log likelihood that each angle gains over uniformity at the best κ, from 1 − R̄. */
export function gainOverUniform(complement: number): number {
  const kappa = invertRatioComplement(complement);
  return -kappa * complement - logI0Scaled(kappa);
}

/**
 * Maximum likelihood when each angle stands for a cell of width `step` around it, by the EM
 * algorithm.
 */
export function fitRounded(tally: Tally, resultant: Resultant, step: number): VonMisesFit {
  let fit = maximumLikelihood(resultant);
  if (fit.kappa * step * step < 1e-3 && step < 0.1) return fit;
  const angles = new Float64Array(tally.angles.length * NODES.length);
  const shares = new Float64Array(angles.length);
  for (let i = 0; i < angles.length; i++)
    angles[i] = tally.angles[Math.floor(i / NODES.length)] + (step / 2) * NODES[i % NODES.length];

  for (let round = 0; round < 200; round++) {
    const { direction, kappa } = fit;
    tally.counts.forEach((count, cell) => {
      const first = cell * NODES.length;
      const nearest = versine(
        Math.max(0, Math.abs(wrapSigned(tally.angles[cell] - direction)) - step / 2),
      );
      let total = 0;
      for (let i = 0; i < NODES.length; i++)
        total += shares[first + i] =
          WEIGHTS[i] * Math.exp(kappa * (nearest - versine(angles[first + i] - direction))) +
          1e-300;
      for (let i = 0; i < NODES.length; i++) shares[first + i] *= count / total;
    });
    fit = maximumLikelihood(resultantOf(angles, shares));
    if (
      Math.abs(fit.kappa - kappa) < 1e-5 * kappa &&
      Math.abs(wrapSigned(fit.direction - direction)) < 1e-5 * step
    )
      break;
  }
  return fit;
}
