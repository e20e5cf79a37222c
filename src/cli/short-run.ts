// A small fit ends before V8's optimiser has caught up, and meanwhile the two compete for the cores.
// Asking for less inlining makes such a fit about a tenth faster, and changes no result.
import type { Dataset } from '../data/dataset';
import type { Choices } from '../options/options';

const MOST_ANGLES = 1000;

/** Electron may forbid a change of flags, and V8 rejects bytecode that was saved after one. */
const mayChangeFlags = !process.versions.electron && !process.env.VON_MISES_WRITE_CACHE;

/** Leaves other fits alone, because less inlining slows a long run. */
export async function tuneForShortRun(
  { input, isMixed }: Dataset,
  { draws }: Choices,
): Promise<void> {
  const isShort = input.used <= MOST_ANGLES && !isMixed && draws === undefined;
  if (!isShort || !mayChangeFlags) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size=100 --no-turbo-loop-peeling');
}
