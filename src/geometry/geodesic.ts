// Shortest paths in a triangulated simple polygon. A vertex that merely lies on a path counts as one of its vertices,
// so no edge of a path passes through a vertex.

import { following, preceding } from './half-edges';
import { turn } from './predicates';

/** The part of a mesh that paths need. Vertex ids must rise counter-clockwise round one ring. */
export interface Triangles {
  readonly xy: Float64Array;
  readonly corner: Int32Array;
  readonly twin: Int32Array;
}

/** The half-edge by which h's triangle is left on the way to `vertex`, or -1 if that is one of its corners. */
export function exitTowards({ corner }: Triangles, h: number, vertex: number): number {
  for (let i = 0; i < 3; i++, h = following(h)) {
    const from = corner[h];
    const to = corner[following(h)];
    if (from < to ? from < vertex && vertex < to : from < vertex || vertex < to) return h;
  }
  return -1;
}

/** Walks from h's triangle to the nearest that has `vertex`, and returns the half-edge that leaves the vertex there. */
export function walkTo(mesh: Triangles, h: number, vertex: number): number {
  for (let exit = exitTowards(mesh, h, vertex); exit >= 0; exit = exitTowards(mesh, h, vertex)) h = mesh.twin[exit];
  return mesh.corner[h] === vertex ? h : mesh.corner[following(h)] === vertex ? following(h) : preceding(h);
}

/** Turns round the vertex at which h starts, to the half-edge whose triangle faces `target` or has it as a corner. */
export function faceTowards(mesh: Triangles, h: number, target: number): number {
  for (;;) {
    const exit = exitTowards(mesh, h, target);
    if (exit < 0 || exit === following(h)) return h;
    h = exit === h ? following(mesh.twin[h]) : mesh.twin[exit];
  }
}

/** The diagonals between the vertex at which h starts and `target`, as half-edges in the order of crossing. */
export function sleeveTo(mesh: Triangles, h: number, target: number): number[] {
  const sleeve: number[] = [];
  let exit = exitTowards(mesh, faceTowards(mesh, h, target), target);
  for (; exit >= 0; exit = exitTowards(mesh, mesh.twin[exit], target)) sleeve.push(exit);
  return sleeve;
}

/** The shortest path from the vertex at which h starts to `target`. */
export function geodesic(mesh: Triangles, h: number, target: number): number[] {
  return pullTaut(mesh, mesh.corner[h], sleeveTo(mesh, h, target), target, (a, b, c) => turn(mesh.xy, a, b, c));
}

/**
 * The shortest path from `start` through the sleeve to `end`, by the funnel method. Neither may lie on a diagonal of
 * the sleeve. They are only handed to `turnOf`, so they can be stand-in ids for points that are not vertices.
 */
export function pullTaut(
  { corner }: Triangles,
  start: number,
  sleeve: readonly number[],
  end: number,
  turnOf: (a: number, b: number, c: number) => number,
): number[] {
  const path = [start];
  // The funnel: its right chain runs down from `apex` to tips[0], its left chain up to tips[1].
  const funnel = new Array<number>(2 * sleeve.length + 5);
  let apex = sleeve.length + 2;
  const tips = [apex, apex];
  funnel[apex] = start;
  const add = (vertex: number, side: 0 | 1): void => {
    const out = side === 1 ? 1 : -1;
    let tip = tips[side];
    while (tip !== apex && out * turnOf(funnel[tip - out], funnel[tip], vertex) < 0) tip -= out;
    while (tip === apex && apex !== tips[1 - side] && out * turnOf(funnel[apex], funnel[apex - out], vertex) <= 0) {
      path.push(funnel[(tip = apex -= out)]);
    }
    funnel[(tips[side] = tip + out)] = vertex;
  };
  sleeve.forEach((h, i) => {
    if (i === 0 || corner[h] !== funnel[tips[0]]) add(corner[h], 0);
    if (i === 0 || corner[following(h)] !== funnel[tips[1]]) add(corner[following(h)], 1);
  });
  add(end, 1);
  for (let i = apex + 1; i <= tips[1]; i++) path.push(funnel[i]);
  return path;
}
