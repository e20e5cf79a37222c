// Bayes factors under one fixed, proper prior: uniform means, and A(κ) uniform on (0, 1).
import { indices, sum } from '../numerics/arrays';
import { besselRatioSlope, logI0Scaled } from '../numerics/bessel';
import { logIntegral } from '../numerics/log-integral';
import { KappaKernel } from './kappa-kernel';
import { pool, type Resultant } from './resultant';

/** Five groups have 52 partitions. */
const ALWAYS_INTEGRATED = 52;
/** In log probability, below the best. */
const HOPELESS = 12;

export interface Partition {
  /** Indices of the groups that share each mean. */
  sets: number[][];
  probability: number;
}

/**
 * Identical angles can make a marginal likelihood infinite, and then there is no factor to report.
 */
const asLog10 = (logRatio: number): number | null =>
  Number.isFinite(logRatio) ? logRatio / Math.LN10 : null;

function* partitionsOf(count: number): Generator<number[][]> {
  if (count === 0) {
    yield [];
    return;
  }
  const last = count - 1;
  for (const sets of partitionsOf(last)) {
    for (const joined of sets) yield sets.map((set) => (set === joined ? [...set, last] : set));
    yield [...sets, [last]];
  }
}

/** The integrand over log κ when every group has its own mean, and each group's term in it. */
interface Apart {
  integrand: number;
  terms: number[];
}

export class Evidence {
  private readonly apart: KappaKernel;
  private readonly logApart: number;
  private readonly cache = new Map<number, Apart>();

  constructor(private readonly groups: Resultant[]) {
    this.apart = new KappaKernel(groups);
    this.logApart = this.logMarginal([]);
  }

  private apartAt(logKappa: number): Apart {
    let apart = this.cache.get(logKappa);
    if (!apart) {
      const kappa = Math.exp(logKappa);
      const terms = this.groups.map(({ length }) => logI0Scaled(length * kappa));
      const logKernel = terms.reduce((total, term) => total + term, this.apart.logShared(kappa));
      apart = { integrand: logKernel + Math.log(besselRatioSlope(kappa)) + logKappa, terms };
      this.cache.set(logKappa, apart);
    }
    return apart;
  }

  /**
   * The marginal likelihood, against uniform data, when each of `sets` shares a mean and the other
   * groups stand alone.
   */
  private logMarginal(sets: number[][]): number {
    const shared = sets.filter((set) => set.length > 1);
    const merged = shared.map((set) => set.map((j) => this.groups[j]).reduce(pool));
    const replaced = shared.flat();
    const addedGap = Math.max(
      0,
      sum(merged.map((block) => block.gap)) - sum(replaced.map((j) => this.groups[j].gap)),
    );
    const means = this.groups.length - replaced.length + merged.length;
    if (this.apart.gap + addedGap === 0 && this.apart.size - means >= 2) return Infinity;
    return logIntegral((logKappa) => {
      const kappa = Math.exp(logKappa);
      const { integrand, terms } = this.apartAt(logKappa);
      let value = integrand - addedGap * kappa;
      for (const block of merged) value += logI0Scaled(block.length * kappa);
      for (const j of replaced) value -= terms[j];
      return value;
    });
  }

  /** For these groups having preferred directions, against uniformity. */
  log10Directed(): number | null {
    return asLog10(this.logApart);
  }

  /** For every mean being its own, against the groups in `set` sharing one. */
  log10Different(set: number[] = indices(this.groups.length)): number | null {
    return set.length > 1 ? asLog10(this.logApart - this.logMarginal([set])) : null;
  }

  /**
   * Every way to group the means, most probable first, with equal prior
   * weights.
   */
  partitions(): Partition[] {
    if (this.logApart === Infinity) return [];
    // Each set's gain alone adds up to a fair guess, which will do for the hopeless ones.
    const gains = new Map<number, number>();
    const gainOf = (set: number[]): number => {
      const key = set.reduce((bits, j) => bits | (1 << j), 0);
      if (!gains.has(key)) gains.set(key, this.logMarginal([set]) - this.logApart);
      return gains.get(key) ?? 0;
    };
    const guessed = Array.from(partitionsOf(this.groups.length), (sets) => ({
      sets,
      log: sets.reduce((total, set) => total + gainOf(set), this.logApart),
    })).sort((a, b) => b.log - a.log);
    const ranked = guessed
      .map(({ sets, log }, i) => ({
        sets,
        log:
          i < ALWAYS_INTEGRATED || log > guessed[0].log - HOPELESS ? this.logMarginal(sets) : log,
      }))
      .sort((a, b) => b.log - a.log);
    const weights = ranked.map(({ log }) => Math.exp(log - ranked[0].log));
    const total = sum(weights);
    return ranked.map(({ sets }, i) => ({ sets, probability: weights[i] / total }));
  }
}
