// The warning that a sampler has not converged.
import {
  type ChainFault,
  LEAST_ESS,
  MOST_RHAT,
  MOST_STANDARD_ERRORS,
} from '../analysis/checks/convergence';
import { type LongerRun, MOST_WORTHWHILE } from '../analysis/checks/longer-run';
import type { Patch } from '../options/flags';
import type { Choices, Settings } from '../options/options';
import { byChoosing, bySetting, type Remedy } from '../options/problem';
import { type Warning, warningOf } from '../options/warning';
import { withCommas } from '../text/phrases';

function faultText(fault: ChainFault): string {
  switch (fault.kind) {
    case 'stuck':
      return `the draws of ${fault.name} are too few or never move`;
    case 'unmixed':
      return `R-hat is ${fault.rhat.toFixed(3)} for ${fault.name}, above ${MOST_RHAT}`;
    case 'sparse':
      return `the effective sample size is ${withCommas(Math.floor(fault.ess))} for ${fault.name}, under ${LEAST_ESS}`;
    case 'astray':
      return `the mean of ${fault.name} is more than ${MOST_STANDARD_ERRORS} standard errors from its exact value`;
  }
}

/**
 * Only what differs from the run that failed. A burn-in that was given goes back to following the
 * thinning.
 */
function untilConverged(
  { chains, draws, thin, iterations }: LongerRun,
  settings: Settings,
  choices: Choices,
): Remedy {
  const changed = Object.entries({ chains, draws, thin }).filter(
    ([name, value]) => settings[name as keyof Settings] !== value,
  );
  const burnIn = choices.burnIn === undefined ? [] : [['burnIn', null]];
  return {
    ...bySetting('Run it until it converges', Object.fromEntries([...changed, ...burnIn]) as Patch),
    iterations,
  };
}

export function convergenceWarnings(
  faults: ChainFault[],
  settings: Settings,
  choices: Choices,
  longer: () => LongerRun,
  simpler: Remedy,
): Warning[] {
  if (faults.length === 0) return [];
  const cause = `The chains have not converged, so these estimates may be wrong: ${faults.map(faultText).join('; ')}.`;
  const truncated =
    settings.sampler === 'gibbs' && settings.gibbsTerms !== undefined
      ? [byChoosing('Add terms, as too few bias κ', 'gibbsTerms')]
      : [];
  // No length of run mends a bias.
  if (truncated.length > 0 && faults.every(({ kind }) => kind === 'astray'))
    return [warningOf('not-converged', cause, ...truncated, simpler)];
  const run = longer();
  const hopeless = `Running longer is hopeless: this sampler would need more than ${MOST_WORTHWHILE / 1e9} billion iterations on these data.`;
  return [
    run.hopeless
      ? warningOf('not-converged', `${cause} ${hopeless}`, simpler)
      : warningOf(
          'not-converged',
          cause,
          untilConverged(run, settings, choices),
          simpler,
          ...truncated,
        ),
  ];
}
