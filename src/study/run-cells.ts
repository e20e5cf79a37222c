// Spreads replications over cores. Each has its own random stream, so the order of work changes
// nothing.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { indices, sum } from '../numerics/arrays';
import { counted, durationText } from '../text/phrases';
import type { Cell } from './design';
import type { Batch, Replication } from './replicate';

/** About a twentieth of a second of work. */
const COST_PER_BATCH = 500_000;
/** A thread holds its next batch while it works, so that it never waits for the main thread. */
const BATCHES_IN_HAND = 2;

export interface StudyProgress {
  share: number;
  cells: { finished: number; planned: number };
  /** Null until there is enough to judge by. */
  secondsLeft: number | null;
}

export interface RunControl {
  /** The bundle of thread.ts. */
  threadScript: string;
  cores?: number;
  /** Aborting ends the run early, with the cells that were finished. */
  signal?: AbortSignal;
  onProgress?(progress: StudyProgress): void;
}

/** Roughly in proportion to the time of one replication. */
function costOf({ sampler, groups, n, draws, thin, burnIn, terms = 0 }: Cell): number {
  const fitting =
    sampler === 'exact'
      ? 2500 * (groups + 1)
      : (burnIn + draws * thin) * (groups + (sampler === 'gibbs' ? 4 : 2) + terms / 2);
  return fitting + groups * n;
}

function* batchesOf(cells: Cell[]): Generator<Batch> {
  for (const cell of cells) {
    const size = Math.max(1, Math.floor(COST_PER_BATCH / costOf(cell)));
    for (let from = 0; from < cell.replications; from += size)
      yield { cell, from, to: Math.min(from + size, cell.replications) };
  }
}

function work(
  worker: Worker,
  queue: Iterator<Batch>,
  onBatch: (batch: Batch, results: Replication[]) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const inHand: Batch[] = [];
    const refill = (): void => {
      for (let next; inHand.length < BATCHES_IN_HAND && !(next = queue.next()).done;) {
        inHand.push(next.value);
        worker.postMessage(next.value);
      }
      if (inHand.length === 0) resolve();
    };
    worker.on('message', (results: Replication[]) => {
      onBatch(inHand.splice(0, 1)[0], results);
      refill();
    });
    worker.on('error', reject).on('exit', () => resolve());
    refill();
  });
}

/** `onCell` gets each finished cell's replications, in their own order. */
export async function runCells(
  cells: Cell[],
  control: RunControl,
  onCell: (cell: Cell, replications: Replication[]) => void,
): Promise<void> {
  const total = sum(cells.map((cell) => costOf(cell) * cell.replications));
  const started = performance.now();
  const pending = new Map<Cell, { results: Replication[]; count: number }>();
  let [done, finished] = [0, 0];
  const onBatch = ({ cell, from }: Batch, results: Replication[]): void => {
    const gathered = pending.get(cell) ?? {
      results: new Array<Replication>(cell.replications),
      count: 0,
    };
    pending.set(cell, gathered);
    results.forEach((result, i) => (gathered.results[from + i] = result));
    if ((gathered.count += results.length) === cell.replications) {
      pending.delete(cell);
      finished++;
      onCell(cell, gathered.results);
    }
    const share = (done += costOf(cell) * results.length) / total;
    const elapsed = (performance.now() - started) / 1000;
    control.onProgress?.({
      share,
      cells: { finished, planned: cells.length },
      secondsLeft: elapsed > 1 ? (elapsed * (1 - share)) / share : null,
    });
  };

  const queue = batchesOf(cells);
  const cores = Math.min(
    control.cores ?? availableParallelism(),
    sum(cells.map((cell) => cell.replications)),
  );
  const workers = indices(cores).map(() => new Worker(control.threadScript));
  const stop = (): Promise<unknown> => Promise.all(workers.map((worker) => worker.terminate()));
  control.signal?.addEventListener('abort', () => void stop());
  try {
    await Promise.all(workers.map((worker) => work(worker, queue, onBatch)));
  } finally {
    await stop();
  }
}

/** The finished cells are those that cancelling would keep. */
export function progressNote({ cells: { finished, planned }, secondsLeft }: StudyProgress): string {
  return `${finished} of ${counted(planned, 'cell')} finished${secondsLeft === null ? '' : `, about ${durationText(secondsLeft)} left`}`;
}
