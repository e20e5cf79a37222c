// A code such as 999.9 among the weights, or a slip, leaves a group resting on a row or two.
import { fileLineOf } from '../../data/file-line';
import { describeExamples } from '../../data/skips';
import { sum } from '../../numerics/arrays';
import { bySetting } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import { type Warning, warningOf } from '../../options/warning';
import { FEWEST_TO_JUDGE } from '../../statistics/levels';
import { fewNames, namesOf, quoted } from '../../text/phrases';
import { looksLikeCode } from '../columns/census';
import type { Collector } from '../gather/collect';
import type { Heaviest, HeavyWeight } from '../gather/heaviest';

/** Times the next weight. Lengths and speeds have long tails, so size alone must be striking. */
const FAR_APART = 10;
/** The same, for a value that is written like a code, or that leaves too few angles to test. */
const APART = 2;
const FEW_ROWS = 3;
const FEW_SHARE = 0.05;

/** Those that stand apart from the rest, and hold most of the Σw² that sets the effective size. */
function dominantIn({ top, rows, unit, total, squares }: Heaviest): HeavyWeight[] {
  const isTooFew = rows >= 2 * FEWEST_TO_JUDGE && total ** 2 / squares < FEWEST_TO_JUDGE;
  for (let count = top.length - 1; count > 0; count--) {
    const heavy = top.slice(0, count);
    const heavyRows = sum(heavy.map((each) => each.rows));
    const isFew = heavyRows <= Math.max(FEW_ROWS, FEW_SHARE * rows) && heavyRows < rows / 2;
    const areCodes = heavy.every(({ weight }) => looksLikeCode(weight));
    const ratio = top[count - 1].weight / top[count].weight;
    const standsApart =
      ratio >= FAR_APART ? isFew || areCodes : ratio >= APART && (areCodes || (isFew && isTooFew));
    if (
      standsApart &&
      sum(heavy.map((each) => each.rows * (each.weight / unit) ** 2)) > squares / 2
    )
      return heavy;
  }
  return [];
}

export function heavyWeightWarnings(
  { buckets, rules }: Collector,
  files: string[],
  column: string,
  { missing = [], where = [] }: ReadOptions,
): Warning[] {
  const swayed = [...buckets.byName.values()]
    .map(({ name, heaviest }) => ({ name, heavy: dominantIn(heaviest) }))
    .filter(({ heavy }) => heavy.length > 0);
  if (swayed.length === 0) return [];
  const heavy = swayed.flatMap((group) => group.heavy);
  const values = [...new Set(heavy.map(({ weight }) => weight))];
  const examples = describeExamples(
    heavy.map(({ weight, line }) => ({ ...fileLineOf(files, line), text: String(weight) })),
  );
  const others =
    buckets.byName.size > 1 ? `the others of ${fewNames(namesOf(swayed))}` : 'the others';
  const [weights, lie, them] =
    values.length > 1 ? ['weights', 'lie', 'them'] : ['weight', 'lies', 'it'];
  const cause = `The ${weights} ${examples} in ${quoted(column)} ${lie} far above ${others}, which then count for little. Such a value may be a slip, or mean “no value”.`;
  // A missing-value code applies to the angles too, so a filter is safer for a value that may be one.
  const filters = values.some((value) => value <= rules.period)
    ? [
        bySetting(`Filter ${them} out`, {
          where: [...where, ...values.map((value) => `${column}!=${value}`)],
        }),
      ]
    : [];
  const asMissing = bySetting(`Treat ${them} as missing in every column`, {
    missing: [...missing, ...values.map(String)],
  });
  return [warningOf('heavy-weights', cause, ...filters, asMissing)];
}
