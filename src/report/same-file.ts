import { stat } from 'node:fs/promises';

/**
 * By the file system's own word, so that it holds for links, and for names that differ only in a
 * case that it ignores.
 */
export async function isSameLocalFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [first, second].map((path) => stat(path, { bigint: true }).catch(() => null)),
  );
  // Some network drives give every file the number 0.
  if (a?.ino === 0n) return b !== null && first.toLowerCase() === second.toLowerCase();
  return a !== null && b !== null && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}
