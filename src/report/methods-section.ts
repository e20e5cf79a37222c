// The paragraphs that an author can paste into a paper.
import { checksSentence, decisionSentences } from '../answer/decision-rule';
import { resultsParagraph } from '../answer/results-paragraph';
import { type Block, paragraph, type Section } from '../document/document';
import { switchedToSeparate } from '../result/result';
import { isCurrent, type StoredResult, withClaims } from '../result/stored';
import type { SamplerName } from '../samplers/names';
import { counted, joinWithAnd, quoted, quotedList, withCommas } from '../text/phrases';
import { givenText } from '../wording/format-angle';
import { percent } from '../wording/format-number';
import { thinningText } from '../wording/thinning';
import { inputText } from './input-text';

export const PAPER =
  'Mulder, K. and Klugkist, I. (2015). Extending Bayesian analysis of circular data to comparison of multiple groups. arXiv:1505.02556.';
/** The only one that did not record itself in its results. */
const FIRST_VERSION = '0.1.0';
const REGRESSION_PAPER =
  'Mulder, K. and Klugkist, I. (2017). Journal of Mathematical Psychology 80, 4–14.';
const OVERLAP_PAPER =
  'Ridout, M. S. and Linkie, M. (2009). Estimating overlap of daily activity patterns from camera trap data. Journal of Agricultural, Biological, and Environmental Statistics 14, 322–337.';
const DIAGNOSTICS_PAPER =
  'Vehtari, A., Gelman, A., Simpson, D., Carpenter, B. and Bürkner, P.-C. (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC.';

const SAMPLER_PHRASES: Record<Exclude<SamplerName, 'exact'>, string> = {
  rejection: 'a rejection sampler for κ',
  metropolis: 'a Metropolis-Hastings step for κ',
  gibbs: 'a latent-variable Gibbs sampler',
};

function priorText({ model: { priors }, input }: StoredResult): string {
  const informative = priors.filter((prior) => prior.c > 0 || prior.group !== null);
  if (informative.length === 0) return 'The prior was uniform on each mean and flat on κ.';
  const others = informative.length > 1 ? 'the other groups' : 'every group';
  const each = informative.map(
    ({ group, mu0, r0, c }) =>
      `μ₀ = ${givenText(mu0, input, 'direction')}, R₀ = ${r0}, c = ${c} for ${group === null ? others : quoted(group)}`,
  );
  return `The conjugate prior had ${joinWithAnd(each)}${informative.some((prior) => prior.group === null) ? '' : ', and was flat for any other group'}.`;
}

function computationText({
  sampler: { name, chains, draws, burnIn, thin, seed },
  slopes = [],
}: StoredResult): string {
  if (name === 'exact')
    return 'The posterior was computed by numerical integration, with the means integrated out analytically, so the estimates have no Monte Carlo error.';
  return (
    `The posterior was sampled with ${slopes.length ? 'an independence sampler for the slopes and ' : ''}${SAMPLER_PHRASES[name]}, in ${counted(chains, 'chain')} of ${counted(draws, 'draw')} after ${withCommas(burnIn)} burn-in iterations (thinning ${thin}, seed ${seed}). ` +
    'Convergence was assessed by rank-normalised split R-hat and effective sample size (Vehtari et al. 2021).'
  );
}

function independenceText(result: StoredResult): string {
  const { input, warnings, verdict } = result;
  const drift = isCurrent(result)
    ? ', or as n/(1.5·P) if that was fewer, where P is their relative power in the four slowest cosines'
    : '';
  const column = verdict?.grounds.clusteredBy ?? null;
  const doubt = column === null ? '' : `, though several shared each value of ${quoted(column)}`;
  if (warnings.some(({ code }) => code === 'serial-correlation'))
    return `The model takes the ${input.subjects ? `circular means of the ${counted(input.subjects, 'subject')}` : 'observations'} as independent${doubt}. As they were serially correlated, conclusions were drawn with each series of n angles counted as n(1 − ρ)/(1 + ρ), where ρ is the lag-one correlation of the sines of its residuals, corrected for bias${drift}.`;
  if (!input.subjects) return `The observations were assumed to be independent${doubt}.`;
  return `The ${counted(input.used, 'angle')} came from ${counted(input.subjects, 'subject')}, which were assumed to be independent. Each subject’s angles in each group were replaced by their circular mean (a second-order analysis).`;
}

function overlapMethod({ overlaps, contrasts, warnings }: StoredResult): string | null {
  if (!overlaps?.groups.length) return null;
  const widened = warnings.some(({ code }) => code === 'serial-correlation')
    ? '; both allowed for serial correlation'
    : '';
  return [
    'Curves were von Mises kernel estimates, and their overlap was Δ₁ if either group had under 50 observations and Δ₄ otherwise (Ridout and Linkie 2009).',
    ...(contrasts.some(({ overlap }) => typeof overlap?.lower === 'number')
      ? [
          `Its interval came from 1,000 smoothed resamples, shifted to remove their bias, and groups were compared by Watson’s two-sample U²${widened}.`,
        ]
      : []),
  ].join(' ');
}

function methodsText(result: StoredResult): string {
  const { groups, input, model } = result;
  const claiming = withClaims(result);
  const shared =
    groups.length === 1
      ? 'a von Mises distribution with mean direction μ and concentration κ'
      : `von Mises distributions with a mean direction for each of the ${groups.length} groups and ${model.kappa === 'common' ? 'one common concentration κ' : 'a separate concentration κ for each'}`;
  return [
    `We modelled the ${input.subjects ? 'subjects’ mean directions' : counted(input.used, 'angle')} by ${shared}, following the Bayesian model of Mulder and Klugkist (2015, arXiv:1505.02556), using the software Von Mises Groups, version ${result.softwareVersion ?? FIRST_VERSION}.`,
    input.covariate?.length &&
      `Each mean was turned by 2·atan(z·β), where z holds the standardised ${quotedList(input.covariate)} and each β had a standard normal prior (Mulder and Klugkist 2017). Slopes and means are given at the covariates’ means.`,
    switchedToSeparate(result) &&
      'Separate concentrations were chosen because one common κ was rejected.',
    independenceText(result),
    input.where?.length && `Only the rows with ${quotedList(input.where)} were used.`,
    thinningText(input),
    input.rotate && `Every angle was rotated by ${givenText(input.rotate, input, 'span')}.`,
    input.relativeTo && `Each angle was measured from ${quoted(input.relativeTo)} in the same row.`,
    input.notation === 'date' &&
      'Dates were taken as the middle of the day, on a yearly cycle of 365 days.',
    input.axial &&
      'The data are axial, so the angles were doubled before fitting and the directions halved afterwards; κ refers to the doubled angles.',
    priorText(result),
    computationText(result),
    `We report ${percent(model.level)} central credible intervals for ${groups.length > 1 ? 'the means and their differences' : 'the mean'}, and the highest density interval for κ.`,
    `Bayes factors were computed from the data alone, with uniform priors on the means and on the mean resultant length${switchedToSeparate(result) ? '; those for differences still assume one common κ' : ''}.`,
    ...(claiming ? decisionSentences(claiming, isCurrent(result)) : []),
    overlapMethod(result),
    result.verdict?.grounds.withheld
      ? 'No conclusions were drawn, because of a doubt about the data.'
      : checksSentence(result),
  ]
    .filter(Boolean)
    .join(' ');
}

export const commandBlocks = (command: string | null, where = ''): Block[] =>
  command === null
    ? []
    : [paragraph(`To reproduce this${where}:`), { kind: 'code', text: command }];
export const FROM_DATA_FOLDER = ', from the data file’s folder';

export function resultsSections(result: StoredResult): Section[] {
  const claiming = withClaims(result);
  return claiming
    ? [{ id: 'results', title: 'Results', blocks: [paragraph(resultsParagraph(claiming))] }]
    : [];
}

export function methodsSection(result: StoredResult): Section {
  const references: Block = {
    kind: 'list',
    items: [
      PAPER,
      ...(result.slopes?.length ? [REGRESSION_PAPER] : []),
      ...(result.overlaps?.groups.length ? [OVERLAP_PAPER] : []),
      ...(result.sampler.name === 'exact' ? [] : [DIAGNOSTICS_PAPER]),
    ],
  };
  return {
    id: 'methods',
    title: 'Methods',
    blocks: [
      paragraph(methodsText(result)),
      references,
      paragraph(`What was read: ${inputText(result.input)}`),
      ...commandBlocks(result.command, FROM_DATA_FOLDER),
    ],
  };
}
