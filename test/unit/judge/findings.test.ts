import { expect, test } from 'vitest';
import { judge, readShapes } from '../../../src';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const said = (...args) => judge(...args).findings.map(({ severity, message }) => `${severity}: ${message}`);
const SQUARE = ring('0 0, 4 0, 4 4, 0 4');

test('a gap and an overlap of equal size are two findings, each drawn', () => {
  const { ok, findings } = judge('triangulation', { vertices: SQUARE }, [0, 1, 2, 0, 1, 3]);
  expect(ok).toBe(false);
  const byKind = Object.fromEntries(findings.map((finding) => [finding.kind, finding]));
  expect(Object.keys(byKind).sort()).toEqual(['gap', 'overlap']);
  expect(byKind.gap.message).toMatch(/an area of 4 round .* at vertices 2 and 3\./);
  expect(byKind.overlap.message).toMatch(/^Triangles 0 \[0, 1, 2\] and 1 \[0, 1, 3\] overlap, in an area of 4 /);
  expect(byKind.gap.shapes[0].points.map(String).sort()).toEqual(['0,4', '2,2', '4,4']);
  expect(byKind.overlap.shapes[0].points.map(String).sort()).toEqual(['0,0', '2,2', '4,0']);
});

test('flat triangles and vertices left out on a straight side are remarks; a closing point keeps its id', () => {
  const input = { vertices: ring('0 0, 2 0, 4 0, 4 4, 0 4, 0 0') };
  expect(judge('triangulation', input, [0, 1, 2, 5, 2, 3, 3, 4, 0]).ok).toBe(true);
  expect(said('triangulation', input, [0, 1, 2, 5, 2, 3, 3, 4, 0])).toEqual([
    'remark: Triangle 0 is flat.',
    'remark: Vertex 1, on a straight side, is left out.',
  ]);
});

test('a sliver is forgiven with a word, and a tolerance of 0 forgives none', () => {
  const args = ['triangulation', { vertices: ring('0 0, 2 -1e-17, 4 0, 0 4') }, [0, 2, 3]];
  expect(said(...args)[0]).toMatch(/^remark: Forgiven as within the tolerance: 1 sliver/);
  expect(said(...args, { tolerance: 0 })).toEqual([expect.stringMatching(/^error: There is a gap.*2e-17/)]);
});

test('the circle that is not empty is drawn, with its point', () => {
  const [{ message, shapes }] = judge(
    'delaunay',
    { points: ring('-4 0, 0 -1, 4 0, 0 2') },
    [0, 1, 2, 0, 2, 3],
  ).findings;
  expect(message).toBe('The circle round triangle 1 [0, 2, 3] holds point 1, (0, -1).');
  expect([shapes[0], shapes[2].points]).toEqual([{ kind: 'circle', points: [[0, -3]], radius: 5 }, [[0, -1]]]);
});

test("a corner in the middle of a triangle's side is in its circle", () => {
  const points = ring('-1 0, 1 0, 0 9, 0 -9, 0 0');
  expect(said('delaunay', { points }, [0, 1, 2, 0, 4, 3, 4, 1, 3])).toEqual([
    'error: The circle round triangle 0 [0, 1, 2] holds point 4, (0, 0).',
  ]);
});

test('ties of rounding pass either way, and a fault behind a tie is still found', () => {
  const nearly = { points: ring('0 0, 1 0, 1 1, 0 0.999999999999') };
  expect([
    judge('delaunay', nearly, [0, 1, 2, 0, 2, 3]).ok,
    judge('delaunay', nearly, [0, 1, 2, 0, 2, 3], { tolerance: 0 }).ok,
  ]).toEqual([true, false]);
  const twins = { points: ring('-4 0, 0 -1, 4 0, 0 2, 4 1e-12') };
  expect(said('delaunay', twins, [0, 1, 2, 0, 2, 4, 0, 4, 3])[0]).toMatch(/^error: The circle/);
  const sliver = ring(
    '-4.779583207932751 -3.627062772884869, -3 -6, -1.5931944026442504 -1.2090209242949563, 0 0, -7.965972013221252 -6.045104621474781',
  );
  expect(judge('delaunay', { points: sliver }, [0, 1, 2, 2, 1, 3, 3, 2, 0, 0, 4, 1]).ok).toBe(true);
});

test('a hull names the point left outside, a dent, and a ring that doubles back', () => {
  const points = [...SQUARE, [2, 0], [2, 3]];
  expect(said('hull', { points }, [0, 4, 1, 2, 3])).toEqual([]);
  expect(said('hull', { points }, [0, 1, 2])).toEqual([
    expect.stringMatching(/Point 3 is left outside the ring, with an area of 8/),
  ]);
  expect(said('hull', { points }, [0, 1, 2, 5, 3])).toEqual([
    expect.stringMatching(/dent.*area of 2 .*at points 2, 3 and 5/),
  ]);
  expect(said('hull', { points }, [0, 1, 4, 1, 2, 3])).toEqual([expect.stringMatching(/not simple/)]);
  expect(said('hull', { points }, ring('0 0, 5 0, 4 4, 0 4'))).toEqual([
    expect.stringMatching(/takes in an area of 2 /),
  ]);
});

test('points in line have no triangles, and their hull is their two ends', () => {
  const points = ring('1 1, 0 0, 3 3');
  const answers = [
    ['delaunay', []],
    ['delaunay', [0, 1, 2]],
    ['hull', [1, 2]],
    ['hull', [1, 0, 2]],
    ['hull', [0, 2]],
    ['hull', ring('0 0, 3 3, 3 0')],
  ];
  expect(answers.map(([task, output]) => judge(task, { points }, output).ok)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([judge('hull', { points: [] }, []).ok, judge('delaunay', { points: [[1, 1]] }, []).ok]).toEqual([true, true]);
});

test('a figure of eight is the right region, with a remark; a hole in the wrong part is not', () => {
  const input = { a: [[ring('0 0, 2 2, 0 4')]], b: [[ring('4 0, 4 4, 2 2')]] };
  expect(said('union', input, [ring('0 0, 4 4, 4 0, 0 4, 0 0')])).toEqual([
    expect.stringMatching(/^remark: Polygon 0 of the answer is not valid/),
  ]);
  const [hole, far] = [ring('1 1, 2 1, 1 2'), ring('8 0, 9 0, 8 1')];
  expect(said('union', { a: [[SQUARE, hole]], b: [[far]] }, [[SQUARE], [far, hole]])[0]).toMatch(
    /^error: Polygon 0 of the union takes in an area of 0.5 .*in neither a nor b/,
  );
});

test('contains is exact, unless a tolerance is given', () => {
  const input = { vertices: SQUARE, point: [4 + 2 ** -50, 1] };
  expect(said('contains', input, true)).toEqual([expect.stringMatching(/outside the polygon, by very little/)]);
  expect(judge('contains', input, true, { tolerance: 1e-9 }).ok).toBe(true);
  expect(said('contains', { vertices: SQUARE, holes: [ring('1 1, 3 1, 1 3')], point: [1.5, 1.5] }, true)).toEqual([
    'error: The answer is true, but (1.5, 1.5) is in hole 0.',
  ]);
});

test('visibility and any are tasks too', () => {
  const input = { vertices: ring('0 0, 6 0, 6 3, 3 3, 3 6, 0 6'), point: [5, 1] };
  expect(
    [ring('0 0, 6 0, 6 3, 3 3, 0 6'), input.vertices, null].map((output) => judge('visibility', input, output).ok),
  ).toEqual([true, false, false]);
  expect([true, false].map((output) => judge('any', { shapes: [] }, output).ok)).toEqual([true, false]);
});

test.each([
  ['triangulation', { vertices: ring('0 0, 4 4, 4 0, 0 4') }, 'invalid-polygon', /cross/],
  ['triangulation', { points: SQUARE }, 'invalid-input', /\{ vertices, holes \}/],
  ['hull', { points: [[0, NaN]] }, 'invalid-input', /Point 0/],
  ['hull', null, 'invalid-input', /\{ points \}/],
  [
    'union',
    { a: [[SQUARE]], b: [[SQUARE], [ring('1 1, 9 1, 1 9')]] },
    'invalid-polygon',
    /Polygons 0 and 1 of "b" overlap/,
  ],
  ['xor', { a: [[ring('0 0, 4 4, 4 0, 0 4')]], b: [] }, 'invalid-polygon', /Polygon 0 of "a"/],
  ['xor', { a: SQUARE, b: [] }, 'invalid-input', /"a" must be/],
  ['xor', { a: [] }, 'invalid-input', /"b" must be/],
  ['contains', { vertices: SQUARE }, 'invalid-input', /"point"/],
  ['any', { shapes: [{ kind: 'blob' }] }, 'invalid-input', /Shape 0/],
  ['voronoi', {}, 'invalid-input', /no task "voronoi"/],
])('invalid input for %s throws before the output is looked at', (task, input, code, message) => {
  expect(() => judge(task, input, 'nonsense')).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test.each([
  ['triangulation', [0, 1, 2, 0, 2], /5 indices/],
  ['triangulation', [[0, 1, 4]], /Triangle 0 has the index 4/],
  ['triangulation', [[0, 1, 2.5]], /2.5, which is no index/],
  ['delaunay', undefined, /but nothing/],
  [
    'hull',
    [
      [0, 0],
      [NaN, 1],
    ],
    /"NaN".* at index 1/,
  ],
  ['union', [[[[0, 0], 3]]], /Ring 0 of the answer's polygon 0/],
  ['union', 7, /not a MultiPolygon/],
  ['contains', 1, /neither true nor false/],
])('an output that is not of the form of %s is a finding', (task, output, message) => {
  const input = { vertices: SQUARE, points: SQUARE, a: [[SQUARE]], b: [], point: [1, 1] };
  expect(judge(task, input, output)).toMatchObject({
    ok: false,
    findings: [{ message: expect.stringMatching(message) }],
  });
});

test('thousands of faults are counted, not listed; triangles at random do not take for ever', () => {
  const n = 6000;
  const vertices = Array.from({ length: n }, (_, i) => [
    Math.cos((2 * Math.PI * i) / n),
    Math.sin((2 * Math.PI * i) / n),
  ]);
  const everyOther = vertices.slice(2).flatMap((_, i) => (i % 2 ? [] : [0, i + 1, i + 2]));
  expect(said('triangulation', { vertices }, everyOther).slice(50)).toEqual([
    expect.stringMatching(/Not listed: 2,9\d\d more findings/),
    ...said('triangulation', { vertices }, everyOther).slice(51),
  ]);
  expect(
    said(
      'triangulation',
      { vertices },
      vertices.flatMap((_, i) => [i, (i * 7 + 1) % n, (i * 131 + 2) % n]),
    )[0],
  ).toMatch(/^error: The triangles overlap.*500,000 places/);
}, 60_000);

test("a saved case's input reads as shapes", () => {
  const read = (input) =>
    readShapes(JSON.stringify({ version: 2, case: { task: 'x', input } })).shapes.map(({ kind, name, points }) => [
      kind,
      name,
      points.length,
    ]);
  expect(read({ a: [[[...SQUARE, SQUARE[0]]]], b: [SQUARE] })).toEqual([
    ['polygon', 'a', 4],
    ['polygon', 'b', 4],
  ]);
  expect(read({ vertices: SQUARE, point: [1, 1] })).toEqual([
    ['polygon', 'polygon', 4],
    ['label', 'point', 1],
  ]);
  expect(readShapes(JSON.stringify({ version: 1, vertices: SQUARE, case: 'my own' })).shapes).toHaveLength(1);
  expect(() => readShapes('{"version": 2,\n"case": {"task": "hull"}}')).toThrow(/Line 2.*needs "input"/);
});
