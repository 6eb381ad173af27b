// Convex regions for drawing: a box cut by half-planes. The cutting is exact and only the corners are rounded, so a
// cell keeps its true sides however thin it is.

import { ratio, toIntegers } from '../geometry/exact';
import type { Polygon } from '../geometry/polygon';
import type { Axis, Frame, Rational } from '../structures/frame';
import type { Box, XY } from '../scene/scene';

/** What is left of the line through the first point, in the direction from the second to the third. */
export type HalfPlane = readonly [XY, XY, XY];

/** A half-plane, moved without turning until its line passes through the crossing of two others. */
export interface MovedHalfPlane {
  like: HalfPlane;
  through: [HalfPlane, HalfPlane];
}

/** What is past (1) or short of (-1) an exact value of one of a frame's coordinates. */
export interface FrameBound {
  frame: Frame;
  axis: Axis;
  at: Rational;
  keep: 1 | -1;
}

export type Bound = HalfPlane | MovedHalfPlane | FrameBound;

export interface Convex {
  /** Counter-clockwise. Empty when the region has no area. */
  corners: XY[];
  /** For the side from each corner to the next, the index of its half-plane; negative for a side of the box. */
  sides: number[];
}

type Triple = [bigint, bigint, bigint];

const MARGIN = 0.08;

export const leftOf = (from: XY, to: XY): HalfPlane => [from, from, to];

export const opposite = ([through, from, to]: HalfPlane): HalfPlane => [through, to, from];

export const centreOf = (corners: XY[]): XY =>
  corners.reduce(([sx, sy], [x, y]) => [sx + x / corners.length, sy + y / corners.length], [0, 0]);

export function boxRound({ box: { minX, minY, maxX, maxY } }: Polygon): Box {
  const margin = MARGIN * Math.max(maxX - minX, maxY - minY);
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

/** The crossing of two lines, with a positive weight when the second turns left from the first. */
const meet = ([a, b, c]: Triple, [d, e, f]: Triple): Triple => [b * f - c * e, c * d - a * f, a * e - b * d];

function levelLine(
  { axis, at: [top, bottom], keep }: FrameBound,
  [x0, y0, x1, y1, originX, originY]: bigint[],
): Triple {
  const [dx, dy, sign] = [x1 - x0, y1 - y0, BigInt(keep)];
  const [a, b] = axis === 'height' ? [-dy * bottom, dx * bottom] : [dx * bottom, dy * bottom];
  return [sign * a, sign * b, -sign * (a * originX + b * originY + top * (dx * dx + dy * dy))];
}

/** Each bound as a x + b y + c ≥ 0, for coordinates in units of 2^exponent. */
function exactLines(bounds: Bound[]): { lines: Triple[]; exponent: number } {
  const coordinates = bounds.flatMap((bound) =>
    'frame' in bound ? bound.frame.anchors() : ('like' in bound ? [bound.like, ...bound.through] : [bound]).flat(2),
  );
  const { integers, exponent } = toIntegers(coordinates);
  let read = 0;
  const next = (): Triple => {
    const [x, y, x0, y0, x1, y1] = integers.slice(read, (read += 6));
    return [y0 - y1, x1 - x0, (y1 - y0) * x - (x1 - x0) * y];
  };
  const lines = bounds.map((bound): Triple => {
    if ('frame' in bound) return levelLine(bound, integers.slice(read, (read += 6)));
    const [a, b, c] = next();
    if (!('like' in bound)) return [a, b, c];
    const [x, y, w] = meet(next(), next());
    return w > 0n ? [a * w, b * w, -a * x - b * y] : [-a * w, -b * w, a * x + b * y];
  });
  return { lines, exponent };
}

export function cutBox({ minX, minY, maxX, maxY }: Box, bounds: readonly Bound[]): Convex {
  // prettier-ignore
  const frame: XY[] = [[minX, minY], [maxX, minY], [maxX, maxY], [minX, maxY]];
  const all = [...frame.map((corner, i) => leftOf(corner, frame[(i + 1) % 4])), ...bounds];
  const { lines, exponent } = exactLines(all);
  const cornersOf = (ring: number[]): Triple[] => ring.map((side, i) => meet(lines[ring.at(i - 1)!], lines[side]));
  let sides = [0, 1, 2, 3];
  let corners = cornersOf(sides);
  for (let line = 4; line < lines.length; line++) {
    const [a, b, c] = lines[line];
    const heights = corners.map(([x, y, w]) => a * x + b * y + c * w);
    if (heights.every((height) => height >= 0n)) continue;
    sides = sides.flatMap((side, i) => {
      const endsInside = heights[(i + 1) % heights.length] > 0n;
      return endsInside ? [side] : heights[i] > 0n ? [side, line] : [];
    });
    corners = cornersOf(sides);
  }
  return {
    corners: corners.map(([x, y, w]) => [ratio(x, w, exponent), ratio(y, w, exponent)]),
    sides: sides.map((side) => side - 4),
  };
}

/** The part of the line through two points that is inside a convex ring, in floating point. */
export function chordOf(ring: readonly XY[], [ax, ay]: XY, [bx, by]: XY): number[] {
  const height = ([x, y]: XY): number => (bx - ax) * (y - ay) - (by - ay) * (x - ax);
  return ring.flatMap((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const [start, end] = [height(from), height(to)];
    if (start > 0 === end > 0) return [];
    const share = start / (start - end);
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  });
}
