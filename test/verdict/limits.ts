// The limits on a design's rate of claims, which the tests and the benchmarks both apply.

/** For a test at 5%. It leaves room for sampling error, and for the error of an approximation. */
const MOST_FALSE_CLAIMS = 0.08;

/** A true claim has `atLeast`. A false one has `atMost` only if 5% is not its nominal rate. */
export const limitsOf = ({ atLeast, atMost }) =>
  atLeast === undefined ? [0, atMost ?? MOST_FALSE_CLAIMS] : [atLeast, 1];

export function isWithinLimits(rate, design) {
  const [least, most] = limitsOf(design);
  return rate >= least && rate <= most;
}
