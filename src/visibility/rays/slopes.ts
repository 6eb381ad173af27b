// Where a direction is tangent to each geodesic triangle. Round such a triangle the edges' slopes fall through half a turn, so
// that is a search among its slopes. Fractional cascading down the tree of runs makes it O(1) for each triangle that a ray
// crosses, since they lie on one path of that tree.

import type { GeodesicTriangles } from '../../decomposition/geodesic-triangles';
import { bytesOf, IntList } from '../../geometry/buffers';
import { compareVertices, swing } from '../../geometry/predicates';
import type { Ray } from './ray';

/** A triangle with no more edges than this is looked through whole, and lists no slopes. */
export const FEW_EDGES = 8;
/** A run's list has its own triangle's slopes, and one in this many of each half's list. */
const SAMPLE = 4;

// A row of a list: a slope, as two vertices from left to right. Then, for a direction just short of it: the tangent
// edge, and the rows of the two halves' lists to go on from. A list ends with a row that has no slope.
const LOW = 0;
const HIGH = 1;
const TANGENT = 2;
const HALVES = 3;
const ROW = 5;

export class Slopes {
  /** Row 0 is the list of every run that has no slopes. */
  readonly rows: Int32Array;
  /** The first and the last row of the whole boundary's list. */
  readonly top: [number, number];

  constructor(readonly triangles: GeodesicTriangles) {
    const { from, sides, mesh } = triangles;
    const { xy } = mesh;
    const rows = new IntList();
    rows.data[rows.extend(ROW) + LOW] = -1;
    const ends = (edge: number): [number, number] =>
      compareVertices(xy, from[edge], from[edge + 1]) < 0 ? [from[edge], from[edge + 1]] : [from[edge + 1], from[edge]];

    /** The edges by rising slope: backwards round the triangle, from where the slope jumps. */
    const edgesOf = (triangle: number): number[] => {
      const [first, count] = [sides[4 * triangle], sides[4 * triangle + 3] - sides[4 * triangle]];
      const edges = Array.from({ length: count > FEW_EDGES ? count : 0 }, (_, i) => first + count - 1 - i);
      const jump = edges.findIndex((edge, i) => swing(xy, ...ends(edges.at(i - 1)!), ...ends(edge)) < 0);
      return [...edges.slice(jump), ...edges.slice(0, jump)];
    };
    const list = (first: number, last: number): [number, number] => {
      if (last - first < 2) return [0, 0];
      const middle = (first + last) >> 1;
      const [halves, own] = [[list(first, middle), list(middle, last)], edgesOf(middle)];
      if (own.length === 0 && halves[0][0] === 0 && halves[1][0] === 0) return [0, 0];
      const [start, passed] = [rows.length, [halves[0][0], halves[1][0]]];
      for (let taken = 0, source = 0; source >= 0;) {
        let slope: number[] | undefined = taken < own.length ? ends(own[taken]) : undefined;
        source = slope ? 2 : -1;
        for (const half of [0, 1]) {
          const row = passed[half] + ROW * (SAMPLE - 1);
          if (row >= halves[half][1]) continue;
          const [low, high] = [rows.data[row + LOW], rows.data[row + HIGH]];
          if (!slope || swing(xy, low, high, slope[0], slope[1]) > 0) [slope, source] = [[low, high], half];
        }
        const at = rows.extend(ROW);
        // The tangent vertex starts the last edge whose slope is less than the direction's.
        rows.data.set([...(slope ?? [-1, -1]), own.at(taken - 1) ?? -1, ...passed], at);
        if (source === 2) taken++;
        else if (source >= 0) passed[source] += ROW * SAMPLE;
      }
      return [start, rows.length - ROW];
    };
    this.top = list(0, mesh.polygon.n);
    this.rows = rows.toArray();
  }

  get bytes(): number {
    return bytesOf(this.rows);
  }
}

/** One ray's places in the lists, down the path to the triangle that it last asked about. */
export class Tangents {
  /** For each run on the path: its first and last vertex, and the ray's row. */
  private readonly path = new Int32Array(3 * 34);
  private end = 0;
  private isRightward = true;

  constructor(
    private readonly slopes: Slopes,
    private readonly ray: Ray,
  ) {}

  /** Call it when the ray has been aimed. */
  reset(): void {
    this.end = 0;
  }

  /** The edge at whose start the ray's direction is tangent to a triangle with more than a few edges. */
  at(triangle: number): number {
    const { path } = this;
    const { rows } = this.slopes;
    if (this.end === 0) this.searchTop();
    let at = this.end - 3;
    while (triangle <= path[at] || triangle >= path[at + 1]) at -= 3;
    for (let middle; (middle = (path[at] + path[at + 1]) >> 1) !== triangle; at += 3) {
      const isFirstHalf = triangle < middle;
      let row = rows[path[at + 2] + HALVES + (isFirstHalf ? 0 : 1)];
      while (rows[row + LOW] >= 0 && this.isPast(row)) row += ROW;
      path[at + 3] = isFirstHalf ? path[at] : middle;
      path[at + 4] = isFirstHalf ? middle : path[at + 1];
      path[at + 5] = row;
    }
    this.end = at + 3;
    return rows[path[at + 2] + TANGENT];
  }

  private searchTop(): void {
    this.isRightward = this.ray.headsRight();
    let [low, high] = this.slopes.top;
    while (low < high) {
      const middle = low + ROW * Math.floor((high - low) / (2 * ROW));
      if (this.isPast(middle)) low = middle + ROW;
      else high = middle;
    }
    this.path[0] = 0;
    this.path[1] = this.slopes.triangles.wallAt.length;
    this.path[2] = low;
    this.end = 3;
  }

  private isPast(row: number): boolean {
    const { rows } = this.slopes;
    return this.ray.headsLeftOf(rows[row + LOW], rows[row + HIGH]) === this.isRightward;
  }
}
