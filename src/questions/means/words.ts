import { cycleOf, widestGap, wrapPositive } from '../../numerics/circle';
import { joinWithAnd, quoted, withCommas } from '../../text/phrases';
import { directionText, halfWidthOf } from '../../wording/format-angle';
import { pText } from '../../wording/format-number';
import type { ClaimedGroup, ClaimedPair } from '../claim';
import { MOST_IN_PAPER, type Phrases, sentence } from '../phrases';
import type { ConfoundingClaim, MeansClaim } from './claims';

const MOST_PLACED = 4;
/** Means that span more of the circle than this have no first and last. */
const WIDEST_RANGE = 0.6;

/** “b” is 40° clockwise of “a”, or subjects turn 40° clockwise from “a” to “b” */
function pairClause(pair: ClaimedPair, say: Phrases, who = 'subjects'): string {
  const { beside, moved } = say.difference(pair);
  const [from, to, unsure] = [quoted(pair.from), quoted(pair.to), pair.verdict === 'possible'];
  if (pair.turns === null) return `${to} ${unsure ? 'may be' : 'is'} ${beside} ${from}`;
  return `${who} ${unsure ? 'may ' : ''}${say.verb} ${moved} from ${from} to ${to}`;
}

/** The same, with its interval and p. */
export const pairPhrase = (pair: ClaimedPair, say: Phrases): string =>
  `${pairClause(pair, say)} (${say.intervalName} ${say.difference(pair).interval}; ${pText(pair.p)})`;

/**
 * “20° in “a” and 41° in “b””, or for many groups the two ends of their range. Null if the paper
 * describes each group anyway.
 */
function places(groups: ClaimedGroup[], say: Phrases): string | null {
  if (groups.length < 2 || (say.place === 'paper' && say.facts.groups.length <= MOST_IN_PAPER))
    return null;
  const cycle = cycleOf(say.input);
  const cut = widestGap(
    groups.map(({ mu }) => mu.mean ?? 0),
    cycle,
  );
  const along = ({ mu }: ClaimedGroup): number => wrapPositive((mu.mean ?? 0) - cut, cycle);
  const sorted = groups.toSorted((a, b) => along(a) - along(b));
  const named = groups.length > MOST_PLACED ? [sorted[0], sorted[sorted.length - 1]] : groups;
  const uncertainty = Math.max(
    ...named.map(({ mu }) => halfWidthOf(mu.lower ?? 0, mu.upper ?? 0, say.input)),
  );
  const texts = named.map(
    ({ name, mu }) => `${directionText(mu.mean ?? 0, uncertainty, say.input)} in ${quoted(name)}`,
  );
  if (named === groups) return joinWithAnd(texts);
  return along(named[1]) - along(named[0]) > WIDEST_RANGE * cycle
    ? null
    : `from ${texts[0]} to ${texts[1]}`;
}

function placeSentences({ groups }: MeansClaim, say: Phrases): string[] {
  const text = places(groups, say);
  return text
    ? [
        `The ${say.allowing && 'adjusted '}mean ${say.noun} ${groups.length > MOST_PLACED ? 'runs' : 'is'} ${text}.`,
      ]
    : [];
}

/** The groups that were compared. */
function compared({ groups }: MeansClaim, { facts }: Phrases): string {
  if (groups.length === facts.judged.length) return 'the groups';
  return `the ${groups.length > 2 ? groups.length : 'two'} ${facts.severalPeaked.length ? 'one-peaked' : 'oriented'} groups`;
}

function differClause(claim: MeansClaim, say: Phrases, may = ''): string {
  const { byTurns, isOverall, reference } = claim;
  if (byTurns)
    return `the ${say.noun} ${may ? 'may differ' : 'differs'} within subjects${say.allowing}`;
  const who =
    reference === null || isOverall
      ? `${compared(claim, say)} ${may}differ`
      : `some group ${may ? 'may differ' : 'differs'} from ${quoted(reference)}`;
  return `${who} in mean ${say.noun}${say.allowing}`;
}

function countOfPairs(pairs: ClaimedPair[]): string {
  const { length } = pairs.filter(({ verdict }) => verdict === 'different');
  const all = `${withCommas(pairs.length)} pairs compared`;
  return length === pairs.length
    ? `all ${all} differ`
    : `of the ${all}, ${length === 1 ? 'one differs' : `${withCommas(length)} differ`}`;
}

/** How many pairs differ, and which most clearly. The paper lists the rest. */
function pairSentences({ pairs, reference }: MeansClaim, say: Phrases): string[] {
  const different = pairs.filter(({ verdict }) => verdict === 'different');
  const [clearest, ...rest] = different
    .slice(0, say.place === 'paper' ? MOST_IN_PAPER : 1)
    .map((pair) => pairPhrase(pair, say));
  if (!clearest)
    return reference === null
      ? ['No single pair is shown to differ, once their number is allowed for.']
      : [];
  const count = `${countOfPairs(pairs)}${different.length === 1 ? ':' : '; most clearly,'}`;
  return [
    sentence(pairs.length === 1 ? clearest : `${count} ${clearest}`),
    ...rest.map((pair) => sentence(pair)),
  ];
}

function different(claim: MeansClaim, say: Phrases): string[] {
  const { pairs, groups, test, byTurns } = claim;
  const finding = differClause(claim, say);
  const cited = `${finding} (${say.cite(test)})`;
  if (pairs.length === 1 && (groups.length <= 2 || byTurns))
    return [
      ...say.sized(
        finding,
        pairClause(pairs[0], say, 'they'),
        say.difference(pairs[0]).interval,
        test,
      ),
      ...placeSentences(claim, say),
    ];
  const [where, details] = [places(groups, say), pairSentences(claim, say)];
  const bare = [sentence(cited), ...details, ...placeSentences(claim, say)];
  if (!byTurns)
    return where ? say.fitting([sentence(`${cited}: ${where}`), ...details], bare) : bare;
  const [clearest] = pairs;
  if (say.place !== 'headline' || clearest.verdict !== 'different') return bare;
  const interval = `The ${say.intervalName} is ${say.difference(clearest).interval}; ${countOfPairs(pairs)}.`;
  return say.fitting(
    [
      sentence(`${cited}: most clearly, ${pairClause(clearest, say, 'they')}`),
      interval,
      ...placeSentences(claim, say),
    ],
    bare,
  );
}

function alike(claim: MeansClaim, say: Phrases): string[] {
  const { pairs, reference, differsSlightly } = claim;
  const who =
    reference === null ? 'the groups are alike' : `each group is like ${quoted(reference)}`;
  return [
    sentence(`${who} in mean ${say.noun}${say.allowing}, to within ${say.margin}`),
    differsSlightly
      ? `A smaller difference is shown: ${pairPhrase(pairs[0], say)}.`
      : `Only a difference ${say.upTo(pairs)} remains possible.`,
    ...placeSentences(claim, say),
  ];
}

function possible(claim: MeansClaim, say: Phrases): string[] {
  const pair = claim.pairs.find(({ verdict }) => verdict === 'possible');
  return [
    sentence(
      `${differClause(claim, say, 'may ')}, but ${claim.needsIndependence ? 'only if the rows are independent' : 'this could be chance'}`,
      say.cite(claim.test),
    ),
    ...(pair ? [sentence(pairPhrase(pair, say))] : []),
    ...placeSentences(claim, say),
  ];
}

function notShown(claim: MeansClaim, say: Phrases): string[] {
  const { groups, pairs, test, byTurns, reference, isOverall } = claim;
  const isSome = groups.length < say.facts.judged.length;
  const among =
    groups.length === 2 ? ` between ${say.names(groups)}` : ` among ${compared(claim, say)}`;
  const scope = byTurns
    ? ' within subjects'
    : reference !== null && !isOverall
      ? ` from ${quoted(reference)}`
      : isSome && isOverall
        ? among
        : '';
  // The pairs with one group do not bound those among the others.
  const bound = reference !== null && isOverall ? null : say.upTo(pairs);
  return [
    ...say.notShown(
      `no difference in mean ${say.noun} is shown${scope}${say.allowing}`,
      test,
      bound,
    ),
    ...placeSentences(claim, say),
  ];
}

export const wordMeans = (claim: MeansClaim, say: Phrases): string[] =>
  ({ different, alike, possible, 'not-shown': notShown })[claim.verdict](claim, say);

export function wordConfounding({ wouldDiffer }: ConfoundingClaim, say: Phrases): string[] {
  return [
    `Without ${say.covariates}, ${wouldDiffer ? 'the groups would seem to differ' : 'no difference between the groups would be shown'}.`,
  ];
}
