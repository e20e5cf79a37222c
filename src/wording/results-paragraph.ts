// The verdict as a paragraph for a paper: each group, and then each test with its statistic.
import type { Findings } from '../result/result';
import { counted, joinWithAnd, quoted, withCommas } from '../text/phrases';
import { axialCaution, intervalCaution } from './cautions';
import { hedged, seriesSentences } from './design';
import { effectSentences, uncomputedSentences } from './effects';
import { expectedSentences } from './expected';
import { factorText, lengthText, orAbsent, pText } from './format-number';
import { meansClaim } from './means';
import { distributionsClause, peaksPhrase } from './peaks';
import { adjustedClaim, centreSentences, changeSentences, slopeSentences } from './slopes';
import { spreadClause } from './spread';
import { oneOrMore, sentencesOf, Telling, type ToldGroup } from './telling';

const MOST_DESCRIBED = 8;

function groupSentence(group: ToldGroup, telling: Telling): string {
  const { name, n, subjects, meanResultantLength, rayleighP, peaks, oriented, log10BayesFactorDirected: factor } = group;
  const size = subjects === null ? withCommas(n) : `${counted(subjects, 'subject')}, ${counted(n, 'angle')}`;
  const who = `${telling.groups.length === 1 ? 'The sample' : `Group ${quoted(name)}`} (n\u00a0=\u00a0${size})`;
  if (peaks) return `${who} has two peaks, ${peaksPhrase(group, telling)}.`;
  const statistics = [`R̄\u00a0=\u00a0${lengthText(meanResultantLength)}`, `Rayleigh ${pText(rayleighP)}`];
  if (oriented === 'yes') return `${who} has a mean ${telling.noun} of ${telling.meanWithInterval(group, ...statistics)}.`;
  return `${who} shows ${telling.lackOfDirection([group])} (${[...statistics, `Bayes factor for one, ${orAbsent(factor, factorText)}`].join('; ')}).`;
}

function groupSentences(telling: Telling): string[] {
  const { groups, described, noun } = telling;
  if (groups.length <= MOST_DESCRIBED) return groups.map((group) => groupSentence(group, telling));
  const peaked = groups.filter((group) => group.peaks);
  const counts = [
    `${described.length} ${oneOrMore(described, 'has', 'have')} one preferred ${noun}`,
    ...(peaked.length ? [`${peaked.length} ${oneOrMore(peaked, 'has', 'have')} two peaks`] : []),
  ];
  return [`Of the ${groups.length} groups, ${joinWithAnd(counts)}.`];
}

export function resultsParagraph(findings: Findings): string {
  const telling = new Telling(findings, true);
  const { clause, details } = meansClaim(telling);
  const { design } = findings.verdict.grounds;
  const hasEffects = design !== null && design.effects.length > 0 && !telling.groups.some((group) => group.peaks);
  const [claim = '', ...more] = hasEffects ? effectSentences(design, telling) : [...sentencesOf(clause), ...details];
  return [
    ...groupSentences(telling),
    ...centreSentences(telling),
    ...(findings.model.expected === null ? [] : expectedSentences(telling, false)),
    ...sentencesOf(telling.groups.some((group) => group.peaks) ? distributionsClause(telling) : null),
    ...(claim ? [hedged(adjustedClaim(claim, telling), telling), ...more] : []),
    ...changeSentences(telling),
    ...slopeSentences(telling),
    ...uncomputedSentences(telling),
    ...sentencesOf(spreadClause(telling)),
    ...seriesSentences(telling),
    ...intervalCaution(telling),
    ...axialCaution(telling),
  ].join(' ');
}
