// Cells of tiles, held against the whole arrangement and against their own pictures.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { generate, nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { cellDetails } from '../../../src/inspect/cells';
import { Inspector } from '../../../src/inspect/inspector';
import { traceJson } from '../../../src/inspect/json';
import { cellShape, cut, extentOf } from '../../../src/inspect/places';
import { crossTileSide, lookIn } from '../../../src/inspect/tiles';
import { versionDetails } from '../../../src/inspect/versions';
import { openIndex } from '../../../src/library/create-index';
import { polygons, runs } from '../../support/cases';
import { areaOf, holds, toleranceOf } from '../../support/plane';

const inTiles = (vertices, method, partSize = 24) =>
  new Inspector(openIndex(vertices, { method, lazy: true }, { partSize }));
const tiledLooks = (inspector, viewpoint) =>
  inspector.recording(viewpoint).looks.filter(({ finding }) => finding.tiling);
const middleOf = (ring) => [0, 1].map((axis) => ring.reduce((sum, point) => sum + point[axis], 0) / ring.length);

test.each(SIMPLE_FAMILIES)(
  'on %s polygons, the tile and the cell hold the viewpoint, and every way out can be taken',
  (family) => {
    const property = fc.property(fc.noBias(polygons(family, 70)), ({ polygon, seed }) => {
      const inspector = inTiles(polygon.vertices, ['balanced', 'psi', 'optimal', 'quadratic'][seed % 4], 6);
      const tolerance = toleranceOf(polygon.vertices);
      for (const { viewpoint } of nastyViewpoints(polygon, 6, seed)) {
        const recording = inspector.recording(viewpoint);
        for (const { cell } of traceJson(recording).filter(({ cell }) => cell?.tile))
          for (const ring of [cell.tile, cell.polygon]) expect(holds(ring, recording.view.at, tolerance)).toBe(true);
        for (const look of tiledLooks(inspector, viewpoint)) {
          const { structure, version } = look.finding;
          const { sides, tileSides } = cellDetails(look, version);
          const here = structure.arrangement.sidesOf(version);
          for (const { across } of sides)
            expect(structure.arrangement.sidesOf(across).filter((side, line) => side !== here[line])).toHaveLength(1);
          for (const { side } of tileSides) {
            const next = crossTileSide(look, version, side);
            const there = lookIn(look, next.tile);
            expect(next.tile).not.toBe(structure.extent.tile.path);
            const keys = there.finding.structure.views.keys(next.version);
            expect(versionDetails(there, next.version).root?.size ?? 0).toBe(keys.length);
          }
        }
      }
    });
    fc.assert(property, runs(4));
  },
);

const coast = generate('coast', 400, 3);
const interior = nastyViewpoints(coast, 12, 5, ['interior']).map(({ viewpoint }) => viewpoint);

test("a tile's cells fill it, each is found from its sides, and each holds what the whole arrangement has there", () => {
  const inspector = inTiles(coast.vertices, 'balanced', 200);
  const whole = createIndex(coast.vertices, { method: 'balanced' }).engine;
  let cells = 0;
  for (const look of interior.flatMap((viewpoint) => tiledLooks(inspector, viewpoint))) {
    const { structure } = look.finding;
    const { arrangement, views } = whole.solver.shelf.get(look.passage.id);
    let area = 0;
    for (let cell = 0; cell < structure.cells; cell++) {
      expect(structure.arrangement.cellWith(structure.arrangement.sidesOf(cell))).toBe(cell);
      const { corners } = cellShape(look, structure, cell);
      area += areaOf(corners);
      // The whole arrangement is only built where this diagonal's viewers can be.
      const point = middleOf(corners);
      const same =
        corners.length > 0 &&
        inspector.recording({ point }).looks.find(({ passage }) => passage.id === look.passage.id);
      if (!same) continue;
      whole.stance.place({ point });
      whole.stance.lean();
      expect(same.finding.version).toBe(cell);
      expect(structure.views.keys(cell)).toEqual(views.keys(arrangement.locate(whole.stance.eye)));
      cells++;
    }
    expect(area / areaOf(cut(look.mesh, extentOf(look, structure)).corners)).toBeCloseTo(1, 9);
  }
  expect(cells).toBeGreaterThan(500);
});

test("across a tile's edge the cell goes on, on the side that is named, with the same elements", () => {
  const inspector = inTiles(coast.vertices, 'psi');
  const AXES = { right: [1, 0], upper: [0, 1], left: [-1, 0], lower: [0, -1] };
  const named = new Set();
  for (const look of interior.flatMap((viewpoint) => tiledLooks(inspector, viewpoint))) {
    const { structure } = look.finding;
    const tile = cut(look.mesh, extentOf(look, structure));
    for (let cell = 0; cell < structure.cells; cell++) {
      for (const { side, name } of cellDetails(look, cell).tileSides) {
        const next = crossTileSide(look, cell, side);
        const there = lookIn(look, next.tile);
        expect(cellDetails(there, next.version, cell, look).change).toEqual({ entered: [], left: [] });
        const { corners, sides } = cellShape(look, structure, cell);
        const at = sides.indexOf(structure.arrangement.data.ends.length / 2 + side);
        const [from, to] = [corners[at], corners[(at + 1) % corners.length]];
        const beyond = cellShape(there, there.finding.structure, next.version).corners;
        // A tile that the picture's box cuts short shows only a part of the edge.
        if (Math.min(...tile.sides) >= 0)
          expect(holds(beyond, middleOf([from, to]), toleranceOf(coast.vertices))).toBe(true);
        const outward = [to[1] - from[1], from[0] - to[0]];
        expect((outward[0] * AXES[name][0] + outward[1] * AXES[name][1]) / Math.hypot(...outward)).toBeGreaterThan(0.7);
        named.add(name);
      }
    }
  }
  expect(named.size).toBe(4);
  const [look] = interior.flatMap((viewpoint) => tiledLooks(inspector, viewpoint));
  expect(() => lookIn(look, '3')).toThrow('There is no tile 3.');
});
