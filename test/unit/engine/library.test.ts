import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex, createRayShooter, METHODS, SightlineError } from '../../../src';
import { generate, nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { expectView, sameCycle } from '../../support/expect-view';
import { oracleRay } from '../../support/oracle';

// prettier-ignore
const room = [[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]];
const failure = (code: string, message: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

test('a view is exact, its own, and null outside', () => {
  const index = createIndex(room);
  const view = index.query({ point: [3, 1] })!;
  index.query({ vertex: 0 });
  expect(sameCycle(view.edges, [0, 1, 2, 5])).toBe(true);
  expect(sameCycle(view.points, [0, 0, 4, 0, 4, 2, 2, 2, 0, 4])).toBe(true);
  expect([view.area, index.explain({ point: [3, 1] }).points.buffer.byteLength]).toEqual([10, 80]);
  for (const point of [
    [3, 3],
    [-1, 0],
    [1e300, 1],
    [2 + 2 ** -51, 3],
  ])
    expect(index.query({ point })).toBeNull();
});

test.each([30, 3000])('views of up to %i edges stay as they were, even after one has been transferred', (size) => {
  const polygon = generate('coast', size, 1);
  const index = createIndex(polygon.vertices, { method: 'direct' });
  const viewpoints = nastyViewpoints(polygon, 500, 1).map(({ viewpoint }) => viewpoint);
  const sent = index.query({ vertex: 0 });
  structuredClone(sent, { transfer: [sent.points.buffer] });
  const views = viewpoints.map((viewpoint) => index.query(viewpoint));
  const text = ({ edges, points, area }) => `${edges} ${points} ${area}`;
  expect(views.map(text)).toEqual(viewpoints.map((viewpoint) => text(index.explain(viewpoint))));
});

test('explain tells walls from windows', () => {
  const sides = (viewpoint) => {
    const { points, walls } = createIndex(room).explain(viewpoint)!;
    return Object.fromEntries([...walls].map((edge, i) => [`${points[2 * i]},${points[2 * i + 1]}`, edge]));
  };
  expect(sides({ point: [3, 1] })).toEqual({ '0,0': 0, '4,0': 1, '4,2': 2, '2,2': -1, '0,4': 5 });
  expect(sides({ edge: 0, t: 0.75 })).toEqual({
    '0,0': 0,
    '3,0': 0,
    '4,0': 1,
    '4,2': 2,
    '2,2': -1,
    '1,4': 4,
    '0,4': 5,
  });
  expect(sides({ vertex: 2 })).toEqual({ '0,0': 0, '4,0': 1, '4,2': 2, '0,2': 5 });
});

test('a window at the end of a grazing ray is where it should be', () => {
  // The ray from the viewpoint past vertex 4 meets edge 0 at an angle of about 1e-13.
  // prettier-ignore
  const vertices = [[0, 0], [3, 0.3], [3, 5], [1.1, 5], [1, 0.1 + 1e-13], [0.9, 5], [0, 5]];
  const viewpoint = { point: [0.1, 0.01 + 2e-13] } as const;
  for (const { name } of METHODS.filter(({ viewpoints }) => viewpoints === 'any')) {
    expectView({ vertices }, viewpoint, createIndex(vertices, { method: name }).query(viewpoint));
  }
});

test('a batch holds the same views, and reuses its buffers', () => {
  const index = createIndex(room);
  const points = [
    [3, 1],
    [3, 3],
    [2, 2],
    [1, 3],
  ];
  const batch = index.queryBatch(Float64Array.from(points.flat()));
  const read = (i: number) =>
    Number.isNaN(batch.areas[i])
      ? null
      : {
          edges: batch.edges.slice(batch.edgeStarts[i], batch.edgeStarts[i + 1]),
          points: batch.points.slice(batch.pointStarts[i], batch.pointStarts[i + 1]),
          area: batch.areas[i],
        };
  expect(points.map((_, i) => read(i))).toEqual(points.map((point) => index.query({ point })));
  const { edges, points: coordinates } = batch;
  expect(index.queryBatch([{ vertex: 3 }], batch)).toBe(batch);
  expect([batch.count, batch.edges === edges, batch.points === coordinates]).toEqual([1, true, true]);
  expect(read(0)).toEqual(index.query({ vertex: 3 }));
});

// prettier-ignore
describe('bad input is named', () => {
  test.each([
    ['an array of points for the outer ring', () => createIndex('ring')],
    ['Vertex 1 is not a pair of numbers', () => createIndex([[0, 0], ['1', 0], [0, 1]])],
    ['Vertex 2 is (NaN, 1)', () => createIndex([[0, 0], [1, 0], [NaN, 1]])],
    ['Vertex 7 is (1e+200, 1)', () => createIndex(room, { holes: [[[1, 1], [1e200, 1], [1, 2]]] })],
    ['Vertex 1 is (1e-200, 0)', () => createIndex([[0, 0], [1e-200, 0], [0, 1]])],
    ['method is "fast"', () => createIndex(room, { method: 'fast' })],
    ['epsilon is 0', () => createIndex(room, { epsilon: 0 })],
    ['r is 0.5', () => createIndex(room, { r: 0.5 })],
    ['memoryBudgetMb is NaN', () => createIndex(room, { memoryBudgetMb: NaN })],
    ['A viewpoint is one of', () => createIndex(room).query([3, 1])],
    ['A viewpoint is one of', () => createIndex(room).query({ point: [3, 1], vertex: 0 })],
    ['The viewpoint is (Infinity, 1)', () => createIndex(room).query({ point: [Infinity, 1] })],
    ['The viewpoint is (NaN, 1)', () => createIndex(room).queryBatch(Float64Array.of(NaN, 1))],
    ['x, y pairs', () => createIndex(room).queryBatch(Float64Array.of(1))],
    ['no vertex 6', () => createIndex(room).query({ vertex: 6 })],
    ['no edge 0.5', () => createIndex(room).query({ edge: 0.5, t: 0 })],
    ['t from 0 to 1, not 2', () => createIndex(room).query({ edge: 0, t: 2 })],
    ['its own start', () => createRayShooter(room).shoot({ vertex: 1 }, [4, 0])],
  ])('%s', (message, act) => {
    expect(act).toThrow(SightlineError);
    expect(act).toThrow(failure('invalid-input', message));
  });
});

test.each(METHODS.filter(({ takesHoles }) => !takesHoles))('$name says that it needs a simple polygon', ({ name }) => {
  const { vertices, holes } = generate('holes', 20, 1);
  expect(() => createIndex(vertices, { method: name, holes })).toThrow(
    failure('invalid-polygon', `${name} needs a simple polygon`),
  );
});

describe('a shot ray first touches the boundary where the oracle says', () => {
  function checkRays({ polygon, seed }) {
    const { vertices } = polygon;
    const shooter = createRayShooter(vertices, { lazy: seed % 2 === 0 });
    const index = createIndex(vertices);
    const viewpoints = nastyViewpoints(polygon, 20, seed);
    const size = Math.max(
      ...vertices.flatMap(([x, y]) => [Math.abs(x - vertices[0][0]), Math.abs(y - vertices[0][1])]),
    );
    viewpoints.forEach(({ viewpoint }, i) => {
      const { at } = index.explain(viewpoint)!;
      for (const through of [vertices[(7 * i + seed) % vertices.length], viewpoints.at(i - 1)!.point]) {
        if (!through || String(through) === String(at)) continue;
        const [hit, expected] = [shooter.shoot(viewpoint, through)!, oracleRay(vertices, viewpoint, through)];
        if (!expected) expect(hit.point).toEqual(at);
        else if (!expected.atEnd) expect(hit.edge).toBe(expected.edge);
        else
          expect([vertices[expected.edge], vertices[(expected.edge + 1) % vertices.length]]).toContainEqual(hit.point);
        if (hit.vertex !== undefined) expect(vertices[hit.vertex]).toEqual(hit.point);
        if (!expected || expected.share > 100) continue;
        const miss = Math.hypot(
          ...[0, 1].map((axis) => at[axis] + expected.share * (through[axis] - at[axis]) - hit.point[axis]),
        );
        expect(miss).toBeLessThanOrEqual(1e-9 * size + 1e-13 * Math.hypot(...at));
      }
    });
  }

  test.each(SIMPLE_FAMILIES)('in %s polygons', (family) =>
    fc.assert(fc.property(polygons(family, 100), checkRays), runs(10)),
  );
  test('on crowded grids', () => fc.assert(fc.property(crowdedPolygons, checkRays), runs(60)));
});
