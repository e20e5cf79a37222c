// One sentence for each caveat.
import { sum } from '../numerics/arrays';
import type { Phrases } from '../questions/phrases';
import type { Uncomputed } from '../result/result';
import { counted, quoted, withCommas } from '../text/phrases';
import type { Caveat } from './caveats';

function noEffects({
  facts: {
    verdict: {
      grounds: { design },
    },
  },
}: Phrases): string {
  const causes: Record<Uncomputed, string> = {
    'empty-cell': `${quoted(design?.emptyCells[0] ?? '')} has no angles`,
    'three-factors': 'that is done for two factors only',
    covariates: 'that is not done with covariates',
    'both-within': 'both vary within subjects',
    'many-levels-within': 'one has more than two levels within subjects',
    unoriented: 'some groups have no single preferred direction',
    'few-shared': 'too few subjects have both conditions',
  };
  return `The factors’ separate effects were not computed, as ${causes[design?.uncomputed ?? 'three-factors']}.`;
}

function series({ facts: { groups, input }, unit }: Phrases): string {
  const [all, effective] = [
    sum(groups.map(({ n, subjects }) => subjects ?? n)),
    sum(groups.map(({ size }) => size)),
  ];
  return `Neighbouring ${input.subjects ? 'subjects' : 'rows'} resemble each other, so the ${counted(all, input.subjects ? 'mean' : unit)} count as ${withCommas(effective)} independent ones.`;
}

function trendLeft({
  facts: {
    checks: { trend },
  },
}: Phrases): string {
  const fault =
    trend?.kind === 'curve'
      ? 'The angles do not follow the fitted curve'
      : 'The groups do not share one slope';
  return `${fault} with ${quoted(trend?.covariate ?? '')}, so its slope and the adjusted means may mislead.`;
}

const unlikeTheTables = (departure: string): string =>
  `Unlike the tables, the verdict ${departure}.`;

const WORDINGS: Record<Caveat, (say: Phrases) => string> = {
  clustered: ({ facts }) =>
    `This may overstate the evidence, as rows with the same ${quoted(facts.verdict.grounds.clusteredBy ?? '')} resemble each other.`,
  'may-be-axes': () =>
    'If opposite angles mean the same thing here, fit them as axes before quoting this.',
  'unconverged-slopes': () => 'The intervals are only rough, since the chains have not converged.',
  'trend-left': trendLeft,
  'prior-conflict': () => unlikeTheTables('leaves out the prior, which conflicts with the data'),
  series,
  'no-effects': noEffects,
  'other-kappa': ({ facts }) =>
    unlikeTheTables(
      facts.verdict.grounds.kappa === 'separate'
        ? 'gives each group its own κ'
        : 'uses one common κ, which passes its check',
    ),
  'without-prior': () => unlikeTheTables('leaves out the prior'),
  'without-draws': () => unlikeTheTables('does not rest on the sampler’s draws'),
  'widened-slope': () =>
    unlikeTheTables('widens a slope’s interval for subjects that are in several groups'),
  few: ({ unit }) => `The intervals are only rough, since the ${unit}s are few.`,
  misshapen: () => 'The intervals are only rough, since the von Mises shape fails its check.',
  'same-subjects': () => 'The same name in two groups is taken for one subject.',
};

export const wordCaveat = (caveat: Caveat, say: Phrases): string => WORDINGS[caveat](say);
