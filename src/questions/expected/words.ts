import { pText } from '../../wording/format-number';
import { MOST_IN_PAPER, type Phrases, sentence, sentences } from '../phrases';
import { BATSCHELET, type Citations, contourSentence, HOLM, WATSON_1983 } from '../sources';
import type { ExpectedClaim } from './claims';

type Deviating = ExpectedClaim['off'][number];

const testedIn = ({ toward, off, undirected }: ExpectedClaim): number =>
  toward.length + off.length + undirected.length;

/** Of several groups, it gives the largest p-value. */
function vTestText(claim: ExpectedClaim, p = claim.towardP): string {
  const text = pText(p, testedIn(claim) > 1);
  return `V test, ${claim.toward.length > 1 ? text.replace('=', '≤') : text}`;
}

/** The V test can find a lean that Rayleigh's, with no prediction to go on, does not. */
function towardClause({ toward }: ExpectedClaim, say: Phrases, most?: number): string {
  const verb = toward.every(({ oriented }) => oriented === 'yes') ? 'gather around' : 'lean toward';
  return `${say.who(toward, verb, most)} ${say.expected}`;
}

/** “b” is 54° clockwise of it (95% interval 44° to 64°; p < 0.001) */
function offPhrase(group: Deviating, target: string, say: Phrases, isFull = true): string {
  const test = pText(group.offP ?? 0, say.facts.withMean.length > 1);
  if (group.deviation.mean === null)
    return `${say.who([group], 'depart')} from ${target} (${test})`;
  const { beside, interval } = say.difference(group.deviation);
  return `${say.who([group], 'be')} ${beside} ${target} (${isFull ? `${say.intervalName} ${interval}; ` : ''}${test})`;
}

function someOff(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, off } = claim;
  const tested = say.isPaper ? ` (${vTestText(claim)})` : '';
  const [before, target] = toward.length
    ? [`${towardClause(claim, say, 2)}${tested}, but `, 'it']
    : ['', say.expected];
  const each = off
    .slice(0, MOST_IN_PAPER)
    .map((group) => sentence(offPhrase(group, `the expected ${say.noun}`, say)));
  const sized =
    off.length === 1
      ? [true, false].map((isFull) => [sentence(before + offPhrase(off[0], target, say, isFull))])
      : [];
  const counted = [
    sentence(`${before}${say.who(off, 'depart', toward.length ? 2 : 4)} from ${target}`),
    ...each,
  ];
  return say.fitting(...sized, counted);
}

function allToward(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, isRestated } = claim;
  const [reach, test] = [say.reach(toward.map(({ deviation }) => deviation)), vTestText(claim)];
  const placed =
    toward.length > 1
      ? `the intervals ${say.they('place')} the means`
      : `the interval ${say.it('place')} the mean`;
  if (isRestated && reach)
    return [
      sentence(
        `the pull toward the expected ${say.noun} ${say.it('be')} significant (${test}), and ${placed} of ${say.names(toward)} within ${reach} of it`,
      ),
    ];
  const clause = towardClause(claim, say);
  return say.fitting(
    [sentence(`${clause}${reach ? `, to within ${reach}` : ''}`, test)],
    [sentence(clause, test)],
  );
}

export function wordExpected(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, off, undirected } = claim;
  if (off.length > 0) return someOff(claim, say);
  if (toward.length > 0) return allToward(claim, say);
  if (undirected.length === 0)
    return [`No mean ${say.it('can')} be tested against ${say.expected}.`];
  const test = undirected.length === 1 ? [vTestText(claim, undirected[0].towardP ?? 1)] : [];
  return [sentence(`there ${say.it('be')} no clear pull toward ${say.expected}`, ...test)];
}

export function expectedMethods([claim]: ExpectedClaim[], say: Phrases, cite: Citations): string[] {
  if (!claim || testedIn(claim) === 0) return [];
  const departure = (): string => {
    const test =
      say.facts.plan.engine === 'mixed'
        ? 'the model’s posterior'
        : say.input.covariate.length
          ? 'a likelihood-ratio test'
          : `Watson’s ${cite.year(WATSON_1983)} test`;
    const adjusted =
      say.facts.withMean.length > 1 ? ` with Holm’s ${cite.year(HOLM)} adjustment` : '';
    return `Departures from it were tested by ${test}${adjusted}.`;
  };
  return sentences(
    `A pull toward ${say.expected} was tested by the V test ${cite.of(BATSCHELET)}${testedIn(claim) > 1 ? ', with false discoveries controlled as above' : ''}.`,
    claim.off.length > 0 && departure(),
    claim.off.length > 0 &&
      say.facts.plan.engine === 'mixed' &&
      contourSentence(say.facts.plan, cite),
  );
}
