// One replication: simulate a data set, fit it, and compare the fit with the truth.
import { bulkEffectiveSize } from '../draws/diagnostics';
import {
  MODE_INTERVAL_MASS,
  summariseAngles,
  summariseKappa,
  symmetricArc,
  type Arc,
} from '../draws/summaries';
import { mean } from '../numerics/arrays';
import { TWO_PI, wrapSigned } from '../numerics/circle';
import { Random } from '../numerics/random';
import { angleOfHalfSine, drawHalfSine } from '../numerics/von-mises-variate';
import { runChain, type ChainDraws } from '../samplers/run-chain';
import { Posterior } from '../statistics/posterior';
import { resultantOf } from '../statistics/resultant';
import { STUDY_LEVEL, type Cell } from './design';

const PAPER_START = { kappa: 2, mu: 0, w: 4 };

export interface Replication {
  /** Each estimate minus its true mean, in radians. */
  muErrors: number[];
  /** The share of the groups whose interval holds the truth, and their mean width. */
  muCovered: number;
  muWidth: number;
  kappaMode: number;
  kappaCovered: number;
  kappaWidth: number;
  acceptance: number | null;
  /** Of κ, for Gibbs alone. */
  ess: number | null;
  largestTerm: number;
  seconds: number;
}

interface Estimates {
  arcs: Arc[];
  kappa: { mode: number; lower: number; upper: number };
}

/** The stream's key leaves out the sampler, so every sampler sees the same data sets. */
export function simulatedPosterior(
  { seed, groups, n, kappa, means }: Cell,
  replication: number,
): Posterior {
  const random = new Random(seed, 'data', groups, n, kappa, replication);
  return new Posterior(
    means.map((degrees) =>
      resultantOf(
        new Float64Array(n).map(
          () => (degrees / 360) * TWO_PI + angleOfHalfSine(drawHalfSine(random, kappa)),
        ),
      ),
    ),
  );
}

export function sampleReplication(
  posterior: Posterior,
  cell: Cell,
  replication: number,
): ChainDraws {
  return runChain(
    posterior,
    cell,
    { ...PAPER_START, terms: cell.terms },
    new Random(cell.seed, cell.sampler, cell.groups, cell.n, cell.kappa, replication),
  );
}

/** The mode is the paper's, the middle of the 10% interval, so that the rows can be compared. */
function exactEstimates(posterior: Posterior): Estimates {
  const [lower, upper] = posterior.kappaInterval(STUDY_LEVEL);
  const halfWidths = posterior.groups.map(({ length }) =>
    posterior.meanLaw(length).halfWidth(STUDY_LEVEL),
  );
  return {
    arcs: halfWidths.map(symmetricArc),
    kappa: { mode: mean(posterior.kappaInterval(MODE_INTERVAL_MASS)), lower, upper },
  };
}

export function replicate(cell: Cell, replication: number): Replication {
  const started = performance.now();
  const posterior = simulatedPosterior(cell, replication);
  const draws = cell.sampler === 'exact' ? null : sampleReplication(posterior, cell, replication);
  const { arcs, kappa } = draws
    ? {
        arcs: draws.offsets.map((offsets) => summariseAngles(offsets, STUDY_LEVEL)),
        kappa: summariseKappa(draws.kappa, STUDY_LEVEL),
      }
    : exactEstimates(posterior);
  const muErrors = arcs.map((arc, j) =>
    wrapSigned(posterior.groups[j].direction + arc.mean - (cell.means[j] / 360) * TWO_PI),
  );
  return {
    muErrors,
    muCovered: mean(
      arcs.map((arc, j) =>
        Number(arc.lower <= arc.mean - muErrors[j] && arc.mean - muErrors[j] <= arc.upper),
      ),
    ),
    muWidth: mean(arcs.map((arc) => arc.upper - arc.lower)),
    kappaMode: kappa.mode,
    kappaCovered: Number(kappa.lower <= cell.kappa && cell.kappa <= kappa.upper),
    kappaWidth: kappa.upper - kappa.lower,
    acceptance: draws?.acceptance ?? null,
    ess:
      draws && cell.sampler === 'gibbs' && cell.terms === undefined
        ? bulkEffectiveSize([draws.kappa])
        : null,
    largestTerm: draws?.largestTerm ?? 0,
    seconds: (performance.now() - started) / 1000,
  };
}

/** A run of replications of one cell: the unit of work for a core. */
export interface Batch {
  cell: Cell;
  from: number;
  to: number;
}

export const runBatch = ({ cell, from, to }: Batch): Replication[] =>
  Array.from({ length: to - from }, (_, i) => replicate(cell, from + i));
