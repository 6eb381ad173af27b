// Where a point lies against a ring, exactly, and which rings lie in which. The rings need not be simple.

import Flatbush from 'flatbush';
import { orient, tamed } from './predicates';
import type { Point, Ring } from './types';

/** A ring with more edges than this gets an index of them. */
const FEW_EDGES = 32;
/** A ring lies in another if this many of its vertices, evenly spread, do. One that pokes out is then a faulty hole. */
const SAMPLE = 32;

type Extent = [minX: number, minY: number, maxX: number, maxY: number];

export function extentOf(points: Ring): Extent {
  const box: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

/** 1 inside by the even-odd rule, 0 on the ring, -1 outside. `edges` must include all that reach the point's right. */
export function sideOfRing(ring: Ring, point: Point, edges: Iterable<number> = ring.keys()): number {
  const [x, y] = point.map(tamed);
  let side = -1;
  for (const edge of edges) {
    const [a, b] = [ring[edge], ring[edge + 1] ?? ring[0]];
    const [ax, ay, bx, by] = [tamed(a[0]), tamed(a[1]), tamed(b[0]), tamed(b[1])];
    if (Math.min(ay, by) > y || Math.max(ay, by) < y || Math.max(ax, bx) < x) continue;
    const turn = orient(ax, ay, bx, by, x, y);
    if (turn === 0 && Math.min(ax, bx) <= x) return 0;
    if (ay > y !== by > y && turn > 0 === by > y) side = -side;
  }
  return side;
}

function indexOf(boxes: readonly Extent[]): Flatbush {
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  return index;
}

/** For each ring, the smallest other one that it lies in, or -1. */
export function nest(rings: readonly Ring[]): number[] {
  if (rings.length < 2) return rings.map(() => -1);
  const boxes = rings.map((ring): Extent => (ring.length > 0 ? extentOf(ring) : [0, 0, 0, 0]));
  const sizes = rings.map((ring) =>
    Math.abs(
      ring.reduce((sum, [x], i) => sum + (x - ring[0][0]) * ((ring[i + 1] ?? ring[0])[1] - ring.at(i - 1)![1]), 0),
    ),
  );
  const edgeIndexes = new Map<number, Flatbush>();
  const sideOf = (outer: number, point: Point): number => {
    const ring = rings[outer];
    if (ring.length <= FEW_EDGES) return sideOfRing(ring, point);
    if (!edgeIndexes.has(outer))
      edgeIndexes.set(outer, indexOf(ring.map((from, i) => extentOf([from, ring[i + 1] ?? ring[0]]))));
    return sideOfRing(ring, point, edgeIndexes.get(outer)!.search(point[0], point[1], Infinity, point[1]));
  };
  const index = indexOf(boxes);
  return rings.map((ring, inner) => {
    const [minX, minY, maxX, maxY] = boxes[inner];
    const covers = (outer: number): boolean =>
      sizes[outer] > sizes[inner] && boxes[outer][2] >= maxX && boxes[outer][3] >= maxY;
    const step = Math.ceil(ring.length / SAMPLE);
    const holds = (outer: number): boolean => ring.every((point, i) => i % step !== 0 || sideOf(outer, point) >= 0);
    return (
      index
        .search(minX, minY, minX, minY, covers)
        .sort((a, b) => sizes[a] - sizes[b])
        .find(holds) ?? -1
    );
  });
}
