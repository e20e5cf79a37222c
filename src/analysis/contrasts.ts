import type { DataGroup, Dataset } from '../data/dataset';
import { summariseAngles, symmetricArc, type Arc } from '../draws/summaries';
import type { Evidence } from '../model/evidence';
import { kappaRatio } from '../model/kappa-ratio';
import { posteriorAlone, sharedPosterior } from '../model/posterior';
import { hasDirection } from '../model/resultant';
import { wrapSigned, type Scale } from '../numerics/circle';
import { IndependentDifference, type SymmetricLaw, type TabulatedLaw } from '../numerics/symmetric-law';
import type { Settings } from '../options/options';
import type { ContrastEstimates, Estimate } from '../result/result';
import { pairedTurns, turnRegression } from './designs/pairing';
import { isAdjusted } from './engines/covariates';
import { FIXED_RUN } from './engines/regression';
import { NO_ESTIMATE, spanEstimate } from './estimates';
import type { Model } from './model';
import { withSomeSpread } from './samples';
import type { Draws } from './sampling';

type SignedEstimate = Estimate & { probabilityPositive: number };

const NO_DIFFERENCE: SignedEstimate = { ...NO_ESTIMATE, probabilityPositive: 0.5 };

interface Difference {
  /** Around the difference of the two posterior directions. */
  arc: Arc;
  probabilityPositive: number;
}

const differenceUnder = (law: SymmetricLaw, centre: number, level: number): Difference => ({
  arc: symmetricArc(law.halfWidth(level)),
  probabilityPositive: law.probabilityPositive(centre),
});

function exactDifferences(model: Model, level: number): (a: number, b: number, centre: number) => Difference {
  const ownLaw = (j: number): TabulatedLaw => model.posteriors[j].meanLaw(model.updated[j].length);
  return (a, b, centre) => {
    const law = model.separate
      ? new IndependentDifference(ownLaw(a), ownLaw(b))
      : model.posteriors[0].differenceLaw(model.updated[a].length, model.updated[b].length);
    return differenceUnder(law, centre, level);
  };
}

function drawnDifference(from: Float64Array[], to: Float64Array[], centre: number, level: number): Difference {
  const { length } = from[0];
  const differences = new Float64Array(from.length * length);
  let positive = 0;
  from.forEach((chain, c) => {
    for (let i = 0; i < length; i++) {
      const difference = (differences[c * length + i] = wrapSigned(to[c][i] - chain[i]));
      if (wrapSigned(centre + difference) > 0) positive++;
    }
  });
  return { arc: summariseAngles(differences, level), probabilityPositive: positive / differences.length };
}

function placed(centre: number, { arc, probabilityPositive }: Difference, scale: Scale): SignedEstimate {
  return { ...spanEstimate(centre, arc, scale), probabilityPositive };
}

/** The subjects' mean turn, from the posterior of their turns alone. */
export function meanTurn(dataset: Dataset, turns: DataGroup, level: number): SignedEstimate {
  if (turns.observed) {
    const { regression, model } = turnRegression(turns.observed);
    const [offsets] = regression.draws(model, FIXED_RUN).offsets;
    const turn = wrapSigned(model.updated[0].direction);
    return placed(
      turn,
      drawnDifference(
        offsets.map(({ length }) => new Float64Array(length)),
        offsets,
        turn,
        level,
      ),
      dataset.input,
    );
  }
  const resultant = withSomeSpread(dataset, turns);
  if (!hasDirection(resultant)) return NO_DIFFERENCE;
  const law = sharedPosterior([resultant]).meanLaw(resultant.length);
  const centre = wrapSigned(resultant.direction);
  return placed(centre, differenceUnder(law, centre, level), dataset.input);
}

const summarised = new WeakMap<Draws, Map<string, Difference>>();

/** With covariates, the tables and the verdict usually rest on the same draws. */
function summaryOf(draws: Draws, a: number, b: number, centre: number, level: number): Difference {
  const known = summarised.get(draws) ?? new Map<string, Difference>();
  const key = String([a, b, level]);
  const difference = known.get(key) ?? drawnDifference(draws.offsets[a], draws.offsets[b], centre, level);
  summarised.set(draws, known.set(key, difference));
  return difference;
}

/** `draws` is null for the exact posterior. */
export function differencesOf(model: Model, draws: Draws | null, level: number, scale: Scale): (a: number, b: number) => SignedEstimate {
  const exactDifference = exactDifferences(model, level);
  return (a, b) => {
    if (!hasDirection(model.updated[a]) || !hasDirection(model.updated[b])) return NO_DIFFERENCE;
    const centre = wrapSigned(model.updated[b].direction - model.updated[a].direction);
    return placed(centre, draws ? summaryOf(draws, a, b, centre, level) : exactDifference(a, b, centre), scale);
  };
}

export function contrastsOf(
  dataset: Dataset,
  { model, draws }: { model: Model; draws: Draws },
  pairs: [number, number][],
  evidence: Evidence | null,
  { sampler, level }: Settings,
  onStep?: (share: number) => void,
): ContrastEstimates[] {
  const { groups, input } = dataset;
  const differenceOf = differencesOf(model, sampler === 'exact' ? null : draws, level, input);
  return pairs.map(([a, b], done) => {
    onStep?.(done / pairs.length);
    const [from, to] = [a, b].map((j) => (isAdjusted(dataset) ? null : posteriorAlone(model.updated[j])));
    const turns = pairedTurns(dataset, a, b);
    return {
      from: groups[a].name,
      to: groups[b].name,
      paired: turns !== null,
      ...(turns ? meanTurn(dataset, turns, level) : differenceOf(a, b)),
      log10BayesFactorDifferent: evidence?.log10Different([a, b]) ?? null,
      kappaRatio: from && to && kappaRatio(from, to, level),
    };
  });
}
