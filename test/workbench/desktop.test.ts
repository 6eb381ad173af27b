// What desktop VS Code does and a browser does not, replayed: its events, its menu bar, and a user's own key bindings.

import { beforeEach, expect, test } from 'vitest';
import { useWorkbench } from './harness';
import { ROOM, ROOM_VERTICES } from './harness/polygons';

const workbench = useWorkbench({
  settings: { 'window.menuBarVisibility': 'classic', 'window.customMenuBarAltFocus': true },
  keybindings: [
    { key: 'm', command: '-sightline.measureTool' },
    { key: 'r', command: 'sightline.measureTool' },
  ],
});
beforeEach(() => workbench.closeEditors());

const isPressed = async (canvas, name) =>
  (await canvas.locator(`vscode-button[aria-label="${name}"]`).getAttribute('aria-pressed')) === 'true';

const ENDINGS = {
  'a context menu, as Ctrl+click on macOS': (canvas) =>
    canvas.locator('.stage').evaluate((stage) => stage.dispatchEvent(new MouseEvent('contextmenu'))),
  'lost capture': (canvas) => canvas.locator('.stage').evaluate((stage) => stage.releasePointerCapture(1)),
  'a move with no button down': (canvas) =>
    canvas
      .locator('.stage')
      .evaluate((stage) => stage.dispatchEvent(new PointerEvent('pointermove', { isPrimary: true, buttons: 0 }))),
};

test.each(Object.keys(ENDINGS))('a press that is never released ends at %s', async (ending) => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  await canvas.press('e');
  await canvas.drag([4, 2], [3.5, 3], async () => {
    await expect.poll(() => canvas.outline()).not.toEqual(ROOM_VERTICES);
    await ENDINGS[ending](canvas);
    await canvas.hover([3, 3.5]);
    await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES);
  });
  expect(await canvas.outline()).toEqual(ROOM_VERTICES);
});

test('Alt+click goes without snapping and leaves the menu bar alone, which a tap of Alt elsewhere still reaches', async () => {
  const { keyboard, mouse } = workbench.page;
  const canvas = await workbench.open('room.poly.json', ROOM);
  const menuHasFocus = () => workbench.page.evaluate(() => Boolean(document.activeElement.closest('.menubar')));
  await canvas.click([1, 1]);
  await keyboard.down('Alt');
  await canvas.click([3.97, 1]);
  await keyboard.up('Alt');
  expect((await canvas.answer()).viewpoint).toHaveProperty('point');
  // The letter goes the same way as the release of Alt, and after it.
  await keyboard.press('e');
  await expect.poll(() => isPressed(canvas, 'Edit vertices')).toBe(true);
  expect(await menuHasFocus()).toBe(false);
  const { x, y } = await canvas.locator('.readout').boundingBox();
  await mouse.move(x + 5, y + 5);
  await keyboard.press('Alt');
  await expect.poll(menuHasFocus).toBe(true);
});

test('a vertex is added and removed with the keys of a Mac laptop', async () => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  for (const key of ['e', 'n', 'a']) await canvas.press(key);
  await expect.poll(() => canvas.outline()).toEqual([0, 0, 2, 0, ...ROOM_VERTICES.slice(2)]);
  await expect.poll(async () => (await canvas.state()).selection).toEqual({ vertex: 1 });
  await canvas.press('Backspace');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES);
});

test('a key can be rebound, and letters that are typed into a field stay text', async () => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  await canvas.press('v');
  const before = await canvas.probe('acted');
  const field = canvas.locator('.toolbar vscode-text-field input').first();
  await field.fill('');
  await field.pressSequentially('e2 0.5');
  await field.press('Enter');
  expect((await canvas.answer()).viewpoint).toEqual({ edge: 2, t: 0.5 });
  await canvas.locator('.stage').press('m');
  await canvas.press('r');
  expect(await isPressed(canvas, 'Measure')).toBe(true);
  expect(await canvas.probe('acted')).toBe(before + 1);
});

test('a pinch zooms about the fingers, and a sideways swipe does not zoom', async () => {
  const canvas = await workbench.open('room.poly.json', ROOM);
  const width = async () => (await canvas.scene()).view.maxX - (await canvas.scene()).view.minX;
  const [before, place] = [await width(), await canvas.onPage([1, 1])];
  await canvas.hover([1, 1]);
  await workbench.page.mouse.wheel(80, 0);
  await workbench.page.keyboard.down('Control');
  await workbench.page.mouse.wheel(0, -20);
  await workbench.page.keyboard.up('Control');
  await expect.poll(width).toBeCloseTo(before / Math.exp(0.2));
  expect(await canvas.onPage([1, 1])).toEqual(place.map((value) => expect.closeTo(value, 0)));
});

test('a letter acts on the canvas that it was pressed in, before the workbench has noticed the focus there', async () => {
  const left = await workbench.open('room.poly.json', ROOM);
  await workbench.command('View: Split Editor Right');
  const right = await workbench.canvas('room.poly.json', 1);
  await right.answer();
  await left.press('e');
  await right.press('o');
  expect([await isPressed(left, 'Edit vertices'), await isPressed(right, 'Orientation of three vertices')]).toEqual([
    true,
    true,
  ]);
});
