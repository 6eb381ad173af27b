// Cuts exact trapezoids along the boundaries of wedges, and sorts wedges by how they meet one.

import { scramble } from '../geometry/buffers';
import type { Height, Lines } from './lines';
import type { Wedges } from './partition-tree';

export const UNBOUNDED = -1;
const CANDIDATES = 6;
const SAMPLE = 24;

export interface Trapezoid {
  left: number;
  right: number;
  bottom: Height;
  top: Height;
}

export class Knife {
  draws = 0;

  constructor(
    private readonly lines: Lines,
    private readonly wedges: Wedges,
  ) {}

  /** The keys whose wedges contain the trapezoid, and those whose boundaries cross it. */
  sort(shape: Trapezoid, keys: number[]): [number[], number[]] {
    const inside: number[] = [];
    const crossing: number[] = [];
    for (const key of keys) {
      const right = this.sideOf(this.wedges.boundary(key, 0), shape);
      const left = right < 0 ? 1 : this.sideOf(this.wedges.boundary(key, 1), shape);
      if (left <= 0) (left < 0 && right > 0 ? inside : crossing).push(key);
    }
    return [inside, crossing];
  }

  /** Along a boundary of one of the wedges, drawn at random. This is the cut that has expected bounds. */
  randomCut(shape: Trapezoid, keys: number[]): Trapezoid[] {
    return this.cutBy(shape, this.draw(keys), scramble(this.draws++) & 1) ?? [shape];
  }

  /** A cut costs what its parts will: the sum of the squares of the wedges that cross them, judged on a sample. */
  bestCut(shape: Trapezoid, keys: number[]): Trapezoid[] {
    const sample = keys.length <= SAMPLE ? keys : Array.from({ length: SAMPLE }, () => this.draw(keys));
    let best = [shape];
    let lowest = Infinity;
    for (let tries = 0; tries < CANDIDATES; tries++) {
      const parts = this.cutBy(shape, this.draw(keys), tries & 1);
      const cost = parts?.reduce((sum, part) => sum + (this.sort(part, sample)[1].length + 1) ** 2, 0) ?? Infinity;
      if (cost < lowest) [best, lowest] = [parts!, cost];
    }
    return best;
  }

  private draw(keys: number[]): number {
    return keys[scramble(this.draws++) % keys.length];
  }

  private cutBy(shape: Trapezoid, key: number, firstChoice: number): Trapezoid[] | undefined {
    const line = [firstChoice, 1 - firstChoice]
      .map((level) => this.wedges.boundary(key, level))
      .find((boundary) => this.sideOf(boundary, shape) === 0);
    return line === undefined ? undefined : this.cut(shape, line);
  }

  /** -1 when the line is left of the trapezoid, 1 when right of it, 0 when it crosses. */
  private sideOf(line: number, { left, right, bottom, top }: Trapezoid): number {
    const { lines } = this;
    if (left !== UNBOUNDED && lines.compareAt(line, left, bottom, 1) <= 0 && lines.compareAt(line, left, top, -1) <= 0)
      return -1;
    return right !== UNBOUNDED &&
      lines.compareAt(line, right, bottom, 1) >= 0 &&
      lines.compareAt(line, right, top, -1) >= 0
      ? 1
      : 0;
  }

  /** The parts below where the line enters, on its two sides, and above where it leaves. */
  private cut(shape: Trapezoid, line: number): Trapezoid[] {
    const { lines } = this;
    const wallCrossing = (height: Height, nudge: number): Height => {
      if (shape.left !== UNBOUNDED && lines.compareAt(line, shape.left, height, nudge) < 0)
        return lines.crossing(line, shape.left);
      if (shape.right !== UNBOUNDED && lines.compareAt(line, shape.right, height, nudge) > 0)
        return lines.crossing(line, shape.right);
      return height;
    };
    const bottom = wallCrossing(shape.bottom, 1);
    const top = wallCrossing(shape.top, -1);
    return [
      ...(bottom === shape.bottom ? [] : [{ ...shape, top: bottom }]),
      { left: shape.left, right: line, bottom, top },
      { left: line, right: shape.right, bottom, top },
      ...(top === shape.top ? [] : [{ ...shape, bottom: top }]),
    ];
  }
}
