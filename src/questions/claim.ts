// What all claims share. They are read from a result alone, so a stored one can be reported again.
import { failsShape } from '../analysis/checks/shape';
import { FEWEST_TO_JUDGE } from '../model/levels';
import type { WarningCode } from '../options/warning';
import { clarityOf } from '../result/estimate';
import {
  type Estimate,
  type Findings,
  type GroupGrounds,
  type GroupResult,
  hasSeveralPeaks,
  isDescribedByMean,
  type MeansVerdict,
  type Test,
} from '../result/result';
import { namesOf } from '../text/phrases';

/**
 * A `shown` claim is a finding. An `asked` one answers an option, and always gets a sentence.
 * `background` is told if there is room, and an `aside` only in the Results paragraph. Claims are
 * ranked in this order.
 */
export const STANDINGS = ['shown', 'asked', 'background', 'aside'] as const;
export type Standing = (typeof STANDINGS)[number];

export interface ClaimOf<Kind extends string> {
  kind: Kind;
  standing: Standing;
}

/** A test, or only the p-value of several. */
export type Cited = Test | { p: number };

export interface ClaimedGroup
  extends
    Pick<
      GroupResult,
      | 'name'
      | 'n'
      | 'subjects'
      | 'sampleMean'
      | 'oriented'
      | 'peaks'
      | 'expected'
      | 'shape'
      | 'components'
      | 'modes'
    >,
    GroupGrounds {
  /**
   * It fails a check of its shape, so it may have several directions where it seems to have none.
   */
  isMisshapen: boolean;
}

export interface ClaimedPair extends Estimate {
  from: string;
  to: string;
  p: number;
  /** The subjects whose turns it rests on, if it does. */
  turns: number | null;
  verdict: MeansVerdict;
}

/** A result, with its groups sorted by what can be said of them. */
export interface Facts extends Omit<Findings, 'groups'> {
  groups: ClaimedGroup[];
  /** Large enough to judge. Each of these is in one of the next three lists. */
  judged: ClaimedGroup[];
  withMean: ClaimedGroup[];
  severalPeaked: ClaimedGroup[];
  unoriented: ClaimedGroup[];
  /** Those that can be compared: the ones that differ first, and then the clearest. */
  pairs: ClaimedPair[];
}

export const warns = ({ warnings }: Pick<Findings, 'warnings'>, code: WarningCode): boolean =>
  warnings.some((warning) => warning.code === code);

export const isShown = ({ standing }: ClaimOf<string>): boolean => standing === 'shown';

export function factsOf(findings: Findings): Facts {
  const {
    checks,
    contrasts,
    verdict: { grounds },
  } = findings;
  const misshapen = [
    ...((warns(findings, 'poor-fit') && failsShape(checks.shape) && checks.shape?.groups) || []),
    ...((warns(findings, 'looks-axial') && checks.axial?.groups) || []),
  ];
  const groups = findings.groups.map((group, j) => ({
    ...group,
    ...grounds.groups[j],
    isMisshapen: misshapen.includes(group.name),
  }));
  const judged = groups.filter(({ n, subjects }) => (subjects ?? n) >= FEWEST_TO_JUDGE);
  const withMean = judged.filter(isDescribedByMean);
  const haveMeans = new Set(namesOf(withMean));
  const differs = ({ verdict }: ClaimedPair): number => Number(verdict === 'different');
  return {
    ...findings,
    groups,
    judged,
    withMean,
    severalPeaked: judged.filter(hasSeveralPeaks),
    unoriented: judged.filter((group) => group.oriented !== 'yes' && !hasSeveralPeaks(group)),
    pairs: contrasts
      .map(({ from, to, verdict }, i) => ({
        from,
        to,
        verdict,
        ...grounds.contrasts[i],
        p: grounds.contrasts[i].p ?? 1,
      }))
      .filter(
        ({ from, to, turns, mean }) =>
          mean !== null && (turns !== null || (haveMeans.has(from) && haveMeans.has(to))),
      )
      .sort((a, b) => differs(b) - differs(a) || clarityOf(b) - clarityOf(a)),
  };
}
