// The decompositions as layers and as trees, checked against the engine; the exported picture.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { createIndex } from '../../src';
import { generate } from '../../src/fuzz/generators';
import { Inspector } from '../../src/inspect/inspector';
import { psiJson } from '../../src/inspect/json';
import { MAX_PIECES } from '../../src/inspect/structure-shapes';
import { areaOf, holds } from '../support/plane';
import { example, useWorkbench } from './harness';
import { InspectorDriver } from './harness/inspector';
import { pairs } from './harness/polygons';

const workbench = useWorkbench({ settings: { 'sightline.method': 'optimal' } });
beforeEach(() => workbench.closeEditors());

const CAVE = example('cave.poly.json');
const { vertices } = JSON.parse(CAVE);
const engine = new Inspector(createIndex(vertices, { method: 'optimal', lazy: true }));
const nodes = psiJson(engine.psi.psi, engine.index.engine.route.layers);
const subpolygon = ({ gate: [i, j] }) => vertices.slice(i, j + 1);
const ringsOf = ({ xy, ringStarts }) => ringStarts.map((start, i) => pairs(xy).slice(start, ringStarts[i + 1]));
const sorted = (points) => points.map(String).sort();

let files = 0;
async function open(text = CAVE) {
  const canvas = await workbench.open(`shape-${files++}.poly.json`, text);
  if (!(await workbench.page.locator('.sidebar .pane-header', { hasText: 'Ψ' }).isVisible()))
    await workbench.command('View: Show Sightline');
  return new InspectorDriver(workbench, canvas);
}

test('the layers draw the structures of the index, down to the depth that is chosen', async () => {
  const inspector = await open();
  const names = ['triangulation', 'balanced', 'cores', 'triangles', 'gates', 'bridges'];
  await inspector.toggleLayers(...names.map((name) => `structure.${name}`));
  const points = async (name) => (await inspector.shapes(`structure.${name}`)).flatMap(({ xy }) => pairs(xy));
  const ends = (lists) => sorted(lists.flat().map((id) => vertices[id]));
  expect(sorted(await points('bridges'))).toEqual(ends(nodes.flatMap(({ bridges }) => bridges)));
  expect(sorted(await points('gates'))).toEqual(ends(nodes.map(({ gate }) => gate)));
  for (const name of ['triangulation', 'balanced']) expect(await points(name)).toHaveLength(2 * (vertices.length - 3));
  const [outlines, apexes] = await inspector.shapes('structure.triangles');
  const sides = nodes.flatMap(({ triangles }) => triangles.map((triangle) => triangle.sides));
  expect(outlines.ringStarts).toHaveLength(sides.length);
  expect(sorted(pairs(apexes.xy))).toEqual(ends([...new Set(sides.flat().map(([apex]) => apex))]));
  const coreArea = async () =>
    (await inspector.shapes('structure.cores')).flatMap(ringsOf).reduce((sum, ring) => sum + areaOf(ring), 0);
  const whole = Math.abs(areaOf(vertices));
  expect(await coreArea()).toBeCloseTo(whole);
  await inspector.canvas.frame.getByLabel('Depth', { exact: true }).fill('0');
  const pockets = nodes
    .filter(({ parent }) => parent === 0)
    .reduce((sum, node) => sum + Math.abs(areaOf(subpolygon(node))), 0);
  await expect.poll(coreArea).toBeCloseTo(whole - pockets);
});

test('rows give sizes, gates and marks, light what they stand for, and are found from a point', async () => {
  const inspector = await open();
  const { canvas } = inspector;
  await inspector.row(`Node 0${vertices.length} vertices`).waitFor();
  await inspector.row('Core').click();
  const [top] = nodes[0].triangles;
  await inspector.row(`Triangle ${top.id}top`).click();
  await inspector.row(`Side ${top.sides[0][0]}–${top.sides[0].at(-1)}`).click();
  const side = top.sides[0].map((vertex) => vertices[vertex]);
  expect(pairs((await inspector.shapes('inspect.selected.side'))[0].xy)).toEqual(
    side.slice(1).flatMap((end, i) => [side[i], end]),
  );
  await inspector.row('Core').click();
  await inspector.selectedRow().filter({ hasText: 'Core' }).waitFor();

  await canvas.menu([63, 8], 'Reveal Node at Point');
  await inspector.selectedRow().filter({ hasText: 'gate' }).waitFor();
  const id = Number(/Node (\d+)/.exec(await inspector.selectedRow().locator('.label-name').innerText())[1]);
  const node = nodes[id];
  expect(await inspector.selectedRow().innerText()).toContain(
    `${subpolygon(node).length} vertices · gate ${node.gate.join('–')}`,
  );
  expect((await inspector.selectedRow().innerText()).includes('border node')).toBe(node.border);
  expect(sorted(pairs((await inspector.shapes('inspect.selected'))[0].xy))).toEqual(sorted(subpolygon(node)));
  expect(
    (await inspector.shapes('inspect.selected.core')).flatMap(ringsOf).some((ring) => holds(ring, [63, 8], 0.3)),
  ).toBe(true);

  await inspector.selectedRow().hover();
  const width = async () => canvas.scene().then(({ view }) => view.maxX - view.minX);
  const before = await width();
  await inspector.selectedRow().getByLabel('Zoom to This').click();
  await expect.poll(width).toBeLessThan(before);

  await workbench.command('Sightline Canvas: Fit to View');
  await workbench.command('Sightline Inspect: Reveal Balanced Part at Point');
  await canvas.locator('.hint', { hasText: 'balanced' }).waitFor();
  await canvas.click([55, 44]);
  await inspector.selectedRow().filter({ hasText: 'Leaf' }).waitFor();
  const leaf = pairs((await inspector.shapes('inspect.selected'))[0].xy);
  expect(leaf.length === 3 && holds(leaf, [55, 44], 0.3)).toBe(true);

  await canvas.chooseMethod('quadratic');
  await inspector.row('super-level 0').waitFor();
});

test("the drawn tree lights the query's route, folds, and shares the selection", async () => {
  const inspector = await open();
  const { canvas } = inspector;
  const tree = canvas.panel('psi');
  await canvas.lookFrom('63, 8');
  await workbench.command('Sightline Inspect: Show Ψ as a Tree');
  const route = [...new Set(engine.recording({ point: [63, 8] }).events.flatMap(({ node }) => node ?? []))];
  expect(route.length).toBeGreaterThan(1);
  await expect.poll(() => tree.locator('.visited [data-row]').allInnerTexts()).toEqual(route.toReversed().map(String));
  const children = nodes.filter(({ parent }) => parent === 0);
  expect(await tree.locator('.diagram > li > ul > li > .node [data-row]').allInnerTexts()).toEqual(
    children.map(({ id }) => String(id)),
  );
  await tree.locator(`[data-row="node:${children[0].id}"]`).click();
  await inspector
    .selectedRow()
    .filter({ hasText: `gate ${children[0].gate.join('–')}` })
    .waitFor();
  expect(sorted(pairs((await inspector.shapes('inspect.selected'))[0].xy))).toEqual(sorted(subpolygon(children[0])));
  await inspector.row(`gate ${children[1].gate.join('–')}`).click();
  await tree.locator(`[data-row="node:${children[1].id}"][aria-pressed="true"]`).waitFor();
  await tree.locator('[data-fold="node:0"]').click();
  await expect.poll(() => tree.locator('.node').count()).toBe(1);
});

test('Ψ of a large polygon is paged in the trees and culled on the canvas', async () => {
  const before = await open();
  await before.row(new RegExp(`Node 0\\s*${vertices.length} vertices`)).waitFor();
  await before.row('Children').click();
  await before.row(/^Node 1/).waitFor();
  const spiral = generate('spiral', 10000, 1).vertices;
  const inspector = await open(JSON.stringify({ vertices: spiral }));
  await workbench.command('Sightline Inspect: Show Ψ as a Tree');

  await expect.poll(() => inspector.canvas.panel('psi').locator('.node').count()).toBeGreaterThan(1);
  expect(await inspector.canvas.panel('psi').locator('.node').count()).toBeLessThanOrEqual(26);
  // The last polygon's rows, and how they were folded, must be gone.
  await inspector
    .row(new RegExp(`Node 0\\s*${spiral.length.toLocaleString('en').replace(',', ',?')} vertices`))
    .waitFor();
  await inspector.row('Children').waitFor();
  expect(await inspector.row('Children').getAttribute('aria-expanded')).toBe('false');
  await inspector.row('Children').click();
  await inspector.row(/Node \d+ … Node \d+/).waitFor();
  await inspector.toggleLayers('structure.triangulation');
  expect((await inspector.shapes('structure.triangulation'))[0].xy.length).toBeLessThanOrEqual(4 * MAX_PIECES);
  expect(await inspector.canvas.locator('.bar.depth').innerText()).toContain('Zoom in for');
});

test('with holes, the tree says why it is empty and offers the outer ring', async () => {
  const inspector = await open(example('courtyard.poly.json'));
  await workbench.page.locator('.sidebar .message', { hasText: 'needs a simple polygon' }).first().waitFor();
  await inspector.row('Use the outer ring').click();
  await inspector.row(`Node 0${JSON.parse(example('courtyard.poly.json')).vertices.length} vertices`).waitFor();
});

test('the picture is exported as it is shown, as SVG and as PNG', async () => {
  const inspector = await open();
  const { canvas } = inspector;
  const { view } = await canvas.answer();
  await inspector.toggleLayers('structure.gates');
  await inspector.shapes('structure.gates');
  const save = async (format: string) => {
    await workbench.command('Sightline: Export Picture as SVG or PNG…');
    await workbench.pick(format);
    const file = path.join(workbench.folder, `shape-${files - 1}.${format.toLowerCase()}`);
    await expect.poll(() => workbench.page.locator('.quick-input-box input').inputValue()).toBe(file);
    await workbench.page.keyboard.press('Enter');
    await expect.poll(() => existsSync(file) && readFileSync(file).length).toBeGreaterThan(1000);
    return readFileSync(file);
  };
  const svg = String(await save('SVG'));
  const scene = await canvas.scene();
  expect(svg).toContain('<g id="structure.gates">');
  const region = pairs(/id="view.region"><path d="M([^"]*)"/.exec(svg)[1].split(' ').map(Number));
  const scale = scene.width / (scene.view.maxX - scene.view.minX);
  expect(-areaOf(region) / scale ** 2 / view.area).toBeCloseTo(1, 2);
  const png = (await save('PNG')).toString('base64');
  const [x, y] = (await canvas.probe('toScreen', [57, 46])).map(Math.floor);
  const painted = await workbench.page.evaluate(
    async ([png, x, y]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return [image.width, ...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
    },
    [png, x, y],
  );
  expect(painted).toEqual([scene.width, ...(await canvas.pixel([57, 46]))]);
});
