// Groups that seem to have a direction, but cannot be said to: they are too small, or their subjects hold no course.
import { group as groupBy } from 'd3-array';
import { extent } from '../../numerics/arrays';
import { isSeries, whyUnproven } from '../../result/result';
import { lengthText } from '../../wording/format-number';
import type { ClaimedGroup, ClaimOf } from '../claim';
import { type Phrases, sentence, sentences } from '../phrases';
import type { Topic } from '../topic';

interface UnprovenClaim extends ClaimOf<'unproven'> {
  /** They all have the same reason. */
  groups: ClaimedGroup[];
}

export const byReason = <Group extends ClaimedGroup>(groups: Group[]): Group[][] => [
  ...groupBy(groups, whyUnproven).values(),
];

/** For groups that have the same reason. It names them unless `isNamed`, or they are all the groups. */
export function unprovenClause(groups: ClaimedGroup[], say: Phrases, isNamed = false): string {
  const isAll = isNamed || groups.length === say.facts.groups.length;
  const where = isAll ? '' : ` in ${say.names(groups, 2)}`;
  if (groups[0].holdsNoCourse) {
    say.named.add('course');
    return `subjects’ own ${say.rows}${where} ${say.they('have')} no ${say.words.preference}`;
  }
  const units = say.input.subjects
    ? 'subjects'
    : `${groups.some(isSeries) ? 'independent ' : ''}${say.rows}`;
  const each = isAll && groups.length > 1 ? ' in each group' : where;
  return `there ${say.they('be')} too few ${units}${each} to show a ${say.words.preference}`;
}

/** “R̄ = 0.95 to 0.97” */
function lengthsOf(groups: ClaimedGroup[], say: Phrases): string {
  const lengths = groups.map(({ meanResultantLength }) => meanResultantLength);
  const ends = new Set(extent(lengths).map((length) => lengthText(length, lengths)));
  return say.lengthOf(groups[0]).replace(/[\d.]+$/, [...ends].join(' to '));
}

/** A sentence that stands alone. The `notes` are the tests that too few angles could not pass. */
export function unprovenSentence(
  groups: ClaimedGroup[],
  say: Phrases,
  notes: string[] = [],
  isNamed = false,
): string {
  const clause = unprovenClause(groups, say, isNamed);
  if (groups[0].holdsNoCourse)
    return sentence(`${clause}, so their means ${say.they('describe')} nothing`);
  const [agreeing, lengths] = [
    `${clause}, although they ${say.they('agree')}`,
    lengthsOf(groups, say),
  ];
  return say.fitting(
    [sentence(agreeing, lengths, ...notes)],
    [sentence(agreeing, ...notes)],
    [sentence(clause, ...notes)],
  )[0];
}

export const noCourseMethods = ({ facts, rows }: Phrases): string[] =>
  sentences(
    facts.unproven.some(({ holdsNoCourse }) => holdsNoCourse) &&
      `We did not use the means of subjects whose own ${rows} showed no direction.`,
  );

export const unproven: Topic<UnprovenClaim> = {
  // A group that leans toward the expected direction has shown one after all.
  claims: (facts) =>
    byReason(facts.unproven.filter(({ expected }) => expected?.verdict !== 'toward')).map(
      (groups) => ({
        kind: 'unproven',
        priority: 'background',
        groups,
      }),
    ),
  methods: (_, say) => noCourseMethods(say),
  // A paper that describes each group gives the reason there.
  words: ({ groups }, say) =>
    say.describesGroups
      ? []
      : [unprovenSentence(groups, say, groups.length === 1 ? say.orientedness(groups[0]) : [])],
};
