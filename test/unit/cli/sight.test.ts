// Limits, walls, paths and the graph on the command line and in files.

import { expect, test } from 'vitest';
import { addQuery, applyEdits, readPolygon } from '../../../src/format';
import { useCommand } from '../../support/command';

const { run, write, read, caseIn } = useCommand();
const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const vertices = ring('0 0, 10 0, 10 10, 0 10');
const PLAN = { version: 2, vertices, walls: [ring('5 -1, 5 6')], obstacles: [ring('7 7, 12 7, 12 12, 7 12')] };
const json = async (...words: string[]) =>
  JSON.parse((await run(...words, '--json')).text.replace(/^.*note:.*\n/gm, ''));

test('query takes limits, and a saved query keeps its own', async () => {
  write('a.poly.json', { version: 2, vertices, queries: [{ point: [5, 5], range: 2, facing: '90', fov: '90' }] });
  expect((await run('query', 'a.poly.json')).text).toMatch(
    /range 2, 90° facing 90°: area 3\.14159.*arc +from point \d, 45° to 135°/s,
  );
  expect((await json('query', 'a.poly.json', '--range=4'))[0].area).toBeCloseTo(4 * Math.PI, 12);
  expect((await json('query', 'a.poly.json', '--at=5,5', '--fov=270'))[0].area).toBe(75);
  expect(await run('query', 'a.poly.json', '--fov=400')).toEqual({
    status: 2,
    text: expect.stringContaining('The fov is 400'),
  });
  expect((await run('query', 'a.poly.json', '--at=5,5', '--facing=3')).text).toContain('--facing goes with --fov');
});

test("in version 1 these keys stay the user's own, and saving limits makes the file version 2", async () => {
  const old = { ...PLAN, version: 1, queries: [{ point: [1, 1], range: 2, fov: 'wide' }] };
  write('old.poly.json', old);
  expect((await run('query', 'old.poly.json')).text).toMatch(
    /Passed over: a query's "range", which needs "version": 2; "walls".*area 100,/s,
  );
  write('odd.poly.json', { version: 2, vertices, queries: old.queries });
  expect((await run('query', 'odd.poly.json')).text).toMatch(/The fov is "wide".*passed over.*range 2: area/s);
  const file = readPolygon(JSON.stringify({ version: 1, vertices }));
  const saved = applyEdits(file.text, addQuery(file, { viewpoint: { vertex: 0 }, limits: { range: 3 } }));
  expect(JSON.parse(saved)).toEqual({ version: 2, vertices, queries: [{ vertex: 0, range: 3 }] });
});

test('what none of the viewpoints sees', async () => {
  write('a.poly.json', {
    ...PLAN,
    walls: [ring('5 -1, 5 11')],
    queries: [{ point: [1, 1] }, { point: [10, 0], range: 2 }],
  });
  const { unseen } = await json('query', 'a.poly.json', '--unseen', '--svg=a.svg');
  expect(unseen.area).toBeCloseTo(50 - 9 - Math.PI, 4);
  expect(read('a.svg')).toMatch(/sight\.unseen/);
});

test('path and graph go round walls', async () => {
  write('a.poly.json', PLAN);
  expect(await json('path', 'a.poly.json', '--from=1,3', '--to=9,3')).toEqual({
    sees: false,
    points: ring('1 3, 5 6, 9 3'),
    length: 10,
  });
  expect((await run('path', 'a.poly.json', '--from=1,3', '--to=9,3')).text).toContain(
    'blocked by edge 4. The shortest path has a length of 10, and 1 bend.',
  );
  expect(await json('path', 'a.poly.json', '--from=v0', '--to=v2')).toEqual({
    sees: false,
    points: null,
    length: null,
  });
  expect((await run('path', 'a.poly.json', '--from=e3,0.5', '--to=v0')).text).toContain(
    'They see each other, at a distance of 5.',
  );
  expect(await run('path', 'a.poly.json', '--from=x', '--to=v0')).toMatchObject({
    status: 2,
    text: expect.stringContaining('not "x"'),
  });
  expect(await json('graph', 'a.poly.json', '--svg=g.svg')).toEqual(ring('0 3, 0 5, 1 5, 1 6, 3 5, 3 6, 5 6'));
  expect((await run('graph', 'a.poly.json')).text).toMatch(/^0 3\n0 5\n/);
});

test.each([
  ['walls.wkt', 'MULTILINESTRING((0 0, 10 0), (5 0, 5 10), (0 10, 3 10))'],
  ['walls.js', 'const segments = [[[0, 0], [10, 0]], [[5, 0], [5, 10]], [[0, 10], [3, 10]]];'],
  ['walls.poly.json', { version: 2, walls: [ring('0 0, 10 0'), ring('5 0, 5 10'), ring('0 10, 3 10')] }],
])('the segments of %s are looked into inside their box', async (name, content) => {
  write(name, content);
  expect((await run('query', name, '--at=1,1')).text).toMatch(/among 3 walls, inside the box round them.*area 50,/s);
});

test('walls and obstacles are checked, and survive conversion', async () => {
  write('a.poly.json', { ...PLAN, queries: [{ point: [1, 9], range: 0.5, fov: 90, expected: ring('0 0, 1 0, 0 1') }] });
  expect(await run('check', 'a.poly.json')).toEqual({
    status: 1,
    text: expect.stringContaining('misses a visible area of 0.196'),
  });
  expect(JSON.parse((await run('convert', 'a.poly.json', '--to=poly.json')).text)).toEqual(
    JSON.parse(read('a.poly.json')),
  );
  write('b.poly.json', { ...PLAN, walls: [[[1, 1]]] });
  expect((await run('check', 'b.poly.json')).text).toMatch(
    /^b\.poly\.json:1:\d+: warning: A wall needs 2 or more points.*passed over/m,
  );
});

test('a path finder that cuts corners is caught, on a small case', async () => {
  write('line.js', 'const path = ({ from, to }) => [from, to];');
  expect((await run('fuzz', '--task=path', '--call=line.js#path', '--seed=1')).text).toContain(
    'does not stay in the polygon',
  );
  expect(caseIn('failure.poly.json').input.vertices.length).toBeLessThanOrEqual(5);
  expect((await run('check', 'failure.poly.json')).status).toBe(1);
});
