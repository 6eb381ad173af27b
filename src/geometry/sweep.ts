// One O(n log n) sweep that validates a polygon (Shamos and Hoey) and triangulates it, keeping every vertex.
// Points are met by x, then y, which acts as a slight shear: no edge is vertical. Different rings may touch at points.

import { IntList, sequence } from './buffers';
import { edgeFault, nestingFault } from './faults';
import { Fronts, type Front } from './fronts';
import type { Polygon } from './polygon';
import { compareVertices, turn } from './predicates';
import { SweepStatus } from './sweep-status';

export interface Swept {
  /** Counter-clockwise triangles. Coincident vertices appear as one of them, given by `standIn`. */
  corners: Int32Array;
  standIn: Int32Array;
  /** Triples (from, to, the file's edge id), interior on the left. An edge is split where another ring touches it. */
  walls: Int32Array;
}

export function sweep(polygon: Polygon): Swept {
  return new Sweep(polygon).run();
}

class Sweep {
  private readonly xy: Float64Array;
  private readonly status: SweepStatus;
  private readonly fronts: Fronts;
  private readonly standIn: Int32Array;
  private readonly walls: IntList;
  /** The ends of each edge in sweep order; `left` moves on when the edge is split. */
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  /** For an edge with the interior above it, the front there. */
  private readonly frontAbove = new Map<number, Front>();
  private readonly ending: number[] = [];
  private readonly starting: number[] = [];
  /** Where inside and outside first failed to alternate. A crossing found later explains it better, so the sweep goes on. */
  private misplaced = -1;

  constructor(private readonly polygon: Polygon) {
    const { n, xy } = polygon;
    this.xy = xy;
    this.status = new SweepStatus(n);
    this.fronts = new Fronts(xy, n);
    this.standIn = new Int32Array(n);
    this.walls = new IntList(3 * n);
    this.left = new Int32Array(n);
    this.right = new Int32Array(n);
  }

  run(): Swept {
    const { n, xy, next } = this.polygon;
    const order = sequence(n).sort((a, b) => compareVertices(xy, a, b));
    order.forEach((v, i) => {
      this.standIn[v] = i > 0 && compareVertices(xy, order[i - 1], v) === 0 ? this.standIn[order[i - 1]] : v;
    });
    for (let edge = 0; edge < n; edge++) {
      const rightward = compareVertices(xy, edge, next[edge]) < 0;
      this.left[edge] = this.standIn[rightward ? edge : next[edge]];
      this.right[edge] = this.standIn[rightward ? next[edge] : edge];
    }
    for (let from = 0, to = 0; from < n; from = to) {
      while (to < n && this.standIn[order[to]] === order[from]) to++;
      this.visit(order, from, to);
    }
    if (this.misplaced >= 0) throw nestingFault(this.polygon, this.misplaced);
    return { corners: this.fronts.corners.items(), standIn: this.standIn, walls: this.walls.items() };
  }

  /** Whether the interior is above the edge. False for -1, since the outside is below everything. */
  private isFloor(edge: number): boolean {
    return edge >= 0 && this.right[edge] !== this.standIn[edge];
  }

  private passes(edge: number, point: number): boolean {
    return edge >= 0 && (this.right[edge] === point || turn(this.xy, this.left[edge], this.right[edge], point) === 0);
  }

  /** Handles the coincident vertices order[from … to). */
  private visit(order: number[], from: number, to: number): void {
    const { status, ending, starting, left, right, xy } = this;
    const point = order[from];
    // Popping keeps the arrays' storage, which setting the length to 0 would free.
    while (ending.length > 0) ending.pop();
    while (starting.length > 0) starting.pop();
    let below = -1;
    for (let i = from; i < to; i++) {
      const outgoing = order[i];
      const incoming = this.polygon.previous[outgoing];
      if (left[outgoing] === point) starting.push(outgoing);
      else below = outgoing;
      if (left[incoming] === point) starting.push(incoming);
      else below = incoming;
    }
    if (below < 0) below = status.highest((edge) => turn(xy, left[edge], right[edge], point) >= 0);
    while (this.passes(below, point)) below = status.below[below];
    let above = below < 0 ? status.lowest : status.above[below];
    let through = -1;
    for (; this.passes(above, point); above = status.above[above]) {
      ending.push(above);
      if (right[above] === point) continue;
      if (through >= 0) throw edgeFault(this.polygon, 'cross', through, above, point);
      starting.push((through = above));
    }
    this.sortStarting(point);
    if (to - from > 1 || through >= 0) this.checkContact(order.slice(from, to), through);
    if (this.misplaced < 0 && !this.alternates(below, above)) this.misplaced = order[to - 1];
    if (this.misplaced < 0) this.triangulate(point, below);

    for (const edge of ending) {
      if (this.isFloor(edge)) this.walls.push3(left[edge], point, this.polygon.edgeIds[edge]);
      else this.walls.push3(point, left[edge], this.polygon.edgeIds[edge]);
      status.remove(edge);
    }
    let top = below;
    for (const edge of starting) {
      left[edge] = point;
      status.insert(edge, top);
      top = edge;
    }
    if (starting.length > 0) this.checkCrossing(below, starting[0]);
    this.checkCrossing(top, above);
  }

  private sortStarting(point: number): void {
    const { starting, right, xy } = this;
    if (starting.length < 2) return;
    if (starting.length > 2) starting.sort((a, b) => turn(xy, point, right[b], right[a]));
    else if (turn(xy, point, right[starting[0]], right[starting[1]]) < 0) starting.reverse();
    for (let i = 1; i < starting.length; i++) {
      if (turn(xy, point, right[starting[i - 1]], right[starting[i]]) !== 0) continue;
      throw edgeFault(this.polygon, 'overlap', starting[i - 1], starting[i], point);
    }
  }

  /** Each ring may come to a point only once. */
  private checkContact(vertices: number[], through: number): void {
    const edgeOfRing = new Map<number, number>();
    for (const edge of through < 0 ? vertices : [through, ...vertices]) {
      const earlier = edgeOfRing.get(this.polygon.ring[edge]);
      if (earlier !== undefined) throw edgeFault(this.polygon, 'touch', earlier, edge, edge);
      edgeOfRing.set(this.polygon.ring[edge], edge);
    }
  }

  private alternates(below: number, above: number): boolean {
    let inside = this.isFloor(below);
    for (const edge of this.starting) {
      if (this.isFloor(edge) === inside) return false;
      inside = !inside;
    }
    return inside === (above >= 0 && !this.isFloor(above));
  }

  /** Only proper crossings: edges that merely touch do so at a vertex, and are judged when the sweep is there. */
  private checkCrossing(lower: number, upper: number): void {
    if (lower < 0 || upper < 0) return;
    const { xy, left, right } = this;
    const crosses =
      compareVertices(xy, right[lower], right[upper]) < 0
        ? turn(xy, left[upper], right[upper], right[lower]) > 0
        : turn(xy, left[lower], right[lower], right[upper]) < 0;
    if (crosses) throw edgeFault(this.polygon, 'cross', lower, upper);
  }

  private triangulate(point: number, below: number): void {
    const { fronts, frontAbove, ending, starting } = this;
    const lower = this.isFloor(below) ? frontAbove.get(below) : undefined;
    let upper: Front | undefined;
    if (lower && ending.length === 0) upper = fronts.split(lower, point);
    else if (lower) fronts.extendTop(lower, point);
    for (const edge of ending) {
      upper = frontAbove.get(edge);
      if (!upper) continue;
      fronts.extendBottom(upper, point);
      frontAbove.delete(edge);
    }
    if (lower && upper && starting.length === 0) fronts.merge(lower, upper);
    for (let i = 0; i < starting.length; i++) {
      if (this.isFloor(starting[i]))
        frontAbove.set(starting[i], i + 1 === starting.length ? upper! : fronts.open(point));
    }
  }
}
