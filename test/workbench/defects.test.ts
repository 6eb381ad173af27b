import { beforeEach, expect, test } from 'vitest';
import { example, useWorkbench } from './harness';

const workbench = useWorkbench();
beforeEach(() => workbench.closeEditors());

const BROKEN = example('broken.poly.json');
const width = async (canvas) => canvas.scene().then(({ view }) => view.maxX - view.minX);
const problemRow = (text: string) => workbench.page.locator('.markers-panel .monaco-list-row', { hasText: text });

test('a polygon that is not simple is drawn with its defects named and marked, and one undo takes back its repair', async () => {
  const canvas = await workbench.open('broken.poly.json', BROKEN);
  const drawn = await canvas.outline();
  expect(await canvas.notices()).toContain('cannot be queried');
  const rows = await canvas.panel('defects').getByRole('option').allInnerTexts();
  expect(rows.join('\n')).toMatch(/^Crossing\s*Edges 8 and 10 cross at \(5.5, 10.5\)/m);
  const [red, green] = await canvas.pixel([4.75, 11.25]);
  expect(red - green).toBeGreaterThan(60);
  await workbench.screenshot('defects');

  await canvas.button('Repair').click();
  await expect.poll(() => canvas.notices()).toMatch(/would drop 1 piece.*% of the area/);
  expect(await canvas.panel('repair').innerText()).toMatch(/spike/i);
  expect((await canvas.layer('repair.dropped')).shapes).toHaveLength(1);
  expect(await canvas.outline()).toEqual(drawn);
  await workbench.screenshot('repair-preview');
  await canvas.button('Keep as shapes').click();
  await expect.poll(() => canvas.area()).toBeGreaterThan(100);
  expect(await canvas.panel('shapes').innerText()).toContain('dropped piece 1');
  expect(await canvas.layer('defects')).toBeUndefined();
  await workbench.screenshot('repaired');
  await canvas.press('Control+z');
  await expect.poll(() => canvas.outline()).toEqual(drawn);
});

test('a quick fix in the text drops one spike', async () => {
  const canvas = await workbench.open('fix.poly.json', BROKEN);
  const editor = await workbench.textBeside();
  await editor.locator('.squiggly-error').first().waitFor();
  await workbench.goTo(10, 7);
  await workbench.command('Quick Fix...');
  await workbench.page.locator('.action-widget', { hasText: 'Drop this spike' }).waitFor();
  await workbench.screenshot('quick-fix');
  await workbench.page.keyboard.press('Enter');
  expect(await workbench.saved('fix.poly.json')).toBe(BROKEN.replace('    [15, 5],\n    [12, 5],\n', ''));
  await expect.poll(() => canvas.panel('defects').innerText()).not.toContain('spike');
});

test('selecting a defect zooms to it, even one that is a few ulps wide', async () => {
  const ulp = 2 ** -43;
  const [x, y] = [1000, 700];
  const vertices = [
    [0, 0],
    [x, y],
    [x + 4 * ulp, y + 4 * ulp],
    [x + 4 * ulp, y],
    [x, y + 4 * ulp],
    [0, 900],
  ];
  const canvas = await workbench.open('tiny.poly.json', { vertices });
  await canvas.panel('defects').getByRole('option').first().click();
  await expect.poll(() => width(canvas)).toBeLessThan(40 * ulp);
  await canvas.settle();
  expect(await canvas.labels()).toEqual(expect.arrayContaining(['1', '2', '3', '4']));
  await canvas.hover(vertices[3]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toContain(`Vertex 3\n${vertices[3].join(', ')}`);
  await workbench.screenshot('ulps');
});

test('the Problems view and "Go to Next Problem" lead to the defect on the canvas', async () => {
  const canvas = await workbench.open('my problems 100%.poly.json', BROKEN);
  const middle = async () => canvas.scene().then(({ view }) => Math.round((view.minX + view.maxX) * 5) / 10);
  await workbench.command('View: Focus Problems (Errors, Warnings, Infos)');
  await problemRow('Crossing. Edges').getByText('show', { exact: true }).click();
  await expect.poll(middle).toBe(5.5);
  await workbench.screenshot('problems');

  await workbench.textBeside();
  await workbench.goTo(9, 1);
  await workbench.command('Go to Next Problem (Error, Warning, Info)');
  await expect.poll(middle).toBe(15);
});

test('a ring with no area is told so', async () => {
  const canvas = await workbench.open('flat.poly.json', '{ "vertices": [[4,4],[3,4],[1,4],[4,4],[1,2]] }');
  expect(await canvas.notices()).toContain('has no area');
  await canvas.button('Repair').click();
  await expect.poll(() => workbench.notifications()).toMatch(/no area/);
});
