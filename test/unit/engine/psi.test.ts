import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { generate, nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { Balanced } from '../../../src/decomposition/balanced';
import { buildPsi } from '../../../src/decomposition/build-psi';
import { edgeCount, isBridge, sideVertices } from '../../../src/decomposition/psi';
import { toIntegers } from '../../../src/geometry/exact';
import { triangleOf } from '../../../src/geometry/half-edges';
import { triangulate } from '../../../src/geometry/mesh';
import { createPolygon } from '../../../src/geometry/polygon';
import { turn } from '../../../src/geometry/predicates';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { expectView } from '../../support/expect-view';

function checkPsi(vertices) {
  const psi = buildPsi(triangulate(createPolygon(vertices)));
  const { mesh, nodes, triangles, owner } = psi;
  const { xy, n } = mesh.polygon;
  const exact = toIntegers([...xy]).integers;
  const doubleArea = (ring: number[]) =>
    ring.reduce(
      (sum, a, i) =>
        sum + exact[2 * ring.at(i - 1)!] * exact[2 * a + 1] - exact[2 * ring.at(i - 1)! + 1] * exact[2 * a],
      0n,
    );
  const subpolygon = ({ first, last }) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const outline = ({ sides }) => sides.flat().map((h) => mesh.corner[h]);
  const faults: string[] = [];
  const must = (holds: boolean, what: string) => holds || faults.push(what);

  for (let h = 0; h < 3 * (n - 2); h += 3)
    must(turn(xy, mesh.corner[h], mesh.corner[h + 1], mesh.corner[h + 2]) > 0, 'a flat triangle');
  for (const triangle of triangles) {
    const sides = triangle.sides.map((side) => sideVertices(mesh, side));
    sides.forEach((side, i) => {
      const next = sides[(i + 1) % 3];
      must(side.at(-1) === next[0] && turn(xy, side.at(-2)!, next[0], next[1]) > 0, 'an apex that is not convex');
      for (let j = 2; j < side.length; j++)
        must(turn(xy, side[j - 2], side[j - 1], side[j]) <= 0, 'a side that is not concave');
    });
    must(triangle.level <= Math.log2(edgeCount(nodes[triangle.node])), 'a deep T_Q');
  }
  for (const node of nodes) {
    const parts = [
      ...node.triangles.map((id) => outline(triangles[id])),
      ...node.children.map((id) => subpolygon(nodes[id])),
    ];
    must(
      parts.reduce((sum, ring) => sum + doubleArea(ring), 0n) === doubleArea(subpolygon(node)),
      'core and children do not tile the node',
    );
    for (const child of node.children)
      must(edgeCount(nodes[child]) <= Math.ceil(edgeCount(node) / 2), 'a child of more than half');
    must(node.triangles.every((id) => triangles[id].subpocket >= 0) === node.topIsEmpty, 'a wrong top triangle');
  }
  // Crossing any diagonal either stays in a core, or goes between a node and its parent through the gate.
  mesh.twin.forEach((g, h) => {
    if (g < 0) return;
    const [here, there] = [h, g].map((e) => nodes[triangles[owner[triangleOf(e)]].node]);
    must(
      here === there || (here.gate === h && here.parent === there.id) || (there.gate === g && there.parent === here.id),
      'a way out beside the gate',
    );
  });
  expect([nodes[0].first, nodes[0].last]).toEqual([0, n - 1]);
  expect(faults).toEqual([]);
}

describe('Ψ keeps its invariants', () => {
  test.each(SIMPLE_FAMILIES)('on %s polygons', (family) => {
    fc.assert(
      fc.property(polygons(family, 600), ({ polygon }) => checkPsi(polygon.vertices)),
      runs(25),
    );
  });

  test('on crowded grids', () => {
    fc.assert(
      fc.property(crowdedPolygons, ({ polygon }) => checkPsi(polygon.vertices)),
      runs(150),
    );
  });
});

test.each(SIMPLE_FAMILIES)('the balanced decomposition of %s polygons leaves at most two thirds', (family) => {
  const balanced = new Balanced(triangulate(createPolygon(generate(family, 500, 1).vertices)));
  const { twin } = balanced.mesh;
  const diagonals = [...twin.keys()].filter((h) => twin[h] >= 0);
  expect(diagonals.filter((h) => !balanced.splits(h) || balanced.boundary(h).length !== balanced.size[h] + 2)).toEqual(
    [],
  );
  expect(diagonals.filter((h) => 3 * balanced.size[h] > 2 * (balanced.size[h] + balanced.size[twin[h]]) + 1)).toEqual(
    [],
  );
});

/** Queries from every triangle that `choose` picks, holds each answer against the oracle, and gives the passages that they used. */
function exercise(polygon, options, choose: (...found) => boolean = () => true) {
  const index = createIndex(polygon.vertices, { ...options, lazy: true });
  const { route, sight, stance } = index.engine;
  const walks = [];
  const kinds = options.method === 'boundary-optimal' ? ['vertex', 'edge'] : undefined;
  for (const { viewpoint } of nastyViewpoints(polygon, 600, 1, kinds)) {
    const walk = { triangle: undefined, passages: [] };
    sight.observer = {
      located: (h) => (walk.triangle = route.psi.triangles[route.psi.owner[triangleOf(h)]]),
      lookedUp: (id) => walk.passages.push(route.passage(id)),
      clipped() {},
      merged() {},
    };
    const view = index.query(viewpoint);
    if (walks.length >= 40 || !choose(walk.triangle, route, walk.passages)) continue;
    expectView(polygon, viewpoint, view);
    walks.push(walk);
  }
  return { walks, route, xy: stance.mesh.xy };
}

describe('queries run through the hard branches, and are right there', () => {
  const subpocketOf = (triangle, { psi }) => psi.nodes[triangle.node].subpockets[triangle.subpocket];

  test.each([1, 2])('open subpockets bounded by half %i', (half) => {
    const { walks } = exercise(
      generate('random', 200, 1),
      { method: 'psi' },
      (triangle, route) => subpocketOf(triangle, route)?.half === half,
    );
    expect(walks.length).toBeGreaterThan(10);
  });

  test('T_Q at depth 3 and more, with bridges', () => {
    const { walks, route } = exercise(generate('spiral', 200, 1), { method: 'psi' }, ({ level }) => level >= 3);
    expect(walks.length).toBeGreaterThan(10);
    const { psi } = route;
    expect(
      walks.every(({ triangle }) => triangle.sides.flat().some((h) => isBridge(psi, psi.nodes[triangle.node], h))),
    ).toBe(true);
  });

  test('an empty top triangle', () => {
    const { walks } = exercise(
      generate('random', 200, 1),
      { method: 'psi' },
      (triangle, { psi }) => psi.nodes[triangle.node].topIsEmpty,
    );
    expect(walks.length).toBeGreaterThan(10);
  });

  test('a base that winds round more than once', () => {
    const winding = (base: number[], xy: Float64Array) => {
      const heading = (i: number) =>
        Math.atan2(xy[2 * base[i] + 1] - xy[2 * base[i - 1] + 1], xy[2 * base[i]] - xy[2 * base[i - 1]]);
      return base.slice(2).reduce((sum, _, i) => sum + Math.acos(Math.cos(heading(i + 2) - heading(i + 1))), 0);
    };
    const { walks } = exercise(generate('spiral', 200, 1), { method: 'psi' }, (triangle, route) => {
      return winding(subpocketOf(triangle, route)?.base ?? [], route.mesh.xy) > 2 * Math.PI;
    });
    expect(walks.length).toBeGreaterThan(10);
  });

  const levelsCrossed = (triangle, { psi, layers }, passages) =>
    new Set(
      [
        triangle.node,
        ...passages.map(({ role, owner }) =>
          role === 'side' ? psi.triangles[owner].node : role === 'gate' ? owner : triangle.node,
        ),
      ].map((node) => layers.level[node]),
    ).size;

  test.each(['optimal', 'boundary-optimal'])('two levels of border nodes in %s', (method) => {
    const polygon = generate('coast', 300, 1);
    const { walks } = exercise(polygon, { method }, (...walk) => levelsCrossed(...walk) >= 3);
    expect(walks.filter(({ passages }) => passages.some(({ role }) => role === 'gate')).length).toBeGreaterThan(10);
  });

  test('three super-levels under the balanced top', () => {
    const { walks } = exercise(
      generate('coast', 600, 1),
      { method: 'quadratic' },
      (...walk) => levelsCrossed(...walk) >= 3,
    );
    const roles = walks.map(({ passages }) => new Set(passages.map(({ role }) => role)));
    expect(roles.filter((used) => used.size === 3).length).toBeGreaterThan(3);
  });
});

test('optimal makes a bounded number of lookups, while psi makes more as n grows', () => {
  const mostLookups = (method: string, size: number) => {
    const polygon = generate('convex', size, 1);
    const index = createIndex(polygon.vertices, { method, epsilon: 0.5, lazy: true });
    let [count, most] = [0, 0];
    index.engine.sight.observer = {
      located: () => (count = 0),
      lookedUp: () => (most = Math.max(most, ++count)),
      clipped() {},
      merged() {},
    };
    for (const { viewpoint } of nastyViewpoints(polygon, 30, 1, ['interior'])) index.query(viewpoint);
    return most;
  };
  // Three sides at the start; then for each of two levels, a gate and two sides; then the last gate.
  expect(mostLookups('optimal', 512)).toBeLessThanOrEqual(3 + 2 * 3 + 1);
  expect(mostLookups('psi', 512)).toBeGreaterThan(Math.max(mostLookups('optimal', 512), mostLookups('psi', 32)));
});
