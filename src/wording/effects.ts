// Sentences about two factors.
import { transpose } from 'd3-array';
import { ERROR_RATE } from '../analysis/levels';
import type { DesignGrounds, Estimate, Factor, Test, Uncomputed } from '../result/result';
import { joinWithAnd, quoted, quotedList } from '../text/phrases';
import { reachOf } from '../verdict/rules';
import { pText } from './format-number';
import { marginText, turnClause } from './means';
import { borderlineNote, reversed, sentence, type Telling, type ToldPair } from './telling';

const MOST_STEPS_TOLD = 4;
const INTERACTION = 2;

type ToldEffect = Estimate & Test;

const isShown = ({ p }: Test): boolean => p < ERROR_RATE;

const notesOn = (effect: ToldEffect, interval: string, telling: Telling): string =>
  [interval, telling.cite(effect), ...borderlineNote(effect)].join('; ');
function bound(effect: ToldEffect, telling: Telling): string {
  if (effect.mean === null) return '';
  const { margin } = telling.findings.model;
  if (margin !== null && reachOf(effect) <= margin) return `, and any is within ${marginText(telling)}`;
  return `, but one ${telling.upTo([effect])} remains possible${margin === null ? '' : `, which is more than ${marginText(telling)}`}`;
}

const stepPhrase = ({ levels: [from, to] }: Factor): string => `from ${quoted(from)} to ${quoted(to)}`;

function mainEffectClause({ factors, effects }: DesignGrounds, i: number, telling: Telling): string {
  const [factor, other, effect] = [factors[i], factors[1 - i], effects[i]];
  if (!isShown(effect)) return `no effect of ${quoted(factor.name)} is shown (${telling.cite(effect)})${bound(effect, telling)}`;
  const { way, interval } = factor.within ? telling.movement(effect) : telling.turn(effect);
  const finding = factor.within
    ? `subjects ${way} ${stepPhrase(factor)}`
    : `${quoted(factor.levels[1])} is ${way} ${quoted(factor.levels[0])}`;
  return `averaged over ${quoted(other.name)}, ${finding} (${notesOn(effect, interval, telling)})`;
}

/** The level that moves further is named first, since “less far the other way” is hard to read. */
function interactionClause({ factors, effects, acting, steps }: DesignGrounds, telling: Telling): string {
  const [effect, other] = [effects[INTERACTION], factors[1 - acting]];
  const depends = `the effect of ${quoted(factors[acting].name)} depends on ${quoted(other.name)}`;
  if (effect.mean === null) return `${depends} (${telling.cite(effect)})`;
  const isSecondFurther = Math.abs(steps[1] ?? 0) >= Math.abs(steps[0] ?? 0);
  const [further, lesser] = isSecondFurther ? other.levels.toReversed() : other.levels;
  const { size, sense, interval } = telling.shift(isSecondFurther ? effect : reversed(effect));
  const more = sense === null ? 'differently from' : `${telling.verb === 'turn' ? 'further ' : ''}${sense} than`;
  return `${depends}: ${stepPhrase(factors[acting])}, ${quoted(further)} ${telling.verb}s ${size} ${more} ${quoted(lesser)} (${notesOn(effect, interval, telling)})`;
}

/** The acting factor's effect at each level of the other. */
function stepSentences({ factors, effects, acting, steps }: DesignGrounds, telling: Telling): string[] {
  const { mean, lower, upper } = effects[INTERACTION];
  const known = steps.flatMap((step, level) => (step === null ? [] : [{ step, level }]));
  if (known.length === 0 || steps.length > MOST_STEPS_TOLD) return [];
  const uncertainty = mean === null ? Math.max(...known.map(({ step }) => Math.abs(step))) : ((upper ?? 0) - (lower ?? 0)) / 2;
  const parts = known.map(({ step, level }) => `${telling.step(step, uncertainty)} in ${quoted(factors[1 - acting].levels[level])}`);
  return [`The mean ${telling.verb}${mean === null ? ` ${stepPhrase(factors[acting])}` : ''} is ${joinWithAnd(parts)}.`];
}

/** For a factor of many levels: at each level of the other, the clearest of its pairs. */
function clearestPairs(
  { factors, cells }: DesignGrounds,
  factor: number,
  telling: Telling,
): { level: string; pair: ToldPair | undefined }[] {
  return (factor === 1 ? cells : transpose<number>(cells)).map((line, level) => {
    const names = line.map((j) => telling.groups[j].name);
    const pair = telling.pairs.find(({ from, to, verdict }) => verdict === 'different' && names.includes(from) && names.includes(to));
    return { level: factors[1 - factor].levels[level], pair };
  });
}

const mostClearly = (pair: ToldPair, telling: Telling): string => `most clearly, ${turnClause(pair, telling, pText(pair.p))}`;

function levelSentences(design: DesignGrounds, telling: Telling): string[] {
  const lines = clearestPairs(design, design.acting, telling);
  const { name, levels } = design.factors[design.acting];
  if (levels.length === 2 || lines.length > MOST_STEPS_TOLD) return [];
  return lines.map(({ level, pair }) =>
    pair
      ? `In ${quoted(level)}, ${mostClearly(pair, telling)}.`
      : `In ${quoted(level)}, no two levels of ${quoted(name)} are shown to differ.`,
  );
}

function factorSentences(design: DesignGrounds, factor: number, telling: Telling): string[] {
  if (design.effects[factor].mean !== null) return [sentence(mainEffectClause(design, factor, telling))];
  const found = clearestPairs(design, factor, telling).map(({ pair }) => pair);
  const pair = telling.pairs.find((each) => found.includes(each));
  return pair && isShown(design.effects[factor]) ? [sentence(mostClearly(pair, telling))] : [];
}

/** An effect with no size gets no sentence of its own, so its test is cited here. */
function additiveHeadline({ factors, effects }: DesignGrounds, telling: Telling): string {
  const { noun, findings } = telling;
  const named = factors.map(({ name }, i) => `with ${quoted(name)}${effects[i].mean === null ? ` (${telling.cite(effects[i])})` : ''}`);
  const [shown, open] = [true, false].map((wanted) => named.filter((_, i) => isShown(effects[i]) === wanted));
  if (open.length === 0) return `The ${noun} differs ${joinWithAnd(shown)}.`;
  if (shown.length > 0) return `The ${noun} differs ${shown[0]}, but is not shown to differ ${open[0]}.`;
  const neither = `${noun} is not shown to differ ${open.join(' or ')}`;
  return findings.verdict.means === 'different' ? `Some groups differ, but the ${neither} taken alone.` : `The ${neither}.`;
}

/** The first can stand as the headline. Where the factors interact, neither has one effect to tell. */
export function effectSentences(design: DesignGrounds, telling: Telling): string[] {
  const { effects } = design;
  const interaction = effects[INTERACTION];
  if (isShown(interaction))
    return [sentence(interactionClause(design, telling)), ...stepSentences(design, telling), ...levelSentences(design, telling)];
  const shownFirst = isShown(effects[1]) && !isShown(effects[0]) ? [1, 0] : [0, 1];
  return [
    additiveHeadline(design, telling),
    ...shownFirst.flatMap((i) => factorSentences(design, i, telling)),
    `No interaction is shown (${telling.cite(interaction)})${bound(interaction, telling)}.`,
  ];
}

export function uncomputedSentences(telling: Telling): string[] {
  const { design } = telling.findings.verdict.grounds;
  if (!design?.uncomputed) return [];
  const within = quoted(design.factors.find((factor) => factor.within)?.name ?? '');
  const causes: Record<Uncomputed, string> = {
    'empty-cell': `not every combination has angles (none in ${quotedList(design.emptyCells)})`,
    'three-factors': 'that is done for two factors only',
    covariates: 'that is not done with covariates',
    'both-within': 'both vary within subjects',
    'many-levels-within': `${within} has more than two levels within subjects`,
    'few-shared': `in some group too few subjects have both levels of ${within}`,
  };
  const factors = quotedList(design.factors.map(({ name }) => name));
  return [`The separate effects of ${factors} and their interaction were not computed, as ${causes[design.uncomputed]}.`];
}
