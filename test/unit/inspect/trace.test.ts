import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createIndex, METHODS } from '../../../src';
import { generate, nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { cellDetails } from '../../../src/inspect/cells';
import { Inspector } from '../../../src/inspect/inspector';
import { traceJson } from '../../../src/inspect/json';
import { coneOfKey } from '../../../src/inspect/places';
import { stepPicture } from '../../../src/inspect/step-picture';
import { versionDetails } from '../../../src/inspect/versions';
import { polygons, runs } from '../../support/cases';
import { oracle } from '../../support/oracle';
import { areaOf, distanceToPath, holds, toleranceOf } from '../../support/plane';

const inspect = (vertices, method, options = {}) =>
  new Inspector(createIndex(vertices, { method, lazy: true, ...options }));
const takes = ({ viewpoints }, { viewpoint, onBoundary }) =>
  viewpoints === 'any' || (viewpoints === 'boundary' ? onBoundary : 'vertex' in viewpoint);

describe.each(SIMPLE_FAMILIES)('on %s polygons', (family) => {
  test('every method traces its own query, and each place that it names holds the viewpoint', () => {
    const property = fc.property(polygons(family, 50), ({ polygon, seed }) => {
      const tolerance = toleranceOf(polygon.vertices);
      const places = nastyViewpoints(polygon, 8, seed).map((place) => ({
        ...place,
        truth: oracle(polygon.vertices, place.viewpoint),
      }));
      for (const info of METHODS) {
        const inspector = inspect(polygon.vertices, info.name, { r: 32 });
        for (const { viewpoint, truth } of places.filter((place) => place.truth && takes(info, place))) {
          const recording = inspector.recording(viewpoint);
          const trace = traceJson(recording);
          const { at, steps } = recording.view;
          expect(trace.reduce((sum, { cost }) => sum + cost, 0)).toBe(steps);
          expect(trace.at(-1).cost).toBe(0);
          expect(JSON.stringify(trace)).not.toMatch(/null|undefined|NaN/);
          for (const { cell, cutting = [], interval } of trace) {
            for (const place of cell ? [cell] : cutting) expect(holds(place.polygon, at, tolerance)).toBe(true);
            if (interval) expect(distanceToPath(interval.path, at)).toBeLessThanOrEqual(tolerance);
          }
          const areas = trace.flatMap(({ region }) => (region ? [areaOf(region)] : []));
          const slack = tolerance * toleranceOf(polygon.vertices, 100);
          areas.slice(1).forEach((area, i) => expect(area).toBeGreaterThanOrEqual(areas[i] - slack));
          expect(Math.abs(areas.at(-Math.min(2, areas.length)) - truth.area)).toBeLessThanOrEqual(slack);
          trace.forEach((_, step) => {
            const shapes = stepPicture(recording, step).layers.flatMap((layer) => layer.shapes);
            expect(shapes.length).toBeGreaterThan(0);
            expect(shapes.every(({ xy }) => xy.every(Number.isFinite))).toBe(true);
          });
        }
      }
    });
    fc.assert(property, runs(3));
  });
});

const { vertices } = generate('coast', 400, 3);
const interior = nastyViewpoints({ vertices, holes: [] }, 200, 5)
  .filter(({ viewpoint, onBoundary }) => !onBoundary && createIndex(vertices).query(viewpoint))
  .slice(0, 10);

test('a convex polygon is seen whole, so the cells hold every edge but those of the first triangle', () => {
  const ring = generate('convex', 40, 1).vertices;
  const point = [0, 1].map((axis) => ring.reduce((sum, vertex) => sum + vertex[axis], 0) / ring.length);
  const trace = traceJson(inspect(ring, 'balanced').recording({ point }));
  const edges = trace.flatMap(({ cell }) => cell?.elements ?? []).filter((item) => 'edge' in item);
  expect(new Set(edges.map(({ edge }) => edge)).size).toBeGreaterThanOrEqual(ring.length - 2);
});

test('the route climbs Ψ from child to parent, and with border nodes to an ancestor', () => {
  for (const method of ['psi', 'optimal']) {
    const inspector = inspect(vertices, method);
    const { nodes } = inspector.psi.psi;
    let climbs = 0;
    for (let vertex = 0; vertex < vertices.length; vertex += 7) {
      const visited = [...new Set(inspector.trace({ vertex }).steps.flatMap(({ node }) => node ?? []))];
      visited.slice(1).forEach((node, i) => {
        let above = nodes[visited[i]].parent;
        while (method === 'optimal' && above >= 0 && above !== node) above = nodes[above].parent;
        expect(above).toBe(node);
        climbs++;
      });
    }
    expect(climbs).toBeGreaterThan(20);
  }
});

test("a cell lies in the cone of each of its elements, and a neighbour differs by what its line's tooltip names", () => {
  const inspector = inspect(vertices, 'balanced');
  let changes = 0;
  for (const { viewpoint } of interior) {
    const { looks, view } = inspector.recording(viewpoint);
    for (const look of looks) {
      const { version } = look.finding;
      const cell = cellDetails(look, version);
      expect(cell.entries.filter(({ kept }) => kept).map(({ key }) => key)).toEqual([...look.kept]);
      for (const { key } of cell.entries)
        expect(holds(coneOfKey(look, key), view.at, toleranceOf(vertices))).toBe(true);
      for (const { through, across } of cell.sides) {
        const { change, layers } = cellDetails(look, across, version);
        const { tooltip } = layers[0].shapes.find((line) =>
          line.tooltip.includes(`vertices ${through.join(' and ')}\n`),
        );
        for (const { item } of [...change.entered, ...change.left]) {
          if (!tooltip.endsWith('more')) expect(tooltip).toContain(Object.entries(item)[0].join(' ').replace(',', '–'));
          changes++;
        }
      }
    }
  }
  expect(changes).toBeGreaterThan(50);
});

test('a shared node reads the same in both versions, and a changed one does not', () => {
  const inspector = inspect(vertices, 'psi');
  const flat = (node) => (node ? [node, ...(node.children ?? []).flatMap(flat)] : []);
  const fields = ({ pivot, children, entries }) =>
    String([pivot?.key, children?.map(({ id }) => id), entries?.map(({ key }) => key)]);
  const seen = new Set();
  for (const look of inspector.recording(interior[0].viewpoint).looks) {
    const { views } = look.finding.structure;
    for (let version = 1; version < Math.min(views.versions, 60); version++) {
      const other = version % 3 === 0 ? views.versions - 1 : version - 1;
      const nodes = flat(versionDetails(look, version, other).root);
      const others = new Map(flat(versionDetails(look, other, version).root).map((node) => [node.id, fields(node)]));
      expect(nodes.flatMap(({ entries = [] }) => entries.map(({ key }) => key))).toEqual([...views.keys(version)]);
      for (const node of nodes) {
        const expected = !others.has(node.id) ? 'new' : others.get(node.id) === fields(node) ? 'shared' : 'changed';
        expect(node.status).toBe(expected);
        seen.add(node.status);
      }
    }
    expect(() => versionDetails(look, views.versions, 0)).toThrow(`There is no version ${views.versions}`);
  }
  expect([...seen].sort()).toEqual(['changed', 'new', 'shared']);
});

test('a viewpoint outside has one step, and a stored view has no look-up', () => {
  expect(traceJson(inspect(vertices, 'psi').recording({ point: [1e9, 0] }))).toMatchObject([{ kind: 'locate' }]);
  const kinds = (method) =>
    inspect(generate('comb', 12, 1).vertices, method)
      .trace({ vertex: 4 })
      .steps.map(({ kind }) => kind);
  expect(kinds('vertex')).toEqual(['recall', 'report']);
  expect(kinds('direct')).toEqual(['locate', 'expand', 'report']);
});
