import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex, METHODS, type MethodInfo } from '../../../src';
import { FAMILIES, generate, nastyViewpoints, seeded, type Generated } from '../../../src/fuzz/generators';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { expectView, faultOf } from '../../support/expect-view';
import { oracle, type OracleView } from '../../support/oracle';

const takes = ({ viewpoints }: MethodInfo, expected: OracleView | null) =>
  !expected || viewpoints === 'any' || (viewpoints === 'boundary' ? expected.onBoundary : expected.onVertex);

function checkEveryMethod(polygon: Generated, seed: number, count: number) {
  const random = seeded(seed);
  const { vertices, holes } = polygon;
  const anywhere = Array.from({ length: 4 }, () => {
    const [a, b] = [0, 1].map(() => vertices[Math.floor(random() * vertices.length)]);
    return { point: [a[0], b[1]] as const };
  });
  const nasty = nastyViewpoints(polygon, count, seed);
  const asPoints = nasty.flatMap(({ kind, point }) =>
    point && (kind === 'edge' || kind === 'vertex') ? [{ point }] : [],
  );
  const cases = [...nasty.map(({ viewpoint }) => viewpoint), ...asPoints, ...anywhere].map((viewpoint) => ({
    viewpoint,
    expected: oracle(vertices, viewpoint, holes),
  }));
  for (const method of METHODS.filter(({ takesHoles }) => takesHoles || holes.length === 0)) {
    const options = {
      holes,
      lazy: seed % 3 === 0,
      epsilon: [0.1, 0.25, 0.5, 1][seed % 4],
      r: [1, 4, 50][(seed >> 2) % 3],
    };
    const index = createIndex(vertices, { method: method.name, ...options });
    for (const { viewpoint, expected } of cases) {
      if (takes(method, expected)) expectView(polygon, viewpoint, index.query(viewpoint), expected, method.name);
      else expect(() => index.query(viewpoint)).toThrow(expect.objectContaining({ code: 'unsupported-query' }));
    }
  }
}

describe.each(FAMILIES)('every method equals the oracle on %s polygons', (family) => {
  test('small', () => {
    fc.assert(
      fc.property(polygons(family, 40), ({ polygon, seed }) => checkEveryMethod(polygon, seed, 25)),
      runs(30),
    );
  });

  test('large enough for deep structures', () => {
    fc.assert(
      fc.property(fc.noBias(polygons(family, 300)), ({ polygon, seed }) => checkEveryMethod(polygon, seed, 25)),
      runs(3),
    );
  });
});

test('every method equals the oracle on crowded grids', () => {
  fc.assert(
    fc.property(crowdedPolygons, ({ polygon, seed }) => checkEveryMethod(polygon, seed, 40)),
    runs(80),
  );
});

describe('the oracle', () => {
  // prettier-ignore
  const vertices = [[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]] as const;

  test('gives views that were worked out on paper', () => {
    expect(oracle(vertices, { point: [3, 1] })).toMatchObject({ edges: [2, 5, 0, 1], area: 10 });
    expect(oracle(vertices, { vertex: 3 })).toMatchObject({ edges: [4, 5, 0, 1], area: 12 });
    expect(oracle(vertices, { edge: 0, t: 0.75 })).toMatchObject({ edges: [1, 2, 4, 5], area: 11 });
    expect(oracle(vertices, { point: [3, 3] })).toBeNull();
  });

  test('catches a wrong edge, point or area', () => {
    const polygon = generate('comb', 20, 1);
    const viewpoint = { point: [0.3, 0.4] } as const;
    const view = createIndex(polygon.vertices).query(viewpoint)!;
    const fault = (change: object) => faultOf(polygon, { ...view, ...change }, oracle(polygon.vertices, viewpoint));
    expect(fault({})).toBeUndefined();
    expect(fault({ edges: view.edges.toReversed() })).toMatch(/^edges/);
    expect(fault({ points: view.points.map((value) => (Number.isInteger(value) ? value : value + 1e-6)) })).toMatch(
      /^points/,
    );
    expect(fault({ points: view.points.map((value) => value + 1e-13) })).toMatch(/bit for bit/);
    expect(fault({ area: view.area * 1.000001 })).toMatch(/^area/);
  });
});
