// The same polygon in disguise: moved to where floating point is weak, or listed in another way.

import type { Point } from '../../geometry/types';
import { isValid } from '../../geometry/validity';
import type { Generated } from './families';
import { below, pick, seeded, type Random } from './random';

export type RingChange = (ring: Point[]) => Point[];

const everyPoint =
  (move: (x: number, y: number) => Point): RingChange =>
  (ring) =>
    ring.map(([x, y]) => move(x, y));

const CHANGES = {
  plain: (): RingChange => (ring) => ring,
  /** Points that were in line now miss by a rounding error. */
  rotated(random: Random): RingChange {
    const angle = 2 * Math.PI * random();
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return everyPoint((x, y) => [cos * x - sin * y, sin * x + cos * y]);
  },
  /** Turned and enlarged by whole numbers, so points of a lattice stay exactly in line. */
  slanted(random: Random): RingChange {
    const [a, b] = [below(random, 7) - 3, 1 + below(random, 4)];
    return everyPoint((x, y) => [a * x - b * y + 0, b * x + a * y + 0]);
  },
  shifted(random: Random): RingChange {
    const [dx, dy] = [pick(random, [1e6, -1e9, 2 ** 36]), pick(random, [-1e7, 1e9, 0])];
    return everyPoint((x, y) => [x + dx, y + dy]);
  },
  rescaled(random: Random): RingChange {
    const scale = pick(random, [1e-30, 2 ** -90, 1e-9, 0.1, 1e9, 2 ** 90, 1e30]);
    return everyPoint((x, y) => [x * scale, y * scale]);
  },
  reversed: (): RingChange => (ring) => ring.toReversed(),
  restarted:
    (random: Random): RingChange =>
    (ring) => {
      const start = below(random, ring.length);
      return [...ring.slice(start), ...ring.slice(0, start)];
    },
  /** With some points twice, and the first again at the end. */
  repeated:
    (random: Random): RingChange =>
    (ring) => [...ring.flatMap((p) => (random() < 0.2 ? [p, p] : [p])), ring[0]],
};

export type Transform = keyof typeof CHANGES;
export const TRANSFORMS = Object.keys(CHANGES) as Transform[];

/** The same change for every ring that it is given. */
export const changeOf = (kind: Transform, seed: number): RingChange => CHANGES[kind](seeded(seed));

/** Rounding can make edges cross; the polygon is then returned as it was. */
export function transform(polygon: Generated, kind: Transform, seed: number): Generated {
  const change = changeOf(kind, seed);
  const changed = { vertices: change(polygon.vertices), holes: polygon.holes.map(change) };
  return isValid(changed) ? changed : polygon;
}
