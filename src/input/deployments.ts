// A Camtrap DP package keeps each camera's coordinates in a table beside its observations.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../options/problem';
import { withColumn } from './frame/derive';
import { columnNamed } from './frame/find-column';
import type { Frame } from './frame/frame';
import type { SourceRequest } from './tables/source';

const [TABLE, KEY, COORDINATES] = ['deployments.csv', 'deploymentID', ['latitude', 'longitude']];

/** Adds the coordinates as derived columns, if that table is on the disk and can be read. */
export async function withDeployments(
  frame: Frame,
  [request, ...others]: SourceRequest[],
  open: (request: SourceRequest) => Promise<Frame>,
): Promise<Frame> {
  const key = columnNamed(frame, KEY);
  const path = 'path' in request && join(dirname(request.path), TABLE);
  if (!key || !path || others.length > 0 || columnNamed(frame, COORDINATES[0]) || !existsSync(path))
    return frame;
  const table = await open({ name: TABLE, path }).catch((error: unknown) =>
    error instanceof InputError ? null : Promise.reject(error),
  );
  const [ids, ...columns] = [KEY, ...COORDINATES].flatMap(
    (name) => (table && columnNamed(table, name)) ?? [],
  );
  if (!table || columns.length < COORDINATES.length) return frame;
  const byId = new Map<string, string[]>();
  await table.scan({ record: (cells) => void byId.set(cells[ids.index], cells) });
  return columns.reduce(
    (wider, { name, index }) =>
      withColumn(wider, name, () => (cells) => byId.get(cells[key.index])?.[index] ?? '', {
        sources: [key.index],
      }),
    frame,
  );
}
