// The fuzzer against published libraries: known faults are found and shrunk, and sound code raises no alarm.

import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { judge } from '../../../src';
import { union } from '../../../examples/adapters/martinez.mjs';
import { areasBy, exactly, inPolygon } from '../../support/brute';
import { useCommand } from '../../support/command';
import { testPython } from '../../support/python';

const { run, caseIn, folder } = useCommand();
const adapter = (name: string) => resolve('examples/adapters', name);
const fuzz = (task: string, call: string, ...words: string[]) =>
  run('fuzz', '--task', task, '--call', adapter(call), ...words);
const WRONG = { status: 1, text: expect.stringContaining('Wrong answer') };

test("martinez's union of two known triangles misses 1.5 of 3.43", () => {
  const input = {
    a: [
      [
        [
          [3, 3],
          [3, 0],
          [4, 2],
          [3, 3],
        ],
      ],
    ],
    b: [
      [
        [
          [1, 0],
          [5, 0],
          [5, 1],
          [1, 0],
        ],
      ],
    ],
  };
  expect(judge('union', input, union(input)).findings[0].message).toMatch(/^The union misses an area of 1\.5 /);
});

test.each([1, 2, 3, 4])('martinez 0.8.1 is caught with seed %i, on at most 8 points', async (seed) => {
  expect(await fuzz('union', 'martinez.mjs#union', `--seed=${seed}`)).toEqual(WRONG);
  const { input, output } = caseIn('failure.poly.json');
  const all = [input.a, input.b, output].map((parts) => parts.map((rings) => rings.map(exactly)));
  expect([input.a, input.b].flat(2).reduce((sum, ring) => sum + ring.length - 1, 0)).toBeLessThanOrEqual(8);
  const wrong = areasBy(all.flat(2), (spot) => {
    const [a, b, times] = all.map((parts) => parts.filter((rings) => inPolygon(rings, spot)).length);
    return Math.sign(a + b) === times ? undefined : 'area';
  });
  expect(wrong.area).toBeGreaterThan(0.01);
});

test.each([1, 2, 3])('delaunator 2.0.5 is caught on a rotated grid with seed %i, on at most 8 points', async (seed) => {
  expect(
    await fuzz('delaunay', 'delaunator.mjs#older', '--families=grid', '--transforms=rotated', `--seed=${seed}`),
  ).toEqual(WRONG);
  expect(caseIn('failure.poly.json').input.points.length).toBeLessThanOrEqual(8);
});

test('earcut 2.2.4 is caught on touching holes, with nothing but triangles left', async () => {
  const result = await fuzz(
    'triangulation',
    'earcut.cjs#triangulate',
    '--seed=1',
    '--families=grid-holes',
    '--transforms=plain',
  );
  expect([result, result.text]).toEqual([WRONG, expect.stringContaining('It has rings that touch.')]);
  const { vertices, holes } = caseIn('failure.poly.json').input;
  expect([vertices, ...holes].flat().length).toBeLessThanOrEqual(9);
});

test('delaunator 5 passes 20,000 plain grids', async () => {
  expect(
    await fuzz(
      'delaunay',
      'delaunator.mjs#triangles',
      '--families=grid',
      '--transforms=plain',
      '--cases=20000',
      '--seed=1',
    ),
  ).toMatchObject({ status: 0 });
});

test.each(['union', 'intersection', 'difference', 'xor'])(
  "Shapely's %s passes its share of 20,000 cases",
  async (task) => {
    expect(
      await fuzz(
        task,
        `shapely_booleans.py#${task}`,
        '--python',
        testPython(),
        '--cases=5000',
        `--seed=${task.length}`,
      ),
    ).toMatchObject({ status: 0 });
  },
);

test.each([
  ['hull', 'hull.cpp', []],
  ['union', 'boost_union.cpp', ['--families=triangles,orthogonal', '--tolerance=1e-6']],
])('the C++ example for %s compiles, and answers rightly on whole numbers', async (task, source, words) => {
  execFileSync('g++', ['-std=c++17', '-w', adapter(source), '-o', 'program'], { cwd: folder() });
  expect(
    await run('fuzz', '--task', task, '--run=./program', '--transforms=plain', '--seed=1', '--cases=300', ...words),
  ).toEqual({ status: 0, text: expect.any(String) });
});
