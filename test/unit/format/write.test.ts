import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readShapes, writeShapes } from '../../../src';
import { addShapes, applyEdits, moveVertex, readDrawing, readPolygon } from '../../../src/format';
import { areaSign, isClosed } from '../../../src/geometry/rings';
import { testPython } from '../../support/python';

const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double({ min: -1e50, max: 1e50, noNaN: true }));
const point = fc.tuple(number, number);
const list = (minLength, maxLength = 6) => fc.array(point, { minLength, maxLength });
const ring = list(3).filter((points) => !isClosed(points));
const name = fc.oneof(
  fc.constantFrom('a', 'class', '</svg>', '"); //', '$&\\', '房间', 'POINT (1 2)', '```'),
  fc.string({ minLength: 1 }),
);
const kinds = {
  points: { points: list(1) },
  path: { points: list(3) },
  segments: { points: fc.array(list(2, 2), { minLength: 2, maxLength: 3 }).map((pairs) => pairs.flat()) },
  polygon: { points: ring, holes: fc.array(ring, { maxLength: 2 }) },
  mesh: {
    points: list(4),
    faces: fc.array(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 3 }), { minLength: 1, maxLength: 3 }),
  },
  circle: { points: list(1, 1), radius: fc.double({ min: 1e-9, max: 1e9, noNaN: true }) },
  ray: { points: list(2, 2) },
  line: { points: list(2, 2) },
  label: { points: list(1, 1) },
};
const shapesOf = (some) =>
  fc.array(
    fc.oneof(
      ...some.map((kind) =>
        fc.record({
          kind: fc.constant(kind),
          name,
          color: fc.constantFrom(undefined, 'red', '#123456'),
          ...kinds[kind],
        }),
      ),
    ),
    { minLength: 1, maxLength: 4 },
  );
const plain = ({ holes = [], ...rest }) => ({ ...rest, holes });
const back = (shapes, format) => readShapes(writeShapes(shapes, format)).shapes;
const check = (some, holds) => fc.assert(fc.property(shapesOf(some), holds), { seed: 7, numRuns: 300 });

describe('shapes come back bit for bit', () => {
  test.each(['poly.json', 'svg', 'js', 'python', 'cpp'])('from %s, whole', (format) => {
    check(Object.keys(kinds), (shapes) => void expect(back(shapes, format).map(plain)).toEqual(shapes.map(plain)));
  });

  test('from GeoJSON, with its rings wound as the standard asks', () => {
    const wound = (points, sense) => (areaSign(points) === -sense ? [points[0], ...points.slice(1).reverse()] : points);
    const expected = (shape) =>
      shape.kind === 'polygon'
        ? { ...shape, points: wound(shape.points, 1), holes: shape.holes.map((hole) => wound(hole, -1)) }
        : plain(shape);
    check(
      Object.keys(kinds),
      (shapes) => void expect(back(shapes, 'geojson').map(plain)).toEqual(shapes.map(expected)),
    );
  });

  const bare = ({ kind, points, holes = [], radius }) => ({ kind, points, holes, radius });
  test.each([
    ['wkt', ['points', 'path', 'segments', 'polygon']],
    ['ipe', ['points', 'path', 'segments', 'circle', 'label']],
  ])('from %s, which has fewer kinds', (format, some) => {
    check(some, ([shape]) => void expect(back([shape], format).map(bare)).toEqual([bare(shape)]));
  });

  test('from Ipe, whose rings have no roles', () => {
    const sorted = (shapes) =>
      shapes
        .flatMap(({ points, holes = [] }) => [points, ...holes])
        .map(String)
        .sort();
    check(['polygon'], (shapes) => void expect(sorted(back(shapes, 'ipe'))).toEqual(sorted(shapes)));
  });
});

const SHAPES = [
  {
    kind: 'polygon',
    name: 'new',
    points: [
      [0.1, -0],
      [1e21, 5e-324],
      [3, 7],
    ],
    holes: [
      [
        [1, 1],
        [2, 1],
        [2, 2],
      ],
    ],
  },
  { kind: 'label', name: '"50%" \\ of $x_1$\n', points: [[1, 2]] },
];

test('the literals mean the same in their own languages', () => {
  const names = (code) => [...code.matchAll(/^(?:const )?(\w+) = /gm)].map(([, variable]) => variable).join(', ');
  const [js, python] = ['js', 'python'].map((format) => writeShapes(SHAPES, format));
  expect(new Function(`${js}; return [${names(js)}]`)()).toEqual(SHAPES);
  const printed = execFileSync(testPython(), ['-c', `${python}\nimport json; print(json.dumps([${names(python)}]))`]);
  expect(JSON.parse(String(printed))).toEqual(SHAPES);
});

test('TikZ has every digit, and text that TeX prints as it is', () => {
  const tikz = writeShapes(
    [
      {
        kind: 'path',
        points: [
          [0.1 + 0.2, 1 / 3],
          [1, 2],
        ],
      },
      SHAPES[1],
    ],
    'tikz',
  );
  expect(tikz).toContain('0.30000000000000004');
  expect(tikz).toContain('0.3333333333333333');
  expect(tikz).toContain('"50\\%" \\textbackslash{} of \\$x\\_1\\$');
});

test('bad arguments are refused', () => {
  expect(() => writeShapes(SHAPES, 'kml')).toThrow(/no format "kml"/);
  expect(() => writeShapes([{ kind: 'mesh', points: [[0, 0]], faces: [[0, 1, 2]] }], 'svg')).toThrow(/Shape 0: Face 0/);
  expect(() => writeShapes([{ kind: 'points', points: [[NaN, 0]] }], 'wkt')).toThrow(/Shape 0: point 0/);
  expect(() => writeShapes([{ kind: 'circle', points: [[0, 0]], radius: 1 }], 'wkt')).toThrow(/WKT has no circle/);
});

describe('versions of .poly.json', () => {
  const FIRST = `{
  "version": 1, // mine
  "vertices": [[0, 0], [4, 0], [4, 3]],
  "walls": "brick",
  "queries": [{ "point": [3, 1], "actual": "got" }],
  "overlays": [
    { "name": "got", "kind": "polygon", "points": [[0, 0], [4, 0], [4, 1]], "holes": 0, "radius": "n/a" },
    { "kind": "segments", "points": [[[0, 0], [1, 1]]], "color": "red" },
    { "points": [] }
  ]
}`;
  const withShapes = (text, shapes) => applyEdits(text, addShapes(readDrawing(text, true).own, shapes));

  test('version 1 opens whole, with keys of its own that version 2 has since taken, and edits leave it version 1', () => {
    const file = readPolygon(FIRST);
    expect(file.overlays.map(({ kind, points }) => [kind, points.length])).toEqual([
      ['polygon', 3],
      ['segments', 2],
      ['points', 0],
    ]);
    expect(file.queries).toEqual([{ viewpoint: { point: [3, 1] }, actual: 'got' }]);
    expect(readShapes(FIRST).notes).toEqual([]);
    expect(applyEdits(FIRST, moveVertex(file, 2, [5, 3]))).toBe(FIRST.replace('[4, 3]', '[5, 3]'));
    expect(withShapes(FIRST, [{ kind: 'path', points: [[1, 1]] }])).toContain('"version": 1, // mine');
  });

  test('a file becomes version 2 only when it needs to, and still opens', () => {
    const circle = { kind: 'circle', points: [[1, 1]], radius: 2 };
    for (const text of [FIRST, '[[0, 0], [4, 0], [4, 3]]', '{"overlays": []}']) {
      const changed = withShapes(text, [circle]);
      expect(changed).toContain('"version": 2');
      expect(readShapes(changed).shapes.slice(-1)).toEqual([circle]);
    }
    expect(
      writeShapes(
        [
          {
            kind: 'polygon',
            points: [
              [0, 0],
              [4, 0],
              [4, 3],
            ],
          },
        ],
        'poly.json',
      ),
    ).toContain('"version": 1');
  });

  test('without vertices, lists that are then of no use are named', () => {
    const { notes } = readShapes('{"vertexes": [[0, 0]], "queries": [{"vertex": 0}], "overlays": []}');
    expect(notes.join()).toMatch(/"vertexes".*"queries"/);
  });

  test('a later version is refused, whatever it holds', () => {
    expect(() => readDrawing('{"version": 3, "rings": [[0, 0], [4, 0], [4, 3]]}', true)).toThrow(/version 3.*Update/);
  });
});
