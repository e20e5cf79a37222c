// The verdict in plain sentences, in a referee's order: two peaks, orientation, means, spread.
import type { Withholding } from '../options/warning';
import type { DesignGrounds, Findings } from '../result/result';
import { quoted } from '../text/phrases';
import { axialCaution, basisSentences, intervalCaution } from './cautions';
import { hedged, seriesSentences, subjectSentences } from './design';
import { effectSentences, uncomputedSentences } from './effects';
import { expectedSentences } from './expected';
import { meansClaim } from './means';
import { oneGroupSentences } from './one-group';
import { lackingClause, lackingGroups, orientationHeadline, placeSentences, unclearSentences } from './orientation';
import { peakSentences } from './peaks';
import { adjustedClaim, centreSentences, changeSentences, slopeSentences } from './slopes';
import { spreadClause } from './spread';
import { sentence, sentencesOf, Telling } from './telling';

const WITHHELD: Record<Withholding, (column: string) => string> = {
  'half-circle': () => 'The angles fill just half a circle, so nothing is claimed until you say whether they are axes or directions.',
  unit: () => 'The unit of the angles is in doubt, so nothing is claimed until you give it.',
  subjects: (column) =>
    `Each ${quoted(column)} has several angles, so nothing is claimed until you say whether these are repeated measures.`,
};

/** Where the groups point: against the prediction, if there is one. */
function directionSentences(telling: Telling, headlined = false): string[] {
  return telling.findings.model.expected === null ? placeSentences(telling) : expectedSentences(telling, headlined);
}

/** A group that has no direction is a finding, and leads. One that is merely unclear does not outrank a difference. */
function jointHeadline(telling: Telling, means: string | null): string {
  const lacking = lackingClause(telling);
  return sentence(
    lackingGroups(telling).some(({ oriented }) => oriented === 'no') ? `${lacking}, and ${means}` : `${means}, though ${lacking}`,
  );
}

/** The groups as wholes, where some have two peaks or none. */
function shapeSentences(telling: Telling): string[] {
  const across = telling.restsOnTurns ? 'across subjects, ' : '';
  return [
    ...(telling.groups.some((group) => group.peaks) ? peakSentences(telling) : []),
    ...sentencesOf(lackingGroups(telling).length > 0 ? across + lackingClause(telling) : null),
    ...directionSentences(telling),
  ];
}

function severalGroups(telling: Telling): string[] {
  const {
    groups,
    described,
    findings: { verdict },
  } = telling;
  const { clause, details } = meansClaim(telling);
  const lacking = lackingGroups(telling).length > 0;
  const means = [...sentencesOf(clause), ...details];
  if (telling.restsOnTurns && described.length < groups.length) return [...means, ...shapeSentences(telling)];
  if (groups.some((group) => group.peaks)) return [...shapeSentences(telling), ...means];
  if (!lacking) return [...means.slice(0, 1), ...directionSentences(telling), ...means.slice(1)];
  if (verdict.means === 'different') return [jointHeadline(telling, clause), ...directionSentences(telling), ...details];
  const headlined = described.length > 0 && described.every(({ expected }) => expected?.verdict === 'toward');
  // The sentence that means cannot be compared follows from the headline, so it comes straight after.
  const [early, late] = verdict.means === 'not-comparable' ? [means, []] : [[], means];
  const directions = directionSentences(telling, headlined);
  return [
    orientationHeadline(telling),
    ...(headlined ? [...directions, ...early] : [...early, ...directions]),
    ...unclearSentences(telling),
    ...late,
  ];
}

/** The factors lead, unless the groups are alike or their means say little. Subjects' turns say as much whatever the groups look like. */
function twoFactors(design: DesignGrounds, telling: Telling): string[] {
  const { groups, described, findings } = telling;
  if (findings.verdict.means === 'alike') return severalGroups(telling);
  const effects = effectSentences(design, telling);
  const expected = findings.model.expected === null ? [] : directionSentences(telling);
  if (described.length === groups.length) return [...effects, ...expected];
  const hasTurns = design.factors.some(({ within }) => within) && design.steps.some((step) => step !== null);
  if (hasTurns) return [...effects, ...shapeSentences(telling)];
  if (groups.some(({ peaks }) => peaks))
    return [...severalGroups(telling), 'The factors’ effects are differences of means, which say little about two peaks.'];
  return described.length < 2
    ? severalGroups(telling)
    : [orientationHeadline(telling), ...effects, 'These tests rest on the groups that have a direction.', ...expected];
}

/** For one group, a slope that is shown is the finding. */
function withSlopes([headline, ...rest]: string[], telling: Telling): string[] {
  const { groups, findings } = telling;
  if (findings.slopes.length === 0) return [headline, ...rest];
  const slopes = slopeSentences(telling);
  if (groups.length === 1 && findings.slopes.some(({ verdict }) => verdict === 'different'))
    return [...slopes, adjustedClaim(headline, telling), ...rest, ...centreSentences(telling)];
  return [adjustedClaim(headline, telling), ...changeSentences(telling), ...slopes, ...rest, ...centreSentences(telling)];
}

function findingSentences(telling: Telling): string[] {
  const { design } = telling.findings.verdict.grounds;
  if (telling.groups.length === 1) return oneGroupSentences(telling);
  return design?.effects.length ? twoFactors(design, telling) : [...severalGroups(telling), ...uncomputedSentences(telling)];
}

/** The first sentence is the headline. */
export function answerOf(findings: Findings): string[] {
  const { withheld, clusteredBy } = findings.verdict.grounds;
  if (withheld) return [WITHHELD[withheld](clusteredBy ?? '')];
  const telling = new Telling(findings);
  const [headline, ...rest] = withSlopes(findingSentences(telling), telling);
  // A failed check of one κ could be taken for a difference in spread, so then the verdict is given either way.
  const spread =
    findings.verdict.spread === 'different' || findings.verdict.grounds.kappa === 'separate' ? sentencesOf(spreadClause(telling)) : [];
  return [
    hedged(headline, telling),
    ...axialCaution(telling),
    ...rest,
    ...spread,
    ...subjectSentences(telling),
    ...seriesSentences(telling),
    ...intervalCaution(telling),
    ...basisSentences(telling),
  ];
}
