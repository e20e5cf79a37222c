// Which warnings a fit gets.
import type { Analysis, Run } from '../analysis/analysis';
import { chainFaults } from '../analysis/checks/convergence';
import { longerRun } from '../analysis/checks/longer-run';
import { priorConflict } from '../analysis/checks/prior-conflict';
import { smallGroups } from '../analysis/checks/small-groups';
import { failsTrend } from '../analysis/checks/trend';
import { vocabularyOf } from '../input/quantity';
import type { Choices, Settings } from '../options/options';
import type { Warning } from '../options/warning';
import { quotesMeans } from '../questions';
import type { Plan } from '../result/plan';
import { type Findings, type GroupResult, type Unproven, whyUnproven } from '../result/result';
import { namesOf } from '../text/phrases';
import { convergenceWarnings } from '../wording/convergence';
import {
  axialWarning,
  brokenTestWarning,
  irregularWarning,
  noDirectionWarning,
  plotWarnings,
  priorWarnings,
  SERIES_DOUBT,
  seriesNotes,
  shapeWarning,
  smallGroupsWarning,
  trendWarning,
  twoPeaksWarning,
  unequalKappaWarning,
  unprovenWarning,
} from '../wording/warnings';
import { labelWarnings } from './given-labels';

type Judged = Pick<Findings, 'groups' | 'verdict' | 'plan' | 'asked'>;

/** A warning about some groups. */
interface Flag {
  names: string[];
  warning: Warning;
}

const flag = (names: string[], word: (names: string[]) => Warning): Flag[] =>
  names.length ? [{ names, warning: word(names) }] : [];

/**
 * One cause often fails several checks. A warning whose groups have all been flagged already is
 * part of the first that flagged one.
 */
function oneForEachCause(flags: Flag[]): Warning[] {
  return flags.map(({ names, warning }, i) => {
    const causes = names.map((name) =>
      flags.slice(0, i).find((earlier) => earlier.names.includes(name)),
    );
    return causes.includes(undefined)
      ? warning
      : { ...warning, partOf: causes[0]?.warning.partOf ?? causes[0]?.warning.code };
  });
}

function shapeWarnings(
  analysis: Analysis,
  groups: Pick<GroupResult, 'name' | 'oriented' | 'peaks' | 'modes'>[],
  separate: boolean,
  { axial }: Choices,
  plan: Plan,
): Warning[] {
  const { samples } = analysis;
  const { checks, axialGroups, misshapen, unequalKappa } = analysis.assumptions();
  // A code for “no value” makes a second peak of its own, so that doubt is settled first.
  const mayHoldCodes = analysis.dataset.warnings.some(({ code }) => code === 'out-of-range');
  const mayBeAxes = axial === undefined && !vocabularyOf(samples.input).isCycle && !mayHoldCodes;
  const axes = flag(mayBeAxes ? axialGroups : [], (names) =>
    axialWarning(names, checks.axial?.p ?? 1, groups.length === 1),
  );
  // If some group points one way, the angles were not recorded as axes.
  const isDoubt = groups.every(
    ({ name, oriented }) => oriented !== 'yes' || axialGroups.includes(name),
  );
  const peaks = flag(namesOf(groups.filter((group) => group.peaks)), twoPeaksWarning);
  const small = analysis.engine.traits.hasFlatKappaPrior
    ? smallGroups(samples.groups, separate || unequalKappa !== null)
    : [];
  const { orientations } = analysis.flat().tests;
  const withoutMean = (reason: Unproven | null): string[] =>
    namesOf(
      groups.filter(
        ({ oriented, modes }, j) =>
          oriented !== 'yes' && !modes.length && whyUnproven(orientations[j]) === reason,
      ),
    );
  return oneForEachCause([
    ...(isDoubt
      ? [...axes, ...peaks]
      : [
          ...peaks,
          ...axes.map(({ names, warning }): Flag => ({
            names,
            warning: { ...warning, severity: 'note' },
          })),
        ]),
    ...flag(namesOf(groups.filter(({ peaks, modes }) => !peaks && modes.length)), irregularWarning),
    ...flag((misshapen && checks.shape?.groups) || [], (names) =>
      shapeWarning(names, checks.shape?.p ?? 1, groups.length === 1),
    ),
    ...flag(withoutMean(null), (names) =>
      noDirectionWarning(names, groups.length === 1, plan.questions.includes('means')),
    ),
    ...(['too-few', 'no-course'] as const).flatMap((reason) =>
      flag(withoutMean(reason), (names) => unprovenWarning(names, reason, samples)),
    ),
    ...flag(namesOf(small), (names) => smallGroupsWarning(names, samples)),
  ]);
}

export function warningsOf(
  analysis: Analysis,
  { model, parameters }: Run,
  { groups, verdict, plan, asked }: Judged,
  settings: Settings,
  choices: Choices,
): Warning[] {
  const { dataset, samples, engine } = analysis;
  const { checks, unequalKappa } = analysis.assumptions();
  const broken = asked.flatMap((each) => each.broken ?? []);
  const modelWarnings = [
    ...(plan.test && broken.length ? [brokenTestWarning(plan.test, broken)] : []),
    ...seriesNotes(samples, choices),
    ...(unequalKappa && !model.separate && quotesMeans(plan)
      ? [unequalKappaWarning(unequalKappa.p, settings)]
      : []),
    ...shapeWarnings(analysis, groups, model.separate, choices, plan),
    ...(checks.trend && failsTrend(checks.trend) ? [trendWarning(checks.trend)] : []),
  ];
  return [
    ...dataset.warnings,
    ...(analysis.mayBeSeries()
      ? [
          {
            ...SERIES_DOUBT,
            ...(verdict.grounds.clusteredBy !== null && { partOf: 'repeated-measures' as const }),
          },
        ]
      : []),
    ...convergenceWarnings(
      chainFaults(parameters, model, settings),
      settings,
      choices,
      () => longerRun(parameters, model, settings),
      engine.traits.simplerFit,
    ),
    // While the data themselves are in doubt, the checks of the model would only distract.
    ...(verdict.grounds.withheld ? [] : modelWarnings),
    ...priorWarnings(priorConflict(samples, model)),
    ...plotWarnings(samples, choices),
    ...labelWarnings(samples.input, choices),
  ];
}
