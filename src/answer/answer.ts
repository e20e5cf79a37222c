// The ranked claims as an answer within its budget.
import type { Withholding } from '../options/warning';
import { rankedClaims } from '../questions';
import { factsOf, type Standing } from '../questions/claim';
import { Phrases } from '../questions/phrases';
import type { Findings } from '../result/result';
import { quoted } from '../text/phrases';
import { BUDGET, wordsIn } from '../wording/budget';
import { wordCaveat } from './caveat-words';
import { caveatsOf, isGrave } from './caveats';

const WITHHELD: Record<Withholding, (column: string) => string> = {
  'half-circle': () =>
    'The angles fill just half a circle, so nothing is claimed until you say whether they are axes or directions.',
  unit: () => 'The unit of the angles is in doubt, so nothing is claimed until you give it.',
  bursts: () =>
    'Many records come in bursts, minutes apart, so nothing is claimed until you say how long a gap parts two visits.',
  series: () =>
    'The conclusion depends on whether the rows are successive readings, so nothing is claimed until you say.',
  subjects: (column) =>
    `Each ${quoted(column)} has several angles, so nothing is claimed until you say whether these are repeated measures.`,
};

/** After this many, a further finding matters less than the headline's own size or place. */
const FINDINGS_BEFORE_DETAIL = 3;

/**
 * The sentences that fit, taken in this order. A detail is never told without the sentence before
 * it.
 */
function withinBudget(told: string[][], wanted: [claim: number, sentence: number][]): string[] {
  const counts = told.map(() => 0);
  const answer = (): string[] => told.flatMap((sentences, i) => sentences.slice(0, counts[i]));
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
  const [claims, [caveat]] = [
    rankedClaims(facts).filter(({ claim }) => claim.standing !== 'aside'),
    caveatsOf(facts),
  ];
  const [inHeadline, inAnswer] = [new Phrases(facts, 'headline'), new Phrases(facts, 'answer')];
  const told = [
    ...claims.map(({ claim, question }, i) => question.words(claim, i ? inAnswer : inHeadline)),
    caveat ? [wordCaveat(caveat, inAnswer)] : [],
  ];
  const leads = (standing: Standing): [number, number][] =>
    claims.flatMap(({ claim }, i) => (claim.standing === standing ? [[i, 0]] : []));
  const closing: [number, number] = [claims.length, 0];
  return withinBudget(told, [
    [0, 0],
    ...leads('asked'),
    ...(caveat && isGrave(caveat) ? [closing] : []),
    ...leads('shown').slice(0, FINDINGS_BEFORE_DETAIL),
    [0, 1],
    ...leads('shown'),
    ...leads('background'),
    closing,
    [0, 2],
  ]);
}
