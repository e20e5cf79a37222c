import { extent, sort } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { cycleOf } from '../../numerics/circle';
import { reversed } from '../../result/estimate';
import type { PeakEstimate } from '../../result/result';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText, peakTexts } from '../../wording/format-angle';
import { fixed, restOf, shareRange, wholePercent } from '../../wording/format-number';
import { type ClaimedGroup, isShown } from '../claim';
import { MOST_IN_PAPER, type Phrases, sentence } from '../phrases';
import type { BackgroundClaim, PeakDifferenceClaim, PeaksClaim } from './claims';

/**
 * “near 05:09 (58%) and 19:50”, in their order round the circle, so that groups can be compared.
 */
function peaksPhrase(
  { modes, components, peakShare, peaksWithinSubjects }: ClaimedGroup,
  say: Phrases,
): string {
  const places = modes.map((mode, k) => components?.[k]?.direction.mean ?? mode);
  const share = components?.[0]?.share.mean ?? peakShare;
  const whose = say.input.subjects && !peaksWithinSubjects ? ' of subjects' : '';
  const texts = peakTexts(places, say.input).map((text, k) =>
    k === 0 && share !== null ? `${text} (${wholePercent(share)}${whose})` : text,
  );
  return `near ${joinWithAnd(sort(indices(texts.length), (k) => places[k]).map((k) => texts[k]))}`;
}

export function wordPeaks({ groups, distributions }: PeaksClaim, say: Phrases): string[] {
  const within = groups.every(({ peaksWithinSubjects }) => peaksWithinSubjects);
  const shape = groups[0].peaks ? 'two peaks' : 'an irregular shape with several peaks';
  if (say.facts.groups.length === 1)
    return [
      sentence(
        `${within ? 'each subject’s angles' : `the ${say.angles}`} have ${shape}, ${peaksPhrase(groups[0], say)}`,
      ),
    ];
  const finding = `${say.who(groups, 'has', 'have')} ${shape}${within ? ' within subjects' : ''}`;
  const comparison = distributions?.differ
    ? 'the groups differ in distribution'
    : 'no difference in distribution is shown';
  const place = (group: ClaimedGroup): string =>
    `${peaksPhrase(group, say)} in ${quoted(group.name)}`;
  const largest = groups
    .toSorted((a, b) => b.n - a.n)
    .slice(0, say.place === 'paper' ? MOST_IN_PAPER : 2);
  const places = `The peaks are ${groups
    .filter((group) => largest.includes(group))
    .map(place)
    .join('; ')}.`;
  return distributions
    ? say.fitting(
        [sentence(`${finding}, and ${comparison}`, say.cite(distributions)), places],
        [sentence(finding), sentence(comparison, say.cite(distributions)), places],
      )
    : [sentence(finding), places];
}

export function wordPeakDifference(claim: PeakDifferenceClaim, say: Phrases): string[] {
  const { aspect, from, to, difference, overBackground } = claim;
  if (!isShown(claim)) {
    const what = overBackground
      ? 'the background’s share'
      : `the peaks’ ${aspect === 'share' ? 'share' : say.noun}s`;
    return say.notShown(`no difference in ${what} is shown`, difference, null);
  }
  const near = (peak: PeakEstimate): string =>
    directionText(peak.direction.mean ?? 0, cycleOf(say.input) / 8, say.input);
  const cited = say.cite(difference);
  if (aspect === 'direction') {
    const { beside, interval } = say.difference(difference);
    const finding = `the peak of ${quoted(to.name)} near ${near(to.peak)} is ${beside} that of ${quoted(from.name)}`;
    return [sentence(finding, `${say.intervalName} ${interval}`, cited)];
  }
  const shareOf = ({ name, peak }: typeof from): string =>
    `${wholePercent((overBackground ? restOf(peak.share) : peak.share).mean)} of ${quoted(name)}`;
  const part = overBackground ? 'an even background' : `the peak near ${near(from.peak)}`;
  const size = (difference.mean ?? 0) < 0 ? reversed(difference) : difference;
  const points = [size.lower, size.upper].map((end) => fixed(100 * (end ?? 0), 0)).join(' to ');
  const finding = `${part} holds ${shareOf(from)} but ${shareOf(to)}`;
  return say.fitting(
    [sentence(finding, `${say.intervalName} for the difference, ${points} points`, cited)],
    [sentence(finding, cited), `The ${say.intervalName} for the difference is ${points} points.`],
  );
}

export function wordBackground({ groups }: BackgroundClaim, say: Phrases): string[] {
  const shares = groups.flatMap(
    ({ components }) => components?.map(({ share }) => restOf(share)) ?? [],
  );
  const finding = `${say.who(groups, 'has', 'have')} a peak over an even background, which holds`;
  if (groups.length > 1) {
    const ends = extent(shares, ({ mean }) => mean).map((end) => wholePercent(end ?? 0));
    return [sentence(`${finding} ${[...new Set(ends)].join(' to ')}`)];
  }
  const range = shareRange(shares[0]);
  return [
    sentence(
      `${finding} ${wholePercent(shares[0].mean)}`,
      ...(range ? [`${say.intervalName} ${range}`] : []),
    ),
  ];
}
