// What a fit panel stores for a reload, and the content that it gets back.
import { statSync } from 'node:fs';
import type { Outline } from '../input/outline';
import type { Choices } from '../options/options';
import type { DataFiles } from './data-files';
import { FitContent } from './fit-content';
import { type FitState, STATE_VERSION } from './stored';

/** Beyond this many figures of draws, a reload draws them again rather than storing them. */
const MOST_CACHED_FIGURES = 40;
const BUILD = String(statSync(__filename).mtimeMs);

export function fitStateOf(
  data: DataFiles,
  choices: Choices,
  outline: Outline,
  content: FitContent | null,
): FitState {
  const { last = null, drawings } = content ?? {};
  const [uri, ...others] = data.chosen.map(String);
  return {
    version: STATE_VERSION,
    uri,
    others: others.length ? others : undefined,
    choices: content?.givenChoices ?? choices,
    outline,
    last,
    cache:
      drawings && drawings.figures.chains.length <= MOST_CACHED_FIGURES
        ? { ...drawings, build: BUILD }
        : undefined,
  };
}

export const contentIn = ({ last, cache }: FitState): FitContent | null =>
  last && new FitContent(last, cache?.build === BUILD ? cache : null);
