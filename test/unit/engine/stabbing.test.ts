// Counts of canonical subsets, which are the same on every machine. The field checks the answers against a scan.

import { expect, test } from 'vitest';
import { SHAPES } from '../../../bench/sections/partition';
import { FAR, WedgeField } from '../../../bench/wedges';
import { ALLOWED, Cutting } from '../../../src/structures/cutting';
import { PartitionTree } from '../../../src/structures/partition-tree';

const signed = (random) => 2 * random() - 1;
const uniform = (random) => [signed(random), signed(random)];
const onCurve = (curve) => (random) => [0, 1].map(() => signed(random)).map((u) => [u, curve(u)]);

test.each([
  ['uniform, on one level', (random) => [uniform(random), [0, FAR]], 0.55],
  ['on and near a line', (random) => [SHAPES['near a line'](signed(random), signed(random)), [0, FAR]], 0.55],
  ['in convex position', onCurve((u) => 2 * u * u - 1), 0.4],
  ['on a line', onCurve((u) => 0.3 * u), 0.4],
])('the subsets for dual points %s grow slowly', (_, sides, most) => {
  const [small, large] = [4096, 65_536].map((size) => {
    const field = new WedgeField(size, sides);
    return field.measure(new PartitionTree(field.lines, field.wedges, field.keys), field.viewpoints(true));
  });
  for (const count of ['subsets', 'mostSubsets'])
    expect(Math.log(large[count] / small[count]) / Math.log(16)).toBeLessThan(most);
});

test('a partition tree takes no more bytes for each wedge as it grows', () => {
  const [small, large, huge] = [2 ** 13, 2 ** 27, 2 ** 51].map((size) => PartitionTree.bytesFor(size) / size);
  const field = new WedgeField(2 ** 13, (random) => [uniform(random), uniform(random)]);
  expect(new PartitionTree(field.lines, field.wedges, field.keys).bytes / 2 ** 13).toBeLessThanOrEqual(small);
  expect(huge).toBeLessThanOrEqual(1.1 * large);
});

test.each(['uniform', 'near two lines', 'on a line'])('a cutting that misses its bounds is drawn again: %s', (name) => {
  const field = new WedgeField(512, (random) => [0, 1].map(() => SHAPES[name](signed(random), signed(random))));
  const r = 8;
  const cut = (options) => new Cutting(field.lines, field.wedges, field.keys, field.slab, 512 / r, options);
  expect(cut().drawings).toBe(1);
  const cutting = cut({ slack: 1 / 64 });
  const slack = 2 ** (cutting.drawings - 1) / 64;
  const all = (cell, depth) => [{ cell, depth }, ...cell.children.flatMap((child) => all(child, depth + 1))];
  const cells = all(cutting.root, 0);
  expect(cutting.drawings).toBeGreaterThan(1);
  expect(slack).toBeLessThanOrEqual(2);
  expect(cells.length).toBe(cutting.cells);
  expect(cells.length).toBeLessThanOrEqual(slack * ALLOWED.cells * r * r);
  expect(Math.max(...cells.map(({ depth }) => depth))).toBeLessThanOrEqual(slack * ALLOWED.depth * Math.log2(2 * r));
  expect(cells.filter(({ cell }) => cell.children.length === 0 && !(cell.tree && cell.crossing <= 512 / r))).toEqual(
    [],
  );
  field.measure(cutting, field.viewpoints(false));
  field.measure(cut({ slack: 1 / 64, defer: (build) => build }), field.viewpoints(false).slice(0, 40));
});

test('a finer cutting takes more space and fewer subsets', () => {
  const field = new WedgeField(2048, (random) => [uniform(random), uniform(random)]);
  const viewpoints = field.viewpoints(false);
  const [coarse, fine] = [1, 16].map((r) => {
    const cutting = new Cutting(field.lines, field.wedges, field.keys, field.slab, 2048 / r);
    return { bytes: cutting.bytes, ...field.measure(cutting, viewpoints) };
  });
  expect(fine.bytes).toBeGreaterThan(2 * coarse.bytes);
  expect(fine.subsets).toBeLessThan(coarse.subsets / 2);
});
