// `sightline blame`, on programs as people write and start them.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useCommand } from '../../support/command';
import { testPython } from '../../support/python';
import { compare, mul, rational, sub } from '../../support/rationals';

const { run, write, read, list, folder } = useCommand();
const example = (name: string) => readFileSync(`examples/blame/${name}`, 'utf8');
const python = testPython();

async function blame(input: unknown, task: string, ...words: string[]) {
  write('case.json', input);
  const before = list();
  const { status, text } = await run('blame', 'case.json', '--task', task, '--json', ...words);
  expect(list()).toEqual(before);
  expect(status, text).toBe(0);
  return JSON.parse(text);
}

/** The text from a sign's place to the end of its line. */
const textAt = ({ file, line, column }) =>
  read(basename(file))
    .split('\n')
    .at(line - 1)
    .slice(column - 1);

function exactTurn(points) {
  const [a, b, c] = points.map((point) => point.map(rational));
  return compare(mul(sub(b[0], a[0]), sub(c[1], a[1])), mul(sub(b[1], a[1]), sub(c[0], a[0])));
}

// The point is to the left of the first edge, and so inside. In doubles it is on that edge.
const THIN = {
  vertices: [
    [0.1, 0.1],
    [24, 24.000000000000004],
    [0, 30],
  ],
  point: [0.5, 0.5000000000000001],
};
const [A, B] = THIN.vertices;
const EXACT = ['--tolerance', '0'];

test('the thin case is what it claims to be', () => {
  expect(exactTurn([B, A, THIN.point])).toBe(-1);
  expect((A[0] - B[0]) * (THIN.point[1] - B[1]) - (A[1] - B[1]) * (THIN.point[0] - B[0])).not.toBeLessThan(0);
});

const TURN = '(b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])';
const INSIDE = 'const inside = ({ vertices: v, point }) => v.every((b, i) => turn(v[(i + 1) % 3], b, point) < 0);';
const MAIN = `${INSIDE}\nprocess.stdin.on('data', (line) => console.log(inside(JSON.parse(String(line)))));\n`;
const PYTHON_INSIDE = `def inside(case):\n    v = case["vertices"]\n    return all(turn(v[(i + 1) % 3], v[i], case["point"]) < 0 for i in range(3))\n`;
const PYTHON_MAIN = `${PYTHON_INSIDE}\nimport json, sys\nfor line in sys.stdin:\n    print(json.dumps(bool(inside(json.loads(line)))), flush=True)\n`;
const TYPED = `interface Unused {\n  a: 1;\n}\nexport function turn(a: number[], b: number[], p: number[]): number { return ${TURN}; }\n`;

describe.each([
  [
    'CommonJS, with a library',
    'node main.js',
    'lib.js',
    { 'lib.js': `exports.turn = (a, b, p) => ${TURN};`, 'main.js': `const { turn } = require('./lib');\n${MAIN}` },
  ],
  [
    'an ES module',
    'node main.mjs',
    'lib.mjs',
    {
      'lib.mjs': `// é😀\nexport const turn = (a, b, p) => /* 😀 */ ${TURN};`,
      'main.mjs': `import { turn } from './lib.mjs';\n${MAIN}`,
    },
  ],
  [
    'an npm script',
    'npm run -s go',
    'main.js',
    {
      'package.json': { scripts: { go: 'node main.js' } },
      'main.js': `#!/usr/bin/env node\r\nfunction turn(a, b, p) {\r\n\treturn ${TURN};\r\n}\r\n${MAIN}`,
    },
  ],
  [
    'a Python script',
    `${python} main.py`,
    'main.py',
    { 'main.py': `def turn(a, b, p):\n    "é😀"; return ${TURN}\n${PYTHON_MAIN}` },
  ],
  [
    'a Python module',
    `${python} -B -m main`,
    'lib.py',
    { 'lib.py': `turn = lambda a, b, p: ${TURN}\n`, 'main.py': `from lib import turn\n${PYTHON_MAIN}` },
  ],
  [
    'NumPy',
    `${python} main.py`,
    'main.py',
    {
      'main.py': `import numpy\ndef turn(*given):\n    a, b, p = numpy.array(given)\n    return ${TURN}\n${PYTHON_MAIN}`,
    },
  ],
])('%s', (_, command, file, files) => {
  test('is blamed at its own line and column', async () => {
    for (const [name, text] of Object.entries(files)) write(name, text);
    const { verdict, signs } = await blame(THIN, 'contains', '--run', command, ...EXACT);
    expect([verdict, signs.length, basename(signs[0].file)]).toEqual(['rounding', 1, file]);
    expect(textAt(signs[0]).slice(0, TURN.length)).toBe(TURN);
    expect(signs[0].points.toSorted()).toEqual([A, B, THIN.point].sort());
    expect(signs[0].computed).toBeGreaterThanOrEqual(0);
    expect(signs[0].exact).toBeLessThan(0);
  });
});

test('TypeScript is blamed in its source, called or compiled by tsc', async () => {
  write('lib.ts', TYPED + INSIDE);
  write('main.js', `const { turn } = require('./out/lib');\n${MAIN}`);
  const tsc = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noCheck',
    '--sourceMap',
    '--outDir',
    'out',
    '--module',
    'commonjs',
    'lib.ts',
  ];
  execFileSync(process.execPath, tsc, { cwd: folder() });
  for (const words of [
    ['--call', 'lib.ts#inside'],
    ['--run', 'node main.js'],
  ]) {
    const [sign] = (await blame(THIN, 'contains', ...words, ...EXACT)).signs;
    expect([basename(sign.file), sign.line, textAt(sign)]).toEqual(['lib.ts', 4, `${TURN}; }`]);
  }
});

test.each([
  [
    'locals',
    'const dx = b[0] - a[0], dy = b[1] - a[1];\nlet side = dx * (p[1] - a[1]);\nside -= dy * (p[0] - a[0]);\nreturn side;',
  ],
  [
    'a helper',
    'const cross = (x, y, u, v) => x * v - y * u;\nreturn cross(b[0] - a[0], b[1] - a[1], p[0] - a[0], p[1] - a[1]);',
  ],
  ['two products compared', 'return (b[0] - a[0]) * (p[1] - a[1]) < (b[1] - a[1]) * (p[0] - a[0]) ? -1 : 1;'],
  [
    'a dot product with a normal',
    'const nx = a[1] - b[1], ny = b[0] - a[0];\nreturn Math.sign(nx * (p[0] - a[0]) + ny * (p[1] - a[1]));',
  ],
])('a test is followed through %s', async (_, body) => {
  write('lib.js', `function turn(a, b, p) {\n${body}\n}\n${INSIDE}`);
  const { verdict, signs } = await blame(THIN, 'contains', '--call', 'lib.js#inside', ...EXACT);
  expect([verdict, signs.map(({ points }) => points.toSorted())]).toEqual(['rounding', [[A, B, THIN.point].sort()]]);
});

test.each([
  [
    'lib.js',
    'const far = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);\nconst inside = ({ point: p }) => far(p, [0, 40]) < far(p, [40, 0]);',
  ],
  [
    'lib.py',
    'from math import dist\ninside = lambda case: dist(case["point"], (0, 40)) < dist(case["point"], (40, 0))\n',
  ],
])('a comparison of distances is blamed in %s', async (file, source) => {
  write(file, source);
  const input = {
    ...THIN,
    vertices: [
      [0, 0],
      [9, 9],
      [0, 9],
    ],
  };
  const { verdict, signs } = await blame(input, 'contains', '--call', `${file}#inside`, ...EXACT);
  expect([verdict, signs[0].line, signs[0].computed, Math.sign(signs[0].exact)]).toEqual(['rounding', 2, 0, -1]);
});

test.each([
  ['hangs', 'while (!inside(input));', /in time/],
  ['throws', 'if (!inside(input)) throw new Error("lost");', /lost/],
  ['exits', 'if (!inside(input)) process.exit(3);', /3/],
])('a program that %s is blamed like any other', async (_, statement, failure) => {
  write('lib.js', `const turn = (a, b, p) => ${TURN};\n${INSIDE}\nfunction main(input) { ${statement} return true; }`);
  const found = await blame(THIN, 'contains', '--call', 'lib.js#main', '--timeout-ms', '400', ...EXACT);
  expect(found).toMatchObject({ verdict: 'rounding', signs: [{ line: 1 }], failure: expect.stringMatching(failure) });
});

test('two tests that are both needed are both named', async () => {
  write(
    'lib.js',
    `const turn = (a, b, p) => ${TURN};\nconst again = (a, b, p) => ${TURN};\nconst idle = (a, b, p) => ${TURN};
    const inside = ({ vertices: [b, a], point }) => (idle(a, b, point) < 0, turn(a, b, point) < 0 && again(a, b, point) < 0);`,
  );
  const { signs, wrong } = await blame(THIN, 'contains', '--call', 'lib.js#inside', ...EXACT);
  expect([signs.map(({ line }) => line), wrong]).toEqual([[1, 2], 3]);
});

test('a right answer passes, and an epsilon is not called rounding', async () => {
  write(
    'lib.js',
    `const turn = (a, b, p) => ${TURN};\n${INSIDE}\n${INSIDE.replace('inside', 'wary').replace('< 0', '< -1e-9')}`,
  );
  expect(await blame({ ...THIN, point: [1, 9] }, 'contains', '--call', 'lib.js#inside')).toEqual({
    verdict: 'passes',
    signs: [],
  });
  expect(await blame(THIN, 'contains', '--call', 'lib.js#wary', ...EXACT)).toMatchObject({
    verdict: 'not-rounding',
    signs: [],
  });
  expect((await run('blame', 'case.json', '--task=contains', '--call=lib.js#wary', ...EXACT)).text).toMatch(
    /No sign that Sightline can see is the cause.*an epsilon/,
  );
});

test.each([
  [`node -e "process.stdin.on('data', () => console.log('[' + Math.random() + ']'))"`, 'not repeatable'],
  ['while read line; do echo [0,1]; done', 'JavaScript, TypeScript or Python'],
])('%s is refused', async (command, message) => {
  write('case.json', { points: THIN.vertices });
  expect(await run('blame', 'case.json', '--task=hull', '--run', command)).toEqual({
    status: 2,
    text: expect.stringContaining(message),
  });
});

describe.each([
  ['delaunay', resolve('examples/adapters/delaunator.mjs#older'), /delaunator-2/],
  ['hull', resolve('examples/blame/graham.ts#hull'), /graham\.ts$/],
  ['hull', resolve('examples/blame/wrapping.py#hull'), /wrapping\.py$/],
])('%s by %s', (task, call, file) => {
  test("the fuzzer's failure on a rotated grid is explained by the command that it names", async () => {
    const fuzzed = await run(
      'fuzz',
      '--task',
      task,
      '--call',
      call,
      '--families=grid',
      '--transforms=rotated',
      '--seed=1',
    );
    const words = /sightline (blame .*)\n$/.exec(fuzzed.text)[1].split(' ');
    const { verdict, signs } = JSON.parse((await run(...words, '--json')).text);
    expect(verdict).toBe('rounding');
    for (const sign of signs) {
      expect(sign.file).toMatch(file);
      expect(Math.sign(sign.computed)).not.toBe(Math.sign(sign.exact));
      if (sign.points.length === 3) expect(Math.abs(exactTurn(sign.points))).toBe(Math.abs(Math.sign(sign.exact)));
    }
  });
});

// Each fails in exact arithmetic too: on whole numbers, where nothing is rounded. Rotation adds wrong signs beside the fault.
test.each([
  ['graham.ts', 'while (stack.length > 1', 'if (stack.length > 1'],
  ['graham.ts', 'a[1] - b[1] || a[0] - b[0]', '0'],
  ['wrapping.py', 'for point in points:', 'for point in points[1:]:'],
])('a fault of logic in %s (%s) is not blamed on rounding', async (file, right, wrong) => {
  write(file, example(file).replace(right, wrong));
  const grid = [
    [4, 4],
    [2, 2],
    [0, 0],
    [4, 0],
    [3, 1],
    [2, 1],
    [1, 1],
    [3, 2],
    [3, 3],
    [0, 4],
    [1, 3],
    [1, 2],
    [2, 0],
    [3, 4],
  ];
  if (wrong === '0') grid.unshift(...grid.splice(1, 1));
  const all = [];
  for (const angle of [0, 0.1, 0.2, 0.4, 0.5, 0.6]) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const points = grid.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
    all.push(await blame({ points }, 'hull', '--call', `${file}#hull`));
  }
  expect(all.map(({ verdict }) => verdict)).toEqual(all.map(() => 'not-rounding'));
  expect(all.some(({ wrong }) => wrong > 0)).toBe(true);
});
