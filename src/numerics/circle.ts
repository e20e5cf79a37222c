export const TWO_PI = 2 * Math.PI;

/** Into [0, period). */
export function wrapPositive(angle: number, period: number = TWO_PI): number {
  const wrapped = angle - period * Math.floor(angle / period);
  return wrapped >= period || wrapped <= 0 ? 0 : wrapped;
}

/** Into (−period/2, period/2]. */
export function wrapSigned(angle: number, period: number = TWO_PI): number {
  return angle - period * Math.ceil(angle / period - 0.5);
}

/** How the data's own numbers map onto the model's circle. */
export interface Scale {
  period: number;
  axial: boolean;
  /** Directions are reported on both sides of zero. */
  signed: boolean;
}

/** The span of data that makes one turn of the model: axial data are doubled. */
export const cycleOf = (scale: Scale): number => (scale.axial ? scale.period / 2 : scale.period);

export const toRadians = (value: number, scale: Scale): number => (value / cycleOf(scale)) * TWO_PI;

/** A difference or a width, in the data's unit. */
export const toSpan = (radians: number, scale: Scale): number =>
  (radians / TWO_PI) * cycleOf(scale);

export function wrapDirection(value: number, scale: Scale): number {
  return scale.signed ? wrapSigned(value, cycleOf(scale)) : wrapPositive(value, cycleOf(scale));
}

export const toDirection = (radians: number, scale: Scale): number =>
  wrapDirection(toSpan(radians, scale), scale);

/** The middle of the widest gap between some angles: where to cut the circle to lay it flat. */
export function widestGap(angles: ArrayLike<number>, period: number = TWO_PI): number {
  const sorted = Float64Array.from(angles, (angle) => wrapPositive(angle, period)).sort();
  let [middle, widest] = [0, -1];
  sorted.forEach((angle, i) => {
    const gap = (sorted[i + 1] ?? sorted[0] + period) - angle;
    if (gap > widest) [middle, widest] = [angle + gap / 2, gap];
  });
  return middle;
}
