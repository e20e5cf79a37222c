// What the editor chooses by itself once the data are read, and how it shows that it did.
import type { Dataset } from '../data/dataset';
import { quantityOf } from '../input/quantity';
import type { Choices } from '../options/options';
import { bySetting } from '../options/problem';
import { type Warning, warningOf } from '../options/warning';
import { hasCurve } from '../questions/overlap/activity';
import { gapSentence } from '../wording/thinning';

const OTHER_GAP = 60;

/** Times of day get their activity curves. */
export function withOverlap(choices: Choices, { groups, input }: Dataset): Choices {
  const isWanted = quantityOf(input) === 'time' && !input.weight && groups.some(hasCurve);
  return isWanted ? { overlap: true, ...choices } : choices;
}

/** For the panel alone: the report says the same in its Methods. */
export function gapNotes({ input }: Dataset, { minGap }: Choices): Warning[] {
  if (!input.minGap || minGap !== undefined) return [];
  const note = warningOf(
    'bursts',
    `Bursts were found. ${gapSentence(input)}`,
    bySetting('Keep every row', { minGap: 0 }),
    bySetting(`Use ${OTHER_GAP} minutes`, { minGap: OTHER_GAP, minGapBy: input.minGapBy }),
  );
  return [{ ...note, severity: 'note' }];
}
