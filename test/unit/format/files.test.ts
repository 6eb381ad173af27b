import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readShapes, SightlineError } from '../../../src';
import { LIMITS, polygonsIn, readDrawing, readPolygon, settle } from '../../../src/format';
import { openRing } from '../../../src/geometry/rings';
import { MESHES, POND, SAMPLES, wkb, YARD } from './samples';

const ringsIn = (content) =>
  polygonsIn(readDrawing(content)).map(({ vertices, holes }) => [vertices, ...holes].map(openRing));
const notesOf = (content) => readShapes(content).notes.join('\n');

describe.each(Object.entries(SAMPLES))('%s', (_, content) => {
  test('gives the yard and its pond', () => expect(ringsIn(content)).toEqual([[YARD, POND]]));

  test.runIf(typeof content === 'string')('also with CRLF and a byte order mark, and in UTF-16', () => {
    const text = `\uFEFF${String(content).replaceAll('\n', '\r\n')}`;
    for (const given of [text, Buffer.from(text), Buffer.from(text, 'utf16le')])
      expect(ringsIn(given)).toEqual([[YARD, POND]]);
  });
});

test.each(Object.entries(MESHES))('a mesh in %s keeps its faces, and its outline serves as a polygon', (_, text) => {
  expect(readShapes(text).shapes).toMatchObject([
    {
      kind: 'mesh',
      points: YARD,
      faces: [
        [0, 1, 2],
        [0, 2, 3],
      ],
    },
  ]);
  expect(ringsIn(text)).toEqual([[YARD]]);
});

describe('rows that are no vertices, and vertices that look like something else', () => {
  test.each([
    ['x,y\n1,2\n9.5,2\n\n9.5,7\n-3,8\n', /read as one list/],
    ['1 2\n9.5 2\n# the far side\n9.5 7\n-3 8\n', /read as one list/],
    ['0,1\n1.0,2.0\n9.5,2.0\n9.5,7.0\n-3.0,8.0\n', /header that pandas writes/],
    [',0,1\n0,1,2\n1,9.5,2\n2,9.5,7\n3,-3,8\n', /^$/],
    ['id,x,y\n#a,1,2\nb,9.5,2\n#c,9.5,7\nd,-3,8\n', /not as a comment/],
    ['note,x,y\n"first\n5,5",1,2\nb,9.5,2\nc,9.5,7\nd,-3,8\n', /^$/],
    ['ring = [(1, 2),\n(9.5, 2),\n(9.5, 7),\n(-3, 8)]', /going by its name/],
    ['4 2 0 0\n1 1 2\n2 9.5 2\n3 9.5 7\n4 -3 8\n', /from 1/],
  ])('%j', (text, note) => {
    expect(ringsIn(text)).toEqual([[YARD]]);
    expect(notesOf(text)).toMatch(note);
  });

  test('closed blocks side by side are two polygons', () => {
    expect(ringsIn('0 0\n1 0\n1 1\n0 0\n\n5 0\n6 0\n6 1\n5 0\n')).toHaveLength(2);
  });
});

test.each([
  ['m', '1,2'],
  ['l', '1-2'],
  ['h', '.5'],
  ['a', '1 1 0 012,0'],
])('a long run of %s in path data reads as if each were written out', (command, step) => {
  const [run, single] = [',', command.replace('m', 'l')].map(
    (between) => readShapes(`M0 0 1 1${command}${Array(1500).fill(step).join(between)}`).shapes,
  );
  expect(run).toEqual(single);
  expect(run.at(-1).points.length).toBeGreaterThan(1499);
});

describe('what is assumed is said', () => {
  test('curves are flattened onto the curve', () => {
    const { shapes, notes } = readShapes('M10 0A10 10 0 0 1 -10 0Z');
    expect(shapes[0].points.length).toBeGreaterThan(8);
    for (const [x, y] of shapes[0].points) expect(Math.hypot(x, y)).toBeCloseTo(10, 1);
    expect(notes.join()).toMatch(/urves/);
    expect(readDrawing('M0 0L1 0 1 1z').yDown).toBe(true);
  });

  test('a fraction that no double equals', () => {
    expect(readPolygon('3 1/3 0/1 1/1 0/1 1/1 1/1').vertices[0]).toEqual([1 / 3, 0]);
    expect(notesOf('3 1/3 0/1 1/1 0/1 1/1 1/1')).toMatch(/rounded to the nearest/);
  });

  test.each([
    ['Shift-JIS', [0x95, 0x5c, 0x8e, 0xa6], '表示'],
    ['GBK', [0xb7, 0xbf, 0xbc, 0xe4], '房间'],
  ])('a name in %s', (_, bytes, name) => {
    const file = Buffer.concat([
      Buffer.from('{"name": "'),
      Buffer.from(bytes),
      Buffer.from(`", "vertices": ${JSON.stringify(YARD)}}`),
    ]);
    expect(readPolygon(file)).toMatchObject({ name, vertices: YARD });
    expect(notesOf(file)).toMatch(/not UTF-8/);
    expect(readPolygon(file.toString('utf8')).vertices).toEqual(YARD);
  });

  test('a lone list is drawn as a polygon only if it is a simple ring, unless the user says otherwise', () => {
    const kindOf = (text, kind?) => settle(readDrawing(text), () => kind).found[0];
    expect(kindOf('0 0\n4 0\n4 4\n0 4')).toMatchObject({ shape: { kind: 'polygon' }, guess: /simple ring/ });
    expect(kindOf('0 0\n4 4\n4 0\n0 4').shape.kind).toBe('points');
    expect(kindOf('0 0\n4 4\n4 0\n0 4', 'polygon').shape.kind).toBe('polygon');
    expect(kindOf('0 0\n4 0\n4 4\n0 0', 'path').shape.points).toHaveLength(4);
  });
});

describe('refusals name the cause', () => {
  const huge = wkb().slice();
  huge.fill(0xff, 9, 13);
  test.each([
    ['OFF\n4 1 0\n0 0 0\n1 0 0\n', /ends|4/],
    ['v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 9\n', /9/],
    [wkb().slice(0, 40), /ends|cut/],
    [huge, /limit|ends|cut/],
    [new Uint8Array([0, 0, 0x27, 0x0a, 0, 0, 0, 0, 0, 0]), /shapefile.*ogr2ogr/],
    ['ring,x,y\n0,n/a,2\n0,4,2\n0,4,5\n', /"n\/a" is not a number/],
    ['ring,x\n0,1\n0,4\n0,5\n', /"ring" holds no coordinates/],
    ['t = {objects: {}, arcs: [[[0, 0], [1, 0], [0, 1]]]}', /TopoJSON/],
    ['<kml><Placemark/></kml>', /KML.*ogr2ogr/],
    ['<svg><path d="M0 0 L1"/></svg>', /path/i],
    [`<svg>${'<g>'.repeat(LIMITS.nesting + 1)}`, /nested/],
    [`p = ${'['.repeat(100_000)}`, /nested/],
    ['{"type": "Topology", "objects": {"a": {"type": "Polygon", "arcs": [[4]]}}, "arcs": []}', /arc/],
  ])('%#', (content, message) => {
    expect(() => readShapes(content)).toThrow(SightlineError);
    expect(() => readShapes(content)).toThrow(message);
  });

  test('entities are not expanded, and references cannot multiply a small file', () => {
    const declared = '<!DOCTYPE svg [<!ENTITY a "0,0 1,0 1,1"><!ENTITY f SYSTEM "secret.txt">]>';
    expect(() => readShapes(`${declared}<svg><polygon points="&a;"/></svg>`)).toThrow(SightlineError);
    expect(readShapes(`${declared}<svg><polygon id="&f;" points="0,0 1,0 1,1"/></svg>`).shapes[0].name).toBe('&f;');
    const levels = Array.from({ length: 25 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(9)}</g>`);
    expect(() => readShapes(`<svg><defs><g id="g0"/>${levels.join('')}</defs><use href="#g25"/></svg>`)).toThrow(
      /too often/,
    );
  });
});

describe('any bytes give shapes or a SightlineError', () => {
  const seeds = Object.entries({ ...SAMPLES, ...MESHES });
  const pieces = [
    ...'()[]{}<>"\',;:=#%/\\.-e \n',
    '1e999',
    'NaN',
    '99999999999',
    '0',
    '-1',
    '...',
    '/0',
    '\0',
    '\uD800',
  ];
  const change = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.constantFrom('', ...pieces), fc.nat(), fc.uint8Array({ maxLength: 3 })),
  );
  test.each(seeds)('from %s', (_, seed) => {
    const outcomes = { read: 0, refused: 0 };
    const survives = fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      let bytes = Buffer.from(seed);
      for (const [place, cut, put] of changes) {
        const [at, from] = [place, Number(put)].map((value) => value % (bytes.length + 1));
        const middle = typeof put === 'number' ? bytes.subarray(from, from + 30) : Buffer.from(put);
        bytes = Buffer.concat([bytes.subarray(0, at), middle, bytes.subarray(at + (cut % 2 ? 0 : cut))]);
      }
      try {
        const drawing = settle(readDrawing(bytes));
        polygonsIn(drawing);
        for (const { shape } of drawing.found) expect(shape.points.flat().every(Number.isFinite)).toBe(true);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof SightlineError)) throw error;
        outcomes.refused++;
      }
    });
    fc.assert(survives, { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 600) });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(0);
  });
});
