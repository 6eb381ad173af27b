import { expect, test } from 'vitest';
import { useWorkbench } from './harness';
import { ROOM } from './harness/polygons';

// `npm start` relies on this.
const files = { 'room.poly.json': ROOM, '.vscode/settings.json': { 'sightline.openOnStartup': 'room.poly.json' } };
const workbench = useWorkbench({ files });

test('a folder can name a polygon to open on the canvas at start-up', async () => {
  const canvas = await workbench.canvas('room.poly.json');
  expect((await canvas.answer()).view.area).toBe(10);
});
