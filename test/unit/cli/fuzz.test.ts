// The fuzz command as a process of its own, with real programs.

import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { actualOf, readPolygon } from '../../../src/format';
import { useCommand } from '../../support/command';
import { oracle } from '../../support/oracle';
import { isRunning, pidsIn, STUBBORN } from '../../support/processes';

const LIBRARY = `node "${resolve('examples/adapters/visibility-polygon.cjs')}"`;
const patience = { timeout: 60_000 };
const { start, read, write, list } = useCommand({ oracle: 'test/support/oracle.ts' });

const fuzz = (command: string, ...words: string[]) => start('fuzz', '--run', command, ...words).ended;

/** A correct program, but for `spoil`, which runs before each answer. Each start is noted in pids.txt. */
function program(spoil = '', after = '') {
  write(
    'program.js',
    `require('node:fs').appendFileSync('pids.txt', process.pid + ' ');
    require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { vertices, point } = JSON.parse(line);
      const view = require('../oracle.js').oracle(vertices, { point });
      ${spoil};
      console.log(JSON.stringify(view.points.map(({ at }) => at)));
      ${after};
    });`,
  );
  return 'node program.js';
}

const allEnded = () => expect.poll(() => pidsIn(read('pids.txt')).filter(isRunning), patience).toEqual([]);

test('a correct program passes, is started once and ended, and nothing is written', async () => {
  const { status, text } = await fuzz(program(), '--seed', '5', '--cases', '200');
  expect([status, text]).toEqual([0, 'Fuzzing with seed 5.\n200 cases passed, with seed 5.\n']);
  expect(pidsIn(read('pids.txt'))).toHaveLength(1);
  expect(list().sort()).toEqual(['pids.txt', 'program.js']);
  await allEnded();
});

test('the Python example passes, and so does a program that answers one line and ends', async () => {
  const python = `python3 "${resolve('examples/adapters/exact.py')}"`;
  expect(await fuzz(python, '--seed=1', '--cases=300')).toMatchObject({ status: 0 });
  expect(await fuzz(program('', 'process.exit()'), '--seed=1', '--cases=5')).toMatchObject({ status: 0 });
});

test.each([1, 2, 3])(
  'visibility-polygon is caught on the boundary with seed %i, on at most 6 vertices',
  async (seed) => {
    const { status, text } = await fuzz(LIBRARY, `--seed=${seed}`, '--out', 'bug.poly.json');
    expect([status, text]).toEqual([1, expect.stringContaining('Wrote bug.poly.json.')]);
    const file = readPolygon(read('bug.poly.json'));
    expect(file.vertices.length).toBeLessThanOrEqual(6);
    expect(oracle(file.vertices, file.queries[0].viewpoint).onBoundary).toBe(true);
    expect(actualOf(file, file.queries[0])).toBeDefined();
    expect(await start('check', 'bug.poly.json').ended).toMatchObject({ status: 0 });
  },
);

test('without --out, a seed gives the same file again, under a new name', async () => {
  await fuzz(LIBRARY, '--seed=4');
  await fuzz(LIBRARY, '--seed=4');
  expect(read('failure-2.poly.json')).toBe(read('failure.poly.json'));
});

test.each([
  ['crash', 'throw new Error("no \\x1b[31mluck")', /^Crash in case.*exit status 1.*\| Error: no {2}\[31mluck/ms],
  ['crash', 'process.kill(process.pid, "SIGKILL")', /^Crash in case.*(SIGKILL|137)/ms],
  ['hang', 'for (;;);', /^Hang in case/m],
  ['garbage', 'console.log("debug: here")', /^Garbage in case.*debug: here/ms],
  ['garbage', 'return process.stdout.write("x".repeat(2 ** 24 + 9))', /without ending the line/],
])('a %s by %s is shrunk and saved', async (kind, how, message) => {
  const limit = kind === 'hang' ? ['--timeout-ms=300'] : [];
  const { status, text } = await fuzz(
    program(`if (!view.onBoundary && vertices.length > 3) { ${how} }`),
    '--seed=2',
    ...limit,
  );
  expect([status, text]).toEqual([1, expect.stringMatching(message)]);
  const file = readPolygon(read('failure.poly.json'));
  expect([file.vertices.length, file.queries[0].name]).toEqual([4, kind]);
  await allEnded();
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('the program and its child end when we get %s', async (signal) => {
  write('stubborn.js', STUBBORN);
  const { child, ended } = start('fuzz', '--run', 'node stubborn.js', '--timeout-ms=100000');
  await expect.poll(() => list().includes('pids.txt') && read('pids.txt'), patience).toBeTruthy();
  expect(pidsIn(read('pids.txt')).filter(isRunning)).toHaveLength(2);
  child.kill(signal);
  expect((await ended).status).toBe(signal === 'SIGKILL' ? null : 130);
  await allEnded();
});

test('an interruption while shrinking keeps the smallest case so far', async () => {
  const spoil = 'if (vertices.length > 4) return console.log("[]"); else if (globalThis.failed) return';
  const run = start(
    'fuzz',
    '--run',
    program(`globalThis.failed ||= vertices.length > 4; ${spoil}`),
    '--seed=1',
    '--timeout-ms=100000',
  );
  await expect.poll(run.text, patience).toContain('Shrinking it');
  run.child.kill('SIGINT');
  expect(await run.ended).toMatchObject({ status: 1, text: expect.stringContaining('Shrinking was cancelled') });
  expect(readPolygon(read('failure.poly.json')).vertices.length).toBeGreaterThan(4);
});

test.each([
  [['--run', 'no-such-program-here'], /could not be started.*no-such-program-here/],
  [[], /--run COMMAND/],
  [['--run', 'node', 'mine.js'], /in quotes/],
  [['--run', 'true', '--families', 'comb,blob'], /--families takes a list from random/],
  [['--run', 'true', '--cases', '0'], /--cases takes a whole number from 1/],
  [['--run', 'true', '--tolerance', '-1'], /--tolerance/],
  [['--run', 'true', '--out', 'nowhere/bug.poly.json'], /nowhere: No such folder/],
])('%j is refused', async (words, message) => {
  expect(await start('fuzz', ...words).ended).toEqual({ status: 2, text: expect.stringMatching(message) });
  expect(list()).toEqual([]);
});

test.each([
  [
    'exits with 1, as for a mistyped command on Windows',
    `echo "'pyhton' is not recognized" >&2; exit 1`,
    /exit status 1.*'pyhton' is not recognized/s,
  ],
  [
    "exits with 9009, as the Store's python3 does",
    'echo Python was not found; exit 49',
    /exit status 49.*Python was not found/s,
  ],
  ['ends at once', 'true', /never answered.*printed nothing/s],
  ['fails in its imports', 'python3 -c "import no_such_module"', /No module named/],
])('a program that %s is reported as not starting, and nothing is saved', async (_, command, message) => {
  write('case.txt', '0 0\n4 0\n4 4\n0 4\n1 1');
  for (const words of [['fuzz'], ['fuzz', '--task=hull'], ['shrink', 'case.txt', '--task=hull']]) {
    const { status, text } = await start(...words, '--run', command).ended;
    expect([status, text]).toEqual([2, expect.stringMatching(/could not be started/)]);
    expect(text).toMatch(message);
    expect(text).not.toMatch(/Crash|Shrinking/);
  }
  expect(list()).toEqual(['case.txt']);
});

test('a program that crashes on the very first case, and answers others, has crashed', async () => {
  const first = program(
    'if (!require("fs").existsSync("first")) require("fs").writeFileSync("first", line); if (require("fs").readFileSync("first", "utf8") === line) process.exit(1)',
  );
  expect(await fuzz(first, '--seed=5')).toEqual({ status: 1, text: expect.stringContaining('Crash in case 1 ') });
});
