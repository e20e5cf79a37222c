// What an asked question says, in the answer and in Results.
import { QUESTIONS } from '../questions';
import type { Phrases } from '../questions/phrases';
import { tooFew } from '../questions/too-few';
import { statementsOf } from '../questions/topic';
import type { Asked } from '../result/result';

/** There is always at least one. If no group can be judged, that is all there is to say. */
export function statementsFor(asked: Asked, say: Phrases): string[][] {
  if (say.facts.judged.length === 0) return statementsOf([tooFew], say);
  const own = QUESTIONS[asked.question].words(asked, say).filter(({ length }) => length > 0);
  return own.length > 0
    ? own
    : [[`There ${say.they('be')} too few ${say.unit}s to compare the groups.`]];
}

/** Names the groups that are too small to judge, unless the questions' statements have said so. */
export const tooFewStatements = (say: Phrases): string[][] =>
  say.facts.judged.length > 0 ? statementsOf([tooFew], say) : [];
