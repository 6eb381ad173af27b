// Lazy indexes that build a part at a time. `partSize` is set very low, so that small polygons have many tiles.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { generate, nastyViewpoints, seeded, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { Inspector } from '../../../src/inspect/inspector';
import { openIndex } from '../../../src/library/create-index';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { expectView } from '../../support/expect-view';
import { oracle } from '../../support/oracle';

const ARRANGED = ['balanced', 'psi', 'optimal', 'quadratic'];
const tiled = (vertices, method, partSize, options = {}) =>
  openIndex(vertices, { method, lazy: true, ...options }, { partSize });
const looksOf = (index, viewpoint) => new Inspector(index).recording(viewpoint).looks;

function checkMethods({ polygon, seed }) {
  const cases = nastyViewpoints(polygon, 20, seed).map(({ viewpoint }) => ({
    viewpoint,
    expected: oracle(polygon.vertices, viewpoint),
  }));
  for (const method of [...ARRANGED, 'tradeoff']) {
    const index = tiled(polygon.vertices, method, [0, 3, 12, 40][seed % 4], { r: 50 });
    for (const { viewpoint, expected } of cases)
      expectView(polygon, viewpoint, index.query(viewpoint), expected, method);
  }
}

describe('in parts, each method equals the oracle', () => {
  test.each(SIMPLE_FAMILIES)('on %s polygons', (family) => {
    fc.assert(fc.property(fc.noBias(polygons(family, 90)), checkMethods), runs(8));
  });

  test('on crowded grids', () => fc.assert(fc.property(crowdedPolygons, checkMethods), runs(40)));
});

test.each(ARRANGED)("under %s, a tile's cell holds what the whole arrangement's does", (method) => {
  let tiles = 0;
  for (const family of ['coast', 'hourglass', 'lattice']) {
    const polygon = generate(family, 200, 1);
    const [whole, parts] = [createIndex(polygon.vertices, { method }), tiled(polygon.vertices, method, 16)];
    const stored = ({ finding }) => [...finding.structure.views.keys(finding.version)];
    for (const { viewpoint } of nastyViewpoints(polygon, 30, 1)) {
      const looks = looksOf(parts, viewpoint);
      expect(looks.map(stored)).toEqual(looksOf(whole, viewpoint).map(stored));
      tiles += looks.filter(({ finding }) => finding.structure.extent).length;
    }
  }
  expect(tiles).toBeGreaterThan(100);
});

test('a full build has no tiles, however large', () => {
  const { vertices } = generate('hourglass', 700, 1);
  const extents = (lazy) =>
    looksOf(createIndex(vertices, { method: 'balanced', lazy }), { point: [-1, 0.01] }).filter(
      ({ finding }) => finding.structure.extent,
    );
  expect(extents(false)).toEqual([]);
  expect(extents(true).length).toBeGreaterThan(0);
});

test.each(['psi', 'tradeoff'])(
  'what %s builds for a viewpoint does not depend on earlier ones, or on dropping',
  (method) => {
    const polygon = generate('coast', 600, 2);
    const viewpoints = nastyViewpoints(polygon, 60, 1).map(({ viewpoint }) => viewpoint);
    const found = (index, viewpoint) =>
      looksOf(index, viewpoint).map(({ finding }) => [
        finding.structure.extent?.tile.path,
        finding.version,
        finding.cells?.map(({ left, right }) => [left, right]),
      ]);
    const roomy = tiled(polygon.vertices, method, 16, { r: 64 });
    const memoryBudgetMb = roomy.stats().bytes / 2 ** 20 + 0.5;
    const tight = tiled(polygon.vertices, method, 16, { r: 64, memoryBudgetMb });
    const forwards = viewpoints.map((viewpoint) => found(roomy, viewpoint));
    expect(viewpoints.toReversed().map((viewpoint) => found(tight, viewpoint))).toEqual(forwards.toReversed());
    expect(roomy.stats().bytes / 2 ** 20).toBeGreaterThan(memoryBudgetMb);
    expect(tight.stats().bytes / 2 ** 20).toBeLessThanOrEqual(memoryBudgetMb);
  },
);

test('a viewpoint close to an earlier one builds nothing', () => {
  const index = createIndex(generate('hourglass', 2000, 1).vertices, { method: 'psi', lazy: true });
  index.query({ point: [-1.003, 0.0123] });
  const { bytes, buildMs } = index.stats();
  index.query({ point: [-1.003001, 0.012301] });
  expect(index.stats()).toMatchObject({ bytes, buildMs });
});

test('lines that miss a common point by less than the spacing of doubles still get tiles', () => {
  // A star with its tips opposite each other: hundreds of lines pass within rounding of its centre.
  const random = seeded(1);
  const vertices = Array.from({ length: 240 }, (_, i) => {
    const radius = i % 2 ? 1 : 1.5 + random();
    return [7 + radius * Math.cos((i * Math.PI) / 120), 7 + radius * Math.sin((i * Math.PI) / 120)];
  });
  for (const method of ARRANGED) {
    const index = tiled(vertices, method, 0);
    for (const viewpoint of [{ point: [7, 7] }, { vertex: 1 }, { edge: 3, t: 1e-17 }])
      expectView({ vertices }, viewpoint, index.query(viewpoint));
  }
});

test('work that is stopped leaves the index whole, and the share done stays below 1', () => {
  const polygon = generate('coast', 400, 1);
  const shares = [];
  for (const method of ['psi', 'tradeoff', 'near-linear', 'boundary-optimal', 'vertex']) {
    let allowed = Infinity;
    const monitor = (done) => {
      if (done !== undefined) shares.push(done);
      else if (allowed-- === 0) throw new Error('Stopped.');
    };
    const index = openIndex(polygon.vertices, { method, lazy: true }, { partSize: 16, monitor });
    let stops = 0;
    for (let vertex = 0; vertex < 400; vertex += 10) {
      allowed = vertex % 7;
      try {
        index.query({ vertex });
      } catch (error) {
        expect(error.message).toBe('Stopped.');
        stops++;
      }
      allowed = Infinity;
      expectView(polygon, { vertex }, index.query({ vertex }));
    }
    expect(stops).toBeGreaterThan(3);
  }
  expect([Math.min(...shares), Math.max(...shares) < 1, new Set(shares).size > 20]).toEqual([0, true, true]);
});
