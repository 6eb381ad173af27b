import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { nastyViewpoints } from '../../../src/fuzz/generators';
import { whyHidden } from '../../../src/inspect/hidden';
import { crowdedPolygons, polygons, runs } from '../../support/cases';
import { oraclePath } from '../../support/path-oracle';
import { toleranceOf } from '../../support/plane';

test.each([
  ['holes', fc.noBias(polygons('holes', 30))],
  ['rings that touch', fc.noBias(polygons('touching', 30))],
  ['crowded grids', crowdedPolygons],
])('with %s, sight and the length of the path are those of brute force', (_, cases) => {
  const verdicts = new Set();
  const property = fc.property(cases, ({ polygon, seed }) => {
    const index = createIndex(polygon.vertices, { holes: polygon.holes });
    const places = nastyViewpoints(polygon, 14, seed)
      .map(({ viewpoint }) => viewpoint)
      .filter((place) => index.query(place));
    places.forEach((from, i) => {
      const to = places.at(i - 1);
      const { text, length } = whyHidden(index, from, to);
      const truth = oraclePath(polygon, from, to);
      verdicts.add(truth.sees);
      expect([text.includes('is in sight'), text.includes('No path')]).toEqual([truth.sees, truth.length === Infinity]);
      expect(text).not.toContain('undefined');
      if (truth.length < Infinity)
        expect(Math.abs(length - truth.length)).toBeLessThanOrEqual(toleranceOf(polygon.vertices));
    });
  });
  fc.assert(property, runs(15));
  expect(verdicts.size).toBe(2);
});

// prettier-ignore
const ROOM = [[0, 0], [12, 0], [12, 8], [0, 8]];
const why = (holes, from, to) => whyHidden(createIndex(ROOM, { holes }), { point: from }, { point: to });

test('what hides a place is named apart from the first bend, which can be on another hole', () => {
  // prettier-ignore
  const holes = [[[6, 0.5], [8, 0.5], [8, 7], [6, 7]], [[2, 4.5], [4, 4.5], [2, 6.9]]];
  const { text, via, layers } = why(holes, [1, 4], [11, 4.5]);
  expect(text).toBe(
    'The point (11, 4.5) is hidden by edge 7, of hole 0. The shortest path to it bends at vertex 9, and round 2 more corners.',
  );
  expect(via).toEqual([9, 7, 6]);
  expect([...layers.find(({ id }) => id === 'inspect.met').shapes[0].xy]).toEqual([6, 0.5, 6, 7]);
});

test('neither sight nor a path passes between rings that touch', () => {
  // prettier-ignore
  const [lower, upper] = [[[5, 1], [7, 1], [6, 4]], [[6, 4], [7, 6], [5, 6]]];
  expect(why([lower], [2, 4], [10, 4]).text).toContain(
    'is in sight: the shortest path to it is a straight line, which grazes vertex 6',
  );
  const round = why([lower, upper], [2, 4], [10, 4]);
  expect(round.text).toMatch(/is hidden at vertex [67], where rings touch/);
  expect(round.via).toEqual([9, 8]);
  // prettier-ignore
  expect(why([[[6, 0], [7, 4], [6, 8], [5, 4]]], [2, 3], [10, 3]).text).toContain('No path leads there');
});
