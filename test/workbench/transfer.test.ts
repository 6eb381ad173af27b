import { beforeEach, expect, test } from 'vitest';
import { chooseMenuItem, example, useWorkbench } from './harness';
import { ROOM, ROOM_VERTICES } from './harness/polygons';

const feature = (name, ring) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [ring] },
});
const ISLANDS = {
  type: 'FeatureCollection',
  features: [
    feature('Small', [
      [0, 0],
      [1, 0],
      [0, 1],
      [0, 0],
    ]),
    feature('Large $(bug)', [
      [0, 0],
      [9, 0],
      [0, 9],
      [0, 0],
    ]),
  ],
};

const workbench = useWorkbench({ files: { 'islands.geojson': ISLANDS } });
beforeEach(() => workbench.closeEditors());

async function paste(canvas, text: string) {
  await workbench.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await canvas.press('Control+v');
}

test('pasted WKT replaces the rings in one undo step, and keeps the rest of the file', async () => {
  const canvas = await workbench.open('paste.poly.json', ROOM);
  await workbench.page.evaluate(() => navigator.clipboard.writeText('SRID=4326;POLYGON ((0 0, 30 0, 0 30, 0 0))'));
  await workbench.command('Sightline: Paste Geometry…');
  await workbench.pick('Replace this polygon');
  await expect.poll(() => canvas.outline()).toEqual([0, 0, 30, 0, 0, 30]);
  expect(await workbench.saved('paste.poly.json')).toMatch(/An L-shaped room.*"owner": "kept".*"door"/s);
  await canvas.press('Control+z');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES);
});

test('a paste onto the canvas adds shapes to the file, in one undo step', async () => {
  const canvas = await workbench.open('add.poly.json', ROOM);
  await paste(canvas, 'route = [(1, 1), (3, 1), (0.1, 3)]\nc = {center: {x: 1, y: 1}, radius: 2}');
  await expect.poll(async () => (await canvas.layer('overlay.0'))?.shapes[0].xy).toEqual([1, 1, 3, 1, 0.1, 3]);
  expect(await canvas.outline()).toEqual(ROOM_VERTICES);
  expect(await workbench.saved('add.poly.json')).toMatch(
    /"version": 2.*"owner": "kept".*"name": "route".*"radius": 2/s,
  );
  await canvas.press('Control+z');
  await expect.poll(() => canvas.layer('overlay.0')).toBeUndefined();
});

test('pasted CSV fills an empty file, and text that is no polygon is refused with its cause', async () => {
  const canvas = await workbench.open('empty.poly.json', '');
  expect(await canvas.notices()).toContain('This file is empty');
  await paste(canvas, 'POLYGON ((0 0, 1 0, [x](command:a) 1))');
  await expect.poll(() => workbench.notifications()).toMatch(/clipboard cannot be read.*Line 1, column/);
  await paste(canvas, 'x;y\n0;0\n2,5;0\n0;1,5\n');
  await expect.poll(() => canvas.outline()).toEqual([0, 0, 2.5, 0, 0, 1.5]);
});

test('several polygons are imported as a picture, and a click picks one', async () => {
  await workbench.page.getByRole('treeitem', { name: 'islands.geojson' }).click({ button: 'right' });
  await chooseMenuItem(workbench.page, 'Import as');
  const canvas = await workbench.canvas('islands.poly.json');
  await canvas.panel('shapes').getByText('Large $(bug)').waitFor();
  await canvas.click([3, 3]);
  await expect.poll(() => canvas.area()).toBe(40.5);
  expect(JSON.parse(workbench.read('islands.poly.json'))).toMatchObject({
    version: 2,
    overlays: [{ name: 'Small' }, { name: 'Large $(bug)' }],
  });
});

test('the polygon is copied as WKT, and the visible region exported as GeoJSON', async () => {
  const canvas = await workbench.open('out.poly.json', ROOM);
  await canvas.answer();
  await canvas.menu([1, 1], 'Copy As');
  await workbench.pick('Polygon as WKT');
  const clipboard = () => workbench.page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toBe('POLYGON ((0 0, 4 0, 4 2, 2 2, 2 4, 0 4, 0 0))');

  await workbench.command('Sightline: Export As…');
  await workbench.pick('Visible region as GeoJSON');
  await expect
    .poll(() => workbench.page.locator('.quick-input-box input').inputValue())
    .toContain('out-visible.geojson');
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  const exported = () =>
    JSON.parse(workbench.read('out-visible.geojson')).geometry.coordinates[0].slice(1).map(String).sort();
  await expect.poll(exported).toEqual(['0,0', '0,4', '2,2', '4,0', '4,2']);
});

test('a new polygon from an example opens on the canvas, and overwrites nothing', async () => {
  workbench.write('cave.poly.json', ROOM);
  await workbench.command('Sightline: New Polygon from Example…');
  await workbench.pick('Cave');
  const canvas = await workbench.canvas('cave-2.poly.json');
  await canvas.answer();
  await workbench.screenshot('cave');
  expect(workbench.read('cave-2.poly.json')).toBe(example('cave.poly.json'));
  expect(workbench.read('cave.poly.json')).toBe(ROOM);
});
