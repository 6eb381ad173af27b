import { beforeEach, expect, test } from 'vitest';
import { METHODS } from '../../src';
import { example, useWorkbench } from './harness';
import { ROOM } from './harness/polygons';

const workbench = useWorkbench({ restricted: true });
beforeEach(() => workbench.closeEditors());

test('in Restricted Mode, every method in the picker answers with its own structure', async () => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  await workbench.page.locator('.statusbar', { hasText: 'Restricted Mode' }).waitFor();
  await canvas.lookFrom('v1');
  for (const { name } of METHODS.slice(1)) {
    await canvas.chooseMethod(name);
    await expect.poll(() => canvas.readout()).toMatch(new RegExp(`Area 10\\s.*Method ${name}\\s`, 's'));
  }
});

test('the boundary and vertex methods move the viewpoint to where they can answer, and say so', async () => {
  const canvas = await workbench.open('snap.poly.json', ROOM);
  await canvas.lookFrom('3, 0.4');
  await canvas.chooseMethod('boundary');
  expect((await canvas.answer()).viewpoint).toEqual({ edge: 0, t: 0.75 });
  expect(await canvas.locator('[data-note="method"]').innerText()).toContain('snaps to the boundary');
  await workbench.screenshot('boundary');
  await canvas.chooseMethod('vertex');
  await canvas.click([1.5, 1.4]);
  expect(await canvas.answer()).toMatchObject({ viewpoint: { vertex: 3 }, view: { area: 12 } });
  expect(await canvas.locator('[data-note="method"]').innerText()).toContain('nearest vertex');
});

test("the paper's methods offer the outer ring of a polygon with holes", async () => {
  const canvas = await workbench.open('courtyard.poly.json', example('courtyard.poly.json'));
  const withHoles = (await canvas.answer()).view.area;
  await workbench.screenshot('courtyard');
  await canvas.chooseMethod('psi');
  await expect.poll(() => canvas.notices()).toContain('needs a simple polygon');
  await canvas.button('Use the outer ring').click();
  await expect.poll(() => canvas.area()).toBeGreaterThan(withHoles);
  expect((await canvas.answer()).view.used).toBe('psi');
  await workbench.screenshot('outer-ring');
  await canvas.button('Use them again').click();
  await expect.poll(() => canvas.area()).toBe(withHoles);
});
