import { expect, test } from 'vitest';
import { createIndex } from '../../src';
import { useWorkbench } from './harness';
import { pairs, ROOM, ROOM_VERTICES } from './harness/polygons';

const workbench = useWorkbench();

const index = createIndex(pairs(ROOM_VERTICES));
const width = ({ view }) => view.maxX - view.minX;
let files = 0;
const openRoom = () => workbench.open(`room-${++files}.poly.json`, ROOM);

test('a file opens on its first query, with windows apart from walls, labels and a readout', async () => {
  const canvas = await openRoom();
  await expect.poll(() => canvas.readout()).toMatch(/Area 10\s+Edges seen 4\s+Method auto.*\s+Time [\d.]+ [µm]?s/);
  expect((await canvas.layer('view.windows')).shapes[0].xy).toEqual([2, 2, 0, 4]);
  expect((await canvas.layer('view.walls')).shapes[0].xy).toHaveLength(4 * 4);
  await canvas.settle();
  expect((await canvas.labels()).sort()).toEqual(['0', '1', '2', '3', '4', '5']);
});

test('a click shows what the library answers there, and a click outside says so', async () => {
  const canvas = await openRoom();
  await canvas.click([1.2, 3.3]);
  const { viewpoint, view } = await canvas.answer();
  expect(viewpoint.point[0]).toBeCloseTo(1.2, 1);
  expect(viewpoint.point[1]).toBeCloseTo(3.3, 1);
  expect((await canvas.layer('view.region')).shapes[0].xy).toEqual([...index.query(viewpoint).points]);
  expect(view.area).toBeLessThan(12);
  const [lit, hidden] = [await canvas.pixel([1.3, 2.4]), await canvas.pixel([3.7, 1.7])];
  expect(lit[0] - hidden[0]).toBeGreaterThan(40);

  await canvas.click([3.3, 3.3]);
  await expect.poll(() => canvas.readout()).toContain('outside the polygon');
  expect((await canvas.layer('view.region')).shapes).toEqual([]);
});

test('the region follows a dragged viewpoint, and Escape puts it back', async () => {
  const canvas = await openRoom();
  const { view } = await canvas.scene();
  await canvas.drag([3, 1], [1, 1], async () => {
    await expect.poll(() => canvas.area()).toBe(12);
    await workbench.page.keyboard.press('Escape');
  });
  await expect.poll(() => canvas.area()).toBe(10);
  expect((await canvas.scene()).view).toEqual(view);
});

test('clicks snap to vertices and edges, unless Alt is held or snapping is off', async () => {
  const canvas = await openRoom();
  const clicked = async (point) => (await canvas.click(point), (await canvas.answer()).viewpoint);
  expect(await clicked([1.98, 1.98])).toEqual({ vertex: 3 });
  expect(await clicked([1, 0.015])).toEqual({ edge: 0, t: expect.closeTo(0.25, 2) });
  await workbench.page.keyboard.down('Alt');
  expect(await clicked([1.98, 1.98])).toHaveProperty('point');
  await workbench.page.keyboard.up('Alt');
  await canvas.press('s');
  expect(await clicked([1, 0.015])).toHaveProperty('point');
});

test('typed viewpoints are exact, and a bad one is explained', async () => {
  const canvas = await openRoom();
  expect((await canvas.lookFrom('0.30000000000000004, 1e-7')).viewpoint).toEqual({ point: [0.1 + 0.2, 1e-7] });
  expect((await canvas.lookFrom('e0 0.75')).view.area).toBe(index.query({ edge: 0, t: 0.75 }).area);
  await canvas.typeViewpoint('v6');
  await expect.poll(() => canvas.notices()).toContain('from 0 to 5');
});

test('the view pans, zooms at the cursor and fits again', async () => {
  const canvas = await openRoom();
  const fitted = await canvas.scene();
  await canvas.drag([3.5, 3.5], [2.5, 3.5]);
  expect((await canvas.scene()).view.minX).toBeCloseTo(fitted.view.minX + 1, 1);
  const before = await canvas.onPage([1, 3]);
  await canvas.hover([1, 3]);
  await workbench.page.mouse.wheel(0, -300);
  await expect.poll(async () => width(await canvas.scene())).toBeLessThan(width(fitted) / 1.2);
  const after = await canvas.onPage([1, 3]);
  expect(Math.hypot(after[0] - before[0], after[1] - before[1])).toBeLessThan(2);
  await canvas.button('Fit').click();
  expect((await canvas.scene()).view).toEqual(fitted.view);
});

test('hovering gives ids and exact values', async () => {
  const canvas = await workbench.open('exact.poly.json', '[[0, 0], [4, 0.1234567890123456], [0, 4]]');
  await canvas.hover([4, 0.12]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toBe('Vertex 1\n4, 0.1234567890123456');
  await canvas.hover([0, 2]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toMatch(/^Edge 2\nfrom vertex 2: 0, 4\nto vertex 0/);
});

test('the keyboard alone can move the view, place the viewpoint and choose a query', async () => {
  const canvas = await openRoom();
  const fitted = await canvas.scene();
  for (const key of ['ArrowLeft', 'ArrowDown', '+', 'Space']) await canvas.press(key);
  expect(width(await canvas.scene())).toBeLessThan(width(fitted));
  const [x, y] = (await canvas.answer()).viewpoint.point;
  expect(Math.max(x, y)).toBeLessThan(2);
  await canvas.press('Shift+ArrowUp');
  expect((await canvas.answer()).viewpoint.point[1]).toBeGreaterThan(y);
  for (const key of ['n', 'n']) await canvas.press(key);
  expect((await canvas.answer()).viewpoint).toEqual({ vertex: 1 });
  await canvas.panel('queries').getByRole('listbox').press('End');
  expect((await canvas.answer()).viewpoint).toEqual({ vertex: 4 });
});

test('a query is saved by a minimal edit, listed, chosen and removed', async () => {
  const canvas = await workbench.open('saved.poly.json', ROOM);
  await canvas.lookFrom('e1 0.25');
  await canvas.button('Save query').click();
  await workbench.input('A name for the query', '<b>window</b>');
  expect(await workbench.saved('saved.poly.json')).toBe(
    ROOM.replace('"vertex": 4 }', '"vertex": 4 },\n    { "name": "<b>window</b>", "edge": 1, "t": 0.25 }'),
  );
  const rows = canvas.panel('queries').getByRole('option');
  expect(await rows.last().innerText()).toContain('<b>window</b>');
  await rows.nth(1).click();
  expect((await canvas.answer()).viewpoint).toEqual({ vertex: 4 });
  await rows.last().click();
  await canvas.button('Remove query').click();
  expect(await workbench.saved('saved.poly.json')).toBe(ROOM);
});

test('the ruler measures between snapped points', async () => {
  const canvas = await openRoom();
  await canvas.button('Measure').click();
  await canvas.click([0.02, 0.02]);
  await canvas.click([3.98, 1.98]);
  const card = await canvas.panel('measure').innerText();
  expect(card).toMatch(/Distance\s+4\.47213595499958\s+Δx, Δy\s+4, 2\s/);
  await workbench.screenshot('measure');
});

test('the orientation probe flags a turn that floating point gets wrong', async () => {
  const canvas = await workbench.open('turn.poly.json', '[[0.5000000000000001, 0.5], [12, 12], [24, 24], [0, 24]]');
  const card = () => canvas.panel('orientation').innerText();
  await canvas.press('o');
  for (const vertex of [
    [0.5, 0.5],
    [12, 12],
    [24, 24],
  ])
    await canvas.click(vertex);
  expect(await card()).toMatch(/Exact\s+right turn \(-1\.33227e-15\)\s+Floating point\s+in line \(0\)\s+.* wrong/);
  await workbench.screenshot('orientation');
  const ids = canvas.panel('orientation').locator('input');
  await ids.fill('1 2 3');
  await ids.press('Enter');
  expect(await card()).toMatch(/Exact\s+left turn \(288\).*agree/s);
});
