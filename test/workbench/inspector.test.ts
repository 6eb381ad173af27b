// The inspector's panel, checked against an index that the test builds for itself.

import { beforeEach, expect, test } from 'vitest';
import { createIndex, METHODS } from '../../src';
import { Inspector } from '../../src/inspect/inspector';
import { itemOf } from '../../src/inspect/items';
import { traceJson } from '../../src/inspect/json';
import { areaOf, distanceToPath, holds } from '../support/plane';
import { example, useWorkbench } from './harness';
import { InspectorDriver } from './harness/inspector';
import { pairs, ROOM } from './harness/polygons';

const workbench = useWorkbench({ settings: { 'sightline.method': 'psi' } });
beforeEach(() => workbench.closeEditors());

const CAVE = example('cave.poly.json');
const { vertices } = JSON.parse(CAVE);
const point = [55, 44] as const;
const recorded = (method, viewpoint = { point }) =>
  new Inspector(createIndex(vertices, { method, lazy: true })).recording(viewpoint);
const chipName = (item) => item.diagonal?.join('–') ?? ('edge' in item ? `e${item.edge}` : `v${item.vertex}`);
const namesOf = ({ mesh, cones }, keys) => [...keys].map((key) => chipName(itemOf(mesh, cones, key)));
const largest = (looks) =>
  looks.reduce((a, b) => (b.finding.structure.versions > a.finding.structure.versions ? b : a));

let files = 0;
async function openCave() {
  const canvas = await workbench.open(`cave-${files++}.poly.json`, CAVE);
  await canvas.answer();
  return new InspectorDriver(workbench, canvas);
}

async function showAll(list) {
  const more = list.getByText(/\d+ (more|keys)…/);
  while ((await more.count()) > 0) await more.first().click();
}

test('each step says and draws what the engine did, forward by key and back by button', async () => {
  const inspector = await openCave();
  const { canvas } = inspector;
  const trace = traceJson(recorded('psi'));
  expect(new Set(trace.map(({ kind }) => kind))).toEqual(new Set(['locate', 'look-up', 'clip', 'merge', 'report']));
  await inspector.open('trace');
  for (const { kind, text, cell, elements, region, through } of trace) {
    await expect.poll(() => inspector.sentence('trace')).toBe(text);
    if (through) {
      expect(pairs((await inspector.shapes('inspect.passage'))[0].xy)).toEqual(
        through.vertices.map((id) => vertices[id]),
      );
      expect(holds(pairs((await inspector.shapes('inspect.cone'))[0].xy), point, 1e-9)).toBe(true);
      await showAll(inspector.tab('trace'));
      const chips = inspector.tab('trace').locator(cell ? '.chip' : '.chip.kept');
      expect(await chips.allInnerTexts()).toEqual((cell?.elements ?? elements).map(chipName));
    }
    if (cell) expect(pairs((await inspector.shapes('inspect.cell'))[0].xy)).toEqual(cell.polygon);
    if (kind === 'merge') expect(pairs((await inspector.shapes('inspect.so-far'))[0].xy)).toEqual(region);
    expect((await canvas.layer('view.region')).shapes).toEqual([]);
    await canvas.press('.');
  }
  await canvas.button('Previous step').click();
  await expect.poll(() => inspector.sentence('trace')).toBe(trace.at(-2).text);
  await canvas.button('Close Inspector').click();
  expect(areaOf(pairs((await inspector.shapes('view.region'))[0].xy))).toBeCloseTo(await canvas.area());
});

test("the cutting's cells, canonical subsets, and the boundary's intervals with their versions are drawn", async () => {
  const inspector = await openCave();
  const { canvas } = inspector;
  const visit = async (trace, wanted) => {
    const step = trace.findIndex(wanted);
    await expect.poll(() => inspector.tab('trace').getByRole('option').count()).toBe(trace.length);
    await inspector.tab('trace').getByRole('option').nth(step).click();
    await expect.poll(() => inspector.sentence('trace')).toBe(trace[step].text);
    return trace[step];
  };
  await canvas.chooseMethod('tradeoff');
  await inspector.open('trace');
  const stabbing = traceJson(recorded('tradeoff'));
  const { cutting, subsets } = await visit(
    stabbing,
    (step) => step.cutting?.length > 1 && step.subsets.some((s) => s.canonical),
  );
  expect((await inspector.shapes('inspect.cutting')).map(({ xy }) => pairs(xy))).toEqual(
    cutting.map((cell) => cell.polygon),
  );
  const corners = (await inspector.shapes('inspect.subsets')).filter(({ kind }) => kind === 'points');
  expect(corners.map(({ xy }) => pairs(xy))).toEqual(
    subsets
      .filter((s) => s.canonical)
      .map(({ elements }) => elements.filter((e) => 'vertex' in e).map((e) => vertices[e.vertex])),
  );

  await canvas.lookFrom('e40 0.5');
  await canvas.chooseMethod('boundary');
  const { view } = await canvas.answer();
  const { interval } = await visit(
    traceJson(recorded('boundary', { edge: 40, t: 0.5 })),
    (step) => step.interval?.version > 0,
  );
  expect(distanceToPath(pairs((await inspector.shapes('inspect.interval'))[0].xy), view.at)).toBeLessThan(1e-9);
  await canvas.button('Inspect this tree version').click();
  await expect.poll(() => inspector.sentence('version')).toContain(`Version ${interval.version} holds`);
  expect(await inspector.tab('version').locator('.diagram .chip:not(.pivot)').allInnerTexts()).toEqual(
    interval.elements.map(chipName),
  );
});

test('a cell lists what it stores, names its lines, and says what changes next door', async () => {
  const inspector = await openCave();
  const { canvas } = inspector;
  const tab = inspector.tab('cell');
  await canvas.menu([50, 47], 'Inspect Arrangement Cell at Point');
  await tab.waitFor();
  const { viewpoint } = await canvas.answer();
  expect(viewpoint.point[0]).toBeCloseTo(50, 0);
  const { looks } = recorded('psi', viewpoint);
  await expect.poll(() => tab.locator('option').count()).toBe(looks.length);
  await tab.locator('select').selectOption('0');
  const [look] = looks;
  const { structure, version } = look.finding;
  await expect.poll(() => inspector.sentence('cell')).toContain(`cell ${version}, where the viewpoint is`);
  await showAll(tab);
  expect(await tab.locator('.chip').allInnerTexts()).toEqual(namesOf(look, structure.views.keys(version)));
  expect(holds(pairs((await inspector.shapes('inspect.cell'))[0].xy), viewpoint.point)).toBe(true);
  const lines = await inspector.shapes('inspect.lines');
  expect(lines).toHaveLength(Math.min(300, structure.arrangement.data.ends.length / 2));

  const chip = tab.locator('.chip.vertex').first();
  await chip.hover();
  expect((await inspector.shapes('inspect.entry'))[0].xy).toEqual(vertices[(await chip.innerText()).slice(1)]);
  expect(holds(pairs((await inspector.shapes('inspect.entry.cone'))[0].xy), viewpoint.point)).toBe(true);

  const [ax, ay, bx, by] = lines[0].xy;
  await canvas.hover([(ax + bx) / 2, (ay + by) / 2]);
  const [, u, v] = /Line through vertices (\d+) and (\d+)/.exec(await canvas.locator('.tooltip').innerText());
  const [[ux, uy], [vx, vy]] = [vertices[u], vertices[v]];
  const offset = ((vx - ux) * ((ay + by) / 2 - uy) - (vy - uy) * ((ax + bx) / 2 - ux)) / Math.hypot(vx - ux, vy - uy);
  expect(Math.abs(offset)).toBeLessThan(1);

  await tab
    .getByRole('button', { name: /^Cross/ })
    .first()
    .click();
  await tab.getByText(`Coming from cell ${version}`).waitFor();
  const next = Number(/point of cell (\d+)/.exec(await inspector.sentence('cell'))[1]);
  const [here, there] = [version, next].map((cell) => structure.arrangement.sidesOf(cell));
  expect(here.filter((side, line) => side !== there[line])).toHaveLength(1);
  const [before, after] = [version, next].map((cell) => namesOf(look, structure.views.keys(cell)));
  expect(await tab.locator('.chip.entered').allInnerTexts()).toEqual(after.filter((name) => !before.includes(name)));
  expect(await tab.locator('.chip.left').allInnerTexts()).toEqual(before.filter((name) => !after.includes(name)));
});

test('moving the viewpoint into the next cell says what entered and left', async () => {
  const canvas = await workbench.open('gallery.poly.json', example('gallery.poly.json'));
  const inspector = new InspectorDriver(workbench, canvas);
  await canvas.lookFrom('43, 21');
  await inspector.open('cell');
  // Edge 21 stands on the line x = 44, and faces west.
  await canvas.drag([43, 21], [46, 21]);
  await expect.poll(() => inspector.tab('cell').locator('.chip.left').allInnerTexts()).toEqual(['e21', 'v22']);
  expect(await inspector.tab('cell').locator('.chip.entered').count()).toBe(0);
});

test('a tree version has the stored nodes, marks the clipped range, scrubs, and compares with any other', async () => {
  const inspector = await openCave();
  const tab = inspector.tab('version');
  const look = largest(recorded('psi').looks);
  const { structure, version } = look.finding;
  const ids = (node) => (node ? [node.id, ...ids(node.branch?.left), ...ids(node.branch?.right)] : []);
  const drawn = (selector) =>
    tab.locator(`.diagram ${selector}`).evaluateAll((nodes) => nodes.map((node) => Number(node.dataset.node)));
  await inspector.open('version');
  expect(await drawn('.node')).toEqual(ids(structure.views.tree(version)));
  expect(await tab.locator('.diagram .chip.kept').allInnerTexts()).toEqual(namesOf(look, look.kept));
  const [ownCell] = await inspector.shapes('inspect.cell');

  const edge = tab.locator('.diagram .chip.edge').first();
  await edge.hover();
  const id = Number((await edge.innerText()).slice(1));
  expect(pairs((await inspector.shapes('inspect.entry'))[0].xy).sort()).toEqual(
    [vertices[id], vertices[(id + 1) % vertices.length]].sort(),
  );

  await tab.getByLabel('Scrub through versions').press('ArrowLeft');
  await expect.poll(() => inspector.sentence('version')).toContain(`of cell ${version - 1}.`);
  expect((await inspector.canvas.layer('inspect.cell'))?.shapes[0].xy).not.toEqual(ownCell.xy);
  await tab.getByLabel('Compare with version').fill(String(version));
  await expect.poll(async () => (await inspector.shapes('inspect.other'))[0].xy).toEqual(ownCell.xy);
  await tab.getByLabel('Compare with version').fill('0');
  const old = ids(structure.views.tree(0));
  await expect
    .poll(() => drawn('.node.new'))
    .toEqual(ids(structure.views.tree(version - 1)).filter((node) => !old.includes(node)));
});

test('why is this hidden: the path to a picked place, and the vertex in the way', async () => {
  const inspector = new InspectorDriver(workbench, await workbench.open('room.poly.json', ROOM));
  const { canvas } = inspector;
  await canvas.lookFrom('3, 1');
  await workbench.command('Sightline Inspect: Why Is This Hidden?');
  await expect.poll(() => inspector.excuse()).toContain('Click a vertex');
  await canvas.click([2, 4]);
  await expect.poll(() => inspector.sentence('hidden')).toContain('Vertex 4 is hidden behind vertex 3');
  expect((await inspector.shapes('inspect.path'))[0].xy).toEqual([3, 1, 2, 2, 2, 4]);
  await canvas.menu([1, 1], 'Why Is This Hidden?');
  await expect.poll(() => inspector.sentence('hidden')).toContain('is in sight');
  expect((await canvas.state()).viewpoint).toEqual({ point: [3, 1] });
});

test("the comparison has every method's own steps, or its reason for not answering", async () => {
  const inspector = await openCave();
  await inspector.open('compare');
  await expect.poll(() => inspector.sentence('compare')).toContain('all 9 methods that answer agree');
  for (const [i, { name, viewpoints }] of METHODS.entries()) {
    const cells = await inspector.tab('compare').locator('tbody tr').nth(i).locator('th, td').allInnerTexts();
    const steps = () => recorded(name).view.steps.toLocaleString('en-US');
    if (viewpoints !== 'any') expect(cells).toEqual([name, expect.stringContaining('only')]);
    else expect(cells).toEqual([name, 'yes', expect.stringMatching(/s$/), steps(), expect.stringMatching(/B$/)]);
  }
});

test('an empty panel says why, and offers the way on', async () => {
  const inspector = await openCave();
  const { canvas } = inspector;
  await canvas.chooseMethod('direct');
  await inspector.open('trace');
  await canvas.press('.');
  await expect.poll(() => inspector.sentence('trace')).toBe(traceJson(recorded('direct'))[1].text);
  await canvas.frame.getByRole('tab', { name: 'Cell' }).click();
  await expect.poll(() => inspector.excuse()).toContain('The method direct has no arrangement.');
  await canvas.button('Use psi').click();
  await inspector.shapes('inspect.cell');
  await canvas.lookFrom('-50, 0');
  await expect.poll(() => inspector.excuse()).toContain('outside the polygon');
  await canvas.press('Escape');
  await expect.poll(() => inspector.excuse()).toContain('place a viewpoint');

  workbench.write('.vscode/settings.json', { 'sightline.memoryBudgetMb': 0.1 });
  await expect.poll(async () => (await canvas.probe('options')).memoryBudgetMb).toBe(0.1);
  await canvas.typeViewpoint('55, 44');
  await expect.poll(() => inspector.excuse()).toMatch(/needs at least [\d.]+ MB/);
  await canvas
    .panel('inspector')
    .getByRole('button', { name: /^Raise the budget/ })
    .first()
    .click();
  await inspector.shapes('inspect.cell');
});

test('a shot draws the geodesic triangles that its rays pass, and a layer has them all', async () => {
  const inspector = await openCave();
  await inspector.canvas.chooseMethod('ray-shooting');
  await inspector.open('trace');
  const trace = traceJson(recorded('ray-shooting'));
  const step = trace.findIndex(({ triangles }) => triangles?.length > 1);
  const rows = inspector.tab('trace').getByRole('option');
  await expect.poll(() => rows.count()).toBe(trace.length);
  await rows.nth(step).click();
  await expect.poll(() => inspector.sentence('trace')).toBe(trace[step].text);
  const passed = trace[step].triangles.flat().map((id) => vertices[id]);
  expect(pairs((await inspector.shapes('inspect.passed'))[0].xy)).toEqual(passed);
  await inspector.toggleLayers('structure.rays');
  const all = (await inspector.shapes('structure.rays')).flatMap(({ xy }) => pairs(xy));
  expect(all).toEqual(expect.arrayContaining(passed));
  await workbench.screenshots('shot');
});
