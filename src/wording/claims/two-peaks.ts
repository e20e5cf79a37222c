import type { ClaimedGroup } from '../../claims/claim';
import type { TwoPeaksClaim } from '../../claims/two-peaks';
import { joinWithAnd, quoted } from '../../text/phrases';
import { peakTexts } from '../format-angle';
import { MOST_IN_PAPER, sentence, type Phrases } from '../phrases';

/**
 * “near 05:09 (58%) and 19:50”, in their order round the circle, so that groups can be compared.
 */
function peaksPhrase(
  { peaks, peakShare, peaksWithinSubjects }: ClaimedGroup,
  say: Phrases,
): string {
  const [heavier, lighter] = peaks ? peakTexts(peaks, say.input) : [];
  const share = `${Math.round(100 * (peakShare ?? 0))}%${say.input.subjects && !peaksWithinSubjects ? ' of subjects' : ''}`;
  const texts = [`${heavier} (${share})`, lighter];
  return `near ${joinWithAnd(peaks && peaks[0] > peaks[1] ? texts.toReversed() : texts)}`;
}

export function wordTwoPeaks({ groups, distributions }: TwoPeaksClaim, say: Phrases): string[] {
  const within = groups.every(({ peaksWithinSubjects }) => peaksWithinSubjects);
  if (say.facts.groups.length === 1)
    return [
      sentence(
        `${within ? 'each subject’s angles' : `the ${say.angles}`} have two peaks, ${peaksPhrase(groups[0], say)}`,
      ),
    ];
  const finding = `${say.who(groups, 'has', 'have')} two peaks${within ? ' within subjects' : ''}`;
  const comparison = distributions?.differ
    ? 'the groups differ in distribution'
    : 'no difference in distribution is shown';
  const place = (group: ClaimedGroup): string =>
    `${peaksPhrase(group, say)} in ${quoted(group.name)}`;
  const largest = groups
    .toSorted((a, b) => b.n - a.n)
    .slice(0, say.place === 'paper' ? MOST_IN_PAPER : 2);
  return [
    distributions
      ? sentence(`${finding}, and ${comparison}`, say.cite(distributions))
      : sentence(finding),
    `The peaks are ${groups
      .filter((group) => largest.includes(group))
      .map(place)
      .join('; ')}.`,
  ];
}
