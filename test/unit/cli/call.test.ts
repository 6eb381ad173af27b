// --call, shrink and check, with real programs.

import { describe, expect, test } from 'vitest';
import { useCommand } from '../../support/command';
import { testPython } from '../../support/python';

const { run, write, read, caseIn, list } = useCommand();
const TRIANGLE = {
  points: [
    [0, 0],
    [4, 0],
    [0, 4],
  ],
};
const call = (target: string, ...words: string[]) =>
  run('shrink', 'case.json', '--task=hull', '--call', target, ...words);
const PASSES = { status: 1, text: 'The case does not fail: the answer is right.\n' };
const NOISE = `console.log('[]'); process.stdout.write('no end'); console.error('x'.repeat(1e5));`;

describe('a function is called', () => {
  test.each([
    [
      'a.js#hull',
      { 'a.js': `exports.hull = ({ points }) => { ${NOISE} require('fs').writeSync(1, '[0]\\n'); return points; };` },
    ],
    ['a.cjs#default', { 'a.cjs': 'module.exports = async () => Uint32Array.of(0, 1, 2);' }],
    [
      'a.js#hull',
      {
        'a.js': `require('readline').createInterface({ input: process.stdin }).on('line', () => process.exit(3));\nfunction hull(c) { return c.points }`,
      },
    ],
    [
      'a.mjs#hull',
      {
        'a.mjs': `import { ring } from './b.mjs'; ${NOISE} const hull = () => ring;`,
        'b.mjs': 'export const ring = [0, 1, 2];',
      },
    ],
    ['a.mjs#Hull.of', { 'a.mjs': 'export class Hull { static ring = [0, 1, 2]; static of() { return this.ring; } }' }],
    [
      'my src/a.ts#hull',
      {
        'my src/a.ts': `import { Id, type P } from './b';\nimport { one } from './c.js';\nexport function hull(_: { points: P[] }): number[] { return [Id.A, one, 2]; }`,
        'my src/b.ts': 'export enum Id { A }\nexport type P = [number, number];',
        'my src/c.ts': 'export const one = 1 as const;',
      },
    ],
    [
      'a.ts#hull',
      {
        'a.ts': `import { ring } from 'odd';\nfunction hull<T>(_: T) { return ring; }`,
        'node_modules/odd/index.js': `Object.assign(module.exports, { ring: [0, 1, 2] });`,
      },
    ],
    [
      'a.cts#hull',
      {
        'a.cts': `const b = require('./b');\nexport = { hull: (): number[] => b.ring };`,
        'b.ts': 'export const ring: number[] = [0, 1, 2];',
      },
    ],
    [
      'a.py#hull',
      {
        'a.py': `import os, sys, numpy, b\nsys.stdin.read()\ndef hull(case):\n    print('[]', end='')\n    os.system('echo [0]')\n    return numpy.array(case['points']) * b.ONE\nif __name__ == '__main__':\n    sys.exit(3)\n`,
        'b.py': 'ONE = 1.0',
      },
    ],
    [
      'pkg/a.py#hull',
      {
        'pkg/__init__.py': '',
        'pkg/b.py': 'N = 3',
        'pkg/a.py': 'from .b import N\ndef hull(case):\n    return range(N)\n',
      },
    ],
  ])('%s, whatever it prints (%#)', async (target, files) => {
    for (const [name, text] of Object.entries({ ...files, 'case.json': TRIANGLE })) write(name, text);
    const before = list();
    expect(await call(target, ...(target.includes('.py') ? ['--python', testPython()] : []))).toEqual(PASSES);
    expect(list()).toEqual(before);
  });
});

test.each([
  [
    'a.ts',
    `interface Case {\n  points: number[][];\n}\nexport function hull({ points }: Case): never {\n  throw new RangeError('no luck');\n}`,
    /It threw RangeError: no luck\..*at (Module\.)?hull \(.*a\.ts:5:9\)/s,
  ],
  [
    'a.py',
    'def hull(case):\n    print("looking")\n    return 1 / 0\n',
    /It threw ZeroDivisionError: division by zero\..*looking.*a\.py", line 3, in hull/s,
  ],
])('an error thrown in %s is a failure, with its stack', async (name, source, message) => {
  write(name, source);
  const { status, text } = await run('fuzz', '--task=hull', '--call', `${name}#hull`, '--seed=1');
  expect([status, text]).toEqual([1, expect.stringMatching(message)]);
  expect(text).not.toContain('runners');
  const saved = caseIn('failure.poly.json');
  expect([saved.input.points.length, saved.call, 'output' in saved, saved.stderr.includes(name)]).toEqual([
    3,
    `${name}#hull`,
    false,
    true,
  ]);
  expect(await run('check', 'failure.poly.json')).toEqual({
    status: 1,
    text: expect.stringContaining('The program gave no answer. It threw'),
  });
});

test.each([
  [['a.js#missing'], /a\.js has no function missing.*It exports hull/],
  [['a.py#missing'], /a\.py has no function missing\. It has hull/],
  [['broken.js#hull'], /Loading its file failed.*SyntaxError/s],
  [['broken.py#hull'], /Loading its file failed.*No module named 'nowhere'/s],
  [['quits.js#hull'], /could not be started.*exit status 4/],
  [['a.py#hull', '--python', 'no-such-python'], /could not be started.*no-such-python/],
  [['b.js#hull'], /b\.js: No such file/],
  [['a.js'], /FILE#NAME/],
  [['a.js#hull', '--run', 'true'], /not both/],
  [['a.js#hull', '--out', 'case.json'], /CASE itself/],
])('--call %j is refused', async (words, message) => {
  const files = {
    'case.json': TRIANGLE,
    'a.js': 'exports.hull = () => 0',
    'a.py': 'def hull(c): pass',
    'broken.js': 'function (',
    'broken.py': 'import nowhere',
    'quits.js': 'process.exit(4)',
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  expect(await call(...words)).toEqual({ status: 2, text: expect.stringMatching(message) });
  expect(list()).toEqual(Object.keys(files).sort());
});

test('NaN, and nothing at all, are named as they are', async () => {
  write('case.json', TRIANGLE);
  write('a.js', 'exports.nan = () => [[NaN, 0]]; exports.none = () => {};');
  expect((await call('a.js#nan')).text).toMatch(/Garbage.*\["NaN",0\]/s);
  expect((await call('a.js#none')).text).toMatch(/Garbage.*undefined/s);
});

test.each([
  ['triangulation', 'report.md', 'It breaks on\n```py\nring = [(0.5, 0), (9, 0), (9, 7), (4, 3), (0, 7)]\n```', 3],
  [
    'triangulation',
    'a.poly.json',
    '{"version": 1, "vertices": [[0,0],[5,0],[5,5],[0,5]], "overlays": [{"kind": "polygon", "points": [[0,0],[1,0],[0,1]]}]}',
    3,
  ],
  ['delaunay', 'points.csv', 'x,y\n0,0\n10,0\n3,9\n4,4', 3],
  ['hull', 'objects.json', '{"points": [{"x":0,"y":0},{"x":7,"y":0},{"x":0,"y":7},{"x":1,"y":1}]}', 3],
  ['union', 'two.wkt', 'MULTIPOLYGON(((0 0,4 0,0 4,0 0)),((9 9,10 9,9 10,9 9)))\nPOLYGON((1 1,8 1,1 8,1 1))', 6],
  [
    'union',
    'two.js',
    'const subject = [[[0,0],[4,0],[0,4],[0,0]]];\nconst clipping = [[[[1,1],[8,1],[1,8],[1,1]]], [[[9,9],[10,9],[9,10],[9,9]]]];',
    6,
  ],
  ['contains', 'where.wkt', 'POLYGON((0 0,40 0,40 40,0 40,0 0))\nPOINT(5 5)', 4],
  ['any', 'shapes.wkt', 'LINESTRING(0 0,1 1,2 0)\nPOINT(5 5)', 0],
])('a case of %s is read from %s, shrunk, saved, and judged by check', async (task, name, text, size) => {
  write(name, text);
  write('bad.js', `exports.f = () => ${/contains|any/.test(task) ? false : '[]'};`);
  write('out/keep', '');
  const result = await run('shrink', name, '--task', task, '--call=bad.js#f', '--out=out/small.poly.json');
  expect(result).toEqual({ status: 0, text: expect.stringMatching(new RegExp(`Wrong answer, .* ${size} points`)) });
  expect(caseIn('out/small.poly.json')).toMatchObject({ task, call: 'bad.js#f', cwd: '..' });
  expect(await run('check', 'out/small.poly.json')).toEqual({
    status: 1,
    text: expect.stringContaining(`FAILED: the case fails ${task}`),
  });
  expect((await run('shrink', 'out/small.poly.json', '--call=bad.js#f')).status).toBe(0);
  expect(read(name)).toBe(text);
});

test.each([
  ['triangulation', '{"vertices": [[0,0],[4,4],[4,0],[0,4]]}', /input is not valid.*cross/],
  [
    'triangulation',
    'POLYGON((0 0,1 0,0 1,0 0)) POLYGON((5 5,6 5,5 6,5 5))',
    /takes one polygon, and there are 2 polygons/,
  ],
  ['union', 'POLYGON((0 0,1 0,0 1,0 0))', /takes two polygons/],
])('invalid input for %s is reported before the program is run', async (task, text, message) => {
  write('case.txt', text);
  expect(await run('shrink', 'case.txt', '--task', task, '--run', 'touch ran')).toEqual({
    status: 2,
    text: expect.stringMatching(message),
  });
  expect(list()).toEqual(['case.txt']);
});

test('check judges a case by its own tolerance, and never runs its command', async () => {
  const output = [
    [0, 0],
    [4.001, 0],
    [0, 4],
  ];
  const check = (changes) => (
    write('a.poly.json', { version: 2, case: { task: 'hull', input: TRIANGLE, output, run: 'touch ran', ...changes } }),
    run('check', 'a.poly.json')
  );
  expect(await check({})).toEqual({
    status: 1,
    text: expect.stringMatching(/^a\.poly\.json:1:\d+: error: The ring takes in/),
  });
  expect(await check({ tolerance: 0.01 })).toEqual({
    status: 0,
    text: 'a.poly.json: ok: the output is right for hull\n',
  });
  expect(await check({ task: 'hul' })).toEqual({ status: 2, text: expect.stringContaining('no task "hul"') });
  expect(list()).toEqual(['a.poly.json']);
});
