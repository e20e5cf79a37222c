// How every role is given out. Named rules each give a standing and a reason, and the best standing
// wins.

const STANDINGS = [
  'excluded',
  'unlikely',
  'weak',
  'possible',
  'plausible',
  'likely',
  'strong',
  'certain',
] as const;
export type Standing = (typeof STANDINGS)[number];

export interface Rule<Subject, Context> {
  name: string;
  standing: Standing;
  /** Follows “because”. */
  reason: string;
  /** The user is told of it when it loses, however low it stands. */
  mention?: boolean;
  holds(subject: Subject, context: Context): boolean;
}

export interface Candidate<Subject> extends Omit<Rule<Subject, unknown>, 'holds'> {
  subject: Subject;
}

export interface Selection<Subject> {
  /** `tied`: another stands as high. `doubtful`: the winner is weak, or has a rival. */
  certainty: 'clear' | 'doubtful' | 'tied';
  winner: Candidate<Subject>;
  /** The winner and its equals. */
  best: Subject[];
  /** The losers that the user should hear of. */
  rivals: Candidate<Subject>[];
  /** All that are not excluded, best first. */
  candidates: Candidate<Subject>[];
}

export const standsAtLeast = ({ standing }: { standing: Standing }, least: Standing): boolean =>
  STANDINGS.indexOf(standing) >= STANDINGS.indexOf(least);

/**
 * The first rule that holds speaks for a subject. Of equals, the earlier rule wins, and then the
 * earlier subject. Null if all are excluded.
 */
export function select<Subject, Context>(
  subjects: Subject[],
  rules: Rule<Subject, Context>[],
  context: Context,
): Selection<Subject> | null {
  const candidates = subjects
    .map((subject) => ({ subject, order: rules.findIndex((rule) => rule.holds(subject, context)) }))
    .filter(({ order }) => order >= 0 && rules[order].standing !== 'excluded')
    .sort(
      (a, b) =>
        STANDINGS.indexOf(rules[b.order].standing) - STANDINGS.indexOf(rules[a.order].standing) ||
        a.order - b.order,
    )
    .map(({ subject, order }): Candidate<Subject> => ({ ...rules[order], subject }));
  if (candidates.length === 0) return null;
  const [winner, ...losers] = candidates;
  const best = candidates
    .filter(({ standing }) => standing === winner.standing)
    .map(({ subject }) => subject);
  const rivals = losers.filter(
    (loser) =>
      loser.mention || standsAtLeast(loser, 'possible') || loser.standing === winner.standing,
  );
  const isClear = rivals.length === 0 && standsAtLeast(winner, 'possible');
  return {
    certainty: best.length > 1 ? 'tied' : isClear ? 'clear' : 'doubtful',
    winner,
    best,
    rivals,
    candidates,
  };
}
