// Do the angles that share a label resemble each other? An analysis of variance on the ranks of
// their residuals.
import { group as groupBy, rank } from 'd3-array';
import { sum } from '../numerics/arrays';
import { fTail } from '../numerics/special';
import { resultantOf } from './resultant';

export interface Observation {
  group: string;
  /** In radians. */
  angle: number;
}

/**
 * The rank of each sin(θ − θ̄) within its group, from −½ to ½. Ranks keep the test true where
 * spreads differ or tails are heavy.
 */
export function residualScores(observations: Observation[]): number[] {
  const scores = new Array<number>(observations.length);
  for (const members of groupBy(observations.keys(), (i) => observations[i].group).values()) {
    const angles = Float64Array.from(members, (i) => observations[i].angle);
    const { direction } = resultantOf(angles);
    const residuals = angles.map((angle) => Math.sin(angle - direction));
    const [below, above] = [rank(residuals), rank(residuals.map((residual) => -residual))];
    members.forEach((i, k) => (scores[i] = (below[k] - above[k]) / (2 * members.length)));
  }
  return scores;
}

/**
 * `fitted` counts the means that the scores were centred on: those inside the clusters' own, and
 * those that cut across them.
 */
export function clusterTest(
  scores: number[],
  labels: string[],
  fitted: { inside: number; across: number },
): { p: number; share: number } {
  const clusters = [...groupBy(scores, (_, i) => labels[i]).values()];
  const total = sum(scores.map((score) => score ** 2));
  const between = sum(clusters.map((members) => sum(members) ** 2 / members.length));
  const [df1, df2] = [
    clusters.length - fitted.inside,
    scores.length - clusters.length - fitted.across,
  ];
  // A label that fixes the angle exactly is the angle by another name.
  if (df1 < 1 || df2 < 1 || total - between <= 1e-9 * total) return { p: 1, share: 0 };
  return { p: fTail(between / df1 / ((total - between) / df2), df1, df2), share: between / total };
}

/** The lesser p of two tests, since the labels may restart in each group, or run across the groups. */
export function labelsP<Each extends Observation>(
  observations: Each[],
  scores: number[],
  labelOf: (each: Each) => string,
): number {
  // One with no label is a cluster of its own.
  const labels = observations.map((each, i) => labelOf(each) || `\0${i}`);
  const groups = new Set(observations.map(({ group }) => group)).size;
  const nested = labels.map((label, i) => `${observations[i].group}\0${label}`);
  return Math.min(
    clusterTest(scores, nested, { inside: groups, across: 0 }).p,
    clusterTest(scores, labels, { inside: 1, across: groups - 1 }).p,
  );
}
