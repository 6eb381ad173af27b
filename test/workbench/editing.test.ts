import { beforeEach, expect, test } from 'vitest';
import { useWorkbench } from './harness';
import { pairs, ROOM, ROOM_VERTICES } from './harness/polygons';

const workbench = useWorkbench();
beforeEach(() => workbench.closeEditors());

async function openForEditing(name: string) {
  const canvas = await workbench.open(name, ROOM);
  await canvas.button('Edit vertices').click();
  return canvas;
}

test('a drag shows the region and the defects live, changes two numbers, and is undone in one step', async () => {
  const canvas = await openForEditing('drag.poly.json');
  await canvas.drag([2, 2], [2.62, 2.38], async () => {
    await expect.poll(() => canvas.area()).toBeGreaterThan(10.5);
    await canvas.hover([1, -0.2]);
    await expect.poll(() => canvas.notices()).toContain('cross');
    await workbench.screenshot('drag-crossing');
    await canvas.hover([2.62, 2.38]);
    await expect.poll(() => canvas.notices()).toBe('');
    expect(await workbench.page.locator('.tab.dirty').count()).toBe(0);
  });
  expect(await workbench.saved('drag.poly.json')).toBe(ROOM.replace('[2, 2]', '[2.6, 2.4]'));
  await canvas.press('Control+z');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES);
  expect(await workbench.saved('drag.poly.json')).toBe(ROOM);
});

test('inserting and deleting keep saved queries and the viewpoint at their places', async () => {
  const canvas = await openForEditing('insert.poly.json');
  await canvas.lookFrom('v5');
  await canvas.drag([4, 1], [3.6, 1]);
  const inserted = ROOM.replace('    [4, 2],', '    [3.6, 1],\n    [4, 2],').replace('"vertex": 4', '"vertex": 5');
  expect(await workbench.saved('insert.poly.json')).toBe(inserted);
  expect(await canvas.state()).toMatchObject({ viewpoint: { vertex: 6 }, selection: { vertex: 2 } });
  await canvas.press('Delete');
  expect(await workbench.saved('insert.poly.json')).toBe(ROOM);
  expect((await canvas.answer()).viewpoint).toEqual({ vertex: 5 });
});

test('the context menu and the keys edit too', async () => {
  const canvas = await openForEditing('menu.poly.json');
  await canvas.menu([2, 0], 'Insert Vertex');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES.toSpliced(2, 0, 2, 0));
  await canvas.click([2, 0]);
  await canvas.press('Shift+ArrowUp');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES.toSpliced(2, 0, 2, 0.1));
  await canvas.menu([2, 0.1], 'Delete Vertex');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES);
});

test('Escape abandons a drag, and a drag that races with a change to the text is refused', async () => {
  const canvas = await openForEditing('race.poly.json');
  await canvas.drag([2, 2], [3, 3], () => workbench.page.keyboard.press('Escape'));
  expect(await canvas.outline()).toEqual(ROOM_VERTICES);
  await expect.poll(() => canvas.area()).toBe(10);

  const rewritten = [0, 0, 1, 0, ...ROOM_VERTICES.slice(2)];
  await canvas.drag([2, 2], [3, 3], async () => {
    workbench.write('race.poly.json', { vertices: pairs(rewritten) });
    await expect.poll(() => canvas.outline()).toEqual(rewritten);
  });
  await expect.poll(() => canvas.notices()).toContain('the text has changed');
  expect(await canvas.outline()).toEqual(rewritten);
  expect(await workbench.page.locator('.tab.dirty').count()).toBe(0);
});

test('a new polygon is drawn on the grid, given a hole and saved', async () => {
  await workbench.command('Sightline: Draw a New Polygon…');
  const canvas = await workbench.canvas('polygon.poly.json');
  await canvas.locator('.hint', { hasText: 'Click each corner' }).waitFor();
  for (const corner of [
    [-3.1, -2.9],
    [4.1, -3],
    [1, 1],
    [0, 3.1],
  ])
    await canvas.click(corner);
  await canvas.press('Backspace');
  await canvas.press('Backspace');
  await canvas.click([0.1, 3.9]);
  await workbench.screenshot('drawing');
  await canvas.click([-3, -3]);
  await expect.poll(() => canvas.outline()).toEqual([-3, -3, 4, -3, 0, 4]);

  await canvas.press('d');
  for (const corner of [
    [0, -1],
    [1, -1],
    [0, 1],
  ])
    await canvas.click(corner);
  await canvas.press('Enter');
  await canvas.button('Add as a hole').click();
  await canvas.locator('.size', { hasText: '1 hole' }).waitFor();
  expect(JSON.parse(await workbench.saved('polygon.poly.json'))).toMatchObject({
    vertices: pairs([-3, -3, 4, -3, 0, 4]),
    holes: [pairs([0, -1, 1, -1, 0, 1])],
  });
});
