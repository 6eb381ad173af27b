import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex, findDefects, repair } from '../../../src';
import { findContacts } from '../../../src/repair/overlaps';

const box = ([x, y, width, height]) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

test('overlaps and shared edges among boxes with holes agree with a count of unit squares', () => {
  const part = fc.tuple(
    fc.nat(6),
    fc.nat(6),
    fc.integer({ min: 1, max: 5 }),
    fc.integer({ min: 1, max: 5 }),
    fc.boolean(),
  );
  const seen = new Set();
  const agrees = fc.property(
    fc.array(part, { minLength: 2, maxLength: 6 }),
    fc.integer({ min: -2, max: 2 }),
    (given, shear) => {
      const holeOf = ([x, y, w, h, holed]) => (holed && w > 2 && h > 2 ? [x + 1, y + 1, w - 2, h - 2] : undefined);
      const within = (b, i, j) => b && i >= b[0] && i < b[0] + b[2] && j >= b[1] && j < b[1] + b[3];
      const covers = (p, i, j) => within(p, i, j) && !within(holeOf(p), i, j);
      const cells = Array.from({ length: 144 }, (_, k) => [k % 12, Math.floor(k / 12)]);
      const expected = given.flatMap((p, a) =>
        given.flatMap((q, b) => {
          const meet = (steps) =>
            cells.some(([i, j]) => covers(p, i, j) && steps.some(([di, dj]) => covers(q, i + di, j + dj)));
          const kind =
            b <= a
              ? ''
              : meet([[0, 0]])
                ? 'overlap'
                : meet([
                      [1, 0],
                      [-1, 0],
                      [0, 1],
                      [0, -1],
                    ])
                  ? 'shared-edge'
                  : '';
          return kind ? `${a},${b} ${kind}` : [];
        }),
      );
      const ringOf = (b) => box(b).map(([x, y]) => [x + shear * y, y]);
      const parts = given.map((p) => ({ vertices: ringOf(p), holes: holeOf(p) ? [ringOf(holeOf(p))] : [] }));
      const { contacts } = findContacts(parts, () => false, 100);
      expect(contacts.map(({ parts, kind }) => `${parts} ${kind}`).sort()).toEqual(expected.sort());
      for (const { kind } of contacts) seen.add(kind);
    },
  );
  fc.assert(agrees, { seed: 3, numRuns: 3000 });
  expect(seen.size).toBe(2);
});

test('an interior that touching rings cut in two gets a warning, and one contact does not', () => {
  const kinds = (...holes) =>
    findDefects({ vertices: box([0, 0, 8, 8]), holes })
      .defects.filter(({ severity }) => severity !== 'info')
      .map(({ kind }) => kind);
  const [left, right] = [
    [
      [0, 4],
      [2, 3],
      [4, 4],
    ],
    [
      [4, 4],
      [6, 3],
      [8, 4],
    ],
  ];
  expect(kinds(left)).toEqual([]);
  expect(
    kinds(
      left,
      [
        [4, 4],
        [6, 3],
        [7, 4],
      ],
      [
        [4, 4],
        [5, 6],
        [3, 6],
      ],
    ),
  ).toEqual([]);
  expect(kinds(left, right)).toEqual(['cut-interior']);
  expect(
    kinds([
      [0, 4],
      [4, 2],
      [8, 4],
    ]),
  ).toEqual(['cut-interior']);
});

test('a coordinate that is too small is an error that repair mends, and says so', () => {
  const polygon = {
    vertices: [
      [0, 0],
      [4, 1e-311],
      [4, 4],
      [0, 0],
    ],
  };
  expect(() => createIndex(polygon.vertices)).toThrow(/repair/i);
  expect(findDefects(polygon).defects).toMatchObject([
    { kind: 'too-small', severity: 'error', vertices: [1], message: /1e-311.*Repair/ },
  ]);
  expect(repair(polygon)).toMatchObject({
    vertices: [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 0],
    ],
    changes: ['Set to 0 what was nearer to it than 1e-50, in vertex 1.'],
    dropped: [],
  });
});

test('a closing point is no repeat, and goes only with the vertex that it closes on', () => {
  expect(
    repair({
      vertices: [
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 0],
      ],
    }).changes,
  ).toEqual([]);
  expect(
    repair({
      vertices: [
        [-2, 0],
        [0, 0],
        [4, 0],
        [4, 4],
        [0, 0],
        [-2, 0],
      ],
    }).vertices,
  ).toEqual([
    [0, 0],
    [4, 0],
    [4, 4],
  ]);
});

test('what is no polygon is refused', () => {
  for (const call of [findDefects, repair]) {
    expect(() => call([[0, 0]])).toThrow(/Expected \{ vertices, holes \}/);
    expect(() =>
      call({
        vertices: [
          [0, 0],
          [NaN, 1e-99],
          [1, 1],
        ],
      }),
    ).toThrow(/Vertex 1/);
  }
});
