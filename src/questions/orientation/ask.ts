// A test for each group: the one that the user named, or else the one that suits the design.
import type { SampleGroup, Samples } from '../../design/samples';
import { rayleighTestOf, vTestOf } from '../../engines/orientation';
import { vocabularyOf } from '../../input/quantity';
import { toRadians } from '../../numerics/circle';
import type { Settings } from '../../options/options';
import { byChoosing, bySetting, InputError } from '../../options/problem';
import { namedFor } from '../../result/plan';
import { hasSeveralPeaks, type Test } from '../../result/result';
import { kuiperTest } from '../../statistics/classical';
import { adjustedAmongTested, falseDiscoveryAdjusted } from '../../statistics/combine-tests';
import { mooreTest } from '../../statistics/moore';
import type { TestName } from '../../text/question-names';
import { BY_USUAL_TEST, rowOf } from '../asked-tests';
import { sentences } from '../phrases';
import type { Question, Topical } from '../question';
import type { Inquiry } from '../topic';

export function prepareOrientation({ groups, input }: Samples, { test, expected }: Settings): void {
  if (test === 'v' && expected === undefined && vocabularyOf(input).expected === null)
    throw new InputError(
      'The V test needs a direction that was predicted beforehand.',
      byChoosing('Give it', 'expected'),
      bySetting('Use Rayleigh’s test', { test: 'rayleigh' }),
    );
  if (test === 'kuiper' && input.summary)
    throw new InputError(
      'Kuiper’s test needs the single angles, which summary rows no longer hold.',
      BY_USUAL_TEST,
    );
  if (
    test === 'moore' &&
    !groups.some(({ subjects }) => subjects?.means.some(({ size }) => size > 1))
  )
    throw new InputError(
      'Moore’s test needs subjects that have several angles each.',
      byChoosing('Choose the column of subjects', 'subject'),
      BY_USUAL_TEST,
    );
}

/** Null if the group cannot have that test. */
function namedTestOf(
  name: TestName,
  group: SampleGroup,
  expected: number,
  step: number,
): Test | null {
  const { tally, subjects } = group;
  if (name === 'v') return vTestOf(group, expected);
  if (name === 'moore')
    return subjects ? { method: name, symbol: 'R*', df: [], ...mooreTest(subjects.means) } : null;
  if (name !== 'kuiper') return rayleighTestOf(group);
  const { statistic = 0, p = null } = tally ? kuiperTest(tally, step) : {};
  return p === null ? null : { method: name, symbol: 'V', df: [], statistic, p };
}

export function askOrientation(
  { analysis, plan, hypotheses }: Inquiry,
  found: Topical,
): ReturnType<Question['ask']> {
  const { groups, isJudged, input, grid } = analysis.samples;
  const { expected } = hypotheses;
  const named = namedFor('orientation', plan);
  const tests = groups.map((group, j) => {
    if (!isJudged[j]) return null;
    if (named) return namedTestOf(named, group, toRadians(expected ?? 0, input), grid.step);
    const { orientedTest, towardTest } = found.verdict.grounds.groups[j];
    return towardTest ?? orientedTest ?? null;
  });
  const adjusted = adjustedAmongTested(
    tests.map((test) => test?.p ?? null),
    falseDiscoveryAdjusted,
  );
  const usual = expected === null ? 'rayleigh' : 'v';
  const broken = sentences(
    groups.some(({ series }) => series) && 'the rows are a series',
    named !== 'kuiper' && found.groups.some(hasSeveralPeaks) && 'a group has several peaks',
  );
  return {
    tests: tests.map((test, j) => rowOf(groups[j].name, named ?? usual, test, adjusted[j])),
    ...(named && { broken }),
  };
}
