// A path's two ends need not be vertices, or even pairs of doubles. These ids stand in for them.

import { turn } from '../geometry/predicates';
import type { Stance } from '../geometry/stance';

export const START = -1;
export const END = -2;

/** The exact turn at the middle of three places, of which the first may be `START` and the last `END`. */
export function turnsBetween(from: Stance, to: Stance): (a: number, b: number, c: number) => number {
  return (a, b, c) => {
    if (a === START) return c === END ? -from.eye.sideOfWayTo(to.eye, b) || 0 : from.eye.turn(b, c);
    return c === END ? to.eye.turn(a, b) : turn(from.mesh.xy, a, b, c);
  };
}
