// Counts of canonical subsets, which are the same on every machine. The field checks the answers against a scan.

import { expect, test } from 'vitest';
import { FAR, WedgeField } from '../../../bench/wedges';
import { Cutting } from '../../../src/structures/cutting';
import { PartitionTree } from '../../../src/structures/partition-tree';

const signed = (random) => 2 * random() - 1;
const uniform = (random) => [signed(random), signed(random)];
const onCurve = (curve) => (random) => [0, 1].map(() => signed(random)).map((u) => [u, curve(u)]);

test.each([
  ['uniform, on one level', (random) => [uniform(random), [0, FAR]], 0.55],
  ['in convex position', onCurve((u) => 2 * u * u - 1), 0.4],
  ['on a line', onCurve((u) => 0.3 * u), 0.4],
])('the subsets for dual points %s grow slowly', (_, sides, most) => {
  const [small, large] = [2048, 32_768].map((size) => {
    const field = new WedgeField(size, sides);
    return field.measure(new PartitionTree(field.lines, field.wedges, field.keys), field.viewpoints(true)).subsets;
  });
  expect(Math.log(large / small) / Math.log(16)).toBeLessThan(most);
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
