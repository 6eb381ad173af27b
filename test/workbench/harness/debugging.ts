// Runs programs under the workbench's debuggers, and reads the watches off a canvas.

import { expect } from 'vitest';
import type { CanvasDriver, Workbench } from '.';

/** A hull that grows by gift wrapping, with a stop at each corner. */
export const HULL_PROGRAM = `const turn = (a, b, c) =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

function wrap(points) {
  const hull = [];
  let corner = points[0];
  do {
    hull.push(corner);
    let next = points.find((p) => p !== corner);
    for (const p of points)
      if (turn(corner, next, p) < 0) next = p;
    const edge = { from: corner, to: next };
    debugger;
    corner = next;
  } while (corner !== hull[0]);
  return hull;
}

const points = [
  [0, 4], [5, 5], [2, 1], [7, 3], [6, 0], [3, 6],
  [10, 2], [8, 7], [11, 6], [4, 3], [7, 10], [2, 9],
].map(([x, y]) => ({ x, y }));
const hull = wrap(points);
`;

export const launchFile = (...configurations: object[]) => ({
  '.vscode/launch.json': {
    version: '0.2.0',
    configurations: configurations.map((one) => ({ request: 'launch', internalConsoleOptions: 'neverOpen', ...one })),
  },
});

export const nodeLaunch = (name: string) => ({
  name,
  type: 'node',
  program: `\${workspaceFolder}/${name}`,
  runtimeExecutable: process.execPath,
});

export async function startDebugging(workbench: Workbench, name: string) {
  const start = workbench.page.locator('.start-debug-action-item');
  if (!(await start.isVisible()))
    await workbench.page.locator('.activitybar .action-item:has(.codicon-run-view-icon)').click();
  await start.locator('select').selectOption({ label: name });
  await start.locator('.codicon-debug-start').click();
  await workbench.page.locator('.debug-top-stack-frame-line').first().waitFor();
}

export async function stopDebugging(workbench: Workbench) {
  const stop = workbench.page.locator('.codicon-debug-stop').filter({ visible: true });
  await stop.first().click();
  await expect.poll(() => stop.count()).toBe(0);
}

export async function continueTo(workbench: Workbench, canvas: CanvasDriver, stop: number) {
  await workbench.page.locator('.debug-toolbar .codicon-debug-continue').click();
  await expect.poll(() => canvas.locator('.stops .caption').innerText()).toContain(`Stop ${stop} of ${stop}`);
}

export const watchRow = (canvas: CanvasDriver, expression: string) =>
  canvas.locator(`[data-watch=${JSON.stringify(expression)}]`);

/** Types an expression into the panel, and waits for its row to say this. */
export async function addWatch(canvas: CanvasDriver, expression: string, says: string) {
  const field = canvas.panel('watches').locator('vscode-text-field input');
  await field.fill(expression);
  await field.press('Enter');
  await expect.poll(() => watchRow(canvas, expression).innerText()).toContain(says);
}

export async function removeWatches(canvas: CanvasDriver) {
  for (let left = await canvas.locator('.watch').count(); left > 0; left--) {
    await canvas.button('Remove watch').click();
    await expect.poll(() => canvas.locator('.watch').count()).toBe(left - 1);
  }
}

/** Adds a watch by the command, and opens the list on its canvas. */
export async function watch(workbench: Workbench, expression: string) {
  await workbench.command('Sightline Debug: Watch Expression…');
  await workbench.input('An expression to draw', expression);
  return withList(await workbench.canvas('Watches'));
}

export async function withList(canvas: CanvasDriver) {
  await canvas.locator('.watch').first().waitFor({ state: 'attached' });
  if (!(await canvas.panel('watches').isVisible())) await canvas.button('Panels').click();
  return canvas;
}

/** The coordinates of a watch or of a log's name, and a circle's radius, if it is drawn. */
export async function drawn(canvas: CanvasDriver, name: string): Promise<number[] | undefined> {
  return canvas.frame.evaluate((wanted) => {
    const isDrawn = window.sightline.scene().layers.some(({ id }) => id === `debug.${wanted}`);
    const track = isDrawn ? window.sightline.tracks().find((one) => one.name === wanted) : undefined;
    return track?.shapes.flatMap(({ xy, radius }) => [...xy, ...(radius ? [radius] : [])]);
  }, name);
}
