// A result as any release stored it.
import type { InputSummary } from '../data/dataset';
import { InputError } from '../options/problem';
import { severityOf, type WrittenWarning } from '../options/warning';
import {
  type Checks,
  type Contrast,
  FORMAT_VERSION,
  type Grounds,
  type GroupGrounds,
  type GroupResult,
  type Result,
  type Verdict,
} from './result';

type Lacking<Whole, Added extends keyof Whole> = Omit<Whole, Added> & Partial<Pick<Whole, Added>>;

export type StoredInput = Lacking<
  InputSummary,
  | 'files'
  | 'where'
  | 'relativeTo'
  | 'rotate'
  | 'minGap'
  | 'minGapBy'
  | 'thinned'
  | 'excluded'
  | 'subject'
  | 'subjects'
  | 'covariate'
  | 'covariateScales'
>;

type StoredGrounds = Lacking<Omit<Grounds, 'groups'>, 'consistency'> & {
  groups: Lacking<
    GroupGrounds,
    'orientedP' | 'towardP' | 'offP' | 'peaksWithinSubjects' | 'consistency'
  >[];
};

/**
 * A result of any release. Those of 0.1.0 have no verdict, and those of 0.2.0 no consistency or
 * severities.
 */
export interface StoredResult extends Lacking<
  Omit<Result, 'input' | 'model' | 'groups' | 'contrasts' | 'checks' | 'verdict' | 'warnings'>,
  'softwareVersion' | 'overlaps' | 'effects' | 'slopes'
> {
  input: StoredInput;
  checks: Lacking<Checks, 'trend'>;
  model: Lacking<Result['model'], 'expected' | 'margin'>;
  groups: Lacking<
    GroupResult,
    | 'oriented'
    | 'peaks'
    | 'expected'
    | 'subjects'
    | 'effectiveN'
    | 'consistency'
    | 'shape'
    | 'components'
    | 'modes'
  >[];
  contrasts: Lacking<
    Contrast,
    'verdict' | 'kappaRatio' | 'paired' | 'components' | 'overlap' | 'watsonU2'
  >[];
  verdict?: Lacking<Omit<Verdict, 'grounds'>, 'consistency'> & { grounds: StoredGrounds };
  warnings: Lacking<WrittenWarning, 'severity'>[];
}

export type StoredGroup = StoredResult['groups'][number];

/** Whether its verdict was reached by today's rules. */
export const isCurrent = ({ verdict }: StoredResult): boolean => verdict?.consistency !== undefined;

/**
 * A result that makes claims, with all of today's fields. Null if it has no verdict, or that is
 * withheld.
 */
export function withClaims(stored: StoredResult): Result | null {
  const { verdict } = stored;
  if (!verdict || verdict.grounds.withheld) return null;
  const result = stored as Result;
  const groups = verdict.grounds.groups.map((group, j) => ({
    orientedP: group.rayleighP,
    towardP: result.groups[j].expected?.vTestP ?? null,
    offP: group.expectedP,
    peaksWithinSubjects: false,
    consistency: null,
    ...group,
  }));
  return {
    ...result,
    groups: result.groups.map((group, j) => {
      const { shape = null, components = null, modes = group.peaks ?? [] } = stored.groups[j];
      return { ...group, shape, components, modes };
    }),
    verdict: {
      consistency: null,
      ...verdict,
      grounds: { consistency: null, ...verdict.grounds, groups },
    },
    warnings: stored.warnings.map((warning) => ({ ...warning, severity: severityOf(warning) })),
  };
}

/** The one gate for results that were stored. A migration from an older version belongs here. */
export function checkResult(stored: StoredResult): StoredResult {
  const version: unknown = stored?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new InputError(
      `This result has format version ${version}, from a later release. Update von-mises-groups to open it.`,
    );
  if (version !== FORMAT_VERSION || !Array.isArray(stored.groups))
    throw new InputError(
      'This is not the result of a fit. Pass what fit or fitFile returned, or the parsed output of vonmises fit --format json.',
    );
  return stored;
}

export const filesOf = ({ file, files }: StoredInput): string[] => files ?? (file ? [file] : []);
