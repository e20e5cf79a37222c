import { expect } from 'vitest';

/** Every verdict and p-value of a result. Those of groups, pairs and effects are keyed by name. */
function conclusionsOf(result, rename) {
  const { verdict, groups, contrasts, effects, slopes, checks } = result;
  const { grounds } = verdict;
  const keyed = (items, namesOf, valuesOf) =>
    Object.fromEntries(
      items.map((item, i) => [namesOf(item).toSorted().join(), valuesOf(item, i)]),
    );
  const ascending = (values) => values.toSorted((a, b) => a - b);
  return {
    verdict: { ...verdict, grounds: null },
    tests: [
      grounds.spread,
      grounds.distributions,
      grounds.consistency,
      ...Object.values(checks),
    ].map((test) => test?.p),
    groups: keyed(
      groups,
      ({ name }) => [rename(name)],
      ({ oriented, shape, expected }, j) => {
        const { orientedP, towardP, offP } = grounds.groups[j];
        return [oriented, shape, expected?.verdict, orientedP, towardP, offP];
      },
    ),
    pairs: keyed(
      contrasts,
      ({ from, to }) => [from, to].map(rename),
      (pair, i) => [
        pair.verdict,
        grounds.contrasts[i].p,
        pair.watsonU2?.p,
        ascending(pair.components?.flatMap(({ direction, share }) => [direction.p, share.p]) ?? []),
      ],
    ),
    effects: keyed(
      effects,
      ({ factors }) => factors,
      (effect) => [effect.verdict, effect.p],
    ),
    slopes: slopes.map((slope) => [slope.verdict, slope.p]),
  };
}

/** Numbers may differ by as much as an iterative fit's stopping rule allows. */
function nearly(value) {
  if (typeof value === 'number')
    return expect.toSatisfy(
      (other) => Math.abs(other - value) <= 1e-9 + 0.005 * value,
      `about ${value}`,
    );
  if (!value || typeof value !== 'object') return value;
  return Array.isArray(value)
    ? value.map(nearly)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, nearly(part)]));
}

/** `rename` takes the names of the groups in `got` to those in `wanted`. */
export function expectSameConclusions(got, wanted, rename = (name) => name) {
  expect(conclusionsOf(got, rename)).toEqual(nearly(conclusionsOf(wanted, (name) => name)));
}
