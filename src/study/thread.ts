// The entry point of a worker thread.
import { parentPort } from 'node:worker_threads';
import { runBatch, type Batch } from './replicate';

parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(runBatch(batch)));
