// A result as any release stored it.
import type { InputSummary } from '../data/dataset';
import { InputError } from '../options/problem';
import { FORMAT_VERSION, type Checks, type Contrast, type GroupResult, type Result } from './result';

type Lacking<Whole, Added extends keyof Whole> = Omit<Whole, Added> & Partial<Pick<Whole, Added>>;

export type StoredInput = Lacking<InputSummary, 'where' | 'relativeTo' | 'excluded' | 'subject' | 'subjects' | 'covariate'>;

/** A result of any release. Those of version 0.1.0 have no verdict. */
export interface StoredResult extends Lacking<
  Omit<Result, 'input' | 'model' | 'groups' | 'contrasts' | 'checks'>,
  'softwareVersion' | 'verdict' | 'effects' | 'slopes'
> {
  input: StoredInput;
  checks: Lacking<Checks, 'trend'>;
  model: Lacking<Result['model'], 'expected' | 'margin'>;
  groups: Lacking<GroupResult, 'oriented' | 'peaks' | 'expected' | 'subjects' | 'consistency'>[];
  contrasts: Lacking<Contrast, 'verdict' | 'kappaRatio' | 'paired'>[];
}

export const hasVerdict = (result: StoredResult): result is Result => result.verdict !== undefined;

export const makesClaims = (result: StoredResult): result is Result => hasVerdict(result) && result.verdict.grounds.withheld === null;

/** The one gate for results that were stored. A migration from an older version belongs here. */
export function checkResult(stored: StoredResult): StoredResult {
  const version: unknown = stored?.formatVersion;
  if (typeof version === 'number' && version > FORMAT_VERSION)
    throw new InputError(`This result has format version ${version}, from a later release. Update von-mises-groups to open it.`);
  if (version !== FORMAT_VERSION || !Array.isArray(stored.groups))
    throw new InputError(
      'This is not the result of a fit. Pass what fit or fitFile returned, or the parsed output of vonmises fit --format json.',
    );
  return stored;
}
