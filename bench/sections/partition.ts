// How many canonical subsets a query of the partition tree takes, on inputs chosen to be hard.

import { createIndex } from '../../src';
import { PartitionTree } from '../../src/structures/partition-tree';
import { timed } from '../meters';
import { released } from '../release';
import { against, exponent, figure, printTable } from '../report';
import type { Section } from '../section';
import { type Counts, type Dual, FAR, WedgeField } from '../wedges';
import type { Input } from '../workload';

const MAX_EXPONENT = 0.6;
/** Of a narrow wedge, beside offsets that spread over about 2. */
const NARROW = 0.1;

const awayBy = (v: number): number => (v < 0 ? 0 : 2 ** (-40 * v));

/** Each takes two numbers that are uniform in (-1, 1). */
export const SHAPES: Record<string, (u: number, v: number) => Dual> = {
  uniform: (u, v) => [u, v],
  'convex: parabola': (u) => [u, 2 * u * u - 1],
  'convex: circle': (u) => [Math.cos(Math.PI * u), Math.sin(Math.PI * u)],
  'on a line': (u) => [u, 0.5 * u],
  // Half of the points are on something, and the others at distances from it over twelve powers of ten.
  'near a line': (u, v) => [u, 0.5 * u + awayBy(v)],
  'near a parabola': (u, v) => [u, u * u + awayBy(v)],
  'near two lines': (u, v) => [u, (Math.floor(1e6 * u) % 2 ? 0.5 : -0.3) * u + awayBy(v)],
  'near a point': (u, v) => [
    0.1 + 2 ** (-20 * (v + 1)) * Math.cos(Math.PI * u),
    2 ** (-20 * (v + 1)) * Math.sin(Math.PI * u),
  ],
  'on 32 lines': (u, v) => [u, Math.round(16 * v) / 16 + u * Math.sin(7 * Math.round(16 * v))],
  clustered(u, v) {
    const [column, row] = [Math.round(2 * u), Math.round(2 * v)];
    return [column / 2 + 1e-3 * (2 * u - column), row / 2 + 1e-3 * (2 * v - row)];
  },
};

/** Each gives a wedge's left side from its right. With the first, only the tree's first level has work to do. */
const WEDGES: Record<string, (right: Dual, draw: () => Dual) => Dual> = {
  'one side': () => [0, FAR],
  narrow: ([slope, offset]) => [slope, offset - NARROW],
  'independent sides': (_, draw) => draw(),
};

function count(shape: (typeof SHAPES)[string], leftOf: (typeof WEDGES)[string], size: number): Counts {
  const field = new WedgeField(size, (random) => {
    const draw = (): Dual => shape(2 * random() - 1, 2 * random() - 1);
    const right = draw();
    return [right, leftOf(right, draw)];
  });
  return field.measure(new PartitionTree(field.lines, field.wedges, field.keys), field.viewpoints(true));
}

function printBuilds(files: Input[]): void {
  const rows = files
    .filter(({ holes }) => holes.length === 0)
    .map(({ name, vertices }) => {
      const [ms, oldMs] = [createIndex, released().createIndex].map(
        (create) => timed(() => create(vertices, { method: 'near-linear' }).stats())[1],
      );
      return [name, figure(ms), figure(oldMs), against(`building near-linear on ${name}`, ms / oldMs, '≤', 3)];
    });
  printTable(
    "A full build of near-linear, beside the first release's unchecked splits.",
    ['polygon', 'ms', 'release ms', 'times as long'],
    rows,
  );
}

export const partitionSection: Section = {
  name: 'partition',
  title: 'Canonical subsets of the partition tree',
  run({ quick, files, filesOnly }) {
    if (files.length > 0) printBuilds(files);
    if (filesOnly) return;
    // Nodes have four children, so sizes in steps of four are alike in how full the leaves are.
    const sizes = quick ? [2048, 8192, 32_768] : [8192, 32_768, 131_072, 524_288];
    const rows = Object.entries(SHAPES).flatMap(([name, shape]) =>
      Object.entries(WEDGES).map(([wedges, leftOf]) => {
        const all = sizes.map((size) => count(shape, leftOf, size));
        // With two levels, each depth at which the first keeps a second adds √n, and over these sizes the depths grow as log n.
        const divisor = (size: number): number => (wedges === 'one side' ? 1 : Math.log2(size));
        const fit = (key: keyof Counts, over: (size: number) => number = () => 1): number =>
          Math.round(100 * exponent(all.map((counts, i) => [sizes[i], counts[key] / over(sizes[i])]))) / 100;
        const judged = (key: keyof Counts, what: string): string =>
          against(`exponent of ${what}, ${name}, ${wedges}`, fit(key, divisor), '≤', MAX_EXPONENT, '');
        return [
          name,
          wedges,
          all.map(({ subsets }) => figure(subsets)).join(' → '),
          figure(fit('subsets')),
          figure(fit('mostSubsets')),
          judged('subsets', 'the mean number of subsets'),
          judged('mostSubsets', 'the most subsets'),
          figure(fit('steps')),
        ];
      }),
    );
    printTable(
      `For ${sizes.map((size) => size.toLocaleString('en-US')).join(' → ')} wedges, and the e of the best fit c·n^e.`,
      [
        'dual points',
        'wedges',
        'mean subsets',
        'e: mean',
        'worst',
        'over log n if two levels: mean',
        'worst',
        'e: steps',
      ],
      rows,
    );
  },
};
