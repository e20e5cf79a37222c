// The Methods paragraph of a paper: the data's preparation, the model, and each topic's tests.
import { isUnderived, lostSkips, SKIP_REASONS, totalSkipped } from '../data/skips';
import { factsOf } from '../questions/claim';
import { orientation } from '../questions/orientation';
import { Phrases, sentences } from '../questions/phrases';
import { slopes } from '../questions/slopes';
import { Citations, MULDER_2015, source } from '../questions/sources';
import type { Topic } from '../questions/topic';
import { rankedClaims, TOPICS } from '../questions/topics';
import type { Result, Test } from '../result/result';
import { isCurrent, planOf, type StoredResult, versionOf, withClaims } from '../result/stored';
import type { RunName } from '../samplers/names';
import { counted, joinWithAnd, quoted } from '../text/phrases';
import { conditionsText } from '../wording/conditions';
import { givenText } from '../wording/format-angle';
import { percent, pText } from '../wording/format-number';
import { gapSentence } from '../wording/thinning';
import { derivationSentences } from './derivation-methods';
import { earlierSentences } from './earlier-methods';

const LAZARUS = source(
  ['Lazarus, E.', 'Lewis, D. J.', 'Stock, J. H.', 'Watson, M. W.'],
  2018,
  'HAR inference: recommendations for practice. Journal of Business & Economic Statistics 36, 541–559',
);
const VEHTARI = source(
  ['Vehtari, A.', 'Gelman, A.', 'Simpson, D.', 'Carpenter, B.', 'Bürkner, P.-C.'],
  2021,
  'Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16, 667–718',
);

const GELMAN = source(
  ['Gelman, A.'],
  2006,
  'Prior distributions for variance parameters in hierarchical models. Bayesian Analysis 1, 515–534',
);

const SAMPLERS: Record<Exclude<RunName, 'exact'>, string> = {
  rejection: 'rejection sampling',
  metropolis: 'Metropolis-Hastings sampling',
  gibbs: 'Gibbs sampling',
  slice: 'slice sampling',
};

function preparationSentences(result: StoredResult, cite: Citations): string[] {
  const { input, groups } = result;
  const [{ where = [], rotate }, skips] = [input, lostSkips(input.skips)];
  const [underived, skipped] = [
    skips.filter(isUnderived),
    totalSkipped(skips.filter((skip) => !isUnderived(skip))),
  ];
  return sentences(
    where.length && `We used only records where ${conditionsText(where)}.`,
    ...derivationSentences(input, cite),
    skips.length &&
      `We excluded ${joinWithAnd([...sentences(skipped && `${counted(skipped, 'record')} with missing or unusable values`), ...underived.map(({ reason, count }) => `${counted(count, 'record')} ${SKIP_REASONS[reason]}`)])}.`,
    input.timeZone && `Times were those of the zone ${input.timeZone}.`,
    gapSentence(input),
    rotate && `Every angle was rotated by ${givenText(rotate, input, 'span')}.`,
    input.notation === 'date' && 'Dates were placed at midday on a 365-day cycle.',
    input.axial && 'Axes were doubled for analysis, so κ and R̄ describe the doubled angles.',
    planOf(result).kappaOf === 'means' &&
      `We analysed each subject’s circular mean${groups.length > 1 ? ' in each group' : ''}.`,
  );
}

function modelSentence(result: StoredResult, cite: Citations): string {
  const { groups, model } = result;
  const switched = planOf(result).reasons.kappa;
  const parameters =
    groups.length === 1
      ? 'a mean direction and a concentration κ'
      : model.kappa === 'common'
        ? 'a mean direction for each group and one concentration κ'
        : `a mean direction and a concentration κ for each group${switched ? `, because a likelihood-ratio test rejected a common κ (${pText(switched.p)})` : ''}`;
  return `Using Von Mises Groups ${versionOf(result)}, we fitted the Bayesian von Mises model of Mulder and Klugkist ${cite.year(MULDER_2015)} with ${parameters}.`;
}

function mixedModelSentences(result: StoredResult, cite: Citations): string[] {
  const [{ groups, model, verdict }, { reasons, randomTerms }] = [result, planOf(result)];
  const levels = verdict?.grounds.shared ? 'observations' : 'subjects and of observations';
  const reason = ({ method, p }: Pick<Test, 'method' | 'p'>): string =>
    method === 'anova-type'
      ? 'subjects’ consistency differed'
      : `a likelihood-ratio test on subjects’ means rejected a common one (${pText(p)})`;
  const why = reasons.kappa ? `, because ${reason(reasons.kappa)}` : '';
  return sentences(
    `Using Von Mises Groups ${versionOf(result)}, we fitted the Bayesian von Mises model of Mulder and Klugkist ${cite.year(MULDER_2015)}, extended with von Mises random effects for subjects${randomTerms.includes('cells') ? ' and for each subject’s response to each group' : ''}.`,
    groups.length > 1 &&
      model.kappa === 'separate' &&
      `Each group had its own concentration κ of ${levels}${why}.`,
    `Priors were uniform on means and on each level’s angular deviation, after Gelman ${cite.year(GELMAN)}.`,
  );
}

function priorSentence({ model: { priors }, input, contrasts }: StoredResult): string {
  const informative = priors.filter((prior) => prior.c > 0 || prior.group !== null);
  if (informative.length === 0) return 'Priors were uniform on means and flat on κ.';
  const others = informative.length > 1 ? 'the other groups' : 'every group';
  const each = informative.map(
    ({ group, mu0, r0, c }) =>
      `μ₀ = ${givenText(mu0, input, 'direction')}, R₀ = ${r0}, c = ${c} for ${group === null ? others : quoted(group)}`,
  );
  const rest = informative.some((prior) => prior.group === null)
    ? ''
    : ', and was flat for any other group';
  const unaffected = contrasts.some(({ paired }) => paired)
    ? 'tests and paired differences'
    : 'tests';
  return `The conjugate prior had ${joinWithAnd(each)}${rest}; the ${unaffected} did not use it.`;
}

function computationSentence(result: StoredResult, cite: Citations): string {
  const [{ sampler, model }, { engine, kappaOf }] = [result, planOf(result)];
  const { name, chains, draws, seed } = sampler;
  const intervals = `We report ${percent(model.level)} credible intervals${kappaOf === 'rows' && model.kappa === 'common' ? '' : ' (highest-density for κ)'}`;
  if (name === 'exact') return `${intervals}, computed by numerical integration.`;
  const method = engine === 'regression' ? 'Markov chain Monte Carlo' : SAMPLERS[name];
  return `${intervals} from ${method} (${counted(chains, 'chain')} of ${counted(draws, 'draw')}, seed ${seed}), checked by R-hat ${cite.of(VEHTARI)}.`;
}

/** True if Results quotes no mean, so that the model of means is not what Methods should describe. */
function quotesOnlyPeaks(result: Result): boolean {
  const { judged, severalPeaked, pairs, slopes } = factsOf(result);
  return (
    judged.length > 0 &&
    severalPeaked.length === judged.length &&
    pairs.length + slopes.length === 0
  );
}

function peaksSentences(result: Result): string[] {
  const { groups, model, verdict } = result;
  const hasPosterior = groups.some(
    ({ components }, j) =>
      typeof components?.[0]?.share.lower === 'number' &&
      !verdict.grounds.groups[j].peaksWithinSubjects,
  );
  return sentences(
    `Using Von Mises Groups ${versionOf(result)}, we described ${groups.length > 1 ? 'each group by its' : 'the data by their'} peaks.`,
    hasPosterior &&
      `We report ${percent(model.level)} credible intervals from Metropolis-Hastings sampling, with uniform priors on each peak’s direction, share and mean resultant length.`,
  );
}

function estimationSentences(result: StoredResult, cite: Citations): string[] {
  const claiming = isCurrent(result) && withClaims(result);
  if (claiming && quotesOnlyPeaks(claiming)) return peaksSentences(claiming);
  return [
    ...(planOf(result).engine === 'mixed'
      ? mixedModelSentences(result, cite)
      : [modelSentence(result, cite), priorSentence(result)]),
    computationSentence(result, cite),
  ];
}

function independenceSentence(result: StoredResult, cite: Citations): string {
  const [{ warnings }, { dependence }] = [result, planOf(result)];
  if (dependence === 'modelled') return 'R̄ and the classical tests describe subjects’ means.';
  if (dependence === 'series')
    return `Except in Rayleigh’s test, each series was weighted down to an effective sample size: the smaller of two estimates, from lag-one autocorrelation and from low-frequency cosines ${cite.of(LAZARUS)}.`;
  if (dependence !== 'independent') return 'Subjects were treated as independent.';
  const isDoubted = warnings.some(({ code }) => code === 'serial-correlation');
  return `Observations were treated as independent${isDoubted ? ', although neighbouring ones resembled each other' : ''}.`;
}

function testSentences(result: Result, cite: Citations): string[] {
  const facts = factsOf(result);
  const [say, ranked] = [new Phrases(facts, 'paper'), rankedClaims(facts)];
  // The model's covariates come first, and then the test that decides which groups are compared.
  return [...new Set([slopes, orientation, ...TOPICS])].flatMap((topic: Topic) => {
    const claims = ranked.flatMap((each) => (each.topic === topic ? each.claim : []));
    return topic.methods?.(claims, say, cite) ?? [];
  });
}

export function methodsOf(result: StoredResult): { text: string; references: string[] } {
  const [cite, claiming] = [new Citations(), withClaims(result)];
  const parts = [
    ...preparationSentences(result, cite),
    ...estimationSentences(result, cite),
    ...(isCurrent(result)
      ? [independenceSentence(result, cite), ...(claiming ? testSentences(claiming, cite) : [])]
      : earlierSentences(result, cite)),
    ...sentences(
      result.verdict?.grounds.withheld &&
        'No conclusions were drawn, because of a doubt about the data.',
    ),
  ];
  return { text: [...new Set(parts)].join(' '), references: cite.references };
}
