import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findDefects } from '../../../src/repair';
import { engineAccepts, polygon, roundedTangles, tangles } from './tangles';

const SQUARE = '0 0, 9 0, 9 9, 0 9';
const messages = (shape) => findDefects(shape).defects.map((d) => `${d.severity} ${d.kind}: ${d.message}`);

describe('each kind of defect is named and placed', () => {
  it.each([
    [polygon(SQUARE), []],
    [polygon('0 0, 4 0, 9 0, 9 9, 0 0'), []],
    [polygon('0 0, 2 2, 2 0, 0 2'), ['error crossing: Edges 0 and 2 cross at (1, 1).']],
    [
      polygon('0 0, 1 1, 2 2, 2 0, 0 2'),
      ['error crossing: The outer ring crosses itself at (1, 1): vertex 1 lies on edge 3.'],
    ],
    [
      polygon('0 0, 1 1, 2 0, 2 2, 1 1, 0 2'),
      ['error touch: The outer ring touches itself at (1, 1): vertices 1 and 4 coincide.'],
    ],
    [polygon('0 0, 9 0, 9 9, 6 0, 3 0, 0 9'), ['error overlap: Edges 0 and 3 overlap from (3, 0) to (6, 0).']],
    [
      polygon('0 0, 9 0, 12 0, 9 0, 0 9'),
      ['error spike: Vertex 2 (12, 0) is the tip of a spike: edges 1 and 2 run along each other.'],
    ],
    [polygon('0 0, 9 0, 9 0, 0 9'), ['warning duplicate: Vertex 2 repeats vertex 1 (9, 0).']],
    [polygon(SQUARE, '10 0, 12 0, 12 2'), ['error misplaced-hole: Hole 0 is not inside the outer ring.']],
    [polygon('1 1, 2 1, 2 2', SQUARE), ['error misplaced-hole: Hole 0 is not inside the outer ring.']],
    [polygon(SQUARE, '4 3, 5 3, 5 4', '1 1, 8 1, 8 8'), ['error misplaced-hole: Hole 0 is inside another hole.']],
    [
      polygon(SQUARE, '4 0, 5 3, 3 3'),
      [
        'info touch: The outer ring and hole 0 touch at (4, 0): vertex 4 lies on edge 0. That is allowed; no sight passes through the contact.',
      ],
    ],
    [polygon('4 4, 3 4, 1 4, 4 4, 1 2'), ['error no-area: The outer ring has no area: it only retraces itself.']],
    [polygon(SQUARE, '1 1, 2 2'), ['error no-area: Hole 0 has no area: it has 2 vertices and needs 3.']],
    [{ vertices: [], holes: [] }, ['error no-area: The outer ring has no area: it has 0 vertices and needs 3.']],
  ])('%j', (shape, expected) => expect(messages(shape)).toEqual(expected));

  it("uses the file's ids across duplicates and holes", () => {
    const { defects } = findDefects(polygon('0 0, 0 0, 9 0, 9 9, 0 9', '1 1, 1 1, 3 3, 3 1, 1 3'));
    expect(defects[0]).toMatchObject({ kind: 'crossing', edges: [6, 8], anchor: 6, ring: 1, at: [2, 2] });
  });

  it('frames a crossing of one ulp at its own scale', () => {
    const { defects } = findDefects(polygon(`0 1, 9 1, 9 9, 4 ${1 - 2 ** -53}, 0 9`));
    expect(defects.map(({ kind }) => kind)).toEqual(['crossing', 'crossing']);
    for (const { extent } of defects) {
      expect(extent[1][0] - extent[0][0]).toBeGreaterThan(0);
      expect(extent[1][0] - extent[0][0]).toBeLessThan(1e-14);
    }
  });
});

it('has an error exactly when the engine refuses the polygon', () => {
  const verdicts = { true: 0, false: 0 };
  const agrees = fc.property(fc.oneof(tangles, roundedTangles), (shape) => {
    const valid = findDefects(shape).defects.every(({ severity }) => severity !== 'error');
    verdicts[valid]++;
    expect(valid).toBe(engineAccepts(shape));
  });
  fc.assert(agrees, { seed: 1, numRuns: 8000 });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

it('finds the same crossings as a test of all pairs in integers', () => {
  const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const agrees = fc.property(tangles, ({ vertices }) => {
    const { defects } = findDefects({ vertices, holes: [] }, Infinity);
    fc.pre(defects[0]?.kind !== 'no-area');
    const edges = vertices.map((start, i) => [start, vertices[(i + 1) % vertices.length]]);
    const expected = edges.flatMap(([a, b], i) =>
      edges.flatMap(([c, d], j) => {
        const proper = i < j && cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0;
        // One at a vertex is listed as a contact instead.
        return proper && !vertices.some((v) => cross(a, b, v) === 0 && cross(c, d, v) === 0) ? [`${i},${j}`] : [];
      }),
    );
    const found = defects.filter((d) => d.kind === 'crossing' && d.vertices.length === 0).map((d) => d.edges.join());
    expect(found.sort()).toEqual(expected.sort());
  });
  fc.assert(agrees, { seed: 2, numRuns: 1500 });
});

// Each of these would take hours if the work were quadratic.
describe('large inputs', () => {
  const n = 100_001;
  const build = (point) => ({ vertices: Array.from({ length: n }, (_, i) => point(i)), holes: [] });

  it('caps the list of a star with billions of crossings', () => {
    const angle = (i) => (2 * Math.PI * ((i * 49_999) % n)) / n;
    const { defects, truncated } = findDefects(build((i) => [Math.cos(angle(i)), Math.sin(angle(i))]));
    expect([defects.length, truncated]).toEqual([200, true]);
  });

  it('passes long slanted edges whose boxes all overlap', () => {
    const comb = build((i) => (i === n - 1 ? [-n, 0] : [(i % 2) * 1e7, (i % 2) * 1e7 + i]));
    comb.vertices.splice(-1, 0, [0, n]);
    expect(findDefects(comb)).toEqual({ defects: [], truncated: false });
  });

  it('caps the list of edges piled on one line', () => {
    const pile = build((i) => (i === n - 1 ? [0, 5] : [i % 2 ? i : -i, 0]));
    expect(findDefects(pile).truncated).toBe(true);
  });
});
