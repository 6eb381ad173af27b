// Logs, rules, and the room that the picture gets.

import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useWorkbench } from './harness';
import {
  addWatch,
  drawn,
  launchFile,
  nodeLaunch,
  startDebugging,
  stopDebugging,
  watch,
  watchRow,
} from './harness/debugging';

const SCAN = `const sites = [[0, 0], [4, -1], [8, 0], [9, 4], [5, 3], [6, 8], [1, 7]];
const stack = [];
for (const site of sites) {
  stack.push(site);
  if (process.argv[2]) console.log('@sightline stack:convex', JSON.stringify(stack));
  debugger;
}
`;
const workbench = useWorkbench({
  files: {
    'scan.js': SCAN,
    ...launchFile(nodeLaunch('scan.js'), { ...nodeLaunch('scan.js'), name: 'logging', args: ['log'] }),
  },
  settings: { 'debug.toolBarLocation': 'docked', 'debug.openDebug': 'openOnDebugBreak' },
});
const caption = (canvas) => () => canvas.locator('.stops .caption').innerText();
const shareOfPicture = (canvas) =>
  canvas.frame.evaluate(() =>
    (({ width, height }) => (width * height) / (innerWidth * innerHeight))(
      document.querySelector('.stage').getBoundingClientRect(),
    ),
  );

test('a log opens as a timeline, follows its file, and goes to the first broken rule', async () => {
  const lines = [
    'noise',
    'scan.js:5 @sightline <b>sites MULTIPOINT(0 0, 4 0, 1 1, 0 4)',
    '@sightline ring:convex [[0,0],[4,0]]',
    '@sightline ring:convex [[0,0],[4,0],[1,1]]',
  ];
  workbench.write('run.log', `${lines.join('\n')}\n`);
  await workbench.openFile('run.log');
  await workbench.page.locator('.view-line', { hasText: 'noise' }).waitFor();
  await workbench.command('Sightline: Show File on the Canvas');
  const canvas = await workbench.canvas('run.log');
  await expect.poll(caption(canvas)).toContain('Step 3 of 3');
  appendFileSync(
    path.join(workbench.folder, 'run.log'),
    'scan.js:5 @sightline ring:convex [[0,0],[4,0],[1,1],[0,4]]\n@sightline ring:convex [[0,0],[4,0],[0,4]]\n',
  );
  await expect.poll(() => drawn(canvas, 'ring')).toEqual([0, 0, 4, 0, 0, 4]);
  expect(await drawn(canvas, '<b>sites')).toHaveLength(8);
  await expect.poll(() => canvas.locator('.marks i').count()).toBe(1);
  await canvas.press('b');
  await expect.poll(() => canvas.notices()).toContain('“ring”. Not convex. It turns the wrong way at vertex 2');
  expect((await canvas.layer('timeline.faults')).shapes[0].xy).toEqual([1, 1]);
  expect([
    (await canvas.layer('debug.ring')).style.opacity,
    (await canvas.layer('debug.<b>sites')).style.opacity,
  ]).toEqual([1, 0.6]);
  await workbench.screenshots('log');

  appendFileSync(
    path.join(workbench.folder, 'run.log'),
    '@sightline ring POLYGON((100 100, 101 100, 100 101, 100 100))\n@sightline <b>sites []\n',
  );
  await expect.poll(caption(canvas)).toContain('Step 4 of 7');
  await canvas.button('line 5').click();
  await expect.poll(() => workbench.page.locator('.statusbar').innerText()).toContain('Ln 5,');
  await canvas.button('scan.js:5').click();
  await workbench.page.locator('.tab.active', { hasText: 'scan.js' }).waitFor();
  await canvas.locator('.stops input').press('End');
  await expect.poll(async () => (await canvas.scene()).view.minX).toBeGreaterThan(90);
  await workbench.closeEditors();
});

test('a log of 100,000 steps is scrubbed while its rules are checked', async () => {
  const line = (i) => `@sightline t${i % 5}:ccw [[${i},0],[${i + 1},${i === 77_777 ? 9 : 0}],[${i + 1},1]]\n`;
  workbench.write('long.log', Array.from({ length: 1e5 }, (_, i) => line(i)).join(''));
  await workbench.openFile('long.log');
  await workbench.page.locator('.view-line', { hasText: 't0:ccw' }).first().waitFor();
  await workbench.command('Sightline: Show File on the Canvas');
  const canvas = await workbench.canvas('long.log');
  await expect.poll(caption(canvas)).toContain('Step 100,000 of 100,000');
  await canvas.locator('.stops input').fill('50000');
  await expect.poll(() => drawn(canvas, 't0')).toEqual([50_000, 0, 50_001, 0, 50_001, 1]);
  await expect.poll(() => canvas.locator('.marks i').count(), { timeout: 90_000 }).toBe(1);
  await workbench.command('Sightline Debug: Go to First Broken Rule');
  await expect.poll(caption(canvas)).toContain('Step 77,778 of');
  await workbench.closeEditors();
});

test("a debug session's output is a timeline, live", async () => {
  await startDebugging(workbench, 'logging');
  const canvas = await workbench.canvas('Debug Output');
  await expect.poll(caption(canvas)).toMatch(/Step 1 of 1.*scan\.js:5/s);
  await workbench.command('Sightline Debug: Continue Until a Rule Breaks');
  await expect.poll(() => canvas.notices()).toContain('Not convex');
  await expect.poll(() => workbench.notifications()).toContain("A rule in the program's output broke");
  expect(await caption(canvas)()).toContain('Step 6 of 6');
  await stopDebugging(workbench);
  await workbench.closeEditors();
});

test('watches leave the picture its room, and continue until a rule breaks', async () => {
  await startDebugging(workbench, 'scan.js');
  await workbench.command('Sightline Debug: Watch Expression…');
  await workbench.input('An expression to draw', 'stack');
  let canvas = await workbench.canvas('Watches');
  await expect.poll(() => drawn(canvas, 'stack')).toEqual([0, 0]);
  expect(await canvas.button('Inspector').isVisible()).toBe(false);
  const row = workbench.page.locator('.monaco-list-row', { hasText: /^stack1 point/ });
  await row.hover();
  await row.getByRole('button', { name: 'Rules…' }).click();
  await workbench.pick('every ring is convex');
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();

  // With the focus on the picture, the debugger must still show the source elsewhere.
  await workbench.page.locator('.tab', { hasText: 'scan.js' }).click({ button: 'middle' });
  await canvas.locator('.stage').click();
  await workbench.command('Sightline Debug: Continue Until a Rule Breaks');
  await expect.poll(() => canvas.notices()).toContain('“stack”. Not convex. It turns the wrong way at vertex 4');
  await expect.poll(() => workbench.notifications()).not.toContain('Continuing');
  expect(await caption(canvas)()).toContain('Stop 6 of 6');
  await expect
    .poll(() => workbench.page.locator('.tab.active').allInnerTexts())
    .toEqual(expect.arrayContaining(['Watches', 'scan.js']));
  for (const size of [
    [900, 600],
    [1280, 800],
  ]) {
    await workbench.resize(...size);
    expect(await shareOfPicture(canvas)).toBeGreaterThan(0.6);
  }
  await workbench.screenshots('watch-rule');

  canvas = await watch(workbench, 'sites');
  await addWatch(canvas, 'sites', '7 points');
  expect(await watchRow(canvas, 'stack').innerText()).toContain('Not convex');
  await stopDebugging(workbench);
  await expect
    .poll(() => canvas.locator('[data-note="stale"]').innerText())
    .toContain('The program has ended. This is stop 6.');
});
