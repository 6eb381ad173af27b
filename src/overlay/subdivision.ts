// The exact subdivision of the plane by weighted edges, in O((n + k) log n) for k crossings. Crossings are ordered as
// rationals and never rounded, so every face is a true one, with an area, and with its true winding number.

import { SightlineError } from '../geometry/errors';
import { swing } from '../geometry/predicates';
import type { Point } from '../geometry/types';
import type { CrossingPoint } from './crossing-point';
import { SegmentSweep } from './segment-sweep';
import { merged, type Segment, type WeightedEdges } from './weighted-edges';

/** A crossing takes some hundreds of bytes. */
export const MAX_CROSSINGS = 500_000;

interface Meetings {
  crossings: { at: CrossingPoint; of: [number, number] }[];
  /** The vertices inside each segment that has any, in order. */
  cuts: Map<number, number[]>;
  /** The vertices that no segment reaches from the left: each one's lowest segment, and the one under that, or -1. */
  starts: [lowest: number, under: number][];
}

/** Half-edge 2p runs along piece p in sweep order, and 2p + 1 runs back. Each has its face on its left. */
export class Subdivision {
  /** By half-edge: the node that it leaves, the next half-edge round its face, and that face's winding number. */
  readonly origin: number[] = [];
  readonly next: Int32Array;
  readonly winding: Float64Array;
  /** Half-edges of one face that `next` may not join: on an island, and on what lies under it. */
  readonly bridges: [number, number][] = [];
  private readonly segmentOfPiece: Segment[] = [];
  /** The nodes are the vertices, and then the crossings. */
  private readonly xy: Float64Array;
  private readonly ids: number[];
  private readonly crossings: CrossingPoint[] = [];

  /** Throws `over-budget` beyond `MAX_CROSSINGS`. */
  constructor(edges: WeightedEdges) {
    let segments: Segment[];
    ({ xy: this.xy, ids: this.ids, segments } = edges.segments());
    let meetings = findMeetings(this.xy, segments);
    if (meetings.cuts.size > 0) {
      // Cut at the vertices on them, segments that overlap become equal, and merge.
      const pieces = segments.flatMap((segment, s) => {
        const stops = [segment.left, ...(meetings.cuts.get(s) ?? []), segment.right];
        return stops.slice(1).map((right, i) => ({ ...segment, left: stops[i], right }));
      });
      segments = merged(pieces, this.ids.length);
      meetings = findMeetings(this.xy, segments);
    }
    const firstPiece = this.cutAtCrossings(segments, meetings.crossings);
    this.next = this.link();
    this.winding = new Float64Array(this.origin.length).fill(NaN);
    for (const [lowest, under] of meetings.starts) {
      const start = 2 * firstPiece[lowest] + 1;
      const floor =
        under < 0 ? -1 : 2 * this.pieceUnder(segments[lowest].left, firstPiece[under], firstPiece[under + 1]);
      if (floor >= 0) this.bridges.push([start, floor]);
      this.flood(start, floor < 0 ? 0 : this.winding[floor]);
    }
  }

  segmentOf(half: number): Segment {
    return this.segmentOfPiece[half >> 1];
  }

  /** A crossing is rounded. */
  pointOf(node: number): Point {
    const { xy, ids } = this;
    return node < ids.length ? [xy[2 * node], xy[2 * node + 1]] : this.crossings[node - ids.length].rounded;
  }

  /** The first id of the given point at a node. Undefined for a crossing. */
  idOf(node: number): number | undefined {
    return this.ids[node];
  }

  /** Returns the first piece of each segment, and the number of pieces. */
  private cutAtCrossings(segments: readonly Segment[], found: Meetings['crossings']): number[] {
    const inner = new Map<number, number[]>();
    for (const { at, of } of found.sort((a, b) => a.at.compareTo(b.at))) {
      if (this.crossings.at(-1)?.compareTo(at) !== 0) this.crossings.push(at);
      const node = this.ids.length + this.crossings.length - 1;
      for (const s of of) if (inner.get(s)?.at(-1) !== node && !inner.get(s)?.push(node)) inner.set(s, [node]);
    }
    const firstPiece = [0];
    segments.forEach((segment, s) => {
      let from = segment.left;
      for (const to of [...(inner.get(s) ?? []), segment.right]) {
        this.origin.push(from, to);
        this.segmentOfPiece.push(segment);
        from = to;
      }
      firstPiece.push(this.segmentOfPiece.length);
    });
    return firstPiece;
  }

  private link(): Int32Array {
    const { origin, xy } = this;
    const counterClockwise = (g: number, h: number): number => {
      const [a, b] = [this.segmentOf(g), this.segmentOf(h)];
      return (g & 1) - (h & 1) || swing(xy, b.left, b.right, a.left, a.right);
    };
    const leaving: number[][] = Array.from({ length: this.ids.length + this.crossings.length }, () => []);
    origin.forEach((node, half) => leaving[node].push(half));
    const next = new Int32Array(origin.length);
    for (const fan of leaving) {
      if (fan.length > 2) fan.sort(counterClockwise);
      fan.forEach((half, i) => (next[half ^ 1] = fan.at(i - 1)!));
    }
    return next;
  }

  /** Of the pieces of one segment, the one that the sweep is on when it reaches a vertex. */
  private pieceUnder(vertex: number, low: number, high: number): number {
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      const crossing = this.crossings[this.origin[2 * middle] - this.ids.length];
      if (crossing.compare(...this.pointOf(vertex)) < 0) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Gives winding numbers to all that is joined to a half-edge, unless it has them. */
  private flood(start: number, value: number): void {
    const { winding, next } = this;
    const waiting: number[] = [];
    const reach = (half: number, found: number): void => {
      if (!Number.isNaN(winding[half])) return;
      winding[half] = found;
      waiting.push(half);
    };
    reach(start, value);
    for (let half = waiting.pop(); half !== undefined; half = waiting.pop()) {
      reach(next[half], winding[half]);
      reach(half ^ 1, winding[half] + (half & 1 ? 1 : -1) * this.segmentOf(half).weight);
    }
  }
}

function findMeetings(xy: Float64Array, segments: readonly Segment[]): Meetings {
  const found: Meetings = { crossings: [], cuts: new Map(), starts: [] };
  const sweep = new SegmentSweep(
    xy,
    segments.map(({ left }) => left),
    segments.map(({ right }) => right),
  );
  let allowance = MAX_CROSSINGS + 2 * segments.length;
  const spend = (): void => {
    if (allowance-- > 0) return;
    const most = MAX_CROSSINGS.toLocaleString('en-US');
    throw new SightlineError('over-budget', `The edges meet in more than ${most} places, too many to compare.`);
  };
  sweep.run({
    cross(lower, upper, at) {
      spend();
      found.crossings.push({ at, of: [lower, upper] });
    },
    stop({ vertex, below, arriving, leaving, through }) {
      for (const s of through) {
        spend();
        if (!found.cuts.get(s)?.push(vertex)) found.cuts.set(s, [vertex]);
      }
      if (arriving.length === 0) found.starts.push([leaving[0], below]);
    },
  });
  return found;
}
