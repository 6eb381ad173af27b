import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readPolygon } from '../../src/format';
import { oracle } from '../support/oracle';
import { isRunning, pidsIn, STUBBORN } from '../support/processes';
import { example, useWorkbench } from './harness';
import { startFuzzing } from './harness/fuzzing';

const FRAIL = `require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { vertices } = JSON.parse(line);
  if (vertices.length < 5) return console.log(JSON.stringify(vertices));
  console.error('[x](command:workbench.action.quit)');
  process.exit(3);
});`;

const files = { 'frail.js': FRAIL, 'stubborn.js': STUBBORN, 'exact.py': example('adapters/exact.py') };

describe('in a trusted workspace', () => {
  const workbench = useWorkbench({
    files,
    settings: { 'sightline.fuzz.cases': 40, 'sightline.fuzz.timeoutMs': 100_000 },
  });
  const fuzz = async (...answers) => {
    await workbench.command('Notifications: Clear All Notifications');
    await expect.poll(() => workbench.notifications()).toBe('');
    // The workbench drops any toast after the third in 800 ms, and shows no sign of when that time is over.
    await workbench.page.waitForTimeout(1000);
    await startFuzzing(workbench, ...answers);
  };

  test('a correct program passes, and a command that does not exist is named', async () => {
    await fuzz('python3 exact.py', 3);
    await expect.poll(() => workbench.notifications()).toContain('40 cases passed, with seed 3.');
    await fuzz('no-such-program-here', 3);
    await expect.poll(() => workbench.notifications()).toMatch(/could not be started.*no-such-program-here/);
    await fuzz('echo Python was not found; exit 1', 3);
    await expect.poll(() => workbench.notifications()).toMatch(/could not be started.*Python was not found/);
  });

  test('cancelling ends the program and its child', async () => {
    await fuzz('node stubborn.js', 1);
    await expect
      .poll(() => existsSync(path.join(workbench.folder, 'pids.txt')) && workbench.read('pids.txt'))
      .toBeTruthy();
    const running = () => pidsIn(workbench.read('pids.txt')).filter(isRunning);
    expect(running()).toHaveLength(2);
    await workbench.page.locator('.notification-list-item').getByRole('button', { name: 'Cancel' }).click();
    await expect.poll(running).toEqual([]);
    await expect.poll(() => workbench.notifications()).toContain('Cancelled');
  });

  test('a wrong answer is shrunk, saved, and opened on the difference', async () => {
    await fuzz(`node "${path.resolve('examples/adapters/visibility-polygon.cjs')}"`, 1);
    const canvas = await workbench.canvas('failure.poly.json');
    await expect.poll(() => canvas.notices()).toMatch(/^“your answer” .* The first difference is at/);
    await expect.poll(() => workbench.notifications()).toMatch(/Wrong answer in case \d+ of seed 1.*on the boundary/);
    expect(readPolygon(workbench.read('failure.poly.json')).vertices.length).toBeLessThanOrEqual(6);
    expect((await canvas.layer('difference.missing')) ?? (await canvas.layer('difference.extra'))).toBeDefined();
    await workbench.screenshot('fuzz-failure');
  });

  test('boundary viewpoints can be left out, and a crash shows its output', async () => {
    await fuzz('node frail.js', 1, ['on vertices and edges too']);
    await expect.poll(() => workbench.notifications()).toMatch(/Crash in case \d+ .*exit status 3/);
    const { vertices, queries } = readPolygon(workbench.read('failure-2.poly.json'));
    expect(oracle(vertices, queries[0].viewpoint).onBoundary).toBe(false);
    await workbench.page.getByRole('button', { name: 'Show Details' }).click();
    await workbench.page.locator('.output-view', { hasText: 'Input:' }).waitFor();
  });
});

describe('in Restricted Mode', () => {
  const workbench = useWorkbench({ files, restricted: true });

  test('the fuzzer refuses, and a saved failure still opens on its difference', async () => {
    await workbench.page.locator('.statusbar', { hasText: 'Restricted Mode' }).waitFor();
    await workbench.command('Sightline Test: Fuzz My Implementation…');
    await expect.poll(() => workbench.notifications()).toContain('needs a trusted workspace');
    expect(await workbench.page.getByText('Fuzz My Implementation (1/4)').count()).toBe(0);
    const file = {
      vertices: [
        [0, 0],
        [2, 0],
        [0, 2],
      ],
      queries: [{ vertex: 0, actual: [] }],
    };
    const canvas = await workbench.open('failure.poly.json', file);
    await expect.poll(() => canvas.notices()).toContain('“actual” misses a visible area of 2.');
  });
});
