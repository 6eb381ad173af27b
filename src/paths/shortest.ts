// The shortest path between two places in a polygon, with or without holes.

import { isOneRing } from '../geometry/polygon';
import type { Stance } from '../geometry/stance';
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
