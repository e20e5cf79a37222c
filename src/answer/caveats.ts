// What a reader must know before quoting the claims.
import { failsTrend } from '../analysis/checks/trend';
import { type Facts, warns } from '../questions/claim';

const NOTABLE_WIDENING = 1.03;

/** The gravest first. */
const CAVEATS = {
  clustered: ({ verdict }) => verdict.grounds.clusteredBy !== null,
  'may-be-axes': ({ warnings }) =>
    warnings.some(({ code, severity }) => code === 'looks-axial' && severity === 'doubt'),
  'unconverged-slopes': (facts) => facts.slopes.length > 0 && warns(facts, 'not-converged'),
  'trend-left': ({ checks }) => failsTrend(checks.trend),
  'prior-conflict': (facts) => warns(facts, 'prior-conflict'),
  series: ({ groups }) => groups.some(({ size, n, subjects }) => size < (subjects ?? n)),
  'no-effects': ({ verdict }) => Boolean(verdict.grounds.design?.uncomputed),
  'other-kappa': ({ verdict, model, withMean, groups }) =>
    verdict.grounds.kappa !== model.kappa && withMean.length > 0 && groups.length > 1,
  'without-prior': (facts) =>
    facts.model.priors.some(({ c }) => c > 0) && !warns(facts, 'prior-conflict'),
  'without-draws': (facts) => facts.slopes.length === 0 && warns(facts, 'not-converged'),
  'widened-slope': ({ verdict }) =>
    verdict.grounds.slopes.some(({ widening }) => widening > NOTABLE_WIDENING),
  few: ({ warnings, withMean }) =>
    withMean.length > 0 && warnings.some(({ code, partOf }) => code === 'small-groups' && !partOf),
  misshapen: ({ withMean }) => withMean.some(({ isMisshapen }) => isMisshapen),
  'same-subjects': ({ verdict, contrasts }) =>
    verdict.grounds.shared && !contrasts.some(({ paired }) => paired),
} satisfies Record<string, (facts: Facts) => boolean>;

export type Caveat = keyof typeof CAVEATS;

const ORDER = Object.keys(CAVEATS) as Caveat[];

export const caveatsOf = (facts: Facts): Caveat[] =>
  ORDER.filter((caveat) => CAVEATS[caveat](facts));

/** A grave one is told even at the cost of a finding. */
export const isGrave = (caveat: Caveat): boolean =>
  ORDER.indexOf(caveat) <= ORDER.indexOf('no-effects');
