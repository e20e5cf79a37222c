// The editor fits the mixed model where it adds something to averaging each subject.
import { extent } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import { linkedGroups, membershipsIn } from '../design/subjects';
import { cellsIn, unsupportedIn } from '../engines/mixed/refusals';
import { Fitter } from '../fit/fit';
import { onceFor } from '../numerics/remember';
import type { Choices } from '../options/options';
import { bySetting, InputError, type Remedy } from '../options/problem';
import { AS_AVERAGES } from '../options/read-options';
import { type Warning, warningOf } from '../options/warning';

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

/** It follows “because”. Null if averaging does as well. */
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

const mixedFitterOf = onceFor(({ analysis }: Fitter): { fitter: Fitter; reason: string } | null => {
  const reason = reasonForMixed(analysis);
  try {
    return reason === null
      ? null
      : { fitter: new Fitter({ ...analysis.dataset, isMixed: true }), reason };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
});

/** The fitter to use, and a note for the panel if the editor chose the mixed model. */
export function choosingModel(
  fitter: Fitter,
  choices: Choices,
): { fitter: Fitter; notes: Warning[] } {
  const noteOf = (reason: string, ...remedies: Remedy[]): Warning[] => [
    warningOf('mixed-model', `A mixed model was fitted, because ${reason}.`, ...remedies),
  ];
  if (choices.mixed !== undefined) return { fitter, notes: [] };
  if (fitter.analysis.dataset.isMixed)
    return {
      fitter,
      notes: noteOf(
        'a covariate changes within subjects',
        bySetting('Average without covariates', { covariate: null, mixed: false }),
      ),
    };
  const chosen = unsupportedIn(choices) ? null : mixedFitterOf(fitter);
  return chosen
    ? { fitter: chosen.fitter, notes: noteOf(chosen.reason, AS_AVERAGES) }
    : { fitter, notes: [] };
}
