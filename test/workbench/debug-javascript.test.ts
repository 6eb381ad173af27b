import { expect, test } from 'vitest';
import { chooseMenuItem, useWorkbench } from './harness';
import {
  addWatch,
  continueTo,
  drawn,
  HULL_PROGRAM,
  launchFile,
  nodeLaunch,
  removeWatches,
  startDebugging,
  stopDebugging,
  watchRow,
  withList,
} from './harness/debugging';

const workbench = useWorkbench({
  files: { 'hull.js': HULL_PROGRAM, ...launchFile(nodeLaunch('hull.js')) },
  settings: { 'debug.openDebug': 'openOnDebugBreak' },
});
let canvas;

test('a variable is shown from its menu, and follows the stops', async () => {
  await startDebugging(workbench, 'hull.js');
  await workbench.page.locator('.debug-variables .monaco-list-row', { hasText: 'Local' }).click();
  await workbench.page
    .locator('.debug-variables .monaco-list-row', { hasText: /^hull/ })
    .first()
    .click({ button: 'right' });
  await chooseMenuItem(workbench.page, 'Show in Sightline');
  canvas = await withList(await workbench.canvas('Watches'));
  await expect.poll(() => drawn(canvas, 'hull')).toEqual([0, 4]);
  for (const stop of [2, 3, 4]) await continueTo(workbench, canvas, stop);
  expect(await drawn(canvas, 'hull')).toEqual([0, 4, 2, 1, 6, 0, 10, 2]);
  expect(await canvas.locator('.stops .caption').innerText()).toContain('hull.js:13');
  expect((await canvas.scene()).view.maxX).toBeGreaterThan(10);
});

test('earlier stops can be scrubbed through', async () => {
  await canvas.button('Earlier stop').click();
  await expect.poll(() => drawn(canvas, 'hull')).toEqual([0, 4, 2, 1, 6, 0]);
  await canvas.locator('.stops input').press('Home');
  await expect.poll(() => drawn(canvas, 'hull')).toEqual([0, 4]);
  await continueTo(workbench, canvas, 5);
  expect(await drawn(canvas, 'hull')).toHaveLength(10);
});

test('a watched ring is validated, and answers clicks', async () => {
  expect(await watchRow(canvas, 'hull').innerText()).toContain('A valid polygon');
  expect(await canvas.outline()).toBeUndefined();
  await canvas.click([6, 3]);
  await expect.poll(() => canvas.outline()).toHaveLength(10);
  expect((await canvas.answer()).view.area).toBe(40);
  const toggle = watchRow(canvas, 'hull').locator('vscode-checkbox');
  await toggle.click();
  await expect.poll(() => canvas.outline()).toBeUndefined();
  await toggle.click();
  await addWatch(canvas, '"POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))"', 'cross');
});

test('a watch has a kind, a colour, labels, arrows and a toggle', async () => {
  await workbench.page.locator('.monaco-editor .view-line', { hasText: 'function wrap' }).click();
  await workbench.goTo(4, 17);
  await workbench.page.keyboard.press('Control+d');
  await workbench.command('Sightline Debug: Show in Sightline');
  const row = watchRow(canvas, 'points');
  const layer = () => canvas.layer('debug.points');
  await expect.poll(() => row.innerText()).toContain('12 points');
  await expect.poll(() => canvas.labels()).toContain('11');
  await row.locator('select').selectOption('path');
  await expect.poll(async () => (await layer()).shapes[0]).toMatchObject({ kind: 'path', style: { arrows: 'along' } });
  await row.getByRole('button', { name: 'Direction arrows' }).first().click();
  await expect.poll(async () => (await layer()).shapes[0].style.arrows).toBe('none');
  await row.getByRole('button', { name: 'Index labels' }).first().click();
  await expect.poll(() => canvas.labels()).not.toContain('11');
  await row.getByRole('button', { name: 'Next colour' }).first().click();
  await expect.poll(async () => (await layer()).style.stroke).toEqual({ series: 3 });
  await row.locator('vscode-checkbox').click();
  await expect.poll(layer).toBeUndefined();
});

test('a ring is saved as a file, and the watches can move over it', async () => {
  await watchRow(canvas, 'hull').getByRole('button', { name: 'Save as .poly.json' }).first().click();
  const file = await workbench.canvas('hull.poly.json');
  expect(JSON.parse(workbench.read('hull.poly.json')).vertices.flat()).toEqual([0, 4, 2, 1, 6, 0, 10, 2, 11, 6]);
  await workbench.command('Sightline Debug: Show Watches…');
  await workbench.pick('Over hull.poly.json');
  await expect.poll(() => drawn(file, 'hull')).toHaveLength(10);
  await watchRow(await withList(file), 'hull')
    .getByRole('button', { name: 'Look inside this ring' })
    .first()
    .click();
  canvas = await withList(await workbench.canvas('Watches'));
  await expect.poll(() => canvas.outline()).toHaveLength(10);
  await removeWatches(canvas);
});

test('watches are read in the selected frame', async () => {
  await addWatch(canvas, 'edge', '1 segment');
  await workbench.page.locator('.debug-call-stack .monaco-list-row', { hasText: '<anonymous>' }).first().click();
  await expect.poll(() => watchRow(canvas, 'edge').innerText()).toContain('edge is not defined');
  expect(await canvas.locator('.stops .caption').innerText()).toMatch(/Stop 5 of 5 hull.js:23/);
});

test('an unknown shape shows what was found, and a rounded one says so', async () => {
  await addWatch(canvas, '({ width: 3, unit: "<b>m</b>" })', 'Found: {width: 3, unit: "<b>m</b>"}');
  await addWatch(canvas, '[2n ** 60n + 1n, 1n]', 'Rounded');
  expect(await canvas.notices()).toContain('Rounded');
  await removeWatches(canvas);
});

test('what is selected in the debug console is drawn', async () => {
  const { page } = workbench;
  await workbench.command('Debug Console: Focus on Debug Console View');
  await page.keyboard.type('"a = " + JSON.stringify([[0, 0], [2 + 3, 0], [0, 4]])\n');
  await page.locator('.repl .value', { hasText: '[5,0]' }).selectText();
  await page.keyboard.press('Control+k');
  await page.keyboard.press('Control+g');
  const drawing = await workbench.canvas('Debug Console');
  await expect.poll(() => drawing.outline()).toEqual([0, 0, 5, 0, 0, 4]);
  await page.locator('.tab', { hasText: 'Debug Console' }).click({ button: 'middle' });
  await workbench.command('View: Toggle Panel Visibility');
});

test('100,000 points arrive with every double exact', async () => {
  const many = 'Array.from({ length: 1e5 }, (_, i) => ({ x: i / 7, y: 1e6 / (i + 3) }))';
  await addWatch(canvas, many, '100,000 points');
  const xy = await drawn(canvas, many);
  expect(xy).toHaveLength(2e5);
  expect(xy.findIndex((value, i) => value !== (i % 2 ? 1e6 / ((i >> 1) + 3) : i / 2 / 7))).toBe(-1);
  await stopDebugging(workbench);
});
