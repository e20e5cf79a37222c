import { excludesZero, reachOf, reversed } from '../../result/estimate';
import type { Estimate, Quantiles } from '../../result/result';
import { quotedColumn, quotedColumns } from '../../text/column-title';
import { deviationText, differenceText, slopeStyle, spanText } from '../../wording/format-angle';
import { covariateText, scaleOfCovariate } from '../../wording/format-covariate';
import { significant } from '../../wording/format-number';
import { isFinding } from '../claim';
import { methodsPhrase } from '../methods/names';
import { type Phrases, sentences } from '../phrases';
import { type Citations, MULDER_2017, source } from '../sources';
import type { SlopeClaim } from './claims';

const SCOTT = source(
  ['Scott, A. J.', 'Holt, D.'],
  1982,
  'The effect of two-stage sampling on ordinary least squares methods. Journal of the American Statistical Association 77, 848–854',
);

/** A slope for one unit can be far too large or too small to read. */
function readableStep(slope: Estimate, period: number): number {
  const turns = reachOf(slope) / period;
  return turns > 2 || turns < 1e-6 ? 10 ** Math.ceil(Math.log10(0.01 / turns)) : 1;
}

function ownSlopesSentence(
  { median, lower, upper }: Quantiles,
  step: number,
  each: string,
  say: Phrases,
): string {
  const scaled = { median: median * step, lower: lower * step, upper: upper * step };
  const { mean, interval } = deviationText(
    scaled,
    slopeStyle(say.input, { ...scaled, mean: scaled.median }),
  );
  return `Subjects’ own slopes ${say.they('have')} a standard deviation of ${mean} ${each} (${say.intervalName} ${interval}).`;
}

export function wordSlope(claim: SlopeClaim, say: Phrases): string[] {
  const { between, within, covariate } = claim;
  const [name, scope] = [quotedColumn(covariate), within ? ' within subjects' : ''];
  const absent = `${between ? 'change' : 'steady trend'} with ${name}${scope}`;
  if (claim.p === null)
    return [
      `No trend with ${name} ${say.it('can')} be tested, because there ${say.it('be')} no single ${say.words.preference}.`,
    ];
  if (claim.mean === null)
    return isFinding(claim)
      ? [
          `The ${say.noun} ${say.it('depend')} on ${name} (${say.test(claim)}), but very different slopes ${say.they('be')} plausible.`,
        ]
      : say.noClear(absent, claim, null);
  const step = between ? 1 : readableStep(claim, say.input.period);
  const size = {
    mean: claim.mean * step,
    lower: (claim.lower ?? 0) * step,
    upper: (claim.upper ?? 0) * step,
  };
  const style = slopeStyle(say.input, size);
  const unit = scaleOfCovariate(say.input, covariate)?.unit ?? 'unit';
  const plural = ['unit', 'day', 'hour'].includes(unit) ? 's' : '';
  const each = `for each ${step === 1 ? unit : `${significant(step, 1)} ${unit}${plural}`}`;
  const own = sentences(claim.spread && ownSlopesSentence(claim.spread, step, each, say));
  if (claim.isDisputed) {
    const { interval } = differenceText(size, style);
    return [
      `No ${absent} ${say.it('be')} claimed, because the test (${say.test(claim)}) and the model’s interval ${say.they('disagree')}.`,
      `The ${say.intervalName} of ${interval}${between ? '' : ` ${each}`} ${say.it('assume')} the same spread at every value, and the test ${say.it('do')} not.`,
    ];
  }
  if (!isFinding(claim)) {
    const bound = `of up to ${spanText(reachOf(size), reachOf(size), style)}${between ? '' : ` ${each}`}`;
    return [...say.noClear(absent, claim, bound), ...own];
  }
  const forward = size.mean >= 0;
  const { mean, interval } = differenceText(forward ? size : reversed(size), style);
  const [from, to] = (between ?? []).map((value) => Number(value.toFixed(9)));
  const per = between
    ? `as the value ${say.it('change')} from ${from} to ${to}`
    : `${each}${claim.bends ? ` near ${covariateText(claim.centre, say.input, covariate)}` : ''}`;
  const sized = say.sized(
    `the ${say.noun} ${say.it('depend')} on ${name}${scope}`,
    `it ${say.it(say.turn)} ${mean} ${say.sense(forward)} ${per}`,
    interval + say.disagreement(!excludesZero(size), claim),
    claim,
  );
  return [...sized, ...own];
}

export const linkSentence = (say: Phrases, cite: Citations): string =>
  `The standardised ${say.covariates} entered through a 2·atan link, with standard normal priors ${cite.of(MULDER_2017)}.`;

export function slopesMethods(claims: SlopeClaim[], say: Phrases, cite: Citations): string[] {
  if (claims.length === 0) return [];
  const tested = claims.flatMap(({ method }) => (method ? { method } : []));
  const own = claims.filter(({ spread }) => spread).map(({ covariate }) => covariate);
  return sentences(
    linkSentence(say, cite),
    own.length > 0 &&
      `Each subject had its own slope for ${quotedColumns(own)}, from a normal distribution whose standard deviation had a half-normal prior.`,
    tested.length > 0 && `Slopes were tested by ${methodsPhrase(tested, cite)}.`,
    claims.some(({ within }) => within) &&
      `Slopes within subjects came from regressing their ${say.turn}s on the covariates’ changes.`,
    claims.some(({ widening }) => widening > 1) &&
      `The variance of a slope allowed for repeated subjects ${cite.of(SCOTT)}.`,
  );
}
