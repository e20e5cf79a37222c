// The editor fits the mixed model where it adds something to averaging each subject.
import { extent } from 'd3-array';
import { Analysis } from '../analysis/analysis';
import { cellsIn, linkedGroups, membershipsIn } from '../design/subjects';
import { unsupportedIn } from '../engines/mixed/refusals';
import { onceFor } from '../numerics/remember';
import type { Choices } from '../options/options';
import { InputError } from '../options/problem';

/** A larger model takes more than about ten seconds, so it waits to be asked for. */
const MOST_CELLS = 1000;
/** The most rows in a cell over the fewest. */
const VERY_UNEQUAL = 5;

function missesGroups({ samples: { groups } }: Analysis): boolean {
  const [memberships, links] = [membershipsIn(groups), linkedGroups(groups)];
  return memberships.some(
    (own) => own.length < links.filter((link) => link === links[own[0]]).length,
  );
}

/** The reason follows “because”. Null if averaging does as well. */
function reasonForMixed(analysis: Analysis): string | null {
  const { samples, engine, pairing, withheld, assumptions } = analysis;
  const cells = cellsIn(samples.groups);
  const { peaks, shapes } = assumptions();
  // The model has one peak at each level, and no even background.
  const isMixture =
    peaks.some(Boolean) || shapes.some((shape) => shape?.name === 'peak-and-background');
  if (cells === 0 || cells > MOST_CELLS || withheld || isMixture) return null;
  if (engine.uncomputed) return 'averaging each subject cannot give the factors’ effects';
  if (pairing.isShared && missesGroups(analysis))
    return 'some subjects are missing from some groups';
  const [fewest = 1, most = 1] = extent(
    samples.groups.flatMap(({ subjects }) => subjects?.means ?? []),
    ({ size }) => size,
  );
  return most >= VERY_UNEQUAL * fewest ? 'the subjects have very unequal numbers of rows' : null;
}

const withMixedModel = onceFor((analysis: Analysis): Analysis => {
  const mixedBecause = reasonForMixed(analysis);
  if (mixedBecause === null) return analysis;
  try {
    return new Analysis({ ...analysis.dataset, isMixed: true, mixedBecause });
  } catch (error) {
    if (error instanceof InputError) return analysis;
    throw error;
  }
});

/** The same data under the mixed model, if that adds something and the user has left the choice open. */
export function withBestEngine(analysis: Analysis, choices: Choices): Analysis {
  const isOpen =
    choices.mixed === undefined && !analysis.dataset.isMixed && !unsupportedIn(choices);
  return isOpen ? withMixedModel(analysis) : analysis;
}
