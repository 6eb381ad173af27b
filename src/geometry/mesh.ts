// A triangulation as half-edges in flat arrays. Half-edges 3t, 3t + 1 and 3t + 2 go counter-clockwise round
// triangle t, so a half-edge has its own triangle on its left. A half-edge on the boundary is a wall.

import { bytesOf } from './buffers';
import { makeDelaunay } from './delaunay';
import { following, linkTriangles, preceding } from './half-edges';
import type { Polygon } from './polygon';
import { compareVertices, turn } from './predicates';
import { sweep, type Swept } from './sweep';

export class Mesh {
  readonly xy: Float64Array;
  /** A wall that starts at each vertex. */
  readonly wallAt: Int32Array;
  /** Where rings touch, several walls start at one point: all of them, counter-clockwise. */
  readonly contacts = new Map<number, number[]>();
  /** For each side of a wall that has the interior on both sides, the other. */
  readonly backs = new Map<number, number>();
  /** 1 where a whole edge is the wall from vertex v to vertex v + 1. Views list runs of those by their ends. */
  readonly runsOn: Uint8Array;

  constructor(
    readonly polygon: Polygon,
    /** The vertex at which each half-edge starts. */
    readonly corner: Int32Array,
    /** The opposite half-edge, or for a wall the complement (~) of the file's edge id. */
    readonly twin: Int32Array,
    /** For each vertex, the coincident one that the triangles use. */
    readonly standIn: Int32Array,
  ) {
    const xy = (this.xy = polygon.xy);
    this.wallAt = new Int32Array(polygon.n).fill(-1);
    this.runsOn = new Uint8Array(polygon.n);
    for (let h = 0; h < twin.length; h++) {
      if (twin[h] >= 0) continue;
      const vertex = corner[h];
      if (this.isWhole(h)) this.runsOn[vertex] = 1;
      if (this.wallAt[vertex] < 0) this.wallAt[vertex] = h;
      else if (this.contacts.has(vertex)) this.contacts.get(vertex)!.push(h);
      else this.contacts.set(vertex, [this.wallAt[vertex], h]);
    }
    for (const [vertex, walls] of this.contacts) {
      const half = (h: number): number => Math.sign(compareVertices(xy, vertex, this.end(h)));
      walls.sort((g, h) => half(g) - half(h) || turn(xy, vertex, this.end(h), this.end(g)));
    }
  }

  get bytes(): number {
    const { xy, next, previous, ring, vertexIds, edgeIds, fromFile } = this.polygon;
    return bytesOf(
      this.corner,
      this.twin,
      this.standIn,
      this.wallAt,
      this.runsOn,
      xy,
      next,
      previous,
      ring,
      vertexIds,
      edgeIds,
      fromFile,
    );
  }

  end(h: number): number {
    return this.corner[following(h)];
  }

  /** Whether a wall can be part of a run. */
  isWhole(wall: number): boolean {
    const vertex = this.corner[wall];
    return this.end(wall) === vertex + 1 && !this.polygon.plan && this.polygon.edgeIds[vertex] === ~this.twin[wall];
  }

  /** The corner of h's triangle that is not on h. */
  apex(h: number): number {
    return this.corner[preceding(h)];
  }

  /** The wall that starts the wedge of the interior in which half-edge h leaves its vertex. It names that wedge. */
  wedgeOf(h: number): number {
    while (this.twin[h] >= 0) h = following(this.twin[h]);
    return h;
  }

  /** The half-edges that face a vertex across one wedge, counter-clockwise. */
  fan(wedge: number): number[] {
    const facing: number[] = [];
    for (let h = wedge; h >= 0; h = this.twin[preceding(h)]) facing.push(following(h));
    return facing;
  }

  /** The wall that ends where wall h starts, on the other side of the same wedge. */
  wallBefore(h: number): number {
    while (this.twin[preceding(h)] >= 0) h = this.twin[preceding(h)];
    return preceding(h);
  }
}

/** Validates the polygon and builds its constrained Delaunay triangulation. */
export function triangulate(polygon: Polygon): Mesh {
  return meshOf(polygon, sweep(polygon));
}

export function meshOf(polygon: Polygon, { corners, standIn, walls }: Swept): Mesh {
  makeDelaunay(polygon.xy, corners, linkTriangles(corners, walls, polygon.n));
  const ordered = inBoundaryOrder(corners, polygon.n);
  return new Mesh(polygon, ordered, linkTriangles(ordered, walls, polygon.n), standIn);
}

/** Sorts triangles by their middle vertex. A view meets them in about this order, which spares the cache. */
function inBoundaryOrder(corners: Int32Array, vertices: number): Int32Array {
  const middle = (h: number): number =>
    Math.max(Math.min(corners[h], corners[h + 1]), Math.min(Math.max(corners[h], corners[h + 1]), corners[h + 2]));
  const starts = new Int32Array(vertices + 1);
  for (let h = 0; h < corners.length; h += 3) starts[middle(h) + 1] += 3;
  for (let v = 0; v < vertices; v++) starts[v + 1] += starts[v];
  const ordered = new Int32Array(corners.length);
  for (let h = 0; h < corners.length; h += 3) {
    const vertex = middle(h);
    for (let i = 0; i < 3; i++) ordered[starts[vertex]++] = corners[h + i];
  }
  return ordered;
}
