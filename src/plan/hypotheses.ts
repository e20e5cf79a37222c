// What the user asks of the data, beyond whether the groups differ.
import type { Dataset, InputSummary } from '../data/dataset';
import { findGroup } from '../design/find-group';
import type { Pair } from '../design/pairing';
import { angleInUnit, givenWidth, unitPhrase } from '../input/given-angle';
import { vocabularyOf } from '../input/quantity';
import { indices } from '../numerics/arrays';
import { badValue } from '../options/option-spec';
import { FIT_OPTIONS, type FitOptions } from '../options/options';

const MOST_GROUPS_FOR_ALL_PAIRS = 30;
/** Lets a rounded 2π count as one turn. */
const CYCLE_SLACK = 1.002;

export interface Hypotheses {
  reference: string | null;
  /** Whether the user named the reference. Otherwise it only keeps the list of pairs short. */
  planned: boolean;
  pairs: Pair[];
  /** In the data's unit. */
  expected: number | null;
  margin: number | null;
}

function expectedIn(text: string, input: InputSummary): number {
  const value = angleInUnit(text, input);
  if (value !== null && Math.abs(value) <= CYCLE_SLACK * input.period) return value;
  const wanted =
    input.notation === 'date'
      ? 'a date such as 21 Jun, or a day of the year'
      : `a direction ${unitPhrase(input)}, within one turn`;
  throw badValue('expected', FIT_OPTIONS.expected, text, `Give ${wanted}.`);
}

function pairsOf(names: string[], reference: string | null): Pair[] {
  const all = indices(names.length);
  if (reference === null) return all.flatMap((a) => all.slice(a + 1).map((b): Pair => [a, b]));
  const from = names.indexOf(reference);
  return all.filter((to) => to !== from).map((to) => [from, to]);
}

export function hypothesesOf(
  { groups, input }: Pick<Dataset, 'groups' | 'input'>,
  { reference: named, expected, margin }: FitOptions,
): Hypotheses {
  const names = groups.map((group) => group.name);
  const fallback = names.length > MOST_GROUPS_FOR_ALL_PAIRS ? names[0] : null;
  const reference = named === undefined ? fallback : findGroup(names, named, 'reference');
  return {
    reference,
    planned: named !== undefined,
    pairs: pairsOf(names, reference),
    expected:
      expected === undefined ? vocabularyOf(input).expected : expectedIn(String(expected), input),
    margin: margin === undefined ? null : givenWidth('margin', margin, input),
  };
}
