// The slopes given κ, with the means integrated out, by an independence sampler. Then one of the
// paper's samplers moves the means and κ.
import { logI0Scaled } from '../numerics/bessel';
import { wrapSigned } from '../numerics/circle';
import type { Random } from '../numerics/random';
import { angleOfHalfSine } from '../numerics/von-mises-variate';
import type { Posterior } from '../statistics/posterior';
import { type Deviance, TIGHTEST } from '../statistics/regression/deviance';
import type { Chain } from './chain';
import { CHAINS, type Schedule } from './run-chain';
import type { SlopeProposal } from './slope-proposal';

const ITERATIONS_PER_REPORT = 512;
/**
 * In faint data the slopes can roam only while κ is low, so it must move between their proposals.
 */
const TRIES_PER_KAPPA = 3;

export interface RegressionTarget {
  deviance: Deviance;
  /**
   * Of the angles turned back by the slopes at their peak: one for all the groups, or one for each.
   */
  posteriors: Posterior[];
  proposal: SlopeProposal;
  /** Proposals of the slopes in each iteration. */
  tries: number;
}

/** Slopes, and what they make of the data. */
class Position {
  readonly beta: Float64Array;
  readonly lengths: Float64Array;
  readonly cosines: Float64Array;
  readonly sines: Float64Array;
  /** The log of the prior over the proposal. */
  logWeight = 0.5;

  constructor(private readonly target: RegressionTarget) {
    const { dimension, sizes } = target.deviance;
    this.beta = new Float64Array(dimension);
    [this.lengths, this.cosines, this.sines] = [0, 1, 2].map(() => new Float64Array(sizes.length));
  }

  propose(random: Random, main = false): void {
    const { beta, lengths, cosines, sines } = this;
    const {
      proposal,
      deviance: { sums, weighting, sizes },
    } = this.target;
    proposal.draw(random, beta, main);
    sums.adjustBy(beta);
    for (let j = 0; j < lengths.length; j++) {
      cosines[j] = sums.cosines[j];
      sines[j] = sums.sines[j];
      lengths[j] = Math.min(
        sizes[j] * (1 - TIGHTEST),
        weighting.shares[j] * Math.sqrt(cosines[j] * cosines[j] + sines[j] * sines[j]),
      );
    }
    this.logWeight = -sums.penalty(beta) / 2 - Math.log(proposal.density(beta));
  }

  /** Less a term that is the same for every position, and would swamp the rest in tight data. */
  logPosterior(chains: Chain[]): number {
    const { lengths } = this;
    const { sizes } = this.target.deviance;
    let total = this.logWeight;
    for (let j = 0; j < lengths.length; j++) {
      const { kappa } = chains[chains.length > 1 ? j : 0];
      total += logI0Scaled(lengths[j] * kappa) - (sizes[j] - lengths[j]) * kappa;
    }
    return total;
  }
}

export interface RegressionDraws {
  /** For each posterior, each group and each covariate. */
  kappa: Float64Array[];
  offsets: Float64Array[];
  slopes: Float64Array[];
  /** Of the proposals of the slopes. */
  acceptance: number;
}

class RegressionChain {
  /** One for each posterior. */
  readonly chains: Chain[];
  current: Position;
  accepted = 0;
  private candidate: Position;

  constructor(
    target: RegressionTarget,
    sampler: Schedule['sampler'],
    starts: number[],
    private readonly random: Random,
  ) {
    this.chains = target.posteriors.map(
      (posterior, part) => new CHAINS[sampler](posterior, random, { kappa: starts[part] }),
    );
    this.current = new Position(target);
    this.candidate = new Position(target);
    this.current.propose(random, true);
  }

  step(attempts: number): void {
    const { chains, random } = this;
    let here = this.current.logPosterior(chains);
    for (let attempt = 0; attempt < attempts; attempt++) {
      const { candidate } = this;
      candidate.propose(random);
      const there = candidate.logPosterior(chains);
      if (!(there >= here || there - here > -random.exponential())) continue;
      this.candidate = this.current;
      this.current = candidate;
      here = there;
      this.accepted++;
    }
    for (let part = 0; part < chains.length; part++) {
      chains[part].retarget(this.current.lengths, part);
      chains[part].step();
    }
  }

  /** The means are kept as offsets from `centres`. */
  keep({ kappa, offsets, slopes }: RegressionDraws, centres: number[], draw: number): void {
    const { chains, current } = this;
    for (let part = 0; part < chains.length; part++) kappa[part][draw] = chains[part].kappa;
    for (let k = 0; k < slopes.length; k++) slopes[k][draw] = current.beta[k];
    for (let j = 0; j < offsets.length; j++) {
      const halfSine = chains.length > 1 ? chains[j].halfSines[0] : chains[0].halfSines[j];
      offsets[j][draw] = wrapSigned(
        Math.atan2(current.sines[j], current.cosines[j]) - centres[j] + angleOfHalfSine(halfSine),
      );
    }
  }
}

/** `starts` holds a κ for each posterior. */
export function runRegressionChain(
  target: RegressionTarget,
  { sampler, draws, thin, burnIn }: Schedule,
  starts: number[],
  random: Random,
  onProgress?: (share: number) => void,
): RegressionDraws {
  const { posteriors, tries, deviance } = target;
  const chain = new RegressionChain(target, sampler, starts, random);
  const centres = posteriors.flatMap(({ groups }) => groups.map(({ direction }) => direction));
  const [kappa, offsets, slopes] = [posteriors.length, centres.length, deviance.dimension].map(
    (length) => Array.from({ length }, () => new Float64Array(draws)),
  );
  const kept = { kappa, offsets, slopes, acceptance: NaN };
  const iterations = burnIn + draws * thin;
  for (let done = 1; done <= iterations; done++) {
    for (let left = tries; left > 0; left -= TRIES_PER_KAPPA)
      chain.step(Math.min(left, TRIES_PER_KAPPA));
    if (done > burnIn && (done - burnIn) % thin === 0)
      chain.keep(kept, centres, (done - burnIn) / thin - 1);
    if (done % ITERATIONS_PER_REPORT === 0) onProgress?.(done / iterations);
  }
  return { ...kept, acceptance: chain.accepted / (iterations * tries) };
}
