// The ranked claims as an answer within its budget.
import type { Withholding } from '../options/warning';
import { factsOf, type Priority } from '../questions/claim';
import { Phrases, sentences } from '../questions/phrases';
import { rankedClaims } from '../questions/topics';
import type { Findings } from '../result/result';
import { quoted } from '../text/phrases';
import { BUDGET, wordsIn } from '../wording/budget';
import { caveatsOf } from './caveats';

const WITHHELD: Record<Withholding, (column: string) => string> = {
  'half-circle': () =>
    'The angles fill just half a circle, so nothing is claimed until you say whether they are axes or directions.',
  unit: () => 'The unit of the angles is in doubt, so nothing is claimed until you give it.',
  bursts: () =>
    'Many records are only minutes apart, so nothing is claimed until you say what gap makes two records independent.',
  series: () =>
    'The conclusion depends on whether the rows are successive readings, so nothing is claimed until you say.',
  subjects: (column) =>
    `Some angles share the same ${quoted(column)}, so nothing is claimed until you say whether these are repeated measures.`,
};

/** After this many, a further finding matters less than the headline's own size or place. */
const FINDINGS_BEFORE_DETAIL = 3;

/**
 * The sentences that fit, taken in this order. A detail is never told without the sentence before
 * it.
 */
function withinBudget(told: string[][], wanted: [claim: number, sentence: number][]): string[] {
  const counts = told.map(() => 0);
  const answer = (): string[] => told.flatMap((own, i) => own.slice(0, counts[i]));
  for (const [claim, next] of wanted) {
    const longer = [...answer(), told[claim].at(next) ?? ''];
    if (
      counts[claim] === next &&
      longer.length <= BUDGET.sentences &&
      wordsIn(longer.join(' ')) <= BUDGET.words
    )
      counts[claim]++;
  }
  return answer();
}

/** The first sentence is the headline. */
export function answerOf(findings: Findings): string[] {
  const { withheld, clusteredBy } = findings.verdict.grounds;
  if (withheld) return [WITHHELD[withheld](clusteredBy ?? '')];
  const facts = factsOf(findings);
  const [inHeadline, inAnswer] = [new Phrases(facts, 'headline'), new Phrases(facts, 'answer')];
  const [claims, caveat] = [rankedClaims(facts), caveatsOf(inAnswer).at(0)];
  const told = [
    ...claims.map(({ claim, topic }, i) => topic.words(claim, i ? inAnswer : inHeadline)),
    sentences(caveat?.text),
  ];
  const leads = (priority: Priority): [number, number][] =>
    claims.flatMap(({ claim }, i) => (claim.priority === priority ? [[i, 0]] : []));
  const closing: [number, number] = [claims.length, 0];
  return withinBudget(told, [
    [0, 0],
    ...leads('asked'),
    ...(caveat?.isGrave ? [closing] : []),
    ...leads('finding').slice(0, FINDINGS_BEFORE_DETAIL),
    [0, 1],
    ...leads('finding'),
    ...leads('background'),
    closing,
    [0, 2],
  ]);
}
