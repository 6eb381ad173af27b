// A copied test is run for real: it must fail on the saved output, and pass on a right one.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { judge } from '../../../src';
import { writeTest } from '../../../src/judge/as-test';
import { testPython } from '../../support/python';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const SQUARE = ring('0 0, 4 0, 4 4, 0 4');
const [A, B] = [ring('0 0, 2 0, 2 2, 0 2, 0 0'), ring('1 1, 3 1, 3 3, 1 3, 1 1')];

/** Most of the wrong outputs have the right area. */
const CASES = [
  [
    'triangulation',
    { vertices: SQUARE },
    [
      [0, 1, 2],
      [0, 1, 3],
    ],
    [
      [0, 1, 3],
      [3, 2, 1],
    ],
  ],
  [
    'triangulation',
    { vertices: ring('0 0, 6 0, 0 6'), holes: [ring('0 0, 2 1, 1 2')] },
    [[0, 1, 2]],
    [
      [0, 1, 4],
      [4, 1, 2],
      [4, 2, 5],
      [5, 2, 0],
    ],
  ],
  [
    'delaunay',
    { points: ring('-4 0, 0 -1, 4 0, 0 2') },
    [
      [0, 1, 2],
      [0, 2, 3],
    ],
    [
      [0, 1, 3],
      [1, 2, 3],
    ],
  ],
  ['hull', { points: [...SQUARE, [2, 0]] }, ring('0 0, 4 0, 2 0, 4 0, 4 4, 0 4'), SQUARE.toReversed()],
  ['intersection', { a: [[A]], b: [[B]] }, [[ring('0 0, 1 0, 1 1, 0 1')]], [[ring('1 1, 2 1, 2 2, 1 2, 1 1')]]],
  ['difference', { a: [[A]], b: [[A]] }, [[A]], []],
  ['path', { vertices: SQUARE, from: [0, 0], to: [1, 1] }, ring('0 0, 1 0, 1 1'), ring('0 0, 0.5 0.5, 1 1')],
  ['contains', { vertices: SQUARE, point: [1, 1] }, false, true],
  [
    'any',
    {
      shapes: [
        { kind: 'mesh', name: '"""\\', points: SQUARE, faces: [[0, 1, 2]] },
        { kind: 'path', points: ring('0 0, 1 1') },
      ],
    },
    false,
    true,
  ],
].flatMap(([task, input, wrong, right], i) =>
  ['wrong', 'right'].map((name) => ({
    task,
    input,
    wrong,
    answer: name === 'wrong' ? wrong : right,
    name: `${name}_${i}`,
  })),
);

const folder = mkdtempSync(join(tmpdir(), 'sightline-tests-'));
afterAll(() => rmSync(folder, { recursive: true }));
const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
const run = (program: string, ...words: string[]) => spawnSync(program, words, { cwd: folder, encoding: 'utf8' });
const EXPECTED = CASES.map(({ name }) => `${name} ${name.startsWith('right') ? 'passed' : 'failed'}`).sort();

/** Every other one is run as a command. */
const copied = ({ task, input, wrong, answer, name }, kind, call) =>
  writeTest(
    {
      task,
      input,
      output: wrong,
      ...(/[04]$/.test(name) ? { run: `cat > /dev/null; echo '${JSON.stringify(answer)}'` } : { call }),
    },
    kind,
  );

test('the outputs are what they are called', () => {
  expect(
    CASES.map(
      ({ task, input, answer, name }) => `${name} ${judge(task, input, answer).ok ? 'passed' : 'failed'}`,
    ).sort(),
  ).toEqual(EXPECTED);
});

test('Vitest', () => {
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  for (const one of CASES) {
    write(`${one.name}.mjs`, `export const solve = () => ${JSON.stringify(one.answer)};`);
    write(`${one.name}.test.mjs`, copied(one, 'Vitest', `${one.name}.mjs#solve`));
  }
  const { testResults } = JSON.parse(
    run(process.execPath, resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--no-isolate').stdout,
  );
  expect(testResults.map(({ name, status }) => `${/\w+_\d/.exec(name)[0]} ${status}`).sort()).toEqual(EXPECTED);
  for (const { assertionResults } of testResults)
    expect(assertionResults[0].failureMessages.join()).toMatch(/^(AssertionError|$)/);
});

test('pytest', () => {
  for (const one of CASES) {
    write(`${one.name}.py`, `import json\ndef solve(case):\n    return json.loads('${JSON.stringify(one.answer)}')\n`);
    write(`test_${one.name}.py`, copied(one, 'pytest', `${one.name}.py#solve`));
  }
  const { stdout } = run(
    testPython(),
    '-m',
    'pytest',
    '-rA',
    '--tb=line',
    '-p',
    'no:cacheprovider',
    '--ignore=node_modules',
  );
  expect(
    [...stdout.matchAll(/^(PASSED|FAILED) test_(\w+)\.py/gm)]
      .map(([, status, name]) => `${name} ${status.toLowerCase()}`)
      .sort(),
  ).toEqual(EXPECTED);
  expect(stdout).not.toMatch(/(Type|Index|Key|Name|Value)Error/);
});

test('C++', () => {
  const braces = (value) => JSON.stringify(value).replaceAll('[', '{').replaceAll(']', '}');
  const units = CASES.map(({ task, input, wrong, answer, name }) => {
    const text = writeTest({ task, input, output: wrong }, 'C++').replace(
      /^(.* solve\(.*\));$/m,
      `$1 { return ${braces(answer)}; }`,
    );
    return `namespace ${name} {\n${text.replace(/^#include.*/gm, '').replace(/\}\n$/, 'return 0;\n}')}\n}`;
  });
  const calls = CASES.map(({ name }) => `std::printf("${name} %s\\n", ${name}::main() ? "failed" : "passed");`);
  const includes = writeTest({ ...CASES[0], output: [] }, 'C++').match(/^#include.*/gm);
  write('all.cpp', [...includes, ...units, 'int main() {', ...calls, '}'].join('\n'));
  execFileSync('g++', ['-std=c++17', '-Wall', '-Werror', 'all.cpp', '-o', 'all'], { cwd: folder });
  expect(
    run('./all')
      .stdout.split('\n')
      .filter((line) => /^\w+_\d/.test(line))
      .sort(),
  ).toEqual(EXPECTED);
});
