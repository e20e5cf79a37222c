// Whether a result still describes its data files, and how to say that it does not.
import { filesOf } from '../result/stored';
import { namesOf } from '../text/phrases';
import type { DataFiles } from './data-files';
import type { Button, Notice } from './messages';
import type { LastFit } from './stored';

const CAUSES = { changed: 'has changed', renamed: 'was renamed', deleted: 'was deleted or moved' };
export type Staleness = keyof typeof CAUSES;

export async function stalenessOf(last: LastFit, data: DataFiles): Promise<Staleness | null> {
  const [stamp, files] = await Promise.all([data.stamp(), data.list().catch(() => [])]);
  if (stamp === null) return 'deleted';
  if (stamp !== last.stamp) return 'changed';
  return String(filesOf(last.result.input)) === String(namesOf(files)) ? null : 'renamed';
}

export const staleSentence = (staleness: Staleness, { result }: LastFit): string =>
  `This result is out of date: ${filesOf(result.input).length > 1 ? 'a' : 'the'} data file ${CAUSES[staleness]} since it was fitted.`;

export function staleNotice(staleness: Staleness, last: LastFit): Notice {
  const button: Button =
    staleness === 'deleted'
      ? { label: 'Find the file and refit', action: { type: 'locate' } }
      : { label: 'Refit', action: { type: 'run' } };
  return { severity: 'info', message: staleSentence(staleness, last), buttons: [button] };
}
