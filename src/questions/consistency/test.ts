import { consistenciesIn, testEqualConsistency } from '../../design/consistency';
import type { BySubject } from '../../design/subjects';
import { mean, variance } from '../../numerics/arrays';
import { fTail, studentHalfWidth } from '../../numerics/special';
import { type GroupConsistency, testOf, testVerdict } from '../../result/result';
import { adjustedAmongTested, holmAdjusted } from '../../statistics/combine-tests';
import type { Fields, Inquiry } from '../topic';

const lengthOf = (meanCosine: number): number => Math.sqrt(Math.max(0, Math.min(1, meanCosine)));

function ownConsistency(bySubject: BySubject, level: number): GroupConsistency {
  const cosines = [...bySubject.values()];
  const { length: subjects } = cosines;
  const [average, error] = [mean(cosines), Math.sqrt(variance(cosines) / subjects)];
  const reach = studentHalfWidth(level, subjects - 1) * error;
  const p = average > 0 ? (error > 0 ? fTail((average / error) ** 2, 1, subjects - 1) : 0) : 1;
  return {
    subjects,
    mean: lengthOf(average),
    lower: lengthOf(average - reach),
    upper: lengthOf(average + reach),
    p,
  };
}

export function testConsistency({ analysis, settings }: Inquiry): Fields {
  const cosines = consistenciesIn(analysis.samples);
  const test = testEqualConsistency(cosines);
  const own = cosines.map((bySubject) => bySubject && ownConsistency(bySubject, settings.level));
  const adjusted = adjustedAmongTested(
    own.map((each) => each?.p ?? null),
    holmAdjusted,
  );
  return {
    verdict: {
      consistency: testVerdict(test),
      grounds: {
        consistency: test && testOf('anova-type', test),
        groups: own.map((each, j) => ({
          consistency: each && { ...each, p: adjusted[j] ?? each.p },
        })),
      },
    },
  };
}
