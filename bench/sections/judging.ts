// What judging a right answer costs, in set-ups of `direct` on as many vertices, and how that grows.

import { createIndex, judge, type Point, type Ring } from '../../src';
import { generate, seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import { extentOf } from '../../src/geometry/containment';
import { triangulate } from '../../src/geometry/mesh';
import { createPolygon } from '../../src/geometry/polygon';
import { surveyPoints } from '../../src/judge/forms/inputs';
import { load } from '../release';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';

interface Row {
  name: string;
  task: string;
  size: number;
  target?: number;
  /** An input, a right output, and the ring whose set-up is the unit. */
  make(size: number): [input: object, output: unknown, unit: Ring];
}

const coast = (size: number): Ring => generate('coast', size, 1).vertices;

function triangulated(vertices: Ring): ReturnType<Row['make']> {
  const { corner, polygon } = triangulate(createPolygon(vertices));
  return [{ vertices }, Array.from(corner, (vertex) => polygon.vertexIds[vertex]), vertices];
}

const hulled = (points: Ring, unit = points): ReturnType<Row['make']> => [
  { points },
  surveyPoints(points).corners,
  unit,
];

/** A ring, and itself turned by a degree about its middle, so that the two cross all along. The unit is one of them. */
function united(ring: Ring): ReturnType<Row['make']> {
  const [left, bottom, right, top] = extentOf(ring);
  const [x0, y0, cos, sin] = [(left + right) / 2, (bottom + top) / 2, Math.cos(Math.PI / 180), Math.sin(Math.PI / 180)];
  const turned = ring.map(([x, y]): Point => [
    x0 + cos * (x - x0) - sin * (y - y0),
    y0 + sin * (x - x0) + cos * (y - y0),
  ]);
  const [a, b] = [ring, turned].map((points) => [[[...points, points[0]]]]);
  return [{ a, b }, load('polygon-clipping').union(a, b), ring];
}

function scattered(size: number): ReturnType<Row['make']> {
  const random = seeded(1);
  const points = times(size, (): Point => [random(), random()]);
  return [{ points }, load('delaunator-2').from(points).triangles, coast(size)];
}

const ROWS: Row[] = [
  {
    name: 'triangulation, coast',
    task: 'triangulation',
    size: 100_000,
    target: 5,
    make: (size) => triangulated(coast(size)),
  },
  { name: 'hull, coast', task: 'hull', size: 100_000, target: 5, make: (size) => hulled(coast(size)) },
  {
    name: 'hull, every point a corner',
    task: 'hull',
    size: 100_000,
    target: 5,
    make: (size) => hulled(generate('convex', size, 1).vertices, coast(size)),
  },
  { name: 'delaunay, uniform', task: 'delaunay', size: 100_000, make: scattered },
  { name: 'union, two coasts', task: 'union', size: 20_000, target: 20, make: (size) => united(coast(size)) },
];

export const judgingSection: Section = {
  name: 'judging',
  title: 'Judging',
  run({ rounds, files }) {
    const best = (work: () => unknown): number =>
      Math.min(
        ...times(rounds + 1, () => {
          const started = performance.now();
          work();
          return performance.now() - started;
        }),
      );
    const measure = (task: string, [input, output, unit]: ReturnType<Row['make']>): { ms: number; setUps: number } => {
      const ms = best(() => {
        const { ok, findings } = judge(task, input, output);
        if (!ok) throw new Error(`A right answer to ${task} was failed: ${findings[0].message}`);
      });
      return { ms, setUps: ms / best(() => createIndex(unit, { method: 'direct' })) };
    };
    const generated = ROWS.map(({ name, task, size, target, make }) => {
      const [small, large] = [size / 10, size].map((n) => measure(task, make(n)));
      return [
        name,
        size,
        figure(large.ms),
        against(`judging ${name}`, large.setUps, '≤', target),
        `${figure(large.ms / small.ms)}×`,
      ];
    });
    const real = files
      .filter(({ vertices }) => vertices.length >= 10_000)
      .flatMap(({ name, vertices }) =>
        (
          [
            ['triangulation', triangulated, 5],
            ['hull', hulled, 5],
            ['union', united, 20],
          ] as const
        ).map(([task, make, target]) => {
          const { ms, setUps } = measure(task, make(vertices));
          return [
            `${task}, ${name}`,
            vertices.length,
            figure(ms),
            against(`judging ${task}, ${name}`, setUps, '≤', target),
            '–',
          ];
        }),
      );
    printTable(
      'A right answer, with the check of its input; the best of the rounds. For a union, n and the set-up are of one operand.',
      ['answer', 'n', 'ms', 'set-ups of direct', 'time, against n / 10'],
      [...generated, ...real],
    );
  },
};
