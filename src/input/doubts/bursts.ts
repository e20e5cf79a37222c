// A camera fires several times at each visit, and its frames are not independent.
import { NEAR_MINUTES, showBursts } from '../../model/bursts';
import { sum } from '../../numerics/arrays';
import { bySetting } from '../../options/problem';
import { USUAL_GAP } from '../../options/read-options';
import { type Warning, warningOf } from '../../options/warning';
import { counted, namesOf, withCommas } from '../../text/phrases';
import type { Visits } from '../gather/visits';
import type { Timing } from '../roles/moment-columns';

export function burstWarnings(visits: Visits | null, timing: Timing | null): Warning[] {
  if (!visits || !timing || timing.gap) return [];
  const groups = visits.closeness();
  const all = groups.flat();
  if (![all, ...groups].some(showBursts)) return [];
  const [following, records] = [
    sum(all.map((each) => each.following)),
    sum(all.map((each) => each.records)),
  ];
  const stations = namesOf(timing.stations);
  const cause = `Of ${counted(records, 'record')}, ${withCommas(following)} came within ${NEAR_MINUTES} minutes of the one before, far more than chance would give. Records so close together are not independent, and can make similar groups seem to differ.`;
  return [
    {
      ...warningOf(
        'bursts',
        cause,
        bySetting(`Drop records less than ${USUAL_GAP} minutes apart`, {
          minGap: USUAL_GAP,
          ...(stations.length > 0 && { minGapBy: stations }),
        }),
        bySetting('Keep every row', { minGap: 0 }),
      ),
      withholds: 'bursts',
    },
  ];
}
