import { extent, sort } from 'd3-array';
import { indices } from '../../numerics/arrays';
import { cycleOf } from '../../numerics/circle';
import { reversed } from '../../result/estimate';
import type { PeakEstimate } from '../../result/result';
import { joinWithAnd, quoted } from '../../text/phrases';
import { directionText, peakTexts } from '../../wording/format-angle';
import { fixed, restOf, shareRange, wholePercent } from '../../wording/format-number';
import type { ClaimedGroup } from '../claim';
import { distributionsMethod } from '../distributions/words';
import { MOST_IN_PAPER, type Phrases, sentence, sentences } from '../phrases';
import { type Citations, HOLM, source } from '../sources';
import type { BackgroundClaim, PeakDifferenceClaim, PeaksClaim } from './claims';

const SCHWARZ = source(
  ['Schwarz, G.'],
  1978,
  'Estimating the dimension of a model. Annals of Statistics 6, 461–464',
);

/** With one group, a shape is that of its rows or of its subjects' means. */
function whoHas(groups: ClaimedGroup[], say: Phrases): string {
  const isOfRows = say.facts.groups.length === 1 && groups[0].peaksWithinSubjects;
  return isOfRows ? `each subject’s ${say.rows} ${say.they('have')}` : say.who(groups, 'have');
}

/** Says whose shape it is, unless `whoHas` did. */
const withinSubjects = (groups: ClaimedGroup[], { facts }: Phrases): string =>
  facts.groups.length > 1 && groups.every((group) => group.peaksWithinSubjects)
    ? ' within subjects'
    : '';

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
  const shape = groups[0].peaks ? 'two peaks' : 'an irregular shape with several peaks';
  const finding = `${whoHas(groups, say)} ${shape}${withinSubjects(groups, say)}`;
  if (say.facts.groups.length === 1)
    return [sentence(say.isPaper ? finding : `${finding}, ${peaksPhrase(groups[0], say)}`)];
  const comparison = distributions?.differ
    ? `the groups ${say.they('differ')} in distribution`
    : `there ${say.it('be')} no clear difference in distribution`;
  const place = (group: ClaimedGroup): string =>
    `${peaksPhrase(group, say)} in ${quoted(group.name)}`;
  const largest = groups.toSorted((a, b) => b.n - a.n).slice(0, say.isPaper ? MOST_IN_PAPER : 2);
  const listed = groups.filter((group) => largest.includes(group)).map(place);
  const places = sentences(
    !say.describesGroups && `The peaks ${say.they('be')} ${listed.join('; ')}.`,
  );
  return distributions
    ? say.fitting(
        [sentence(`${finding}, and ${comparison}`, say.test(distributions)), ...places],
        [sentence(finding), sentence(comparison, say.test(distributions)), ...places],
      )
    : [sentence(finding), ...places];
}

export function wordPeakDifference(claim: PeakDifferenceClaim, say: Phrases): string[] {
  const { aspect, from, to, difference, overBackground } = claim;
  const near = (peak: PeakEstimate): string =>
    directionText(peak.direction.mean ?? 0, cycleOf(say.input) / 8, say.input);
  const tested = say.test(difference);
  if (aspect === 'direction') {
    const { beside, interval } = say.difference(difference);
    const finding = `the peak of ${quoted(to.name)} near ${near(to.peak)} ${say.it('be')} ${beside} that of ${quoted(from.name)}`;
    return [sentence(finding, `${say.peakIntervalName} ${interval}`, tested)];
  }
  const shareOf = ({ name, peak }: typeof from): string =>
    `${wholePercent((overBackground ? restOf(peak.share) : peak.share).mean)} of ${quoted(name)}`;
  const part = overBackground ? 'an even background' : `the peak near ${near(from.peak)}`;
  const size = (difference.mean ?? 0) < 0 ? reversed(difference) : difference;
  const points = [size.lower, size.upper].map((end) => fixed(100 * (end ?? 0), 0)).join(' to ');
  const finding = `${part} ${say.it('hold')} ${shareOf(from)} but ${shareOf(to)}`;
  return say.fitting(
    [
      sentence(
        finding,
        `${say.peakIntervalName} for the difference, ${points} percentage points`,
        tested,
      ),
    ],
    [
      sentence(finding, tested),
      `The ${say.peakIntervalName} for the difference is ${points} percentage points.`,
    ],
  );
}

export function wordBackground({ groups }: BackgroundClaim, say: Phrases): string[] {
  const shares = groups.flatMap(
    ({ components }) => components?.map(({ share }) => restOf(share)) ?? [],
  );
  const finding = `${whoHas(groups, say)} a peak over an even background${withinSubjects(groups, say)}, and the background ${say.it('hold')}`;
  if (groups.length > 1) {
    const ends = extent(shares, ({ mean }) => mean).map((end) => wholePercent(end ?? 0));
    return [sentence(`${finding} ${[...new Set(ends)].join(' to ')}`)];
  }
  const range = shareRange(shares[0]);
  return [
    sentence(
      `${finding} ${wholePercent(shares[0].mean)}`,
      ...(range ? [`${say.peakIntervalName} ${range}`] : []),
    ),
  ];
}

/** The same sentences serve every claim about shapes, and Methods prints each once. */
export function shapesMethods(
  claims: (PeaksClaim | PeakDifferenceClaim | BackgroundClaim)[],
  say: Phrases,
  cite: Citations,
): string[] {
  if (claims.length === 0) return [];
  const { groups } = say.facts;
  const isOfRows = groups.some(({ peaksWithinSubjects }) => peaksWithinSubjects);
  const hasIntervals = groups.some(
    ({ shape, components }) =>
      shape !== 'one-peak' && typeof components?.[0]?.share.lower === 'number',
  );
  const intervals = isOfRows
    ? ', with intervals from standard errors clustered by subject'
    : ', with intervals from the mixture’s posterior';
  return [
    `Shapes were chosen by BIC ${cite.of(SCHWARZ)} among mixtures of von Mises and uniform distributions${isOfRows ? ` fitted to the individual ${say.rows}` : ''}${hasIntervals ? intervals : ''}.`,
    ...claims.flatMap((claim) =>
      sentences(
        claim.kind === 'peak-difference' &&
          `Matching peaks were compared by Wald tests with Holm’s ${cite.year(HOLM)} adjustment.`,
        claim.kind === 'peaks' && claim.distributions && distributionsMethod(say, cite),
      ),
    ),
  ];
}
