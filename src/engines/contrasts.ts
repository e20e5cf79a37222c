import type { Turns } from '../analysis/pairing';
import type { Model } from '../design/model';
import type { Samples } from '../design/samples';
import { type Arc, summariseAngles, symmetricArc } from '../draws/summaries';
import { Posterior } from '../model/posterior';
import { hasDirection } from '../model/resultant';
import { type Scale, wrapSigned } from '../numerics/circle';
import {
  IndependentDifference,
  type SymmetricLaw,
  type TabulatedLaw,
} from '../numerics/symmetric-law';
import type { Estimate } from '../result/result';
import { NO_ESTIMATE, spanEstimate } from './estimates';
import { FIXED_RUN } from './regression/regression';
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

function exactDifferences(
  model: Model,
  level: number,
): (a: number, b: number, centre: number) => Difference {
  const ownLaw = (j: number): TabulatedLaw => model.posteriors[j].meanLaw(model.updated[j].length);
  return (a, b, centre) => {
    const law = model.separate
      ? new IndependentDifference(ownLaw(a), ownLaw(b))
      : model.posteriors[0].differenceLaw(model.updated[a].length, model.updated[b].length);
    return differenceUnder(law, centre, level);
  };
}

function drawnDifference(
  from: Float64Array[],
  to: Float64Array[],
  centre: number,
  level: number,
): Difference {
  const { length } = from[0];
  const differences = new Float64Array(from.length * length);
  let positive = 0;
  from.forEach((chain, c) => {
    for (let i = 0; i < length; i++) {
      const difference = (differences[c * length + i] = wrapSigned(to[c][i] - chain[i]));
      if (wrapSigned(centre + difference) > 0) positive++;
    }
  });
  return {
    arc: summariseAngles(differences, level),
    probabilityPositive: positive / differences.length,
  };
}

function placed(
  centre: number,
  { arc, probabilityPositive }: Difference,
  scale: Scale,
): SignedEstimate {
  return { ...spanEstimate(centre, arc, scale), probabilityPositive };
}

/** The subjects' mean turn, from the posterior of their turns alone. */
export function meanTurn(samples: Samples, turns: Turns, level: number): SignedEstimate {
  if (turns.onChanges) {
    const { regression, model } = turns.onChanges;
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
      samples.input,
    );
  }
  const resultant = samples.withSomeSpread(turns);
  if (!hasDirection(resultant)) return NO_DIFFERENCE;
  const law = new Posterior([resultant]).meanLaw(resultant.length);
  const centre = wrapSigned(resultant.direction);
  return placed(centre, differenceUnder(law, centre, level), samples.input);
}

/** `draws` is null for the exact posterior. */
export function differencesOf(
  model: Model,
  draws: Draws | null,
  level: number,
  scale: Scale,
): (a: number, b: number) => SignedEstimate {
  const exactDifference = exactDifferences(model, level);
  return (a, b) => {
    if (!hasDirection(model.updated[a]) || !hasDirection(model.updated[b])) return NO_DIFFERENCE;
    const centre = wrapSigned(model.updated[b].direction - model.updated[a].direction);
    return placed(
      centre,
      draws
        ? drawnDifference(draws.offsets[a], draws.offsets[b], centre, level)
        : exactDifference(a, b, centre),
      scale,
    );
  };
}
