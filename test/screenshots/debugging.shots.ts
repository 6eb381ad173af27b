import { test } from 'vitest';
import { example, useWorkbench } from '../workbench/harness';
import {
  addWatch,
  continueTo,
  HULL_PROGRAM,
  launchFile,
  nodeLaunch,
  startDebugging,
  stopDebugging,
  watch,
} from '../workbench/harness/debugging';
import { illustrateInBoth } from './illustrate';

const workbench = useWorkbench({
  files: { 'hull.js': HULL_PROGRAM, ...launchFile(nodeLaunch('hull.js')) },
  settings: { 'breadcrumbs.enabled': false, 'debug.toolBarLocation': 'floating', 'debug.openDebug': 'neverOpen' },
  deviceScaleFactor: 1.5,
});

test('a hull that grows', async () => {
  await startDebugging(workbench, 'hull.js');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  const canvas = await watch(workbench, 'points');
  await addWatch(canvas, 'hull', 'ring');
  await addWatch(canvas, 'edge', '1 segment');
  await canvas.button('Index labels').click();
  for (const stop of [2, 3, 4, 5, 6]) await continueTo(workbench, canvas, stop);
  await canvas.button('Earlier stop').click();
  await canvas.locator('.stops', { hasText: 'Stop 5 of 6' }).waitFor();
  // The floating toolbar would cover the canvas's tab.
  await workbench.page.locator('.debug-toolbar .drag-area').hover();
  await workbench.page.mouse.down();
  await workbench.page.mouse.move(320, 50, { steps: 4 });
  await workbench.page.mouse.up();
  await canvas.settle();
  await workbench.docsImage('debugging');
});

test('a log', async () => {
  await stopDebugging(workbench);
  await workbench.closeEditors();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  workbench.write('run.log', example('scan.log'));
  await workbench.openFile('run.log');
  await workbench.page.locator('.view-line', { hasText: 'sites' }).waitFor();
  await workbench.command('Sightline: Show File on the Canvas');
  const canvas = await workbench.canvas('run.log');
  await canvas.button('First broken rule').click();
  await canvas.locator('.notice', { hasText: 'Not convex' }).waitFor();
  await canvas.settle();
  await workbench.docsImage('log');
  await illustrateInBoth(workbench, canvas, 'log');
});
