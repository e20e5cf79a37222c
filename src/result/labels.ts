// What a report, a figure or the panel calls each group.
import { rollup } from 'd3-array';
import { quoted } from '../text/phrases';
import { shortNames } from '../text/short-names';
import type { StoredResult } from './stored';

/** A label that the user chose has at least this much room. */
const ROOM_FOR_A_LABEL = 48;

/** Each group's label, or else its name. Names are shortened to about `most` letters. */
export function labelsOf({ groups }: Pick<StoredResult, 'groups'>, most = Infinity): string[] {
  const whole = groups.map(({ name, label }) => label ?? name);
  const [short, roomy] = [most, Math.max(most, ROOM_FOR_A_LABEL)].map((room) =>
    shortNames(whole, room),
  );
  return groups.map(({ label }, j) => (label === undefined ? short : roomy)[j]);
}

/** What becomes of a name, and of a sentence that quotes names. */
export function renaming(
  result: Pick<StoredResult, 'groups'>,
  most?: number,
): Record<'named' | 'inProse', (text: string) => string> {
  const labels = labelsOf(result, most);
  const uses = rollup(
    labels,
    ({ length }) => length,
    (label) => label,
  );
  // Names are keys too, so two groups cannot have the same.
  const changes = result.groups.map(({ name }, j): [string, string] => [
    name,
    uses.get(labels[j]) === 1 || labels[j] === name ? labels[j] : `${labels[j]} (${name})`,
  ]);
  const byName = new Map(changes);
  const byQuote = new Map(changes.map(([name, label]) => [quoted(name), quoted(label)]));
  return {
    named: (name) => byName.get(name) ?? name,
    inProse: (text) => text.replace(/“[^”]*”/g, (quote) => byQuote.get(quote) ?? quote),
  };
}

/** For showing only: the same result, with each group's label wherever its name stood. */
export function labelled<Stored extends StoredResult>(result: Stored, most?: number): Stored {
  const { groups, model, contrasts, overlaps, evidence, checks, verdict } = result;
  const { named, inProse } = renaming(result, most);
  const about = <Part extends { groups: string[] }>(part?: Part | null): Part | null | undefined =>
    part && { ...part, groups: part.groups.map(named) };
  const spread = verdict?.grounds.spread;
  return {
    ...result,
    groups: groups.map((group) => ({ ...group, name: named(group.name) })),
    model: {
      ...model,
      reference: model.reference && named(model.reference),
      priors: model.priors.map((prior) => ({ ...prior, group: prior.group && named(prior.group) })),
    },
    contrasts: contrasts.map((pair) => ({ ...pair, from: named(pair.from), to: named(pair.to) })),
    overlaps: about(overlaps),
    evidence: {
      ...evidence,
      partitions: evidence.partitions.map((partition) => ({
        ...partition,
        sets: partition.sets.map((set) => set.map(named)),
      })),
    },
    checks: { ...checks, shape: about(checks.shape), axial: about(checks.axial) },
    verdict: verdict && {
      ...verdict,
      grounds: {
        ...verdict.grounds,
        spread: spread && { ...spread, tight: named(spread.tight), loose: named(spread.loose) },
      },
    },
    answer: result.answer.map(inProse),
    warnings: result.warnings.map((warning) => ({ ...warning, message: inProse(warning.message) })),
  };
}
