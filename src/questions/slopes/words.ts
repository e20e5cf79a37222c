import { reachOf, reversed } from '../../result/estimate';
import type { Estimate } from '../../result/result';
import { quoted } from '../../text/phrases';
import { differenceText, slopeStyle, spanText } from '../../wording/format-angle';
import { covariateText, scaleOfCovariate } from '../../wording/format-covariate';
import { significant } from '../../wording/format-number';
import { isShown } from '../claim';
import type { Phrases } from '../phrases';
import type { SlopeClaim } from './claims';

/** A slope for one unit can be far too large or too small to read. */
function readableStep(slope: Estimate, period: number): number {
  const turns = reachOf(slope) / period;
  return turns > 2 || turns < 1e-6 ? 10 ** Math.ceil(Math.log10(0.01 / turns)) : 1;
}

export function wordSlope(claim: SlopeClaim, say: Phrases): string[] {
  const { between, within, covariate } = claim;
  const [name, scope] = [quoted(covariate), within ? ' within subjects' : ''];
  const absent = `no ${between ? 'change' : 'steady trend'} with ${name} is shown${scope}`;
  if (claim.p === null)
    return [`No trend with ${name} can be tested without a preferred ${say.noun}.`];
  if (claim.mean === null)
    return isShown(claim)
      ? [
          `The ${say.noun} depends on ${name} (${say.cite(claim)}), but quite different slopes fit, so none can be quoted.`,
        ]
      : say.notShown(absent, claim, null);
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
  if (!isShown(claim))
    return say.notShown(
      absent,
      claim,
      `of up to ${spanText(reachOf(size), reachOf(size), style)}${between ? '' : ` ${each}`}`,
    );
  const forward = size.mean >= 0;
  const { mean, interval } = differenceText(forward ? size : reversed(size), style);
  const [from, to] = (between ?? []).map((value) => Number(value.toFixed(9)));
  const per = between
    ? `as the value goes from ${from} to ${to}`
    : `${each}${claim.bends ? ` near ${covariateText(claim.centre, say.input, covariate)}` : ''}`;
  return say.sized(
    `the ${say.noun} depends on ${name}${scope}`,
    `it ${say.verb}s ${mean} ${say.sense(forward)} ${per}`,
    interval,
    claim,
  );
}
