import { test } from 'vitest';
import { useWorkbench } from '../workbench/harness';
import {
  addWatch,
  continueTo,
  HULL_PROGRAM,
  launchFile,
  nodeLaunch,
  startDebugging,
} from '../workbench/harness/debugging';

const workbench = useWorkbench({
  files: { 'hull.js': HULL_PROGRAM, ...launchFile(nodeLaunch('hull.js')) },
  settings: { 'breadcrumbs.enabled': false, 'debug.toolBarLocation': 'floating', 'debug.openDebug': 'neverOpen' },
  deviceScaleFactor: 1.5,
});

test('a hull that grows', async () => {
  await startDebugging(workbench, 'hull.js');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await workbench.command('Sightline: Watch Expression…');
  await workbench.input('An expression to draw', 'points');
  const canvas = await workbench.canvas('Watches');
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
