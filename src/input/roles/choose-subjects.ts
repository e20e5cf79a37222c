// The columns that may name subjects, where the user has named none.
import type { Profile } from '../columns/profile';
import { select, standsAtLeast } from './select';
import { SUBJECT_RULES, type SubjectContext } from './subject-rules';

/** Fewer names in a column called “animal” are more likely to be species. */
const FEWEST_TO_UNGROUP = 5;

export interface Suspects {
  /** Its name says so. */
  named: { column: Profile; reason: string } | null;
  /** Their values repeat, and only the residuals can tell. */
  others: Profile[];
}

export const NO_SUSPECTS: Suspects = { named: null, others: [] };

/** `guessedGroups` were made groups for want of anything better. */
export function suspectedSubjects(
  unused: Profile[],
  guessedGroups: Profile[],
  context: SubjectContext,
): Suspects {
  const columns = [
    ...unused,
    ...guessedGroups.filter(({ levels }) => levels.length >= FEWEST_TO_UNGROUP),
  ];
  const candidates = select(columns, SUBJECT_RULES, context)?.candidates ?? [];
  const named = candidates.find((candidate) => standsAtLeast(candidate, 'strong'));
  return {
    named: named ? { column: named.subject, reason: named.reason } : null,
    others: candidates
      .map(({ subject }) => subject)
      .filter((column) => !guessedGroups.includes(column)),
  };
}
