// Directed edges with weights, between given points. Crossing an edge from its right to its left adds its weight to the
// winding number, so regions with weights 1, 2, 4, … can be told apart in one overlay.

import { distinctPoints } from '../geometry/distinct';
import { areaSign, type Polygon, ringsOf, tamedRing } from '../geometry/rings';
import { flattenRings } from '../geometry/shape';
import type { Ring } from '../geometry/types';

/** From its first end in sweep order to its second. */
export interface Segment {
  left: number;
  right: number;
  weight: number;
  /** The first edge added that runs along it. */
  edge: number;
}

export class WeightedEdges {
  private readonly lists: Ring[] = [];
  private count = 0;
  private readonly edges: number[] = [];

  /** Returns the id of the first. Ids go on from list to list. */
  addPoints(points: Ring): number {
    this.lists.push(tamedRing(points));
    return (this.count += points.length) - points.length;
  }

  addLoop(ids: readonly number[], weight: number): this {
    ids.forEach((id, i) => this.edges.push(id, ids[i + 1] ?? ids[0], weight));
    return this;
  }

  addRing(ring: Ring, weight: number): this {
    const first = this.addPoints(ring);
    return this.addLoop(
      ring.map((_, i) => first + i),
      weight,
    );
  }

  /** Gives the inside of a valid polygon that weight, whichever way its rings run. */
  addPolygon(polygon: Polygon, weight: number): this {
    ringsOf(polygon).forEach((ring, i) => this.addRing(ring, (i === 0 ? weight : -weight) * areaSign(tamedRing(ring))));
    return this;
  }

  /** The different points in sweep order, the first id of each, and the edges between them that do not cancel. */
  segments(): { xy: Float64Array; ids: number[]; segments: Segment[] } {
    const given = flattenRings(this.lists).xy;
    const { firsts, rank } = distinctPoints(given);
    const xy = new Float64Array(2 * firsts.length).map((_, i) => given[2 * firsts[i >> 1] + (i & 1)]);
    const segments: Segment[] = [];
    for (let at = 0; at < this.edges.length; at += 3) {
      const [from, to, weight] = [rank[this.edges[at]], rank[this.edges[at + 1]], this.edges[at + 2]];
      if (from < to) segments.push({ left: from, right: to, weight, edge: at / 3 });
      if (from > to) segments.push({ left: to, right: from, weight: -weight, edge: at / 3 });
    }
    return { xy, ids: firsts, segments: merged(segments, firsts.length) };
  }
}

/** Equal segments become one, and those that cancel go. */
export function merged(segments: readonly Segment[], vertices: number): Segment[] {
  const lastFrom = new Int32Array(vertices).fill(-1);
  const before = new Int32Array(segments.length);
  segments.forEach(({ left }, s) => {
    before[s] = lastFrom[left];
    lastFrom[left] = s;
  });
  const kept: Segment[] = [];
  const keptTo = new Int32Array(vertices).fill(-1);
  lastFrom.forEach((last, left) => {
    for (let s = last; s >= 0; s = before[s]) {
      const segment = segments[s];
      const twin = keptTo[segment.right] < 0 ? undefined : kept[keptTo[segment.right]];
      if (twin?.left === left) {
        twin.weight += segment.weight;
        twin.edge = Math.min(twin.edge, segment.edge);
      } else keptTo[segment.right] = kept.push(segment) - 1;
    }
  });
  return kept.filter(({ weight }) => weight !== 0);
}
