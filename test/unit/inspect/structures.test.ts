import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex, METHODS } from '../../../src';
import { generate, nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { toPoints } from '../../../src/format';
import { compareMethod, sameView } from '../../../src/inspect/compare';
import { whyHidden } from '../../../src/inspect/hidden';
import { Inspector } from '../../../src/inspect/inspector';
import { psiJson } from '../../../src/inspect/json';
import { BUCKET, highlightOf, pathTo, rowsUnder } from '../../../src/inspect/outline';
import { MAX_PIECES } from '../../../src/inspect/structure-shapes';
import { boxOf } from '../../../src/scene/scene';
import { runs } from '../../support/cases';
import { oracleRay } from '../../support/oracle';
import { areaOf, holds, toleranceOf } from '../../support/plane';

const inspect = (vertices, method) => new Inspector(createIndex(vertices, { method, lazy: true }));
const cases = (family) =>
  fc.tuple(fc.integer({ min: 3, max: 70 }), fc.noBias(fc.nat()), fc.boolean()).map(([size, seed, backwards]) => {
    const { vertices } = generate(family, size, seed);
    return { vertices: backwards ? vertices.toReversed() : vertices, seed };
  });

describe.each(SIMPLE_FAMILIES)('on %s polygons, either way round', (family) => {
  test("a node's gate gives the subpolygon that its counter-clockwise triangles and its children tile", () => {
    const property = fc.property(cases(family), ({ vertices }) => {
      const nodes = psiJson(inspect(vertices, 'psi').psi.psi);
      const areaOfRun = ({ gate: [i, j] }) => Math.abs(areaOf(vertices.slice(i, j + 1)));
      expect(nodes[0]).toMatchObject({ parent: null, gate: [0, vertices.length - 1] });
      for (const node of nodes) {
        const core = node.triangles.map(({ sides }) => areaOf(sides.flat().map((id) => vertices[id])));
        expect(Math.min(...core)).toBeGreaterThan(0);
        const parts = [...core, ...nodes.filter(({ parent }) => parent === node.id).map(areaOfRun)];
        expect(parts.reduce((sum, area) => sum + area) / areaOfRun(node)).toBeCloseTo(1, 6);
        for (const { sides } of node.triangles)
          sides.forEach((side, i) => expect(side[0]).toBe(sides.at(i - 1).at(-1)));
      }
    });
    fc.assert(property, runs(10));
  });

  test('the path to a place is clear exactly when a ray gets there, and is the same both ways', () => {
    const property = fc.property(cases(family), ({ vertices, seed }) => {
      const index = createIndex(vertices, { method: 'direct' });
      const places = nastyViewpoints({ vertices, holes: [] }, 10, seed)
        .map(({ viewpoint }) => viewpoint)
        .filter((place) => index.query(place));
      for (const from of places) {
        const ring = toPoints(index.query(from).points);
        for (const to of places) {
          const { blocker, via, length } = whyHidden(index, from, to);
          const back = whyHidden(index, to, from);
          expect(back.via).toEqual(via.toReversed());
          expect(back.length).toBeCloseTo(length, 6);
          const { at } = index.explain(to);
          if (via.length === 0) expect(holds(ring, at, toleranceOf(vertices))).toBe(true);
          if (blocker !== undefined) expect(whyHidden(index, from, { vertex: blocker }).blocker).toBeUndefined();
          const hit = 'vertex' in to && oracleRay(vertices, from, at);
          if (hit)
            expect(
              hit.atEnd && hit.share === 1 && [0, 1].some((end) => (hit.edge + end) % vertices.length === to.vertex),
            ).toBe(via.length === 0);
        }
      }
    });
    fc.assert(property, runs(6));
  });
});

test('the corner of an L hides its far end, and grazes the vertex in line with it', () => {
  // prettier-ignore
  const index = createIndex([[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]);
  const why = (target) => whyHidden(index, { point: [3, 1] }, target);
  expect(why({ edge: 4, t: 0.5 })).toMatchObject({ blocker: 3, via: [3], length: Math.SQRT2 + Math.sqrt(5) });
  expect(why({ edge: 4, t: 0.5 }).text).toContain('No part of the edge is seen.');
  expect(why({ vertex: 5 }).text).toBe(
    'Vertex 5 is in sight: the shortest path to it is a straight line, which grazes vertex 3.',
  );
  expect(why({ point: [3, 3] }).text).toBe('The point (3, 3) is outside the polygon.');
});

const coast = generate('coast', 6000, 2).vertices;

test.each(['optimal', 'quadratic', 'balanced'])(
  'under %s, the row at a point holds it, and short lists lead there',
  (method) => {
    const { vertices } = generate(method === 'optimal' ? 'spiral' : 'coast', 3000, 1);
    const inspector = inspect(vertices, method);
    const points = nastyViewpoints({ vertices, holes: [] }, 30, 1).flatMap(({ point }) =>
      point && inspector.rowAt('psi', point) ? [point] : [],
    );
    expect(points.length).toBeGreaterThan(10);
    for (const tree of ['psi', 'balanced']) {
      const outline = inspector.outline(tree);
      for (const point of points) {
        const id = inspector.rowAt(tree, point);
        expect(holds(toPoints(highlightOf(outline, id)[0].shapes[0].xy), point, toleranceOf(vertices))).toBe(true);
        pathTo(outline, id).reduce((parent, row) => {
          const rows = rowsUnder(outline, parent);
          expect(rows.length).toBeLessThanOrEqual(BUCKET);
          expect(rows.map((sibling) => sibling.id)).toContain(row);
          return row;
        }, tree);
      }
    }
  },
);

test('the rows reach every node, triangle and side of Ψ once, and mark the border nodes', () => {
  const inspector = inspect(generate('spiral', 3000, 1).vertices, 'optimal');
  const { nodes, triangles } = inspector.psi.psi;
  const below = (id) => rowsUnder(inspector.psi, id).flatMap((row) => [row, ...below(row.id)]);
  const rows = below('psi');
  const count = (pattern) => rows.filter(({ id }) => pattern.test(id)).length;
  expect([/^node/, /^triangle:\d+$/, /^side/].map(count)).toEqual([
    nodes.length,
    triangles.length,
    3 * triangles.length,
  ]);
  expect(count(/@/)).toBeGreaterThan(0);
  const tops = new Set(inspector.index.engine.route.layers.top);
  expect(rows.filter(({ detail }) => detail.includes('border node')).length).toBe(tops.size - 1);
});

test('a large layer is cut down to the view, and says how much it left out', () => {
  const box = boxOf(coast);
  const request = { layers: ['triangulation'], depth: 99, view: { box, pixel: (box.maxX - box.minX) / 1e6 } };
  const { shapes, omitted } = inspect(coast, 'direct').structures(request);
  expect([shapes.triangulation[0].xy.length / 4, omitted]).toEqual([MAX_PIECES, coast.length - 3 - MAX_PIECES]);
});

test('the comparison tells agreement from disagreement, and gives the reason for a refusal', () => {
  const { vertices } = generate('comb', 30, 1);
  const view = (vertex) => createIndex(vertices).query({ vertex });
  const compare = (method, reference, options = {}) =>
    compareMethod(method, () => createIndex(vertices, { method, ...options }), { vertex: 0 }, reference);
  for (const { name } of METHODS) expect(compare(name, view(0))).toMatchObject({ agrees: true });
  expect(compare('psi', view(5)).agrees).toBe(false);
  expect(compare('psi', view(0), { memoryBudgetMb: 0.001 }).refused).toMatch(/^over budget: needs [\d.]+ MB/);
  expect(sameView(view(0), { ...view(0), edges: view(0).edges.toReversed() })).toBe(false);
});
