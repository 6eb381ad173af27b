import { renameSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { useWorkbench } from './harness';
import { pairs, ROOM, ROOM_VERTICES } from './harness/polygons';

const workbench = useWorkbench();
beforeEach(() => workbench.closeEditors());

test('typing redraws the same page with the same camera, and broken text keeps the last picture', async () => {
  const canvas = await workbench.open('typed.poly.json', ROOM);
  await canvas.press('-');
  await workbench.textBeside();
  await workbench.goTo(7, 7);
  const { view } = await canvas.scene();
  await workbench.page.keyboard.type('.5');
  await expect.poll(() => canvas.outline()).toEqual(ROOM_VERTICES.with(4, 4.5));
  await expect.poll(() => canvas.area()).toBe(10.5);

  await workbench.page.keyboard.type('x');
  await expect.poll(() => canvas.notices()).toMatch(/^Line 7: .*last picture/);
  expect(await canvas.outline()).toEqual(ROOM_VERTICES.with(4, 4.5));
  expect((await canvas.lookFrom('1, 1')).view.area).toBe(12.5);
  await workbench.screenshot('broken-text');
  await canvas.press('Escape');
  await workbench.textBeside();
  await workbench.goTo(1, 1);
  await canvas.button('Go to error').click();
  await workbench.page.locator('.statusbar', { hasText: 'Ln 7,' }).waitFor();

  await workbench.page.keyboard.press('Control+z');
  await expect.poll(() => canvas.notices()).toBe('');
  expect((await canvas.scene()).view).toEqual(view);
});

test('the text cursor and the selection follow each other', async () => {
  const canvas = await workbench.open('cursor.poly.json', ROOM);
  const editor = await workbench.textBeside();
  await workbench.goTo(8, 6);
  await expect.poll(async () => (await canvas.state()).selection).toEqual({ vertex: 3 });
  await workbench.goTo(14, 12);
  await expect.poll(async () => (await canvas.state()).viewpoint).toEqual({ vertex: 4 });
  await canvas.click([4, 0]);
  await expect.poll(() => editor.locator('.active-line-number').innerText()).toBe('6');
  expect((await canvas.state()).selection).toEqual({ vertex: 1 });
});

test('overlays are drawn, and again when another program rewrites or replaces the file', async () => {
  const file = (points) => ({
    vertices: pairs(ROOM_VERTICES),
    overlays: [
      { name: '<i>route</i>', kind: 'path', points },
      { kind: 'polygon', color: '#00ff00', points: pairs([2.5, 0.5, 3.5, 0.5, 3.5, 1.5, 2.5, 1.5]) },
    ],
  });
  const canvas = await workbench.open('overlays.poly.json', file(pairs([1, 1, 1, 3])));
  const route = async () => (await canvas.layer('overlay.0'))?.shapes[0].xy;
  expect(await route()).toEqual([1, 1, 1, 3]);
  const [red, green] = await canvas.pixel([3.1, 1.1]);
  expect(green - red).toBeGreaterThan(25);

  workbench.write('overlays.poly.json', file(pairs([1, 1, 1, 3, 0.5, 3])));
  await expect.poll(route).toEqual([1, 1, 1, 3, 0.5, 3]);
  workbench.write('next.tmp', file(pairs([1, 1, 1.5, 3.5])));
  renameSync(path.join(workbench.folder, 'next.tmp'), path.join(workbench.folder, 'overlays.poly.json'));
  await expect.poll(route).toEqual([1, 1, 1.5, 3.5]);

  await canvas.panel('shapes').getByRole('checkbox', { name: 'Show <i>route</i>' }).click();
  await expect.poll(route).toBeUndefined();
});

test('two editors of one file have their own viewpoints, and both follow an edit', async () => {
  const left = await workbench.open('twice.poly.json', ROOM);
  await workbench.command('View: Split Editor Right');
  const right = await workbench.canvas('twice.poly.json', 1);
  await right.answer();
  await right.lookFrom('1, 1');
  expect([await left.area(), await right.area()]).toEqual([10, 12]);
  await right.press('e');
  await right.drag([4, 2], [3, 2]);
  await expect.poll(async () => [await left.area(), await right.area()]).toEqual([9, 11]);
});

test('the view, the viewpoint and the method survive hiding the tab and reloading the window', async () => {
  let canvas = await workbench.open('kept.poly.json', ROOM);
  await canvas.chooseMethod('direct');
  await canvas.lookFrom('e2 0.25');
  await canvas.press('+');
  const { view } = await canvas.scene();
  const expectKept = async () => {
    canvas = await workbench.canvas('kept.poly.json');
    expect(await canvas.answer()).toMatchObject({ viewpoint: { edge: 2, t: 0.25 }, view: { used: 'direct' } });
    await expect.poll(async () => (await canvas.scene()).view).toEqual(view);
  };
  await workbench.open('other.poly.json', ROOM);
  await workbench.openFile('kept.poly.json');
  await expectKept();
  await workbench.reload();
  await expectKept();
});

test('the schema completes keys', async () => {
  await workbench.open('schema.poly.json', ROOM);
  await workbench.textBeside();
  await workbench.goTo(3, 3);
  const suggestions = workbench.page.locator('.suggest-widget .monaco-list-row');
  await expect
    .poll(async () => {
      await workbench.page.keyboard.press('Escape');
      await workbench.page.keyboard.press('Control+Space');
      await suggestions
        .first()
        .waitFor({ timeout: 3000 })
        .catch(() => undefined);
      return (await suggestions.allInnerTexts()).join();
    })
    .toContain('overlays');
});
