// The ways of comparing spread. Each tests any set of groups, or contrasts among them.
import { consistenciesIn, testAverages } from '../../design/consistency';
import type { Samples } from '../../design/samples';
import { type BySubject, noiseInMeans } from '../../design/subjects';
import { indices, mean } from '../../numerics/arrays';
import type { Matrix } from '../../numerics/matrix';
import { remembered } from '../../numerics/remember';
import { allowingFor, type MethodId, type Test, testOf } from '../../result/result';
import { brownForsythe, distancesIn } from '../../statistics/brown-forsythe';
import { testEqualKappa } from '../../statistics/equal-kappa';
import type { Resultant } from '../../statistics/resultant';
import type { Inquiry } from '../topic';

export interface SpreadMeasure {
  method: MethodId;
  /** The groups that it can compare. */
  groups: number[];
  /** `contrasts` have a weight for each of `among`. Without them, the test is that all are equal. */
  test(among: number[], contrasts?: Matrix): Test | null;
  /** A number for each group that grows with its scatter, on the scale that is tested. */
  scatter(): number[];
}

function byDistances(
  { groups, effective, recordedStep }: Samples,
  tested: number[],
): SpreadMeasure {
  const distancesAmong = remembered((...among: number[]) =>
    distancesIn(
      among.map((j) => ({ ...effective[j], sandwich: groups[j].sandwich })),
      recordedStep,
      noiseInMeans(among.map((j) => groups[j])),
    ),
  );
  return {
    method: 'brown-forsythe',
    groups: tested,
    test(among, contrasts): Test | null {
      const distances = among.length > 1 && distancesAmong(...among);
      if (!distances) return null;
      const test = testOf('brown-forsythe', brownForsythe(distances, contrasts));
      return allowingFor(test, { rounding: distances.isRounded, 'few-rows': distances.isLevelled });
    },
    scatter: () => distancesAmong(...tested)?.means ?? [],
  };
}

/** The likelihood ratio takes outliers for a difference, but it is all that summary rows allow. */
function byKappa({ effective, recordedStep }: Samples, tested: number[]): SpreadMeasure {
  const resultantsOf = (among: number[]): Resultant[] => among.map((j) => effective[j].resultant);
  return {
    method: 'equal-kappa',
    groups: tested,
    test(among, contrasts): Test | null {
      const test = contrasts ? null : testEqualKappa(resultantsOf(among), recordedStep);
      return test && testOf('equal-kappa', test);
    },
    scatter: () => resultantsOf(tested).map(({ size, gap }) => gap / (size - 1)),
  };
}

/** How well each subject's own rows agree. */
export function byConsistency(samples: Samples): SpreadMeasure {
  const cosines = consistenciesIn(samples);
  const groups = indices(cosines.length).filter((j) => cosines[j]);
  const valuesOf = (among: number[]): BySubject[] => among.flatMap((j) => cosines[j] ?? []);
  return {
    method: 'anova-type',
    groups,
    test(among, contrasts): Test | null {
      const test = among.length > 1 && testAverages(valuesOf(among), contrasts);
      return test ? testOf('anova-type', test) : null;
    },
    scatter: () => valuesOf(groups).map((own) => -mean([...own.values()])),
  };
}

/** The spread of the angles, or of the subjects' means. Exploring leaves out groups with several peaks. */
export function betweenAngles({
  analysis: { samples, assumptions },
  plan,
}: Inquiry): SpreadMeasure {
  const isAsked = plan.questions.includes('spread');
  const tested = samples.judged.filter((j) => isAsked || !assumptions().peaks[j]);
  return (samples.input.summary || plan.test === 'equal-kappa' ? byKappa : byDistances)(
    samples,
    tested,
  );
}
