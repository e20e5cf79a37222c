// What a background may be called. It is even, or guesses, only if its angles do not contradict that.
import { greatest } from 'd3-array';
import { pText } from '../../wording/format-number';
import { methodsPhrase, METHOD_NAMES } from '../methods/names';
import { type Phrases, sentence, sentences } from '../phrases';
import type { Citations } from '../sources';
import { hasUnevenBackground } from './claims';

export const backgroundName = ({ facts, words }: Phrases): string =>
  facts.judged.some(hasUnevenBackground) ? 'the background' : words.background;

/** For several groups, this gives the largest p-value. */
export function unevenSentences(say: Phrases): string[] {
  const uneven = say.facts.judged.filter(hasUnevenBackground);
  const p = greatest(uneven.map(({ background }) => background?.p ?? 1));
  if (p === undefined) return [];
  const where = say.facts.groups.length > 1 ? ` in ${say.names(uneven)}` : '';
  const tested = uneven.length > 1 ? pText(p).replace('=', '≤') : pText(p);
  return [
    sentence(
      `the ${say.rows} outside the peak${where} ${say.they('depart')} from an even spread (${METHOD_NAMES.kuiper}, ${tested}), and ${say.they('may be')} a second peak or long tails`,
    ),
  ];
}

export const unevenMethods = ({ facts }: Phrases, cite: Citations): string[] =>
  sentences(
    facts.judged.some(hasUnevenBackground) &&
      `The background’s evenness was checked by ${methodsPhrase([{ method: 'kuiper' }], cite)}.`,
  );
