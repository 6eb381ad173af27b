// Wedges made straight from dual points, for measuring the partition tree and the cutting without a polygon.
// A line x = offset + slope·y is the dual point (slope, offset), and a viewpoint is a dual line.

import { type Random, seeded } from '../src/fuzz/generators';
import { IntList, sequence } from '../src/geometry/buffers';
import { Eye } from '../src/geometry/eye';
import { createPolygon } from '../src/geometry/polygon';
import { orient } from '../src/geometry/predicates';
import type { Point } from '../src/geometry/types';
import { Frame } from '../src/structures/frame';
import { type Height, Lines } from '../src/structures/lines';
import type { Stab, Wedges } from '../src/structures/partition-tree';

export type Dual = [slope: number, offset: number];

export interface Counts {
  /** A key that a leaf finds by itself counts as a subset. */
  subsets: number;
  mostSubsets: number;
  steps: number;
  micros: number;
}

/** The offset of a side that no viewpoint comes near. */
export const FAR = -1e9;
const QUERIES = 400;
/** Of the slab, either way from y = 0. */
const HEIGHT = 2;
const PASSES = 5;

export class WedgeField {
  readonly lines: Lines;
  readonly wedges: Wedges;
  readonly keys: number[];
  readonly slab: [Height, Height];
  private readonly random = seeded(1);
  private readonly duals: Dual[];

  /** `sides` draws a wedge's right side and its left. */
  constructor(size: number, sides: (random: Random) => [Dual, Dual]) {
    this.keys = sequence(size);
    // Wedge k is left of line 2k and right of line 2k + 1; line i goes through the vertices 2i and 2i + 1.
    const duals = this.keys.flatMap(() => sides(this.random));
    const ends = duals.flatMap(([slope, offset]) => [offset, 0, offset + slope, 1]);
    const xy = Float64Array.from([...ends, 0, 0, 1, 0, 0, -HEIGHT, 0, HEIGHT]);
    const side = (line: number, { x, y }: Eye): number => orient(xy[4 * line], 0, xy[4 * line + 2], 1, x, y);
    this.duals = duals.filter(([, offset]) => offset !== FAR);
    this.lines = new Lines(Frame.along(xy, 4 * size, 4 * size + 1), sequence(4 * size));
    this.slab = [this.lines.heightOf(4 * size + 2), this.lines.heightOf(4 * size + 3)];
    this.wedges = {
      boundary: (key, level) => 2 * key + level,
      contains: (key, eye) => side(2 * key, eye) > 0 && side(2 * key + 1, eye) < 0,
    };
  }

  /** Each passes through a dual point. With `grazing`, every other one passes through two, to run along them. */
  viewpoints(grazing: boolean): Point[] {
    const { random, duals } = this;
    return sequence(QUERIES).map((query) => {
      const [a, b] = [0, 1].map(() => duals[Math.floor(random() * duals.length)]);
      const along = grazing && query % 2 === 0 && a[0] !== b[0];
      const y = along ? (b[1] - a[1]) / (a[0] - b[0]) : HEIGHT * (2 * random() - 1);
      return [a[1] + a[0] * y + 1e-9 * (random() - 0.5), y];
    });
  }

  /** Throws if the structure finds other wedges than a plain scan. */
  measure(structure: { stab(stab: Stab): void }, viewpoints: Point[], timed = false): Counts {
    const { wedges, keys } = this;
    const { frame } = this.lines;
    // prettier-ignore
    const eye = new Eye({ ...createPolygon([[-9, -9], [9, -9], [0, 9]]), xy: frame.xy });
    const found = new IntList();
    const ask = ([x, y]: Point, onSubset?: () => void): void => {
      eye.moveTo(x, y);
      frame.measure(x, y, 0);
      found.length = 0;
      structure.stab({ eye, frame, wedges, low: 0, high: keys.length, found, onSubset });
    };
    const counts = viewpoints.map((point, query) => {
      let subsets = 0;
      ask(point, () => subsets++);
      const scan = (): number[] => keys.filter((key) => wedges.contains(key, eye));
      if (query % 9 === 0 && found.toArray().sort().join() !== scan().join()) {
        throw new Error(`The structure and a plain scan find different wedges round (${point.join(', ')}).`);
      }
      return subsets;
    });
    const steps = eye.steps / QUERIES;
    const times = sequence(timed ? PASSES : 0).map(() => {
      const start = performance.now();
      for (const point of viewpoints) ask(point);
      return (1000 * (performance.now() - start)) / QUERIES;
    });
    const subsets = counts.reduce((sum, count) => sum + count) / QUERIES;
    return { subsets, mostSubsets: Math.max(...counts), steps, micros: Math.min(...times) };
  }
}
