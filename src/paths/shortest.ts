// The shortest path between two places in a polygon, with or without holes.

import { isOneRing, pointOf } from '../geometry/polygon';
import type { Stance } from '../geometry/stance';
import type { Point, Ring } from '../geometry/types';
import { END, START, turnsBetween } from './ends';
import { pathByFunnel } from './funnel';
import { pathRoundHoles } from './round-holes';
import { type StraightWalk, walkStraight } from './straight';

export interface Way {
  /** What stops the straight line, if anything does. */
  stop: StraightWalk['stop'];
  /** The vertices on the shortest path between its ends, and those at which it turns. Missing when there is no path. */
  path?: { via: number[]; bends: number[] };
}

/** Neither eye may lean. `monitor` is called now and then, and may throw. */
export function findWay(from: Stance, to: Stance, monitor?: (done: number) => void): Way {
  const { grazed, stop } = walkStraight(from, to);
  if (!stop) return { stop, path: { via: grazed, bends: [] } };
  const via = isOneRing(from.mesh.polygon) ? pathByFunnel(from, to) : pathRoundHoles(from, to, monitor);
  const turnAt = turnsBetween(from, to);
  const bends = via?.filter((vertex, i) => turnAt(via[i - 1] ?? START, vertex, via[i + 1] ?? END) !== 0);
  return { stop, path: via && { via, bends: bends! } };
}

/** From one place by some vertices to another. */
export function pathAlong(from: Stance, to: Stance, vertices: readonly number[]): { points: Point[]; length: number } {
  const points: Point[] = [
    [from.eye.x, from.eye.y],
    ...vertices.map((vertex) => pointOf(from.mesh.polygon, vertex)),
    [to.eye.x, to.eye.y],
  ];
  return { points, length: lengthOf(points) };
}

export const lengthOf = (points: Ring): number =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
