import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { compareAnswer } from '../../../src/judge/visibility/compare';
import { nastyViewpoints, SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { actualOf, readPolygon, writePolyJson } from '../../../src/format';
import { polygons, runs } from '../../support/cases';
import { oracle } from '../../support/oracle';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const room = ring('0 0, 6 0, 6 3, 3 3, 3 6, 0 6');
const compare = (theirs: string) => compareAnswer(createIndex(room).explain({ point: [5, 1] }), ring(theirs), room);
const areas = (patches) => patches.map(({ area }) => area);

test.each([
  ['0 0, 6 0, 6 3, 3 3, 3 6, 0 6', [], [4.5], 'the window between edges 2 and 5'],
  ['0 0, 6 0, 3 3, 0 6', [4.5], [], 'edge 1'],
  ['0 0, 6 0, 6 3, 3 3, 0 3', [4.5], [], 'the window between edges 2 and 5'],
  ['0 1, 6 0, 6 3, 3 3, 3 6, 0 6', [3], [4.5], 'edge 0'],
  ['0 0, 6 0, 6 3, 3 3, 0 6, -2 3', [], [6], 'edge 5'],
])('%s misses %j, adds %j, and first differs at %s', (theirs, missing, extra, first) => {
  const mismatch = compare(theirs);
  expect([areas(mismatch.missing), areas(mismatch.extra), mismatch.first.name]).toEqual([missing, extra, first]);
});

test('a sliver of rounding that joins a real difference is not named as the first', () => {
  expect(compare('0 1e-12, 6 0, 6 3, 3 3, 0 6, 1 3').first.name).toBe('edge 5');
});

test('a ring elsewhere is placed by a point', () => {
  const { finding } = compare('0 0, 6 0, 6 3, 3 3, 0 6, 0 0, -9 -9, -9 -8, -8 -9, -9 -9');
  expect(finding).toMatch(/hidden area of 0.5. It lies apart .*\(-\d, -\d\)/);
});

test.each(SIMPLE_FAMILIES)('on %s, the area taken in by the whole polygon is the area that is hidden', (family) => {
  fc.assert(
    fc.property(polygons(family, 30), ({ polygon, seed }) => {
      const { vertices } = polygon;
      const [x, y] = vertices[0];
      const twice = (p, i) => (vertices.at(i - 1)[0] - x) * (p[1] - y) - (vertices.at(i - 1)[1] - y) * (p[0] - x);
      const whole = Math.abs(vertices.map(twice).reduce((a, b) => a + b)) / 2;
      for (const { viewpoint } of nastyViewpoints(polygon, 5, seed)) {
        const mismatch = compareAnswer(createIndex(vertices).explain(viewpoint), vertices, vertices);
        const extra = areas(mismatch?.extra ?? []).reduce((a, b) => a + b, 0);
        expect(mismatch?.missing ?? []).toEqual([]);
        expect((extra + oracle(vertices, viewpoint).area) / whole).toBeCloseTo(1, 3);
      }
    }),
    runs(10),
  );
});

test('"actual" is a ring or the name of an overlay, and is written back as it was', () => {
  const queries = [
    { vertex: 0, Actual: [{ x: '0', y: 0 }] },
    { vertex: 0, actual: 'mine' },
    { vertex: 0, actual: 'gone' },
  ];
  const first = readPolygon(JSON.stringify({ vertices: room, queries, overlays: [{ name: 'mine', points: room }] }));
  for (const file of [first, readPolygon(writePolyJson(first))]) {
    expect(file.queries.map((query) => actualOf(file, query))).toEqual([[[0, 0]], room, undefined]);
  }
  expect(() => readPolygon(JSON.stringify({ vertices: room, queries: [{ vertex: 0, actual: [[1]] }] }))).toThrow(
    /Line 1.*A point must be/,
  );
});
