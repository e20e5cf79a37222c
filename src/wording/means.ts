// Sentences about differences between means.
import { ERROR_RATE } from '../analysis/levels';
import type { MeansVerdict } from '../result/result';
import { counted, quoted, quotedList } from '../text/phrases';
import { excludesZero } from '../verdict/rules';
import { givenText } from './format-angle';
import { pText } from './format-number';
import { borderlineNote, sentence, type Telling, type ToldPair } from './telling';

const MOST_PAIRS_TOLD = 3;

const withVerdict = (pairs: ToldPair[], ...verdicts: MeansVerdict[]): ToldPair[] =>
  pairs.filter(({ verdict }) => verdicts.includes(verdict));
export const marginText = ({ findings: { model, input } }: Telling): string =>
  `the margin of ${givenText(model.margin ?? 0, input, 'span')}`;

/** The test of all the means, or the pairs' own if they decide. */
function citeMeans(telling: Telling): string {
  const { p, grounds } = telling.findings.verdict;
  return telling.cite(grounds.means ?? { p: p ?? 1 });
}

/** “b” is 40° clockwise of “a” (95% interval 32° to 48°), or the subjects' turn from “a” to “b” */
export function turnClause(pair: ToldPair, telling: Telling, ...more: string[]): string {
  const { way, interval } = pair.turns === null ? telling.turn(pair) : telling.movement(pair);
  const notes = [interval, ...more, ...(pair.verdict === 'different' ? borderlineNote(pair) : [])].join('; ');
  const [from, to, unsure] = [quoted(pair.from), quoted(pair.to), pair.verdict === 'possible'];
  if (pair.turns === null) return `${to} ${unsure ? 'may be' : 'is'} ${way} ${from} (${notes})`;
  return `on average, subjects ${unsure ? 'may ' : ''}${way} from ${from} to ${to} (${notes})`;
}

function boundClause(pairs: ToldPair[], telling: Telling): string {
  const beyond = telling.findings.model.margin === null ? '' : `, which is more than ${marginText(telling)}`;
  return `one ${telling.upTo(pairs)} remains possible${beyond}`;
}

/** “a” and “b”, or “12 pairs” */
const pairsText = (pairs: ToldPair[], other: boolean): string =>
  pairs.length === 1 ? quotedList([pairs[0].from, pairs[0].to]) : `${other ? 'the other ' : ''}${counted(pairs.length, 'pair')}`;

/** Pair by pair, or the clearest and a count if they are many. */
export function pairSentences(telling: Telling): string[] {
  const { pairs, noun } = telling;
  const [different, possible, alike] = [withVerdict(pairs, 'different'), withVerdict(pairs, 'possible'), withVerdict(pairs, 'alike')];
  const told = [
    ...different.slice(0, different.length > MOST_PAIRS_TOLD ? 1 : MOST_PAIRS_TOLD),
    ...possible.slice(0, different.length ? 0 : 1),
  ];
  const open = withVerdict(pairs, 'possible', 'not-shown').filter((pair) => !told.includes(pair));
  const clauses = told.map((pair) => turnClause(pair, telling, ...(pair.verdict === 'different' ? [pText(pair.p)] : [])));
  const sentences = clauses.map(sentence);
  if (different.length > MOST_PAIRS_TOLD)
    sentences[0] = `Of ${counted(telling.findings.contrasts.length, 'pair')}, ${different.length} differ. Most clearly, ${clauses[0]}.`;
  if (alike.length > 0)
    sentences.push(
      sentence(
        `${pairsText(alike, alike.length + different.length === pairs.length && told.length > 0)} are alike in mean ${noun}, to within ${marginText(telling)}`,
      ),
    );
  if (open.length > 0) {
    const where = open.length === 1 ? `between ${pairsText(open, false)}` : `in ${pairsText(open, sentences.length > 0)}`;
    sentences.push(`No difference in mean ${noun} is established ${where}, but ${boundClause(open, telling)}.`);
  }
  return sentences;
}

/** “the groups differ”, or what stands for it when only the pairs with a reference decide. */
function differClause(
  { findings: { verdict, model }, noun, restsOnTurns, described, groups }: Telling,
  verb: string,
  who = 'the groups',
): string {
  if (restsOnTurns && described.length < groups.length) return `the groups ${verb}differ${groups.length > 2 ? ' within subjects' : ''}`;
  return verdict.grounds.means || model.reference === null
    ? `${who} ${verb}differ in mean ${noun}`
    : `at least one group ${verb ? `${verb}differ` : 'differs'} from ${quoted(model.reference ?? '')} in mean ${noun}`;
}

function different(telling: Telling): Claim {
  const { pairs, groups } = telling;
  if (groups.length === 2)
    return { clause: `${differClause(telling, '')}: ${turnClause(pairs[0], telling, citeMeans(telling))}`, details: [] };
  const standsOut = withVerdict(pairs, 'different').length > 0;
  const who = standsOut && telling.described.length < groups.length ? 'the oriented groups' : 'the groups';
  const overall = `${differClause(telling, '', who)} (${citeMeans(telling)})`;
  if (standsOut) return { clause: overall, details: pairSentences(telling) };
  return {
    clause: `taken together, ${overall}`,
    details: [
      'No single pair is shown to differ once the number of pairs is allowed for.',
      ...withVerdict(pairs, 'possible')
        .slice(0, 1)
        .map((pair) => sentence(turnClause(pair, telling))),
    ],
  };
}

function alike(telling: Telling): Claim {
  const {
    pairs,
    groups,
    noun,
    findings: { model, verdict },
  } = telling;
  const against =
    model.reference !== null && groups.length > 2 ? `each group and the reference, ${quoted(model.reference)},` : 'the groups';
  const [clearest] = pairs;
  const detected = (verdict.p ?? 1) < ERROR_RATE && excludesZero(clearest);
  return {
    clause: `${against} are alike in mean ${noun}, to within ${marginText(telling)}`,
    details: [
      detected
        ? `A smaller difference is there (${citeMeans(telling)}): ${turnClause(clearest, telling)}.`
        : `Only a difference ${telling.upTo(pairs)} remains possible.`,
    ],
  };
}

function possible(telling: Telling): Claim {
  const clause = `${differClause(telling, 'may ')}, but this could be chance (${citeMeans(telling)})`;
  return { clause, details: pairSentences(telling) };
}

function notShown(telling: Telling): Claim {
  const {
    pairs,
    described,
    groups,
    noun,
    findings: { model },
  } = telling;
  const everyGroup = described.length === groups.length || telling.restsOnTurns;
  const fromReference = model.reference !== null && groups.length > 2;
  const among = pairs.some(({ turns }) => turns !== null) ? ' in the pairs that can be compared' : ' among the oriented groups';
  const between = pairs.length === 1 ? ` between ${pairsText(pairs, false)}` : among;
  const scope = fromReference ? ` from ${quoted(model.reference ?? '')}` : everyGroup ? '' : between;
  const open = withVerdict(pairs, 'not-shown');
  if (open.length === 0) return { clause: null, details: pairSentences(telling) };
  const what = telling.restsOnTurns ? 'within subjects' : `in mean ${noun}`;
  return {
    clause: `no difference ${what}${scope} is shown${everyGroup ? ` (${citeMeans(telling)})` : telling.formal ? ` (over all groups, ${citeMeans(telling)})` : ''}, but ${boundClause(open, telling)}`,
    details: [],
  };
}

function notComparable({ nouns, described, findings: { model } }: Telling): Claim {
  const against = described.length > 1 && model.reference !== null ? ` with that of ${quoted(model.reference ?? '')}` : '';
  return { clause: `the groups’ mean ${nouns} cannot be compared${against}`, details: [] };
}

/** The main finding as a clause, and the sentences that follow it. */
export interface Claim {
  clause: string | null;
  details: string[];
}

const CLAIMS: Record<Exclude<MeansVerdict, 'withheld'>, (telling: Telling) => Claim> = {
  different,
  alike,
  possible,
  'not-shown': notShown,
  'not-comparable': notComparable,
};

/** Where a group has two peaks, only the pairs without it are told. */
export function meansClaim(telling: Telling): Claim {
  const {
    groups,
    nouns,
    findings: { verdict },
  } = telling;
  if (verdict.means === null || verdict.means === 'withheld') return { clause: null, details: [] };
  if (telling.restsOnTurns || !groups.some((group) => group.peaks)) return CLAIMS[verdict.means](telling);
  const onlyByMeans = verdict.means === 'different' && verdict.distributions !== 'different';
  return {
    clause: onlyByMeans ? `the mean ${nouns} do differ (${citeMeans(telling)}), though a mean says little about two peaks` : null,
    details: pairSentences(telling),
  };
}
