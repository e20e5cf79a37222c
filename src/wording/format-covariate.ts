// A covariate's values and name, with its unit where that is known.
import type { CovariateScale } from '../data/dataset';
import type { StoredInput } from '../result/stored';
import { centreText } from './format-number';

type Covariates = Pick<StoredInput, 'covariate' | 'covariateScales'>;

export const scaleOfCovariate = (
  { covariate = [], covariateScales }: Covariates,
  name: string,
): CovariateScale | undefined => covariateScales?.[covariate.indexOf(name)];

/** “days since 2021-01-01”, or “m”. Null if the cells give no unit. */
function unitText(input: Covariates, name: string): string | null {
  const { unit = null, since = null } = scaleOfCovariate(input, name) ?? {};
  return since ? `days since ${since}` : unit === 'hour' ? 'hours' : unit;
}

export const covariateText = (value: number, input: Covariates, name: string): string =>
  `${centreText(value)} ${unitText(input, name) ?? ''}`.trim();

/** What follows its name on an axis or in a table. */
export function unitSuffix(input: Covariates, name: string): string {
  const unit = unitText(input, name);
  return unit ? ` (${unit})` : '';
}
