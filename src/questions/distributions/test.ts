import { group as groupBy, sort } from 'd3-array';
import type { DataGroup } from '../../data/dataset';
import { holdNoCourse } from '../../design/own-course';
import { pairingOf } from '../../design/pairing';
import { noiseInMeans } from '../../design/subjects';
import { type Test, testOf, testVerdict } from '../../result/result';
import { circularSd } from '../../statistics/classical';
import { permutedU2, type SubjectCell } from '../../statistics/u2-permutation';
import { watsonU2 } from '../../statistics/watson-u2';
import type { Fields, Inquiry } from '../topic';

/** As a share of the variance of a group's angles. */
const MOST_UNEQUAL_NOISE = 0.25;

/** Means of few rows scatter more than means of many, and no rank test can allow for that. */
function areOnEqualFooting(groups: DataGroup[]): boolean {
  const noise = noiseInMeans(groups);
  const noisiest = Math.max(...noise);
  return groups.every(
    ({ resultant }, j) =>
      noisiest - noise[j] <= MOST_UNEQUAL_NOISE * (circularSd(resultant) ?? Infinity) ** 2,
  );
}

/** Subjects are ordered by their data, so that neither their names nor the file's order changes the p-value. */
function cellsBySubject(groups: DataGroup[]): SubjectCell[][] | null {
  const cells = groups.flatMap(
    ({ subjects }, group) => subjects?.means.map((cell) => ({ ...cell, group })) ?? [],
  );
  const ordered = sort(
    cells,
    ({ size }) => size,
    ({ consistency }) => consistency.toFixed(9),
    ({ name }) => name,
  );
  const kept = ordered.flatMap(({ id, group, rows }) => (rows ? { id, group, rows } : []));
  return kept.length === cells.length ? [...groupBy(kept, ({ id }) => id).values()] : null;
}

/** Tests some of the groups. A question that was asked gets a test of all the rows, even with subjects. */
export function distributionsTest({ analysis, plan }: Inquiry, among: number[]): Test | null {
  const { samples } = analysis;
  const groups = among.map((j) => samples.groups[j]);
  if (samples.areResiduals || groups.length < 2) return null;
  const isAsked = plan.questions.includes('distributions');
  const needsSubjects = plan.kappaOf !== 'angles' || plan.dependence === 'paired';
  const subjects = isAsked && needsSubjects && cellsBySubject(groups);
  if (subjects) {
    const df = [groups.length - 1];
    return {
      method: 'watson-u2',
      allowances: ['permutation'],
      symbol: 'U²',
      df,
      ...permutedU2(subjects, groups.length),
    };
  }
  // Shared subjects with no course have means that may differ by design alone.
  if (pairingOf(samples).isShared && holdNoCourse(samples, among)) return null;
  const test =
    areOnEqualFooting(groups) && watsonU2(among.flatMap((j) => samples.effective[j].tally ?? []));
  return test ? { ...testOf('watson-u2', test), symbol: 'U²' } : null;
}

export function testDistributions(inquiry: Inquiry): Fields {
  const distributions = distributionsTest(inquiry, inquiry.analysis.samples.judged);
  return { verdict: { distributions: testVerdict(distributions), grounds: { distributions } } };
}
