// What a gap between records left out, and by what rule.
import type { StoredInput } from '../result/stored';
import { counted, quotedList } from '../text/phrases';

export function thinningRule({ minGap, minGapBy = [], group }: StoredInput): string {
  const alike = [...group, ...minGapBy];
  return `A record was kept only if at least ${minGap} min had passed since the one before${alike.length ? ` with the same ${quotedList(alike)}` : ''}, whether or not that one was kept.`;
}

export const thinningText = (input: StoredInput): string | null =>
  input.minGap
    ? `${thinningRule(input)} That left out ${counted(input.thinned ?? 0, 'record')}.`
    : null;
