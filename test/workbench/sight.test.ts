// Limits and their handles, the tool for sight and path, the graph, saved queries together, and walls.

import { beforeEach, expect, test } from 'vitest';
import { example, useWorkbench } from './harness';

const workbench = useWorkbench();
beforeEach(() => workbench.closeEditors());
const ROOM = {
  version: 1,
  vertices: [
    [0, 0],
    [20, 0],
    [20, 20],
    [0, 20],
  ],
};

test('handles set the range, the direction and the angle, and a saved query keeps them', async () => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  await canvas.lookFrom('10, 10');
  await canvas.button('Range and field of view').click();
  const handle = async (key: string) =>
    (await canvas.layer('limits.handles')).shapes.findLast(({ id }) => id === key).xy;
  const limits = async () => (await canvas.state()).limits;
  await canvas.drag(await handle('range'), [19, 10]);
  await canvas.drag(await handle('facing'), [10, 19]);
  await canvas.drag(await handle('fov'), [3, 3]);
  const { range, facing, fov } = await limits();
  expect([Math.round(range), Math.round(facing / 3) * 3, Math.round(fov / 5) * 5]).toEqual([9, 90, 270]);
  await expect.poll(() => canvas.area()).toBeCloseTo((range ** 2 * Math.PI * fov) / 360, 9);
  const { xy } = (await canvas.layer('view.arcs')).shapes[0];
  expect(xy.length).toBeGreaterThan(200);
  expect(Math.hypot(xy[100] - 10, xy[101] - 10)).toBeCloseTo(range, 9);

  const field = canvas.panel('limits').getByRole('textbox', { name: 'Range' });
  await field.fill('-2');
  await field.press('Enter');
  expect(await canvas.panel('limits').innerText()).toContain('The range is -2');
  await field.fill('12');
  await field.press('Enter');
  await canvas.button('Record expected').click();
  await expect.poll(() => canvas.locator('[data-note="difference"]').innerText()).toContain('is right');
  expect(JSON.parse(await workbench.saved('room.poly.json'))).toMatchObject({
    version: 2,
    queries: [{ range: 12, facing, fov }],
  });
  await canvas.press('l');
  await expect.poll(() => canvas.area()).toBe(400);
  await canvas.panel('queries').getByText('range 12').click();
  await expect.poll(limits).toEqual({ range: 12, facing, fov });
});

test('a plan shows its walls, the way round them, its graph, and what no saved query sees', async () => {
  const canvas = await workbench.open('plan.poly.json', example('plan.poly.json'));
  await expect.poll(() => canvas.layer('view.arcs')).toBeDefined();
  await workbench.screenshots('plan');
  const toggle = (title: string) => canvas.panel('layers').getByText(title).click();
  await toggle('All saved queries');
  await toggle('Seen by none');
  await expect
    .poll(() => canvas.locator('[data-note="coverage"]').innerText())
    .toMatch(/From 3 viewpoints, an area of \d+/);
  expect((await canvas.layer('sight.lit')).shapes).toHaveLength(6);
  await workbench.screenshot('plan-coverage');
  for (const title of ['All saved queries', 'Seen by none', 'Visibility graph']) await toggle(title);
  await expect.poll(() => canvas.locator('[data-note="graph"]').innerText()).toMatch(/has \d+ edges/);
  await workbench.screenshot('plan-graph');
  await toggle('Visibility graph');

  await canvas.press('Escape');
  await canvas.button('Sight and path').click();
  await canvas.click([5, 1]);
  await canvas.click([11, 1]);
  await expect
    .poll(() => canvas.panel('way').innerText())
    .toMatch(/blocked by edge 4\. The shortest path has a length of (10|9\.9).*1 bend/);
  expect((await canvas.layer('way.path')).shapes[0].xy.slice(2, 4)).toEqual([8, 5]);
  await workbench.screenshots('plan-way');
  await canvas.drag([11, 1], [7, 6]);
  await expect.poll(() => canvas.panel('way').innerText()).toContain('They see each other');
  await canvas.press('Escape');
  await canvas.lookFrom('1, 1');
  await canvas.chooseMethod('psi');
  await expect.poll(() => canvas.notices()).toContain('has walls or obstacles');
});

test('pasted segments are looked into at once', async () => {
  await workbench.page.locator('.part.statusbar').click();
  await workbench.page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    'walls = [((0, 0), (10, 0)), ((5, -1), (5, 10)), ((0, 10), (3, 10))]',
  );
  await workbench.command('Sightline: Draw Clipboard');
  const canvas = await workbench.canvas('Clipboard');
  await expect.poll(() => canvas.panel('shapes').innerText()).toContain('among 3 walls, inside the box');
  await canvas.click([2, 4]);
  await expect.poll(() => canvas.area()).toBe(50);
  await workbench.screenshot('pasted-walls');
});
