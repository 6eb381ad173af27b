// The judge of paths, against lengths from brute force.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex, judge } from '../../../src';
import { nastyViewpoints } from '../../../src/fuzz/generators';
import { polygons, runs } from '../../support/cases';
import { oracle } from '../../support/oracle';
import { oraclePath } from '../../support/path-oracle';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const ROOM = {
  vertices: ring('0 0, 10 0, 10 10, 0 10'),
  holes: [ring('4 2, 6 2, 6 7, 4 7')],
  from: [1, 5],
  to: [9, 5],
};
const kinds = (input, output, tolerance?) =>
  judge('path', input, output, { tolerance }).findings.map(({ kind }) => kind);

test.each([
  ['1 5, 4 7, 6 7, 9 5', []],
  ['1 5, 1 5, 2.5 6, 4 7, 5 7, 6 7, 9 5', []],
  ['1 5, 4.000000000001 6.999999999999, 6 7, 9 5', []],
  ['1 5, 9 5', ['leaves']],
  ['1 5, 4.001 6.999, 6 7, 9 5', ['leaves']],
  ['1 5, 4 2, 6 2, 9 5', ['too-long']],
  ['1 5, 4 7.001, 6 7, 9 5', ['too-long']],
  ['9 5, 6 7, 4 7, 1 5', ['wrong-end', 'wrong-end']],
])('%s has the findings %j', (text, expected) => expect(kinds(ROOM, ring(text))).toEqual(expected));

test('no path, a path through a contact, and a tolerance of 0', () => {
  const cut = { ...ROOM, holes: [ring('5 0, 6 5, 5 10, 4 5')] };
  expect([kinds(ROOM, null), kinds(cut, null), kinds(cut, []), kinds(cut, ring('1 5, 5 10, 9 5'))]).toEqual([
    ['no-path'],
    [],
    [],
    ['through-contact'],
  ]);
  expect(kinds(ROOM, ring('1 5, 4.000000000001 6.999999999999, 6 7, 9 5'), 0)).toEqual(['leaves']);
  expect(kinds({ ...ROOM, to: [5, 5] }, ring('1 5, 5 5'))).toEqual(['leaves']);
  expect(kinds(ROOM, [1, 2])).toEqual(['malformed']);
  expect(() => judge('path', { ...ROOM, to: undefined }, null)).toThrow('"to" is not a pair');
});

test.each(['lattice', 'spiral', 'holes', 'touching'])(
  'in %s polygons, just the paths as long as brute force pass',
  (family) =>
    fc.assert(
      fc.property(polygons(family, 16), ({ polygon, seed }) => {
        const points = nastyViewpoints(polygon, 9, seed, ['interior', 'in-line', 'diagonal'])
          .map(({ point }) => point)
          .filter((point) => oracle(polygon.vertices, { point }, polygon.holes));
        const index = createIndex(polygon.vertices, polygon);
        points.slice(1).forEach((to, i) => {
          const [from, input] = [points[i], { ...polygon, from: points[i], to }];
          const { sees, length } = oraclePath(polygon, { point: from }, { point: to });
          const best = index.shortestPath({ point: from }, { point: to })?.points ?? null;
          expect(judge('path', input, best).ok).toBe(true);
          expect(judge('path', input, null).ok).toBe(length === Infinity);
          expect(judge('path', input, [from, to], { tolerance: 0 }).ok).toBe(sees);
          const halved = best?.flatMap((point, at) =>
            at === 0 ? [point] : [point.map((value, axis) => (value + best[at - 1][axis]) / 2), point],
          );
          if (halved) expect(judge('path', input, halved).findings).toEqual([]);
        });
      }),
      runs(10),
    ),
);
