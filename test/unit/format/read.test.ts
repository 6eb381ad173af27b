import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError, LIMITS, decodeText, parseWkt, polygonsIn, readDrawing, readPolygon } from '../../../src/format';
import { writePolyJson, writeShapes } from '../../../src/format';
import { shapeOf } from '../../../src/geometry/shape';

const readPolygons = (text) => polygonsIn(readDrawing(text));
const writeWkt = (polygon) => writeShapes([shapeOf(polygon)], 'wkt');
const writeGeoJson = (polygon, name?) => writeShapes([{ ...shapeOf(polygon), name }], 'geojson');

const RING = [
  [0, 0],
  [4.5, 0],
  [-1.25, 3],
];
const CLEAN = '{"name": "café", "vertices": [[0, 0], [4.5, 0], [-1.25, 3]]}';
const GEOMETRY = '{"type": "Polygon", "coordinates": [[[0, 0], [4.5, 0], [-1.25, 3], [0, 0]]]}';
const FEATURE = `{"type": "Feature", "properties": {"NAME": "yard"}, "geometry": ${GEOMETRY}}`;
const slice = (document, range) => document.text.slice(range.start, range.end);

const VARIANTS = [
  CLEAN,
  `\uFEFF${CLEAN}`,
  '// a room\r\n{\r\n"vertices": [[0, 0], /* door */ [4.5, 0],\r\n[-1.25, 3],],\r\n}',
  '{"Vertices": [{"X": 0, "Y": 0}, {"y": 0, "x": 4.5, "id": 7}, {"x": "-1.25", "y": "3"}], "holes": null}',
  '{"version": "1",\u00a0"vertices": [["0", "0"], [" 4.5", 0, 9], [-125e-2, 3, null]]}',
  '[[0, 0], [4.5, 0], [-1.25, 3]]',
  '[[[0, 0], [4.5, 0], [-1.25, 3]]]',
  '[(0, 0), (4.5, 0), (-1.25, 3)]',
  GEOMETRY,
  `\`\`\`json\n${CLEAN}\n\`\`\`\n`,
  FEATURE,
  `{"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": null}, ${FEATURE}]}`,
  `{"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [1, 1]}, ${GEOMETRY}]}`,
  '{"type": "LineString", "coordinates": [[0, 0], [4.5, 0], [-1.25, 3], [0, 0]]}',
  'POLYGON ((0 0, 4.5 0, -1.25 3, 0 0))',
  'SRID=4326;polygonm((0 0 1,4.5 0 1,\n-1.25 3 1));',
  'MULTIPOLYGON ZM (EMPTY, ((0 0 1 2, 4.5 0 1 2, -1.25 3 1 2, 0 0 1 2)))',
  'GEOMETRYCOLLECTION (POINT (1 1), MULTIPOINT (1 2, (3 4)), POLYGON ((0 0, +4.5 .0, -1.25 3., 0 0)))',
  'id,wkt\n1,"POLYGON ((0 0, 4.5 0, -1.25 3, 0 0))"',
  '0,0\n4.5,0\n-1.25,3',
  '0 0\r4.5   0\r\u22121.25 3\r',
  '3\n0 0 7\n4.5 0 7\n-1.25 3 7\n',
  'Polygon (metres), survey 2 of 3\n\nx,y\n0,0\n,\n4.5,0\n\n# north\n-1.25,3\n',
  'sep=;\r\nx;y;\r\n0;0;\r\n4,5;0;\r\n-1,25;3;\r\n',
  '"x","y"\n"0","0"\n"4,5","0"\n"-1,25","3"',
  'id\tLatitude\tLongitude\n1\t0\t0\n2\t0\t4,5\n3\t3\t-1,25',
  ',x,y\n0,0,0\n1,4.5,0\n2,-1.25,3',
  '"door, front",0,0\nB,4.5,0\nC,-1.25,3',
  '(0, 0),\n(4.5, 0),\n(-1.25, 3)',
  '| x | y |\n|---|---|\n| 0 | 0 |\n| 4.5 | 0 |\n| -1.25 | 3 |',
];

it.each(VARIANTS)('reads %j like the clean file, with positions', (text) => {
  const document = readPolygon(text);
  expect([document.vertices, document.holes]).toEqual([RING, []]);
  const range = document.positions.vertex(1);
  expect(slice(document, range)).toMatch(/^[^\n]*4[.,]5[^\n]*$/);
  expect(slice(document, range)).not.toMatch(/25/);
  expect(document.positions.at(range.start + 1)).toEqual({ kind: 'vertex', index: 1 });
});

describe('decoding', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)).buffer);
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${CLEAN}`)],
    ['UTF-16', utf16(`\uFEFF${CLEAN}`)],
    ['UTF-16 without a mark', utf16(CLEAN)],
    ['big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['UTF-32', utf32(`\uFEFF${CLEAN}`)],
    ['big-endian UTF-32', utf32(CLEAN).swap32()],
    ['Latin-1', Buffer.from(CLEAN, 'latin1')],
  ])('%s', (_, bytes) => expect(decodeText(bytes)).toBe(CLEAN));

  it('names binary files', () => {
    expect(() => decodeText(Uint8Array.of(0x1f, 0x8b, 8))).toThrow(/gzip/);
    expect(() => decodeText(Uint8Array.of(1, 2, 3, 0, 5))).toThrow(/not a text file/);
  });
});

it('reads queries and overlays, and finds them in the text', () => {
  const document = readPolygon(`{"vertices": [[0,0],[9,0],[0,9]], "holes": [[[1,1],[2,1],[1,2]]],
    "queries": [{"name": "a]", "point": [3, 1], "expected": null}, {"Vertex": 3}, {"edge": 0, "t": 0.75}],
    "overlays": [{"kind": "segments", "color": "red", "points": [[[1, 1], [1, 1e-300]]]}]}`);
  expect(document.queries).toEqual([
    { name: 'a]', viewpoint: { point: [3, 1] }, expected: null },
    { viewpoint: { vertex: 3 } },
    { viewpoint: { edge: 0, t: 0.75 } },
  ]);
  expect(document.overlays).toEqual([
    {
      kind: 'segments',
      color: 'red',
      points: [
        [1, 1],
        [1, 1e-300],
      ],
    },
  ]);
  const { positions } = document;
  expect([positions.vertex(4), positions.query(1)].map((range) => slice(document, range))).toEqual([
    '[2,1]',
    '{"Vertex": 3}',
  ]);
  expect(positions.at(positions.query(2).start)).toEqual({ kind: 'query', index: 2 });
  expect(positions.at(positions.overlay(0).end)).toEqual({ kind: 'overlay', index: 0 });
  expect(positions.at(0)).toBeUndefined();
});

it('lists several polygons, and takes a choice', () => {
  const text = 'MULTIPOLYGON (((0 0, 1 0, 0 1)), ((0 0, 9 0, 9 9, 0 9), (1 1, 2 1, 1 2)))';
  expect(() => readPolygon(text)).toThrow(/2 polygons.*\n +0 +3 vertices\n +1 +7 vertices, 1 hole/);
  expect(readPolygon(text, 1).holes).toHaveLength(1);
  expect(() => readPolygon(text, 2)).toThrow(/no polygon 2/);
  expect(readPolygons(`[${FEATURE}, ${GEOMETRY}]`).map(({ name }) => name)).toEqual(['yard', undefined]);
  expect(parseWkt('MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))').map(({ type }) => type)).toEqual(['line', 'line']);
});

it.each(
  [
    [' \n', /empty/, ''],
    ['{"vertices": [[0, 0] [1, 0]]}', /Line 1, column 22: Expected a comma/, '['],
    ['{\r\n"vertices": [[NaN, 0]]}', /Line 2, column 15: NaN is not a finite/, 'NaN'],
    ['{"vertices": [[0, 1e999]]}', /1e999 is too large/, '1e999'],
    ['{"vertices": [[0, "1,5"]]}', /decimal point/, '"1,5"'],
    ['{"vertices": [[0, null]]}', /must be a number/, 'null'],
    ['{"vertices": [0, 1]}', /A point must be/, '0'],
    ['{"vertices": [[[0, 1]]]}', /holds rings/, '[[0, 1]]'],
    ['{"vertices": [], "vertices": [[1, 2]]}', /given twice/, '[[1, 2]]'],
    ['{"version": 3, "vertices": 1}', /version 3.*reads up to version 2/, '3'],
    ['{"points": []}', /No geometry found/, '{"points": []}'],
    ['{"vertices": [], "queries": [{"edge": 0, "t": 2}]}', /from 0 to 1/, '2'],
    ['{"vertices": [], "queries": [{"vertex": 0, "edge": 1}]}', /"vertex" and "edge"/, '{"vertex": 0, "edge": 1}'],
    ['{"vertices": [], "overlays": [{"kind": "blob"}]}', /one of points, path/, '"blob"'],
    ['{"vertices": [[0, 0]', /ends too soon/, ''],
    ['['.repeat(1e6), /nested more than 64/, '['],
    ['{"type": "Point", "coordinates": [1, 2]}', /no polygon.*only 1 point/, undefined],
    ['{"type": "Polygon", "coordinates": [[1, 2]]}', /array of rings/, '[[1, 2]]'],
    ['POLYGON ((0 0, 1 0 1 1, 0 1))', /comma missing/, '1 0 1 1'],
    ['POLYGON ((0 0, 1 nan))', /not a number/, 'nan'],
    ['POLYGON ((0 0, 9 0, 0 9)), (1 1, 2 1, 1 2))', /parentheses/, ', ('],
    ['POLYGON ((0 0, 1 0', /the text ends/, ''],
    ['CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 0 0))', /not supported/, 'CURVEPOLYGON'],
    ['GEOMETRYCOLLECTION ('.repeat(1e4), /nested more than 64/, 'GEOMETRYCOLLECTION'],
    ['0,0\n4,5,0\n1,3', /decimal commas/, '4,5,0'],
    ['0,5,1,5\n4,5,0,5', /4 numbers/, '0,5,1,5'],
    ['1,5,5\n2,9,5\n3,5,9', /row number/, '1,5,5'],
    ['0;0\n1.5;2,5', /one decimal mark/, '1.5;2,5'],
    ['0\t0\n1,500\t2', /decimals or thousands/, '1,500\t2'],
    ['0;0\n1.234,5;2', /thousands separators/, '1.234,5;2'],
    ['O,0\n4,0\n1,3', /neither a header nor a point/, 'O,0'],
    ['0,0\n4,\n1,3', /Expected x and y/, '4,'],
    ['0,0\n(1.5),3', /"\(1.5\)" is not a number/, '(1.5),3'],
    ['x,y\n0,0\n#DIV/0!,3', /is not a number/, '#DIV/0!,3'],
    ['A,0,0\nB,4,1\nTotal,4,1', /sums up/, 'Total,4,1'],
    ['0,0\n4,inf', /not a number/, '4,inf'],
    ['5\n0 0\n4 0\n1 3', /number of points/, '5'],
    ['Dear reader', /No geometry found/, 'Dear reader'],
  ].map((row) => [row[0].slice(0, 60), ...row]),
)('refuses %j with the cause and the place', (_, text, message, place) => {
  let error;
  try {
    readPolygon(text);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(FormatError);
  expect(error.message).toMatch(message);
  if (place !== undefined) expect(slice({ text }, error.range)).toBe(place);
});

it('loads a million vertices, and refuses what is past the limits', () => {
  const body = Array.from({ length: 1e6 }, (_, i) => `[${i},0.5]`).join();
  const document = readPolygon(`{"vertices": [${body}]}`);
  expect(slice(document, document.positions.vertex(999_999))).toBe('[999999,0.5]');
  expect(() => readPolygon(`[${'[],'.repeat(LIMITS.containers)}[]]`)).toThrow(/too large/);
  expect(() => decodeText(new Uint8Array(LIMITS.bytes + 1))).toThrow(/limit is 256 MiB/);
});

describe('writing', () => {
  const coordinate = fc.double({ min: -1e50, max: 1e50, noNaN: true }).filter((v) => v === 0 || Math.abs(v) >= 1e-50);
  const ring = fc.uniqueArray(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 12, selector: String });

  it('gives back every double bit for bit', () => {
    const trip = fc.property(ring, fc.array(ring, { maxLength: 2 }), fc.string(), (vertices, holes, name) => {
      const queries = [
        { name, viewpoint: { point: vertices[0] }, expected: vertices },
        { viewpoint: { edge: 1, t: 0.1 } },
      ];
      const file = {
        name,
        vertices,
        holes,
        queries,
        overlays: [{ name, kind: 'path', color: name, points: vertices }],
      };
      expect(readPolygon(writePolyJson(file))).toMatchObject(file);
      expect(readPolygon(writeWkt(file))).toMatchObject({ vertices, holes });
      expect(readPolygon(writeGeoJson(file, name)).vertices.toSorted()).toEqual(vertices.toSorted());
    });
    fc.assert(trip, { seed: 1, numRuns: 200 });
  });

  it('winds GeoJSON as its standard asks', () => {
    const { geometry } = JSON.parse(
      writeGeoJson({
        vertices: [
          [0, 0],
          [0, 9],
          [9, 0],
        ],
        holes: [
          [
            [1, 1],
            [2, 1],
            [1, 2],
          ],
        ],
      }),
    );
    expect(JSON.stringify(geometry.coordinates)).toBe('[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]');
  });
});

it('answers any damaged text with a polygon in range or a FormatError', () => {
  const pieces = [
    ...'[]{}(),;:"\\/*-+.e0 \n\t\0\uFEFF',
    'null',
    '1e999',
    'EMPTY',
    '"type":',
    '"queries":[{}],',
    '//',
    '[]',
    'x,y\n',
  ];
  const damage = fc.tuple(fc.noBias(fc.nat(200)), fc.nat(6), fc.constantFrom('', ...pieces));
  const outcomes = { read: 0, refused: 0 };
  const survives = fc.property(
    fc.constantFrom(...VARIANTS),
    fc.array(damage, { minLength: 1, maxLength: 3 }),
    (text, edits) => {
      for (const [place, length, piece] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + piece + text.slice(at + length);
      }
      try {
        for (const { vertices, positions } of readPolygons(text)) {
          vertices.forEach((point, id) => {
            expect(point.length === 2 && point.every((value) => Math.abs(value) <= 1e50)).toBe(true);
            expect(positions.at(positions.vertex(id).start)).toEqual({ kind: 'vertex', index: id });
          });
        }
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        expect(error.range?.end ?? 0).toBeLessThanOrEqual(text.length);
        outcomes.refused++;
      }
    },
  );
  fc.assert(survives, { seed: 2, numRuns: 20_000 });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(1000);
});

it.each(['1', ' ', '(', ',', '"', '/*', '1,', 'POINT (', 'POINT ', '\n', '0 ', '-', '[1,'])(
  'refuses %j repeated without quadratic work',
  (piece) => {
    for (const start of ['', 'x', '[', 'POLYGON ((0 0, 1 1)', 'LINESTRING (0 0, 1 1) x', '0,0\n1,x']) {
      expect(() => readPolygon(start + piece.repeat(50_000) + 'x')).toThrow(FormatError);
    }
  },
);
