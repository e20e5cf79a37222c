// The parts of a result that --overlap adds.
import type { Analysis } from '../../analysis/analysis';
import type { Pair } from '../../design/hypotheses';
import type { Settings } from '../../options/options';
import { byHand, bySetting, InputError } from '../../options/problem';
import type { Contrast, Result, Verdict } from '../../result/result';
import { NO_OVERLAP } from './activity';

export function overlapsOf(
  { activity, samples }: Analysis,
  { overlap }: Settings,
  pairs: Pair[],
  { grounds }: Verdict,
): { matrix: Result['overlaps']; pairs: Pick<Contrast, 'overlap' | 'watsonU2'>[] } {
  if (overlap && samples.input.summary)
    throw new InputError(
      'An overlap needs the single angles, which summary rows no longer hold.',
      byHand('Fit the file of observations'),
      bySetting('Fit the summaries as they are', { overlap: null }),
    );
  if (!overlap || grounds.withheld) return { matrix: null, pairs: pairs.map(() => NO_OVERLAP) };
  const { listed } = activity();
  return {
    matrix: {
      groups: listed.map((j) => samples.groups[j].name),
      estimates: listed.map((a, i) => listed.slice(0, i).map((b) => activity().estimate(b, a))),
    },
    pairs: pairs.map(([a, b]) => activity().pair(a, b)),
  };
}
