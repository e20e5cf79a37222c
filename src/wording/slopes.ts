// Sentences about covariates.
import { failsTrend } from '../analysis/checks/trend';
import { ERROR_RATE } from '../analysis/levels';
import type { Estimate, SlopeGrounds } from '../result/result';
import { joinWithAnd, quoted, quotedList } from '../text/phrases';
import { reachOf } from '../verdict/rules';
import { differenceText, slopeStyle, spanText } from './format-angle';
import { significant } from './format-number';
import { borderlineNote, reversed, sentence, uncapitalised, type Telling } from './telling';

type ToldSlope = SlopeGrounds & { covariate: string; centre: number };

export const centreText = (centre: number): string => significant(centre, Math.max(3, Math.ceil(Math.log10(Math.abs(centre) + 1))));

/** A slope for one unit can be far too large or too small to read. */
function readableStep(slope: Estimate, period: number): number {
  const turns = reachOf(slope) / period;
  return turns > 2 || turns < 1e-6 ? 10 ** Math.ceil(Math.log10(0.01 / turns)) : 1;
}

function slopeSentence(slope: ToldSlope, telling: Telling): string {
  const { noun, verb, intervalName, findings } = telling;
  const { between, within, covariate } = slope;
  const [name, test, isShown] = [quoted(covariate), telling.cite(slope), slope.p < ERROR_RATE];
  const scope = within ? 'within subjects, ' : '';
  if (slope.mean === null)
    return isShown
      ? `The ${noun} depends on ${name} (${test}), but quite different slopes fit, so none can be quoted.`
      : `No steady trend with ${name} is shown (${test}).`;
  const step = between ? 1 : readableStep(slope, findings.input.period);
  const size = { mean: slope.mean * step, lower: (slope.lower ?? 0) * step, upper: (slope.upper ?? 0) * step };
  const style = slopeStyle(findings.input, size);
  const each = step === 1 ? 'for each unit' : `for each ${significant(step, 1)} units`;
  if (!isShown) {
    const reach = spanText(reachOf(size), reachOf(size), style);
    return sentence(
      `${scope}no ${between ? 'change' : 'steady trend'} with ${name} is shown (${test}), but one of up to ${reach}${between ? '' : ` ${each}`} remains possible`,
    );
  }
  const forward = size.mean >= 0;
  const text = differenceText(forward ? size : reversed(size), style);
  const [from, to] = (between ?? []).map((value) => Number(value.toFixed(9)));
  const per = between
    ? `as ${name} goes from ${from} to ${to}`
    : `${each} of ${name}${slope.bends ? `, near its mean of ${centreText(slope.centre)}` : ''}`;
  const notes = [`${intervalName} ${text.interval}`, test, ...borderlineNote(size)].join('; ');
  return sentence(`${scope}the ${noun} ${verb}s ${text.mean} ${telling.sense(forward)} ${per} (${notes})`);
}

function trendCaution({
  findings: {
    checks: { trend },
  },
}: Telling): string[] {
  if (!trend || !failsTrend(trend)) return [];
  const fault = trend.kind === 'curve' ? 'The angles do not follow the fitted curve' : 'The groups do not share one slope';
  return [`${fault} with ${quoted(trend.covariate)}, so its slope and the adjusted means may mislead.`];
}

/** Those that are shown come first. */
export function slopeSentences(telling: Telling): string[] {
  const { slopes, verdict } = telling.findings;
  const told = verdict.grounds.slopes.map((grounds, k): ToldSlope => ({ ...slopes[k], ...grounds }));
  const ordered = [true, false].flatMap((shown) => told.filter(({ p }) => p < ERROR_RATE === shown));
  return ordered.flatMap((slope, i) => [slopeSentence(slope, telling), ...(i === 0 ? trendCaution(telling) : [])]);
}

/** “Allowing for “mass”, the groups differ…” */
export function adjustedClaim(claim: string, { findings: { input } }: Telling): string {
  return input.covariate.length ? `Allowing for ${quotedList(input.covariate)}, ${uncapitalised(claim)}` : claim;
}

export function changeSentences({ findings: { input, verdict } }: Telling): string[] {
  const { differUnadjusted } = verdict.grounds;
  if (
    differUnadjusted === null ||
    differUnadjusted === (verdict.means === 'different') ||
    (verdict.means === 'alike' && (verdict.p ?? 1) < ERROR_RATE)
  )
    return [];
  const without = `Without ${quotedList(input.covariate)}`;
  return [
    `${without}, ${differUnadjusted ? 'the groups would seem to differ' : 'no difference would be shown'}, so allowing for ${input.covariate.length > 1 ? 'them' : 'it'} changes the verdict.`,
  ];
}

export function centreSentences({ findings: { slopes }, described }: Telling): string[] {
  const centres = joinWithAnd(slopes.map(({ covariate, centre }) => `${quoted(covariate)} (${centreText(centre)})`));
  return slopes.length && described.length ? [`Means are given at the average of ${centres}.`] : [];
}
