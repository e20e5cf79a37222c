// Where the parts of a dial lie, at any size. From the centre: the ring, a lane for each group's
// interval, and the stacks of dots.
import { evenlySpaced } from '../../numerics/arrays';
import { MANY_DIALS, type CircularFigure, type DialGroup } from '../figure';
import type { Point } from './markup';

export interface Geometry {
  size: number;
  ring: number;
  /** The width of one lane. */
  lane: number;
  dotsFrom: number;
  dotStep: number;
  at(angle: number, radius: number): Point;
  along(from: number, to: number, radius: number): Point[];
}

export const RING_GAP = 4;
/** Of the dial's width. */
const MOST_FOR_LANES = 0.11;
const MOST_FOR_DOTS = 0.14;

export const usualSize = ({ dials }: CircularFigure): number =>
  dials.length > MANY_DIALS ? 170 : dials.length > 1 ? 250 : 480;

export const needsLane = ({ arcs, posteriors }: DialGroup): boolean =>
  arcs.length + posteriors.length > 0;

export function geometryOf({ dials, levels, orientation }: CircularFigure, size: number): Geometry {
  const lanes = Math.max(...dials.map(({ groups }) => groups.filter(needsLane).length));
  const hasPosteriors = dials.some(({ groups }) =>
    groups.some(({ posteriors }) => posteriors.length > 0),
  );
  const lane = Math.min(
    hasPosteriors ? 5 + size / 45 : 4 + size / 160,
    (MOST_FOR_LANES * size) / Math.max(1, lanes),
  );
  const dotStep = Math.min(2.5 + size / 85, (MOST_FOR_DOTS * size) / Math.max(1, levels));
  const outside = RING_GAP + lane * lanes;
  const ring = size / 2 - 6 - outside - dotStep * levels;
  const at = (angle: number, radius: number): Point =>
    orientation === 'compass'
      ? [radius * Math.sin(angle), -radius * Math.cos(angle)]
      : [radius * Math.cos(angle), -radius * Math.sin(angle)];
  const along = (from: number, to: number, radius: number): Point[] =>
    evenlySpaced(from, to, 2 + Math.ceil((to - from) / 0.04)).map((angle) => at(angle, radius));
  return { size, ring, lane, dotsFrom: ring + outside + dotStep / 2, dotStep, at, along };
}
