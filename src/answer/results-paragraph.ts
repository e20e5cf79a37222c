// The verdict as a paragraph for a paper: every claim with its statistic, each group, and every
// caveat.
import { rankedClaims } from '../questions';
import { type ClaimedGroup, factsOf } from '../questions/claim';
import { MOST_IN_PAPER, Phrases, sentence } from '../questions/phrases';
import { type Findings, hasSeveralPeaks, type PeakEstimate } from '../result/result';
import { counted, joinWithAnd, quoted, withCommas } from '../text/phrases';
import { peakEstimateText } from '../wording/format-angle';
import { covariateText } from '../wording/format-covariate';
import {
  factorText,
  lengthText,
  orAbsent,
  pText,
  shareRange,
  wholePercent,
} from '../wording/format-number';
import { wordCaveat } from './caveat-words';
import { caveatsOf } from './caveats';

function peakPhrase({ direction, share }: PeakEstimate, say: Phrases): string {
  const { mean, interval } = peakEstimateText(direction, say.input);
  const range = shareRange(share);
  const held = `share ${wholePercent(share.mean)}`;
  return `${mean} (${range ? `${say.intervalName} ${interval}; ${held}, ${range}` : held})`;
}

function groupSentence(group: ClaimedGroup, say: Phrases): string {
  const {
    name,
    n,
    subjects,
    meanResultantLength,
    rayleighP,
    orientedP,
    oriented,
    log10BayesFactorDirected: factor,
  } = group;
  const size =
    subjects === null ? withCommas(n) : `${counted(subjects, 'subject')}, ${counted(n, 'angle')}`;
  const who = `${say.facts.groups.length === 1 ? 'The sample' : `Group ${quoted(name)}`} (n\u00a0=\u00a0${size})`;
  if (hasSeveralPeaks(group)) {
    const peaks = group.components?.map((peak) => peakPhrase(peak, say)) ?? [];
    if (peaks.length) return `${who} peaks at ${joinWithAnd(peaks)}.`;
    return `${who} has ${group.peaks ? 'two' : 'several'} peaks.`;
  }
  const statistics = [
    `R̄\u00a0=\u00a0${lengthText(meanResultantLength)}`,
    `Rayleigh ${pText(rayleighP)}`,
  ];
  if (oriented === 'yes')
    return `${who} has a mean ${say.noun} of ${say.meanOf(group, ...statistics)}.`;
  const adjusted =
    orientedP === null || pText(orientedP) === pText(rayleighP)
      ? []
      : [`adjusted ${pText(orientedP)}`];
  return sentence(
    `${who} shows no ${say.lacking([group])}`,
    ...statistics,
    ...adjusted,
    `Bayes factor for one, ${orAbsent(factor, factorText)}`,
  );
}

export function resultsParagraph(findings: Findings): string {
  const facts = factsOf(findings);
  const say = new Phrases(facts, 'paper');
  const centres = facts.slopes.map(
    ({ covariate, centre }) =>
      `${quoted(covariate)} (${covariateText(centre, facts.input, covariate)})`,
  );
  return [
    ...rankedClaims(facts).flatMap(({ claim, question }) => question.words(claim, say)),
    ...(facts.groups.length <= MOST_IN_PAPER
      ? facts.judged.map((group) => groupSentence(group, say))
      : []),
    ...(centres.length && facts.withMean.length
      ? [`Means are given at the average of ${joinWithAnd(centres)}.`]
      : []),
    ...caveatsOf(facts).map((caveat) => wordCaveat(caveat, say)),
  ].join(' ');
}
