import { transpose } from 'd3-array';
import { intervalOf } from '../../result/estimate';
import type { DesignGrounds, Factor, Test } from '../../result/result';
import { type Rounded, withOnePrecision } from '../../wording/format-angle';
import { type ClaimedPair, type ClaimOf, type Facts, isFinding, type Priority } from '../claim';

const INTERACTION = 2;

export interface EffectClaim extends ClaimOf<'effect'> {
  factor: Factor;
  size: Rounded & Test;
  /** Of the pairs that differ only in this factor. */
  clearest: ClaimedPair | undefined;
}

export interface InteractionClaim extends ClaimOf<'interaction'> {
  /** The factor whose effect is told at each level of the other. */
  acting: Factor;
  other: Factor;
  size: Rounded & Test;
  /** `step` is the effect of a factor that has two levels. */
  levels: { name: string; step: number | null; clearest: ClaimedPair | undefined }[];
}

/** At each level of the other factor, the clearest pair that differs in this one. */
function clearestPairs(
  { groups, pairs }: Facts,
  { cells }: DesignGrounds,
  factor: number,
): (ClaimedPair | undefined)[] {
  return (factor === 1 ? cells : transpose<number>(cells)).map((line) => {
    const names = line.map((j) => groups[j].name);
    return pairs.find(
      ({ from, to, verdict }) =>
        verdict === 'different' && names.includes(from) && names.includes(to),
    );
  });
}

/** Where the factors interact, neither has one effect to tell. */
export function effectClaims(facts: Facts): (EffectClaim | InteractionClaim)[] {
  const { verdict, pairs } = facts;
  const { design } = verdict.grounds;
  if (!design?.effects.length || verdict.means === 'alike') return [];
  const { factors, effects, acting, steps } = design;
  const sizes = withOnePrecision(facts.effects, facts.input);
  const testedEffect = (i: number): { priority: Priority; size: Rounded & Test }[] => {
    const test = effects[i];
    const priority = facts.effects[i].verdict === 'different' ? 'finding' : 'background';
    return test.p === null
      ? []
      : [
          {
            priority,
            size: { ...sizes[i], ...test, ...(test.mean !== null && intervalOf(sizes[i])) },
          },
        ];
  };
  const other = factors[1 - acting];
  const interaction = testedEffect(INTERACTION).map((effect): InteractionClaim => ({
    kind: 'interaction',
    ...effect,
    acting: factors[acting],
    other,
    levels: clearestPairs(facts, design, acting).map((clearest, i) => ({
      name: other.levels[i],
      step: steps.at(i) ?? null,
      clearest,
    })),
  }));
  if (interaction.some(isFinding)) return interaction;
  const mainEffects = [acting, 1 - acting].flatMap((i) => {
    const found = clearestPairs(facts, design, i);
    return testedEffect(i).map((effect): EffectClaim => ({
      kind: 'effect',
      ...effect,
      factor: factors[i],
      clearest: pairs.find((pair) => found.includes(pair)),
    }));
  });
  return [...mainEffects, ...interaction];
}
