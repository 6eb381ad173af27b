import { expect, test } from 'vitest';
import { describeFigure } from '../../../src/debug/figure';
import { History } from '../../../src/debug/history';
import { present } from '../../../src/debug/present';
import { recognise } from '../../../src/debug/recognise';

const pairs = (...xy) => Array.from({ length: xy.length / 2 }, (_, i) => xy.slice(2 * i, 2 * i + 2));
const square = pairs(0, 0, 9, 0, 9, 9, 0, 9);
const hole = pairs(1, 1, 2, 1, 1, 2);
const closed = (ring) => [...ring, ring[0]];
const polygon = { type: 'Polygon', coordinates: [closed(square), closed(hole)] };
const shown = (outcome, kind = 'auto') =>
  present({ expression: 'v', kind }, { watches: [], outcomes: new Map([['v', outcome]]) });

test.each([
  ['v', [1, 2], '1 point'],
  ['v', { m_X: 1, m_Y: 2 }, '1 point'],
  ['v', square, '4 points'],
  ['v', square.flat(), '4 points'],
  ['v', { xs: [1, 2, 3], ys: [4, 5, 6] }, '3 points'],
  ['v', closed(square), 'ring of 4 points'],
  ['this.lowerHull', square, 'ring of 4 points'],
  ['hull_points', square, '4 points'],
  ['string', square, '4 points'],
  ['path', square, 'path of 4 points'],
  ['v', { from: [0, 0], to: { x: 1, y: 1 }, weight: 3 }, '1 segment'],
  ['v', [square.slice(0, 2), square.slice(2)], '2 segments'],
  ['v', [[0, 0, 1, 1], { x1: 0, y1: 0, x2: 1, y2: 1 }], '2 segments'],
  ['v', [square, hole], '2 paths of 7 points'],
  ['v', [[0, 0], hole], '1 point; path of 3 points'],
  ['polygons', [square, hole], '2 rings of 7 points'],
  ['polygon', [square, hole], 'ring of 7 points, 1 hole'],
  ['v', { vertices: square, holes: [hole] }, 'ring of 7 points, 1 hole'],
  ['v', { type: 'FeatureCollection', features: [{ type: 'Feature', geometry: polygon }] }, 'ring of 7 points, 1 hole'],
  ['v', { type: 'MultiPolygon', coordinates: [polygon.coordinates, [closed(hole)]] }, '2 rings of 10 points, 1 hole'],
  ['v', JSON.stringify(polygon), 'ring of 7 points, 1 hole'],
  ['v', 'GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 1, 2 0))', '1 point; path of 3 points'],
  ['v', [], 'empty'],
])('%s = %j is %s', (name, value, description) => {
  expect(describeFigure(recognise(value, name))).toBe(description);
});

test('a chosen kind overrides both name and structure', () => {
  expect(describeFigure(recognise(square, 'hull', { kind: 'segments' }))).toBe('2 segments');
  expect(describeFigure(recognise(polygon, 'v', { kind: 'ring' }))).toBe('2 rings of 7 points');
  const [part] = recognise([square, hole], 'paths', { kind: 'polygon' }).parts;
  expect([[...part.xy], part.ringStarts]).toEqual([[...square, ...hole].flat(), [0, 4]]);
});

test.each([
  [{ width: 3, name: 'a' }, 'Found: {width: 3, name: "a"}'],
  [[[0, 0], null], 'Found at [1]: null'],
  [[[0, 0], { x: 1, y: '2' }], 'Found at [1]: {x: 1, y: "2"}'],
  [[1, 2, 3, 4, 5.5], 'odd count of numbers (5)'],
  [{ x: [1, 2], y: [1] }, '2 x values and 1 y'],
])('%j is refused with what was found', (value, message) => {
  expect(() => recognise(value, 'v')).toThrow(message);
});

test('what is left out is said', () => {
  expect(recognise([[1, 2, 3.5]], 'v').notes).toEqual(['Third coordinates are left out.']);
  expect(recognise(hole, 'v', { kind: 'segments' }).notes[0]).toContain('no partner');
});

test('a ring that is cut off is drawn open and dashed, and cannot be queried or saved', () => {
  const { shapes, doubt, whole, remarks } = shown({ value: square, cut: 'Cut off.' }, 'ring');
  expect([shapes[0].kind, doubt, whole]).toEqual(['path', 'Cut off.', undefined]);
  expect(remarks).toEqual([{ severity: 'warning', text: 'Cut off.' }]);
  expect(shown({ value: [1, 2, 3, 4.5, 5], cut: 'Cut off.' }).summary).toBe('2 points, incomplete');
});

test('a line breaks at a point that is not finite, and keeps its indexes', () => {
  const { shapes, remarks, whole } = shown({ value: pairs(0, 0, 1, 1, NaN, 2, 3, 3, 4, 4) }, 'ring');
  expect(shapes.map(({ xy, firstIndex }) => [firstIndex, ...xy].join())).toEqual(['0,0,0,1,1', '3,3,3,4,4']);
  expect([remarks[0].text, whole]).toEqual([expect.stringContaining('[2] NaN, 2'), undefined]);
});

test.each([
  ['triangles', [2, 3, 0, 0, 1, 2], 'mesh of 2 faces, 4 points'],
  [
    'v',
    [
      [2, 3, 0],
      [0, 1, 2],
    ],
    'mesh of 2 faces, 4 points',
  ],
  ['hull', [3, 0, 1], 'ring of 3 points'],
  ['order', [3, 0, 1, 2], 'path of 4 points'],
  [
    'edges',
    [
      [0, 1],
      [1, 2],
    ],
    '2 segments',
  ],
])('%s = %j could be indices: it is not drawn until the user says, and is then a %s', (expression, value, summary) => {
  const watches = [
    { expression, kind: 'auto' },
    { expression: 'few', kind: 'auto' },
    { expression: 'pts', kind: 'auto' },
  ];
  const moment = {
    watches,
    outcomes: new Map([
      [expression, { value }],
      ['few', { value: hole }],
      ['pts', { value: square }],
    ]),
  };
  const { shapes, question } = present(watches[0], moment);
  expect(shapes).toEqual([]);
  const choice = question.choices.find(({ text }) => text === 'Indices into pts');
  expect(present({ ...watches[0], ...choice.change }, moment)).toMatchObject({
    summary,
    question: undefined,
    how: expect.stringContaining('indices into pts'),
  });
  expect(present({ ...watches[0], ...question.choices.at(-1).change }, moment).question).toBeUndefined();
});

test('a flat list that could have three to a point is drawn in doubt, and asks', () => {
  const value = [0.5, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0];
  expect(shown({ value })).toMatchObject({
    summary: '4 points',
    whole: undefined,
    question: { choices: [{ change: { stride: 2 } }, { change: { stride: 3 } }] },
  });
  expect([2, 3].map((stride) => describeFigure(recognise(value, 'v', { stride })))).toEqual(['6 points', '4 points']);
});

test('a row says which fields were used and passed over, and whether only a name made a ring', () => {
  const { how, parts } = recognise(
    square.map(([lon, lat]) => ({ id: 1, lat, lon })),
    'hull',
  );
  expect([how, parts[0].guessed]).toEqual([
    ['points from lon, lat, passing over id', 'as a ring, going by its name'],
    true,
  ]);
  expect([closed(square), polygon].map((value) => Boolean(recognise(value, 'v').parts[0].guessed))).toEqual([
    false,
    false,
  ]);
  expect(describeFigure(recognise({ x: 1, y: 2, r: 9, g: 9, b: 9 }, 'v'))).toBe('1 point');
  expect(describeFigure(recognise({ vertices: square, faces: [0, 1, 2] }, 'v'))).toBe('mesh of 1 face, 4 points');
  expect(() => recognise({ vertices: square, faces: [0, 1, 4] }, 'v')).toThrow('The index 4');
});

test('the history has one entry a stop, within its limits, for one run', () => {
  const history = new History(3, 100);
  const record = (run, key, size = 1) => {
    history.record(run, { key, place: '', outcomes: new Map([['v', { value: Array(size).fill(0) }]]) });
    return history.stops.map(({ number }) => number);
  };
  expect(['a', 'a', 'b', 'c', 'd'].map((key) => record('first', key).join(''))).toEqual(['1', '1', '12', '123', '234']);
  expect(record('first', 'e', 500)).toEqual([5]);
  expect(record('second', 'e')).toEqual([1]);
});
