// Do subjects hold their own course, and better in some groups than in others?
import type { Samples } from '../../design/samples';
import { type BySubject, meanCosinesIn } from '../../design/subjects';
import { adjustedAmongTested, holmAdjusted } from '../../model/combine-tests';
import { FEWEST_TO_JUDGE, VERDICT_LEVEL } from '../../model/levels';
import { mean, variance } from '../../numerics/arrays';
import { fTail, studentHalfWidth } from '../../numerics/special';
import { type GroupConsistency, type Test, testOf } from '../../result/result';
import { testEqualAverages } from './anova-type';

const lengthOf = (meanCosine: number): number => Math.sqrt(Math.max(0, Math.min(1, meanCosine)));

function ownConsistency(bySubject: BySubject): GroupConsistency {
  const cosines = [...bySubject.values()];
  const { length: subjects } = cosines;
  const [average, error] = [mean(cosines), Math.sqrt(variance(cosines) / subjects)];
  const reach = studentHalfWidth(VERDICT_LEVEL, subjects - 1) * error;
  const p = average > 0 ? (error > 0 ? fTail((average / error) ** 2, 1, subjects - 1) : 0) : 1;
  return {
    subjects,
    mean: lengthOf(average),
    lower: lengthOf(average - reach),
    upper: lengthOf(average + reach),
    p,
  };
}

export function judgeConsistency({ groups }: Samples): {
  test: Test | null;
  groups: (GroupConsistency | null)[];
} {
  const cosines = groups
    .map(meanCosinesIn)
    .map((bySubject) => (bySubject.size >= FEWEST_TO_JUDGE ? bySubject : null));
  const tested = cosines.filter((bySubject) => bySubject !== null);
  const test = tested.length > 1 ? testEqualAverages(tested) : null;
  const own = cosines.map((bySubject) => bySubject && ownConsistency(bySubject));
  const adjusted = adjustedAmongTested(
    own.map((each) => each?.p ?? null),
    holmAdjusted,
  );
  return {
    test: test && testOf(test),
    groups: own.map((each, j) => each && { ...each, p: adjusted[j] }),
  };
}
