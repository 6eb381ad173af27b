import { beforeEach, expect, test } from 'vitest';
import { readPolygon } from '../../src/format';
import { chooseMenuItem, useWorkbench } from './harness';
import { pairs, ROOM } from './harness/polygons';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const vertices = ring('0 0, 6 0, 6 3, 3 3, 3 6, 0 6');
const seen = ring('0 0, 6 0, 6 3, 3 3, 0 6');
const mistaken = ring('0 1, 6 0, 6 3, 3 3, 3 6, 0 6');
const SUITE = JSON.stringify({
  vertices,
  queries: [
    { name: 'right', point: [5, 1], expected: seen },
    { name: 'no test', vertex: 1 },
    { name: '<b>$(bug) wrong', point: [4, 2], expected: mistaken },
    { point: [9, 9], expected: null },
  ],
});

const workbench = useWorkbench({ files: { 'suite.poly.json': SUITE, 'plain.poly.json': ROOM } });
beforeEach(() => workbench.closeEditors());

const row = (text: string) => workbench.page.locator('.test-explorer .monaco-list-row').filter({ hasText: text });
const stateOf = (text: string) => () => row(text).first().getAttribute('aria-label');
const corners = async (canvas, layer) =>
  pairs((await canvas.layer(layer))?.shapes[0].xy ?? [])
    .map(String)
    .sort();

test('queries with "expected" are tests; a failure opens on the difference, and recording makes it pass', async () => {
  await workbench.page.locator('.activitybar [aria-label^="Testing"]').first().click();
  await row('suite.poly.json').locator('.monaco-tl-twistie').click();
  await row('9, 9').waitFor();
  expect([await row('no test').count(), await row('plain.poly.json').count()]).toEqual([0, 0]);

  await workbench.command('Test: Run All Tests');
  await expect.poll(stateOf('wrong')).toContain('Failed');
  await expect.poll(stateOf('right')).toContain('Passed');
  await expect.poll(stateOf('9, 9')).toContain('Passed');
  expect((await row('wrong').first().innerText()).replace('\u200b', '')).toContain('<b>$(bug) wrong');

  const canvas = await workbench.canvas('suite.poly.json');
  await expect.poll(() => canvas.notices()).toContain('misses a visible area of 3 and takes in a hidden area of 4.5');
  expect(await canvas.notices()).toContain('The first difference is at edge 0, from (0, 0) to (6, 0).');
  expect((await canvas.state()).savedQuery).toBe(2);
  expect(await corners(canvas, 'difference.missing')).toEqual(['0,0', '0,1', '6,0']);
  expect(await corners(canvas, 'difference.extra')).toEqual(['0,6', '3,3', '3,6']);
  await workbench.screenshot('test-failure');

  await row('wrong').first().click({ button: 'right' });
  await chooseMenuItem(workbench.page, 'Record Expected');
  await expect.poll(() => canvas.notices()).toBe('');
  expect(await canvas.locator('[data-note="difference"]').innerText()).toContain('is right');
  const { queries } = readPolygon(await workbench.saved('suite.poly.json'));
  expect(queries[2].expected.map(String).sort()).toEqual(seen.map(String).sort());
  await workbench.command('Test: Run All Tests');
  await expect.poll(stateOf('wrong')).toContain('Passed');
});

test('tests follow the files, and one that cannot be run says why', async () => {
  await workbench.command('Testing: Focus on Test Explorer View');
  const file = (points) => ({ vertices: points, queries: [{ name: 'late', vertex: 0, expected: seen }] });
  workbench.write('added.poly.json', file(ring('0 0, 2 2, 2 0, 0 3')));
  await row('added.poly.json').waitFor();
  await workbench.command('Test: Run All Tests');
  await expect.poll(stateOf('added.poly.json')).toContain('Errored');
  workbench.write('added.poly.json', { vertices });
  await row('added.poly.json').waitFor({ state: 'detached' });
});

test('Record Expected is one undo step, for a saved query and for a new viewpoint', async () => {
  const canvas = await workbench.open('record.poly.json', ROOM);
  await canvas.answer();
  await canvas.button('Record expected').click();
  await canvas.locator('[data-note="difference"]').waitFor();
  await canvas.lookFrom('v0');
  await canvas.button('Record expected').click();
  await expect.poll(async () => (await canvas.state()).savedQuery).toBe(2);
  const text = await workbench.saved('record.poly.json');
  expect(text).toContain('[4.00, 0], // digits to keep');
  expect(readPolygon(text).queries.map(({ expected }) => expected?.length)).toEqual([5, undefined, 6]);
  await workbench.command('Undo');
  expect(readPolygon(await workbench.saved('record.poly.json')).queries).toHaveLength(2);
});

test('when a program rewrites its answer in the file, the overlay and the difference follow', async () => {
  const file = (points) => ({
    vertices,
    queries: [{ point: [5, 1], actual: '<i>mine' }],
    overlays: [{ name: '<i>mine', kind: 'polygon', points }],
  });
  const canvas = await workbench.open('live.poly.json', file(vertices));
  await expect.poll(() => canvas.notices()).toMatch(/^“<i>mine” takes in .* the window between edges 2 and 5/);
  expect(await canvas.layer('difference.missing')).toBeUndefined();
  workbench.write('live.poly.json', file(seen));
  await expect.poll(() => corners(canvas, 'overlay.0')).toEqual(seen.map(String).sort());
  await expect.poll(() => canvas.notices()).toBe('');
  expect(await canvas.layer('difference.extra')).toBeUndefined();
});
