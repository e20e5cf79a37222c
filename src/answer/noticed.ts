// Findings that nobody asked for. They stay out of the answer, Results and Methods.
import { QUESTIONS } from '../questions';
import { factsOf } from '../questions/claim';
import { Phrases } from '../questions/phrases';
import { rankedClaims } from '../questions/topics';
import type { Findings, Result } from '../result/result';
import { QUESTION_NAMES } from '../text/question-names';

const MOST_NOTICED = 3;

/** At most one for each question that was not asked. Empty when exploring. */
export function noticedIn(findings: Findings): Result['noticed'] {
  const { questions } = findings.plan;
  if (questions.length === 0 || findings.verdict.grounds.withheld) return [];
  const facts = factsOf(findings);
  const say = new Phrases(facts, 'answer');
  const claims = rankedClaims(facts).filter(
    ({ claim }) =>
      claim.priority !== 'background' &&
      !questions.some((name) => QUESTIONS[name].replaces?.(claim, facts)),
  );
  const found = claims.flatMap(({ claim, topic }) => {
    const question = QUESTION_NAMES.find((name) => QUESTIONS[name].topics.includes(topic));
    const [sentence] = question && !questions.includes(question) ? topic.words(claim, say) : [];
    return question && sentence ? { question, sentence } : [];
  });
  return found
    .filter(({ question }, i) => found.findIndex((each) => each.question === question) === i)
    .slice(0, MOST_NOTICED);
}
