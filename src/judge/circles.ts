// Points inside the circumcircles of triangles. In a proper triangulation, neighbours decide that: if no triangle's
// circle holds the far corner of a neighbour, none holds any point (Delaunay's lemma).

import Flatbush from 'flatbush';
import { incircle } from 'robust-predicates';
import { signedArea } from '../geometry/rings';
import type { Point, Ring } from '../geometry/types';
import type { Triangle } from './forms/outputs';
import { distance, exactArea, isSliver } from './slack';

/** The wider search looks at this many points for each triangle, and this many more. */
const LOOKS = { each: 30, more: 2e6 };

export interface Intrusions {
  /** One point for each triangle that is at fault. */
  found: { triangle: number; point: number }[];
  /** How many neighbours are inside by less than the slack. */
  ties: number;
  /** Whether the wider search was cut short. */
  partial: boolean;
}

export interface Mesh {
  points: Ring;
  /** The same number for equal points. */
  rank: Int32Array;
  triangles: readonly Triangle[];
  senses: readonly number[];
  slack: number;
}

/**
 * `state` is what the other checks found. Neighbours prove nothing past a tie, a sliver or a crack, so all points are
 * then searched, unless there is a fault to show already.
 */
export function findIntrusions(mesh: Mesh, state: 'clean' | 'remarks' | 'errors'): Intrusions {
  const { points, rank, triangles, senses } = mesh;
  const [found, apexes] = [new Map<number, number>(), new Map<number, number>()];
  let ties = 0;
  triangles.forEach((corners, t) => {
    for (let side = 0; side < 3 && senses[t] !== 0; side++) {
      const [from, to] = [rank[corners[side]], rank[corners[(side + 1) % 3]]];
      const key = Math.min(from, to) * points.length + Math.max(from, to);
      const apex = apexes.get(key);
      if (apex === undefined) apexes.set(key, corners[(side + 2) % 3]);
      const verdict = apex === undefined ? undefined : intrudes(mesh, t, apex);
      if (verdict === 'tie') ties++;
      if (verdict === 'inside') found.set(t, apex!);
    }
  });
  // A corner in the middle of another triangle's side leaves a crack, which Euler's formula counts as a hole.
  const proved = state === 'clean' && ties === 0 && new Set(rank).size - apexes.size + triangles.length === 1;
  const partial = !proved && state !== 'errors' && found.size === 0 && !searchAll(mesh, found);
  return { found: [...found].map(([triangle, point]) => ({ triangle, point })), ties, partial };
}

/**
 * The determinant is about the depth of one of the four points in the circle of the others, times the product of
 * their sides. So it is a tie when moving the points by the slack could bring them onto one circle.
 */
function intrudes({ points, triangles, senses, slack }: Mesh, t: number, point: number): 'inside' | 'tie' | undefined {
  const [a, b, c, d] = [points[triangles[t][0]], points[triangles[t][1]], points[triangles[t][2]], points[point]];
  const determinant = senses[t] * incircle(a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]);
  if (determinant <= 0) return undefined;
  if (isThin([a, b, c], slack)) return 'tie';
  const sides = (p: Point, q: Point, r: Point): number => distance(p, q) * distance(q, r) * distance(r, p);
  return determinant > slack * (sides(a, b, c) + sides(a, b, d) + sides(a, c, d) + sides(b, c, d)) ? 'inside' : 'tie';
}

/** Moving a corner by the slack could put such a triangle's circle on its other side. */
const isThin = (corners: Ring, slack: number): boolean => isSliver([corners], Math.abs(signedArea(corners)), slack);

/** Returns whether it got to the end. */
function searchAll(mesh: Mesh, found: Map<number, number>): boolean {
  const { points, triangles, senses, slack } = mesh;
  if (triangles.length === 0) return true;
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y, x, y);
  index.finish();
  let looks = LOOKS.each * triangles.length + LOOKS.more;
  return triangles.every((corners, t) => {
    const ring = corners.map((id) => points[id]);
    if (senses[t] === 0 || isThin(ring, slack)) return true;
    const {
      centre: [x, y],
      radius,
    } = circumcircle(ring);
    const reach = 1.001 * radius + slack;
    const near = index.search(x - reach, y - reach, x + reach, y + reach);
    const intruder = near.find((id) => intrudes(mesh, t, id) === 'inside');
    if (intruder !== undefined) found.set(t, intruder);
    return (looks -= near.length) > 0;
  });
}

/** In floating point, for drawing and for searching. */
export function circumcircle([a, b, c]: Ring): { centre: Point; radius: number } {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const plain = bx * cy - by * cx;
  const twice = 2 * (Math.abs(plain) > 1e-3 * Math.abs(bx * cy) ? plain : 2 * exactArea([[a, b, c]]));
  const [bb, cc] = [bx * bx + by * by, cx * cx + cy * cy];
  const [x, y] = [(cy * bb - by * cc) / twice, (bx * cc - cx * bb) / twice];
  return { centre: [a[0] + x, a[1] + y], radius: Math.hypot(x, y) };
}
