// A polygon's rings as linked corners, under the file's ids. A corner is the first of a run of equal points.

import type { Polygon } from '../format';
import { RingIds, areaSign, ringsOf, samePoint, tamedPolygon } from '../geometry/rings';
import { retracesItself } from '../geometry/faults';
import { checkPair, checkRange, createPolygon } from '../geometry/polygon';
import { compareVertices, MIN_COORDINATE, turn } from '../geometry/predicates';
import type { Point } from '../geometry/types';
import { PlanarGraph } from '../overlay/planar-graph';

const isTiny = (value: number): boolean => value !== 0 && Math.abs(value) < MIN_COORDINATE;

export class Outline {
  readonly ids: RingIds;
  readonly xy: Float64Array;
  readonly ring: Int32Array;
  /** The corner that each vertex is or repeats. */
  readonly cornerOf: Int32Array;
  /** By corner. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The id of the edge, with a length, that leaves each corner. */
  readonly edge: Int32Array;
  /** By ring: 1 if it runs counter-clockwise on the whole, -1 if not, 0 if it has no area. */
  readonly sense: number[];
  /** Those of the rings that have an area. */
  readonly corners: number[] = [];

  /** The vertices with a coordinate that is too small for the engine, as they were given. Here it is 0. */
  readonly tiny = new Map<number, Point>();

  constructor(polygon: Polygon) {
    let id = 0;
    const name = (): string => `Vertex ${id}`;
    for (const ring of ringsOf(polygon)) {
      for (const point of ring) {
        checkPair(point, name);
        if (isTiny(point[0]) || isTiny(point[1])) this.tiny.set(id, point);
        checkRange(
          this.tiny.has(id) ? [isTiny(point[0]) ? 0 : point[0], isTiny(point[1]) ? 0 : point[1]] : point,
          name,
        );
        id++;
      }
    }
    const { count, rings } = (this.ids = new RingIds(tamedPolygon(polygon)));
    this.xy = new Float64Array(2 * count);
    [this.ring, this.cornerOf, this.next, this.previous, this.edge] = [0, 0, 0, 0, 0].map(() => new Int32Array(count));
    this.sense = rings.map((_, ring) => this.addRing(ring));
  }

  /** Whether a vertex repeats the one before it. A closing point is a convention, and does not count. */
  isRepeat(vertex: number): boolean {
    const corner = this.cornerOf[vertex];
    return corner !== vertex && this.sense[this.ring[vertex]] !== 0 && this.ids.step(vertex, 1) !== corner;
  }

  /** Whether the ring turns straight back at a corner. */
  isSpike(corner: number): boolean {
    const { xy } = this;
    const [before, after] = [this.previous[corner], this.next[corner]];
    const backAgain = Math.sign(compareVertices(xy, before, corner)) === Math.sign(compareVertices(xy, after, corner));
    return backAgain && turn(xy, before, corner, after) === 0;
  }

  /** The edges that leave these corners, cut wherever they meet. */
  graph(corners = this.corners): PlanarGraph {
    const { ids, next, ring, sense } = this;
    return new PlanarGraph(
      corners.map((corner) => ({
        from: ids.point(corner),
        to: ids.point(next[corner]),
        corner,
        outerWeight: ring[corner] === 0 ? 1 : 0,
        holeWeight: ring[corner] === 0 ? 0 : sense[ring[corner]],
      })),
    );
  }

  private addRing(ring: number): number {
    const points = this.ids.rings[ring];
    const start = this.ids.starts[ring];
    const corners: number[] = [];
    let id = start;
    for (const point of points) {
      this.xy[2 * id] = point[0];
      this.xy[2 * id + 1] = point[1];
      this.ring[id] = ring;
      if (id === start || !samePoint(point, points[id - start - 1])) corners.push(id);
      this.cornerOf[id] = corners[corners.length - 1];
      this.edge[this.cornerOf[id]] = id++;
    }
    if (corners.length > 1 && samePoint(points[0], points.at(-1)!)) this.cornerOf.fill(start, corners.pop(), id);
    corners.forEach((corner, i) => {
      this.next[corner] = corners[(i + 1) % corners.length];
      this.previous[this.next[corner]] = corner;
    });
    if (corners.length < 3) return 0;
    // The two lobes of a bow tie can cancel, so a signed area of zero is not enough.
    const sense = areaSign(points) || (retracesItself(createPolygon(points), 0) ? 0 : 1);
    if (sense !== 0) for (const corner of corners) this.corners.push(corner);
    return sense;
  }
}
