// How many canonical subsets a query of the partition tree takes, on inputs chosen to be hard. These are counts, not
// times. A line x = offset + slope·y is the dual point (slope, offset), and a viewpoint is a dual line.

import { seeded } from '../../src/check/generators';
import { IntList, sequence } from '../../src/geometry/buffers';
import { Eye } from '../../src/geometry/eye';
import { createPolygon } from '../../src/geometry/polygon';
import { orient } from '../../src/geometry/predicates';
import { Frame } from '../../src/structures/frame';
import { Lines } from '../../src/structures/lines';
import { PartitionTree, type Wedges } from '../../src/structures/partition-tree';
import { against, exponent, figure, printTable } from '../report';
import type { Section } from '../section';

const MAX_EXPONENT = 0.6;
const QUERIES = 400;
/** Of a narrow wedge, beside offsets that spread over about 2. */
const NARROW = 0.1;

type Dual = [slope: number, offset: number];

/** Each takes two numbers that are uniform in (-1, 1). */
const SHAPES: Record<string, (u: number, v: number) => Dual> = {
  uniform: (u, v) => [u, v],
  'convex: parabola': (u) => [u, 2 * u * u - 1],
  'convex: circle': (u) => [Math.cos(Math.PI * u), Math.sin(Math.PI * u)],
  'on a line': (u) => [u, 0.5 * u],
  clustered(u, v) {
    const [column, row] = [Math.round(2 * u), Math.round(2 * v)];
    return [column / 2 + 1e-3 * (2 * u - column), row / 2 + 1e-3 * (2 * v - row)];
  },
};

interface Counts {
  subsets: number;
  mostSubsets: number;
  steps: number;
}

function count(shape: (typeof SHAPES)[string], narrow: boolean, size: number): Counts {
  const random = seeded(1);
  const draw = (): Dual => shape(2 * random() - 1, 2 * random() - 1);
  // Wedge k is left of line 2k and right of line 2k + 1; line i goes through the vertices 2i and 2i + 1.
  const duals = sequence(size).flatMap((): Dual[] => {
    const right = draw();
    return [right, narrow ? [right[0], right[1] - NARROW] : draw()];
  });
  const xy = Float64Array.from([...duals.flatMap(([slope, offset]) => [offset, 0, offset + slope, 1]), 0, 0, 1, 0]);
  const frame = Frame.along(xy, 4 * size, 4 * size + 1);
  const side = (line: number, { x, y }: Eye): number => orient(xy[4 * line], 0, xy[4 * line + 2], 1, x, y);
  const wedges: Wedges = {
    boundary: (key, level) => 2 * key + level,
    contains: (key, eye) => side(2 * key, eye) > 0 && side(2 * key + 1, eye) < 0,
  };
  const keys = sequence(size);
  const tree = new PartitionTree(new Lines(frame, sequence(4 * size)), wedges, keys);
  const eye = new Eye(
    createPolygon([
      [0, 0],
      [1, 0],
      [0, 1],
    ]),
  );
  const counts = { subsets: 0, mostSubsets: 0, steps: 0 };
  for (let query = 0; query < QUERIES; query++) {
    // Each dual line passes through a dual point; every other one through two, to run along them wherever it can.
    const [a, b] = [0, 1].map(() => duals[Math.floor(random() * duals.length)]);
    const y = query % 2 === 1 || a[0] === b[0] ? 4 * random() - 2 : (b[1] - a[1]) / (a[0] - b[0]);
    eye.moveTo(a[1] + a[0] * y + 1e-9 * (random() - 0.5), y);
    frame.measure(eye.x, eye.y, 0);
    const found = new IntList();
    let subsets = 0;
    tree.stab({
      eye,
      frame,
      wedges,
      low: 0,
      high: size,
      found,
      onSubset: (_, canonical) => (subsets += Number(canonical)),
    });
    if (query % 9 === 0 && found.toArray().sort().join() !== keys.filter((key) => wedges.contains(key, eye)).join()) {
      throw new Error(`The tree and a plain scan find different wedges round (${eye.x}, ${eye.y}).`);
    }
    counts.subsets += subsets / QUERIES;
    counts.mostSubsets = Math.max(counts.mostSubsets, subsets);
  }
  return { ...counts, steps: eye.steps / QUERIES };
}

export const partitionSection: Section = {
  name: 'partition',
  title: 'Canonical subsets of the partition tree',
  run({ quick }) {
    // Nodes have four children, so sizes in steps of four are alike in how full the leaves are.
    const sizes = quick ? [2048, 8192, 32_768] : [2048, 8192, 32_768, 131_072];
    const rows = Object.entries(SHAPES).flatMap(([name, shape]) =>
      [true, false].map((narrow) => {
        const all = sizes.map((size) => count(shape, narrow, size));
        const fit = (key: keyof Counts): number =>
          Math.round(100 * exponent(all.map((counts, i) => [sizes[i], counts[key]]))) / 100;
        const wedges = narrow ? 'narrow' : 'independent sides';
        return [
          name,
          wedges,
          all.map(({ subsets }) => figure(subsets)).join(' → '),
          against(`exponent of canonical subsets, ${name}, ${wedges}`, fit('subsets'), '≤', MAX_EXPONENT, ''),
          figure(fit('mostSubsets')),
          figure(fit('steps')),
        ];
      }),
    );
    printTable(
      `For ${sizes.map((size) => size.toLocaleString('en-US')).join(' → ')} wedges, and the e of the best fit c·n^e.`,
      ['dual points', 'wedges', 'mean subsets', 'exponent', 'of the most subsets', 'of the steps'],
      rows,
    );
  },
};
