// What a reader must know before quoting the answer.
import { failsShape } from '../analysis/checks/shape';
import { switchedToSeparate } from '../result/result';
import { joinWithAnd } from '../text/phrases';
import type { Telling } from './telling';

const NOTABLE_WIDENING = 1.03;

export function axialCaution(telling: Telling): string[] {
  // Opposite times of the day or the year are never the same.
  return telling.warns('looks-axial') && !['time', 'date'].includes(telling.noun)
    ? ['If opposite angles mean the same thing here, they must be fitted as axes before this is quoted.']
    : [];
}

export function intervalCaution(telling: Telling): string[] {
  const {
    described,
    findings: { checks },
  } = telling;
  const misshapen =
    telling.warns('poor-fit') && failsShape(checks.shape) && described.some(({ name }) => checks.shape?.groups.includes(name));
  const reasons = [
    ...(telling.warns('small-groups') ? [`the ${telling.unit}s are few`] : []),
    ...(telling.warns('not-converged') && telling.findings.slopes.length ? ['the chains have not converged'] : []),
    ...(misshapen ? ['the von Mises shape fails its check'] : []),
  ];
  return described.length && reasons.length ? [`The intervals are only rough, since ${joinWithAnd(reasons)}.`] : [];
}

/** The answer's numbers come from the verdict's own fit. This says how that differs from the one in the tables. */
export function basisSentences(telling: Telling): string[] {
  const {
    model,
    verdict: { grounds },
  } = telling.findings;
  const quotesMeans = telling.described.length > 0 && telling.groups.length > 1;
  const kappa = grounds.kappa === 'separate' ? 'gives each group its own κ' : 'uses one common κ, which passes its check';
  const departures = [
    quotesMeans && grounds.kappa !== model.kappa && kappa,
    model.priors.some((prior) => prior.c > 0) &&
      `leaves out the prior${telling.warns('prior-conflict') ? ', which conflicts with the data' : ''}`,
    telling.warns('not-converged') && grounds.slopes.length === 0 && 'does not rest on the sampler’s draws',
    grounds.slopes.some(({ widening }) => widening > NOTABLE_WIDENING) &&
      'widens a slope’s interval for subjects that are in several groups',
  ].filter((departure) => departure !== false);
  return [
    ...(switchedToSeparate(telling.findings) ? ['Each group was given its own κ, as one common κ fails its check.'] : []),
    ...(departures.length ? [`Unlike the tables, this answer ${departures.join(', and ')}.`] : []),
  ];
}
