import type { InputSummary } from '../data/dataset';
import { findGroup } from '../design/find-group';
import { angleInUnit } from '../input/given-angle';
import { type Scale, toRadians } from '../numerics/circle';
import { byChoosing, InputError } from '../options/problem';
import type { Prior } from '../result/result';
import { type Resultant, resultantFrom } from '../statistics/resultant';
import { quoted } from '../text/phrases';

const MOST_WEIGHT = 1e12;

/** A group's name may itself hold an equals sign, so the last one divides. */
function parsePrior(text: string, names: string[], input: InputSummary): Prior {
  const divide = text.lastIndexOf('=');
  const [direction, ...sizes] = text.slice(divide + 1).split(',');
  const mu0 = angleInUnit(direction, input);
  const [r0, c] = sizes.map((size) => (size.trim() === '' ? NaN : Number(size)));
  if (mu0 === null || sizes.length !== 2 || Number.isNaN(r0 + c)) {
    throw new InputError(
      `The prior ${quoted(text)} cannot be read. It takes three numbers, MU0,R0,C, with MU0 in the data’s unit: for example 90,1.5,2.`,
      byChoosing('Give it again', 'prior'),
    );
  }
  if (!(r0 >= 0 && r0 <= c && c <= MOST_WEIGHT)) {
    throw new InputError(
      `The prior ${quoted(text)} is impossible: C observations have a resultant length R0 between 0 and C, so MU0,R0,C needs 0 ≤ R0 ≤ C ≤ 1e12.`,
      byChoosing('Give it again', 'prior'),
    );
  }
  return {
    group: divide < 0 ? null : findGroup(names, text.slice(0, divide), 'prior'),
    mu0,
    r0,
    c,
  };
}

/** A later prior for the same group replaces an earlier one. */
export function parsePriors(texts: string[], names: string[], input: InputSummary): Prior[] {
  const priors = texts.map((text) => parsePrior(text, names, input));
  return priors.filter(
    (prior, i) => priors.findLastIndex((other) => other.group === prior.group) === i,
  );
}

/** The prior as the sample that it is worth. Null when it is flat. */
export function priorSample(priors: Prior[], name: string, scale: Scale): Resultant | null {
  const prior =
    priors.find(({ group }) => group === name) ?? priors.find(({ group }) => group === null);
  return prior && prior.c > 0
    ? resultantFrom(prior.c, toRadians(prior.mu0, scale), prior.r0)
    : null;
}
