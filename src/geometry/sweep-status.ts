// The edges that a sweep line crosses, bottom to top: a treap for searching, threaded by a list for neighbours.
// Edges are placed by position, so the structure itself never compares coordinates.

import { scramble } from './buffers';

const NONE = -1;

export class SweepStatus {
  readonly above: Int32Array;
  readonly below: Int32Array;
  lowest = NONE;
  private root = NONE;
  private readonly parent: Int32Array;
  /** The lower child of edge e is at 2e, the upper at 2e + 1. */
  private readonly child: Int32Array;

  constructor(edges: number) {
    this.above = new Int32Array(edges);
    this.below = new Int32Array(edges);
    this.parent = new Int32Array(edges);
    this.child = new Int32Array(2 * edges);
  }

  /** The highest edge that passes the test, which must hold for a bottom part of the order; -1 if none does. */
  highest(isLow: (edge: number) => boolean): number {
    let found = NONE;
    for (let edge = this.root; edge !== NONE;) {
      const low = isLow(edge);
      if (low) found = edge;
      edge = this.child[2 * edge + (low ? 1 : 0)];
    }
    return found;
  }

  /** Puts `edge` just above `under`, or at the bottom when that is -1. */
  insert(edge: number, under: number): void {
    const { parent, child } = this;
    const over = under === NONE ? this.lowest : this.above[under];
    this.join(under, edge);
    this.join(edge, over);
    child[2 * edge] = child[2 * edge + 1] = parent[edge] = NONE;
    if (this.root === NONE) this.root = edge;
    else if (under !== NONE && child[2 * under + 1] === NONE) child[2 * (parent[edge] = under) + 1] = edge;
    else child[2 * (parent[edge] = over)] = edge;
    while (parent[edge] !== NONE && scramble(edge) > scramble(parent[edge])) this.lift(edge);
  }

  remove(edge: number): void {
    const { child } = this;
    this.join(this.below[edge], this.above[edge]);
    while (child[2 * edge] !== NONE && child[2 * edge + 1] !== NONE) {
      this.lift(child[2 * edge + (scramble(child[2 * edge]) > scramble(child[2 * edge + 1]) ? 0 : 1)]);
    }
    this.replace(edge, Math.max(child[2 * edge], child[2 * edge + 1]));
  }

  private join(lower: number, upper: number): void {
    if (lower === NONE) this.lowest = upper;
    else this.above[lower] = upper;
    if (upper !== NONE) this.below[upper] = lower;
  }

  private replace(edge: number, heir: number): void {
    const owner = this.parent[edge];
    if (heir !== NONE) this.parent[heir] = owner;
    if (owner === NONE) this.root = heir;
    else this.child[2 * owner + (this.child[2 * owner] === edge ? 0 : 1)] = heir;
  }

  /** Rotates `edge` above its parent. */
  private lift(edge: number): void {
    const { parent, child } = this;
    const owner = parent[edge];
    const side = child[2 * owner] === edge ? 0 : 1;
    const inner = child[2 * edge + 1 - side];
    this.replace(owner, edge);
    child[2 * owner + side] = inner;
    if (inner !== NONE) parent[inner] = owner;
    child[2 * edge + 1 - side] = owner;
    parent[owner] = edge;
  }
}
