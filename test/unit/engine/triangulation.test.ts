import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { FAMILIES, generate } from '../../../src/fuzz/generators';
import { isValid } from '../../../src/geometry/validity';
import { following } from '../../../src/geometry/half-edges';
import { triangulate } from '../../../src/geometry/mesh';
import { createPolygon } from '../../../src/geometry/polygon';
import { crossSign, inCircle, orient, turn } from '../../../src/geometry/predicates';
import { polygons, runs } from '../../support/cases';

test.each(FAMILIES)('%s polygons get a constrained Delaunay triangulation with every vertex', (family) => {
  fc.assert(
    fc.property(polygons(family, 400), ({ polygon }) => {
      const mesh = triangulate(createPolygon(polygon.vertices, polygon.holes));
      const { xy, corner, twin } = mesh;
      const faults = [...twin].filter(
        (g, h) =>
          turn(xy, corner[h], mesh.end(h), mesh.apex(h)) <= 0 ||
          (g >= 0 &&
            (twin[g] !== h ||
              corner[following(g)] !== corner[h] ||
              inCircle(xy, corner[h], corner[g], mesh.apex(h), mesh.apex(g)))),
      );
      expect(faults).toEqual([]);
      expect(new Set(corner)).toEqual(new Set(mesh.standIn));
      expect(new Set(twin.filter((g) => g < 0).map((g) => ~g))).toEqual(
        new Set(mesh.polygon.edgeIds.subarray(0, mesh.polygon.n)),
      );
      if (mesh.contacts.size === 0) expect(corner.length / 3).toBe(mesh.polygon.n - 2 + 2 * polygon.holes.length);
    }),
    runs(15),
  );
});

test('a ring is accepted exactly when no two of its edges meet where they should not', () => {
  type P = [number, number];
  const side = (a: P, b: P, c: P) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const on = (a: P, b: P, c: P) =>
    side(a, b, c) === 0 && (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) <= 0;
  const isSimple = (listed: P[]) => {
    const ring = listed.filter((p, i) => String(p) !== String(listed.at(i - 1)));
    const edges = ring.map((p, i) => [p, ring[(i + 1) % ring.length]]);
    const touches = edges.some(([a, b], i) =>
      ring.some((c, j) => j !== i && j !== (i + 1) % ring.length && on(a, b, c)),
    );
    const crosses = edges.some(([a, b]) =>
      edges.some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
    );
    return ring.length >= 3 && !touches && !crosses;
  };
  let accepted = 0;
  fc.assert(
    fc.property(fc.noBias(fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, maxLength: 8 })), (vertices) => {
      expect(isValid({ vertices, holes: [] })).toBe(isSimple(vertices));
      if (isSimple(vertices)) accepted++;
    }),
    runs(6000),
  );
  expect(accepted).toBeGreaterThan(500);
});

// prettier-ignore
describe('an invalid polygon is told its fault and the place', () => {
  const square = [[0, 0], [9, 0], [9, 9], [0, 9]];
  test.each([
    ['edges 0 and 2 cross', [[0, 0], [2, 2], [2, 0], [0, 2]], []],
    ['edges 0 and 3 touch at vertex 3 (2, 0)', [[0, 0], [4, 0], [4, 4], [2, 0], [0, 4]], []],
    ['edges 1 and 2 overlap', [[0, 0], [4, 0], [4, 5], [4, 4], [0, 4]], []],
    ['the outer ring has no area', [[4, 4], [3, 4], [1, 4], [4, 4], [1, 2]], []],
    ['the outer ring has no area', [[1, 1], [2, 2], [1, 1]], []],
    ['the outer ring has no area', [], []],
    ['hole 0 is outside the outer ring', square, [[[10, 1], [12, 1], [11, 2]]]],
    ['hole 1 is outside the outer ring or overlaps another hole', square, [[[1, 1], [8, 1], [4, 8]], [[3, 2], [5, 2], [4, 3]]]],
    ['edges 1 and 4 cross', square, [[[5, 1], [12, 2], [5, 3]]]],
    ['edges 0 and 4 overlap', square, [[[1, 0], [3, 0], [2, 2]]]],
  ])('%s', (message, vertices, holes) => {
    expect(() => createIndex(vertices, { holes })).toThrow(expect.objectContaining({ code: 'invalid-polygon', message: expect.stringContaining(message) }));
  });
});

test('the predicates are exact on a grid of neighbouring doubles, at both ends of the range', () => {
  for (const scale of [1, 2 ** -160, 2 ** 160]) {
    for (let i = 0; i < 400; i++) {
      const [dx, dy] = [i % 20, Math.floor(i / 20)];
      const [x, y] = [(0.5 + dx * 2 ** -53) * scale, (0.5 + dy * 2 ** -53) * scale];
      expect(orient(12 * scale, 12 * scale, 24 * scale, 24 * scale, x, y)).toBe(Math.sign(dy - dx));
      expect(crossSign(12 * scale, 12 * scale, 24 * scale, 24 * scale, 77 * scale, 77 * scale, x, y)).toBe(
        Math.sign(dy - dx),
      );
    }
  }
});

test.each(['spiral', 'hall', 'comb'])('nothing recurses as deep as a long %s', (family) => {
  const { vertices } = generate(family, 60_000, 1);
  for (const method of ['direct', 'optimal', 'ray-shooting']) {
    const index = createIndex(vertices, { method, lazy: true });
    expect(index.stats().bytes).toBeGreaterThan(60_000);
    if (method !== 'optimal') expect(index.query({ vertex: 0 }).area).toBeGreaterThan(0);
  }
});
