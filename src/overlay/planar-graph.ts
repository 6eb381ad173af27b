// Cuts a polygon's edges wherever they meet, until they meet only at their ends. A crossing has to be rounded to
// doubles, which bends its edges and can make new ones; so the cutting is repeated, and each round lets a crossing
// snap to an end that is a little farther away.

import { SightlineError } from '../geometry/errors';
import type { Point } from '../geometry/types';
import { SegmentSweep } from './segment-sweep';

export const MAX_CUTS = 200_000;
const MAX_ROUNDS = 24;

export interface Piece {
  /** Nodes, in the direction of the edge. */
  from: number;
  to: number;
  /** The corner whose edge this is a part of; of one of them, where edges overlap. */
  corner: number;
  /** How often the outer ring and the holes run along it, a run the other way counting -1. */
  outerWeight: number;
  holeWeight: number;
  /** If given, it is kept whatever its weights, and this gathers the edges that run along it. */
  barriers?: number[];
}

export type Edge = Omit<Piece, 'from' | 'to'> & { from: Point; to: Point };

export class PlanarGraph {
  /** All different. */
  readonly nodes: Point[] = [];
  pieces: Piece[];
  private readonly nodeAt = new Map<number, Map<number, number>>();
  private cutCount = 0;

  /** `tangled` begins the refusal when there are too many crossings. */
  constructor(
    edges: readonly Edge[],
    private readonly tangled = 'The polygon is too tangled to repair',
  ) {
    this.pieces = edges.map((edge) => ({ ...edge, from: this.node(edge.from), to: this.node(edge.to) }));
    for (let round = 0; this.cut(round); round++) {
      if (round < MAX_ROUNDS) continue;
      throw new SightlineError('invalid-polygon', 'The crossings are too close together to untangle with doubles.');
    }
  }

  sweep(pieces: readonly { from: number; to: number }[]): SegmentSweep {
    const xy = new Float64Array(2 * this.nodes.length);
    this.nodes.forEach((point, i) => xy.set(point, 2 * i));
    return new SegmentSweep(
      xy,
      pieces.map(({ from }) => from),
      pieces.map(({ to }) => to),
    );
  }

  node(point: Point): number {
    let column = this.nodeAt.get(point[0]);
    if (!column) this.nodeAt.set(point[0], (column = new Map()));
    if (!column.has(point[1])) column.set(point[1], this.nodes.push(point) - 1);
    return column.get(point[1])!;
  }

  /** Returns whether anything had to be cut. */
  private cut(round: number): boolean {
    const pieces = (this.pieces = this.merged());
    const cuts = new Map<number, Set<number>>();
    const cutAt = (piece: number, node: number): void => {
      cuts.set(piece, (cuts.get(piece) ?? new Set<number>()).add(node));
      if (++this.cutCount <= MAX_CUTS + 2 * pieces.length) return;
      const message = `${this.tangled}: its edges meet in more than ${(MAX_CUTS / 2).toLocaleString('en-US')} places.`;
      throw new SightlineError('invalid-polygon', message);
    };
    this.sweep(pieces).run({
      cross: (lower, upper, at) => {
        const node = this.nodeNear(at.rounded, [pieces[lower], pieces[upper]], round);
        cutAt(lower, node);
        cutAt(upper, node);
      },
      stop: ({ through, vertex }) => through.forEach((piece) => cutAt(piece, vertex)),
    });
    this.pieces = pieces.flatMap((piece, i) => (cuts.has(i) ? this.split(piece, cuts.get(i)!) : piece));
    return cuts.size > 0;
  }

  private nodeNear(point: Point, pieces: Piece[], round: number): number {
    const ends = pieces.flatMap(({ from, to }) => [from, to]);
    const away = (node: number): number => Math.hypot(this.nodes[node][0] - point[0], this.nodes[node][1] - point[1]);
    const nearest = ends.reduce((best, end) => (away(end) < away(best) ? end : best));
    const scale = Math.max(...ends.flatMap((end) => this.nodes[end].map(Math.abs)));
    return round > 0 && away(nearest) <= 4 ** round * Number.EPSILON * scale ? nearest : this.node(point);
  }

  private split(piece: Piece, cuts: Set<number>): Piece[] {
    const { nodes } = this;
    const along = [0, 1].map((axis) => nodes[piece.to][axis] - nodes[piece.from][axis]);
    const main = Math.abs(along[0]) >= Math.abs(along[1]) ? 0 : 1;
    const compare = (a: number, b: number, axis: number): number =>
      (nodes[a][axis] - nodes[b][axis]) * (Math.sign(along[axis]) || 1);
    const inner = [...cuts].filter((node) => node !== piece.from && node !== piece.to);
    inner.sort((a, b) => compare(a, b, main) || compare(a, b, 1 - main));
    return [piece.from, ...inner].map((from, i) => ({ ...piece, from, to: inner[i] ?? piece.to }));
  }

  /** Equal pieces become one; those that cancel, like the two sides of a slit, go. */
  private merged(): Piece[] {
    const byEnds = new Map<number, Piece>();
    for (const piece of this.pieces) {
      const key = Math.min(piece.from, piece.to) * this.nodes.length + Math.max(piece.from, piece.to);
      const twin = byEnds.get(key);
      if (!twin) byEnds.set(key, piece);
      else {
        const direction = twin.from === piece.from ? 1 : -1;
        twin.outerWeight += direction * piece.outerWeight;
        twin.holeWeight += direction * piece.holeWeight;
        twin.barriers &&= [...twin.barriers, ...piece.barriers!];
      }
    }
    return [...byEnds.values()].filter(
      (piece) => piece.outerWeight !== 0 || piece.holeWeight !== 0 || (piece.barriers && piece.from !== piece.to),
    );
  }
}
