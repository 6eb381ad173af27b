import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { FAMILIES, generate, nastyViewpoints } from '../../../src/fuzz/generators';
import { flattenRings } from '../../../src/geometry/shape';
import { packPieces, unpackView } from '../../../src/protocol/packed-view';
import { polygons, runs } from '../../support/cases';
import { expectView } from '../../support/expect-view';

function carried(index, polygon, viewpoint) {
  const compact = index.queryCompact(viewpoint);
  const packed = structuredClone({ ...packPieces(compact), area: compact.area, own: index.engine.stance.ownEdges() });
  return { packed, view: unpackView(packed, flattenRings([polygon.vertices, ...polygon.holes]), viewpoint) };
}

test.each(FAMILIES)("a view of a %s polygon, sent as runs, is the oracle's, with the engine's walls", (family) =>
  fc.assert(
    fc.property(polygons(family, 40), fc.constantFrom('direct', 'psi'), ({ polygon, seed }, method) => {
      const index = createIndex(polygon.vertices, {
        holes: polygon.holes,
        method: polygon.holes.length > 0 ? 'direct' : method,
      });
      for (const { viewpoint } of nastyViewpoints(polygon, 12, seed)) {
        const explained = index.explain(viewpoint);
        if (!explained) continue;
        const { view } = carried(index, polygon, viewpoint);
        expectView(polygon, viewpoint, view);
        expect(view.at).toEqual(explained.at);
        // A piece that is shorter than the rounding may come out as one point in one of them.
        if (view.points.length === explained.points.length && !(viewpoint.t < 1e-9 || viewpoint.t > 1 - 1e-9))
          expect(view.walls).toEqual(explained.walls);
      }
    }),
    runs(10),
  ),
);

test('a large view takes a small part of the bytes, though its ids jump far', () => {
  const polygon = generate('coast', 80_000, 1);
  const [index, viewpoint] = [createIndex(polygon.vertices), { point: [0, 0] }];
  const [{ packed, view }, explained] = [carried(index, polygon, viewpoint), index.explain(viewpoint)];
  expect([view.edges, view.walls]).toEqual([explained.edges, explained.walls]);
  expect(packed.jumps.length).toBeGreaterThan(0);
  expect(packed.codes.byteLength + packed.jumps.byteLength).toBeLessThan(explained.points.byteLength / 5);
});
