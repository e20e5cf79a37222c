// Angles that do not vary leave κ without a posterior.
import type { Samples } from '../design/samples';
import { mean } from '../numerics/arrays';
import type { Settings } from '../options/options';
import { byChoosing, byHand, bySetting, InputError, type Remedy } from '../options/problem';
import { AS_ONE_GROUP } from '../options/read-options';
import type { Group } from '../statistics/tally';
import { namesOf, quotedList } from '../text/phrases';

const MOST_PRIORS_LISTED = 6;

/**
 * A prior of c angles that point nowhere adds c to the spread, and moves no mean. Here c is only
 * the spread that rounding can hide, and each group gets its own, so the groups that do vary are
 * left alone.
 */
function roundingPriors(samples: Samples, identical: Group[]): string[] {
  const hidden = identical.map((group) => samples.allowingForRounding(group).gap);
  const priorOf = (gap: number): string => `0,0,${Number(gap.toPrecision(2))}`;
  return identical.length === samples.groups.length || identical.length > MOST_PRIORS_LISTED
    ? [priorOf(mean(hidden))]
    : identical.map(({ name }, j) => `${name}=${priorOf(hidden[j])}`);
}

export function noSpread(
  samples: Samples,
  pointlike: Group[],
  { prior = [] }: Settings,
): InputError {
  const [unit, angles] = samples.input.subjects
    ? ['subject', 'subjects’ means']
    : ['angle', 'angles'];
  const everyGroup = pointlike.length === samples.groups.length;
  const single = pointlike.filter(({ resultant }) => resultant.size === 1);

  const shareKappa = bySetting('Fit one common concentration', { kappa: 'common' });
  const allowForRounding = (): Remedy =>
    bySetting('Allow for rounding', { prior: [...prior, ...roundingPriors(samples, pointlike)] });
  // Rounding says nothing of how one angle would have scattered.
  if (single.length === samples.groups.length)
    return new InputError(
      'Each group has only one angle, so the concentration cannot be estimated.',
      byHand('Add observations'),
      ...(single.length > 1 ? [AS_ONE_GROUP] : []),
      byChoosing('State the spread that you expect as a prior', 'prior'),
    );
  if (everyGroup)
    return new InputError(
      `The ${angles}${samples.input.angle.length ? ` of ${quotedList(samples.input.angle)}` : ''} within each group are identical, so the concentration cannot be estimated.`,
      allowForRounding(),
      ...(samples.input.angle.length ? [byChoosing('Choose another column', 'angle')] : []),
    );
  if (single.length > 0)
    return new InputError(
      `There is only one ${unit} in ${quotedList(namesOf(single))}, so a separate concentration cannot be estimated.`,
      shareKappa,
    );
  return new InputError(
    `The ${angles} of ${quotedList(namesOf(pointlike))} do not vary, so a separate concentration cannot be estimated.`,
    shareKappa,
    allowForRounding(),
  );
}
