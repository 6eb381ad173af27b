// How many canonical subsets a query of the partition tree takes, on inputs chosen to be hard.

import { PartitionTree } from '../../src/structures/partition-tree';
import { against, exponent, figure, printTable } from '../report';
import type { Section } from '../section';
import { type Counts, type Dual, FAR, WedgeField } from '../wedges';

const MAX_EXPONENT = 0.6;
/** Of a narrow wedge, beside offsets that spread over about 2. */
const NARROW = 0.1;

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

export const partitionSection: Section = {
  name: 'partition',
  title: 'Canonical subsets of the partition tree',
  run({ quick }) {
    // Nodes have four children, so sizes in steps of four are alike in how full the leaves are.
    const sizes = quick ? [2048, 8192, 32_768] : [8192, 32_768, 131_072, 524_288];
    const rows = Object.entries(SHAPES).flatMap(([name, shape]) =>
      Object.entries(WEDGES).map(([wedges, leftOf]) => {
        const all = sizes.map((size) => count(shape, leftOf, size));
        const fit = (key: keyof Counts): number =>
          Math.round(100 * exponent(all.map((counts, i) => [sizes[i], counts[key]]))) / 100;
        const perLog = exponent(all.map(({ subsets }, i) => [sizes[i], subsets / Math.log2(sizes[i])]));
        return [
          name,
          wedges,
          all.map(({ subsets }) => figure(subsets)).join(' → '),
          against(`exponent of canonical subsets, ${name}, ${wedges}`, fit('subsets'), '≤', MAX_EXPONENT, ''),
          figure(Math.round(100 * perLog) / 100),
          figure(fit('mostSubsets')),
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
        'exponent',
        'of subsets / log n',
        'of the most subsets',
        'of the steps',
      ],
      rows,
    );
  },
};
