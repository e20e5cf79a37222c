// What a report, a figure or the panel calls each group.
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

/** For showing only: the same result, with each group's label wherever its name stood. */
export function labelled<Stored extends StoredResult>(result: Stored, most?: number): Stored {
  const { groups, model, contrasts, overlaps, evidence, checks, verdict } = result;
  const labels = labelsOf(result, most);
  // Names are keys too, so two groups cannot have the same.
  const changes = groups.flatMap(({ name }, j): [string, string][] => {
    const isShared = labels.indexOf(labels[j]) !== labels.lastIndexOf(labels[j]);
    return labels[j] === name ? [] : [[name, isShared ? `${labels[j]} (${name})` : labels[j]]];
  });
  if (changes.length === 0) return result;
  const byName = new Map(changes);
  const byQuote = new Map(changes.map((change) => [quoted(change[0]), quoted(change[1])]));
  const named = (name: string): string => byName.get(name) ?? name;
  const inProse = (text: string): string =>
    text.replace(/“[^”]*”/g, (quote) => byQuote.get(quote) ?? quote);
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
