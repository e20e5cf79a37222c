// Draws of weighted sums of the groups' means.
import { concatenate, indices } from '../numerics/arrays';
import { wrapSigned } from '../numerics/circle';
import type { Draws } from './sampling';

export function weightedSum(weights: number[], columns: Float64Array[]): Float64Array {
  const sums = new Float64Array(columns[0].length);
  columns.forEach((column, j) => {
    for (let i = 0; i < sums.length; i++) sums[i] += weights[j] * column[i];
  });
  return sums;
}

/**
 * How far each draw of a contrast lies from its value at the model's directions. Groups that share
 * subjects can wander round the circle together, so each is unwrapped beside the first of its block.
 */
export function contrastOffsets(weights: number[], { offsets, blocks }: Draws): Float64Array {
  const used = indices(weights.length).filter((j) => weights[j] !== 0);
  const columns = used.map((j) => {
    const own = concatenate(offsets[j]);
    if (!blocks) return own;
    return concatenate(offsets[blocks[j]]).map((first, i) => first + wrapSigned(own[i] - first));
  });
  return weightedSum(
    used.map((j) => weights[j]),
    columns,
  );
}
