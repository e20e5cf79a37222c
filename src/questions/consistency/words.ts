import { quoted } from '../../text/phrases';
import { lengthText } from '../../wording/format-number';
import { isShown } from '../claim';
import { type Phrases, sentence } from '../phrases';
import type { ConsistencyClaim, OwnCourseClaim } from './claims';

export function wordConsistency(claim: ConsistencyClaim, say: Phrases): string[] {
  const { groups, test } = claim;
  if (!isShown(claim))
    return say.notShown('no difference in the subjects’ consistency is shown', test, null);
  const ends = [groups[0], groups[groups.length - 1]];
  const [least, most] = ends.map(({ name }) => quoted(name));
  const [low, high] = ends.map(({ mean }) => lengthText(mean));
  const { group, angle } = say.input;
  const between =
    group.length === 1 && angle.length === 1 ? `with ${quoted(group[0])}` : 'between the groups';
  const intervals = ends.map(({ lower, upper }) => [lower, upper].map(lengthText).join(' to '));
  return [
    groups.length === 2
      ? sentence(
          `subjects are less consistent in ${least} than in ${most}: a subject’s own R̄ averages ${low} against ${high}`,
          say.cite(test),
        )
      : sentence(
          `subjects’ consistency differs ${between} (${say.cite(test)}): a subject’s own R̄ averages from ${low} in ${least} to ${high} in ${most}`,
        ),
    `The ${say.intervalName}s for these are ${intervals.join(' and ')}.`,
  ];
}

export function wordOwnCourse({ groups }: OwnCourseClaim, say: Phrases): string[] {
  const all = say.facts.groups.length;
  const where = groups.length === all ? '' : ` in ${say.names(groups, 3)}`;
  const own = say.noun === 'direction' ? 'hold their own course' : `keep their own ${say.noun}`;
  return [`Subjects${where} each ${own}, but no ${say.noun} that they share is shown.`];
}
