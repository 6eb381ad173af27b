// Limits, compact views, sight, paths and the graph, on polygons with and without holes.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex, METHODS } from '../../../src';
import { below, FAMILIES, generate, nastyViewpoints, pick, seeded } from '../../../src/fuzz/generators';
import { gridWithHoles } from '../../../src/fuzz/generators/grids';
import { isValid } from '../../../src/geometry/validity';
import { toPoints } from '../../../src/format';
import { withChords } from '../../../src/visibility/limits/arcs';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { oracle } from '../../support/oracle';
import { oraclePath } from '../../support/path-oracle';
import { planOracle } from '../../support/plan-oracle';
import { areaOf, distanceToPath } from '../../support/plane';

const ROOM = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const COMPASS = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];
const wayOf = (degrees: number) =>
  COMPASS[((degrees + 720) % 360) / 45] ?? [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
const placesIn = (polygon, count: number, seed: number) =>
  nastyViewpoints(polygon, count, seed).map(({ viewpoint }) => viewpoint);
const sizeOf = ({ vertices }) =>
  Math.max(...vertices.map(([x, y]) => Math.hypot(x - vertices[0][0], y - vertices[0][1])));
const touchingGrids = fc
  .noBias(fc.nat())
  .map((seed) => ({ polygon: gridWithHoles(14, seeded(seed)), seed }))
  .filter(({ polygon }) => isValid(polygon));

describe.each([
  ...FAMILIES.map((family) => [family, polygons(family, 16), 6]),
  ['crowded', crowdedPolygons, 15],
  ['touching grids', touchingGrids, 25],
])('%s', (_, arbitrary, count) => {
  const forAll = (check) =>
    fc.assert(
      fc.property(
        arbitrary,
        ({ polygon, seed }) => void check(polygon, seed, createIndex(polygon.vertices, { holes: polygon.holes })),
      ),
      runs(count),
    );

  test('a view with limits has the edges and the area of brute force, under every method', () =>
    forAll((polygon, seed, index) => {
      const [random, brute, size] = [seeded(seed), planOracle(polygon), sizeOf(polygon)];
      const { name } = pick(
        random,
        METHODS.filter(({ viewpoints, takesHoles }) => viewpoints === 'any' && takesHoles === polygon.holes.length > 0),
      );
      const other = createIndex(polygon.vertices, { method: name, holes: polygon.holes });
      const rounding = 1e-14 * Math.max(...polygon.vertices.flat().map(Math.abs)) + 2e-9 * size;
      for (const place of placesIn(polygon, 8, seed)) {
        const range = pick(random, [Infinity, 1, 2, 5, size * random(), size * random() ** 4]);
        const [facing, fov] = [
          pick(random, [45 * below(random, 8), 360 * random()]),
          pick(random, [360, 90, 180, 270, 360 * random()]),
        ];
        const expected = brute.view(
          place,
          range,
          fov < 360 ? [wayOf(facing - fov / 2), wayOf(facing + fov / 2)] : undefined,
        );
        for (const one of [index, other]) {
          const view = one.explain(place, { range, facing, fov });
          expect(view && [...new Set(view.edges)].sort((a, b) => a - b)).toEqual(expected && expected.edges);
          if (!view) continue;
          const reach = Math.min(range, size);
          expect(Math.abs(view.area - expected.area)).toBeLessThanOrEqual(1e-8 * reach * size);
          const ring = withChords(view, 0.25);
          const points = toPoints(ring.points);
          if (points.length > 0)
            expect(Math.abs(areaOf(points) - view.area)).toBeLessThanOrEqual(1e-4 * view.area + 50 * rounding * reach);
          expect(ring.walls.length).toBe(points.length);
          const rings = [polygon.vertices, ...polygon.holes];
          const ends = rings.flatMap((one) => one.map((point, i) => [point, one[(i + 1) % one.length]]));
          ring.walls.forEach((wall, i) => {
            const side = [points[i], points[(i + 1) % points.length]];
            // A side that starts along the viewpoint's own edge may go on past its end.
            const isOwn = side.map(String).includes(String(view.at));
            for (const point of side) {
              if (wall >= 0) expect(distanceToPath(ends[wall], isOwn ? view.at : point)).toBeLessThanOrEqual(rounding);
              if (wall === -2)
                expect(Math.abs(Math.hypot(point[0] - view.at[0], point[1] - view.at[1]) - range)).toBeLessThanOrEqual(
                  rounding,
                );
            }
          });
        }
      }
    }));

  test('a compact view has the edges and the area of brute force', () =>
    forAll((polygon, seed, index) => {
      const points = [polygon.vertices, ...polygon.holes].flat();
      for (const place of placesIn(polygon, 12, seed)) {
        const [compact, expected] = [index.queryCompact(place), oracle(polygon.vertices, place, polygon.holes)];
        expect(compact === null).toBe(expected === null);
        if (!compact) continue;
        const edges = [];
        for (let i = 0; i < compact.pieces.length; i += 2) {
          const [a, edge, b = compact.pieces[0]] = compact.pieces.subarray(i, i + 3);
          if (edge >= 0) edges.push(edge);
          for (let id = Math.min(a, b); edge === -2 && id < Math.max(a, b); id++)
            if (String(points[id]) !== String(points[id + 1])) edges.push(id);
        }
        expect([...new Set(edges)].sort()).toEqual([...new Set(expected.edges)].sort());
        expect(Math.abs(compact.area - expected.area)).toBeLessThanOrEqual(
          1e-9 * expected.area + 1e-14 * sizeOf(polygon) ** 2,
        );
      }
    }));

  test('sight and the shortest path are those of brute force', () =>
    forAll((polygon, seed, index) => {
      const places = placesIn(polygon, 10, seed);
      places.forEach((a, i) => {
        const b = places[(3 * i + 1) % places.length];
        const expected = [a, b].every((place) => oracle(polygon.vertices, place, polygon.holes))
          ? oraclePath(polygon, a, b)
          : { sees: false, length: Infinity };
        const path = index.shortestPath(a, b);
        expect([index.sees(a, b), index.sees(b, a), path === null]).toEqual([
          expected.sees,
          expected.sees,
          expected.length === Infinity,
        ]);
        const rounding = 1e-15 * Math.max(...polygon.vertices.flat().map(Math.abs));
        if (path)
          expect(Math.abs(path.length - expected.length)).toBeLessThanOrEqual(1e-12 * expected.length + rounding);
        if (path) expect(path.points.length === 2).toBe(expected.sees);
      });
    }));

  test('the graph is that of brute force', () =>
    forAll((polygon, _, index) => expect([...index.visibilityGraph()]).toEqual(planOracle(polygon).graph())));
});

test('arcs are reported as arcs', () => {
  const index = createIndex(ROOM);
  expect(index.query({ point: [5, 5] }, { range: 5 })).toMatchObject({
    edges: new Int32Array(0),
    points: Float64Array.of(10, 5),
    arcs: [{ side: 0, from: 0, to: 360 }],
  });
  expect(index.query({ point: [5, 5] }, { range: 5 }).area).toBeCloseTo(25 * Math.PI, 12);
  expect(index.query({ point: [5, 5] }, { range: 5 + 2 ** -50 }).edges).toHaveLength(4);
  const view = index.explain({ point: [5, 3] }, { range: 5, facing: -90, fov: 180 });
  expect(toPoints(view.points).map(String).sort()).toEqual(['0,3', '1,0', '10,3', '5,3', '9,0']);
  expect(view.arcs.map(({ from, to }) => [from, to].map((angle) => angle.toFixed(2)).join()).sort()).toEqual([
    '180.00,216.87',
    '323.13,360.00',
  ]);
  expect(index.query({ edge: 0, t: 0.5 }, { facing: -90, fov: 90 })).toMatchObject({
    area: 0,
    points: new Float64Array(0),
  });
});

test('a second argument that is no object is ignored, and a bad limit is named', () => {
  const index = createIndex(ROOM);
  expect([{ vertex: 0 }, { vertex: 1 }].map(index.query.bind(index)).map(({ area }) => area)).toEqual([100, 100]);
  for (const same of [null, 'x', {}, { facing: 3 }, { range: Infinity, fov: 360 }])
    expect(index.query({ vertex: 0 }, same)).toEqual(index.query({ vertex: 0 }));
  for (const [name, value] of [
    ['range', -1],
    ['range', '3'],
    ['range', NaN],
    ['fov', 0],
    ['fov', 361],
    ['facing', Infinity],
  ])
    expect(() => index.query({ vertex: 0 }, { [name]: value })).toThrow(`The ${name} is`);
  expect(() => index.sees({ point: [1, 2] }, { point: [NaN, 2] })).toThrow('finite');
  expect(() => index.sees({ point: [-1, 2] }, { vertex: 9 })).toThrow('no vertex 9');
});

test('a short range enters few triangles', () => {
  const polygon = generate('coast', 20_000, 1);
  const index = createIndex(polygon.vertices, { method: 'direct' });
  const places = nastyViewpoints(polygon, 50, 1, ['interior']).map(({ viewpoint }) => viewpoint);
  const [short, whole] = [{ range: sizeOf(polygon) / 500 }, {}].map((limits) =>
    places.reduce((sum, place) => sum + index.explain(place, limits).steps, 0),
  );
  expect(short).toBeLessThan(whole / 10);
});

test('a graph past the budget is refused, and a large one within it is whole', () => {
  const parabola = Array.from({ length: 2100 }, (_, x) => [x, x * x]);
  const pairs = createIndex(parabola).visibilityGraph();
  expect([pairs.length, ...pairs.subarray(-6)]).toEqual([2100 * 2099, 2097, 2098, 2097, 2099, 2098, 2099]);
  expect(() => createIndex(parabola, { memoryBudgetMb: 4 }).visibilityGraph()).toThrow(
    /does not fit in 4 MB.*of 2,100 vertices/,
  );
});

test('the graph of a hall, whose corridors are jumped, agrees with sight between its vertices', () => {
  const { vertices } = generate('hall', 3000, 1);
  const index = createIndex(vertices);
  const pairs = index.visibilityGraph();
  const listed = new Set(Array.from({ length: pairs.length / 2 }, (_, i) => `${pairs[2 * i]} ${pairs[2 * i + 1]}`));
  const isBetween = (a, b, p) =>
    p !== a &&
    p !== b &&
    (a[0] - p[0]) * (b[1] - p[1]) === (a[1] - p[1]) * (b[0] - p[0]) &&
    (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) < 0;
  for (let i = 0; i < vertices.length; i += 211)
    for (let j = i + 1; j < vertices.length; j++)
      expect(listed.has(`${i} ${j}`)).toBe(
        index.sees({ vertex: i }, { vertex: j }) && !vertices.some((p) => isBetween(vertices[i], vertices[j], p)),
      );
});
