// Orientations are often written from 0° to 180°, or from −90° to 90°. Taken for directions, they
// all seem to point one way.
import { extent, sum } from '../../numerics/arrays';
import { wrapSigned } from '../../numerics/circle';
import { bySetting } from '../../options/problem';
import type { ReadOptions } from '../../options/read-options';
import type { Unit } from '../../options/units';
import { type Warning, warningOf } from '../../options/warning';
import { type Resultant, resultantOf } from '../../statistics/resultant';
import { gainOverUniform } from '../../statistics/shape-fit';
import type { Group, Tally } from '../../statistics/tally';
import { namesAxes } from '../columns/vocabulary';

const FEWEST = 8;
const LEAST_COVERAGE = 0.75;
/** Lets a rounded π count as half a turn. */
const SLACK = 0.01;
/**
 * How much better the axial model must explain the angles, as a log likelihood. A name such as
 * “strike” asks for less.
 */
const LEAST_GAIN = { unnamed: 3, named: 0.5 };
const TIGHTEST = 1e-4;

function fillsAHalf(tallies: Tally[]): boolean {
  return [Math.PI / 2, 0].some((middle) => {
    const [least, most] = extent(
      tallies.flatMap(({ angles }) => extent(angles.map((angle) => wrapSigned(angle - middle)))),
    );
    return (
      Math.max(-least, most) <= Math.PI / 2 + SLACK && most - least >= LEAST_COVERAGE * Math.PI
    );
  });
}

const fitOf = ({ size, gap }: Resultant, tightest: number): number =>
  size * gainOverUniform(Math.max(gap / size, tightest));

/**
 * Directions that merely lie in one half thin out toward its ends. Axes do not, or they come round
 * again at the other end.
 */
function axialGain({ angles, counts }: Tally): number {
  const doubled = resultantOf(
    angles.map((angle) => 2 * angle),
    counts,
  );
  return (
    doubled.size * Math.LN2 +
    fitOf(doubled, 4 * TIGHTEST) -
    fitOf(resultantOf(angles, counts), TIGHTEST)
  );
}

/** `labels` are the names of the angles' columns. */
export function halfCircleWarnings(
  groups: Group[],
  unit: Unit | null,
  { axial }: ReadOptions,
  labels: string[] = [],
): Warning[] {
  const tallies = groups.flatMap((group) => group.tally ?? []);
  const mayBeAxes =
    axial === undefined && (unit === 'degrees' || unit === 'radians' || unit === 'gradians');
  if (!mayBeAxes || sum(tallies.map(({ counts }) => sum(counts))) < FEWEST || !fillsAHalf(tallies))
    return [];
  if (sum(tallies.map(axialGain)) < LEAST_GAIN[labels.some(namesAxes) ? 'named' : 'unnamed'])
    return [];
  const cause =
    'Orientations are often written on half a circle. Fitted as directions, they would seem to agree even if they did not, so the tables may be wrong.';
  const choices = [
    {
      label: 'Axes',
      detail: 'Orientations with two ends, such as strikes or fibres: 10° is the same as 190°',
      options: { axial: true },
    },
    {
      label: 'Directions',
      detail: 'They point one way, and none pointed into the other half',
      options: { axial: false },
    },
  ];
  return [
    {
      ...warningOf(
        'looks-axial',
        cause,
        bySetting('Fit as axial data', { axial: true }),
        bySetting('Confirm that they are directions', { axial: false }),
      ),
      withholds: 'half-circle',
      question: { prompt: 'The angles fill just half a circle. What are they?', choices },
    },
  ];
}
