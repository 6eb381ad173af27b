// The paper's methods and the inspector on a polygon whose arrangements are far too large to build whole.

import { beforeEach, expect, test } from 'vitest';
import { createIndex } from '../../src';
import { generate, nastyViewpoints } from '../../src/fuzz/generators';
import { areaOf, holds } from '../support/plane';
import { useWorkbench } from './harness';
import { InspectorDriver } from './harness/inspector';
import { pairs } from './harness/polygons';

const workbench = useWorkbench();
beforeEach(async () => {
  await workbench.page.setViewportSize({ width: 1280, height: 800 });
  await workbench.closeEditors();
});

const coast = generate('coast', 20_000, 1);
const direct = createIndex(coast.vertices, { method: 'direct' });
const [{ point }] = nastyViewpoints(coast, 40, 1, ['interior']).sort(
  (a, b) => direct.query(b.viewpoint).edges.length - direct.query(a.viewpoint).edges.length,
);

async function openCoast(name: string) {
  const canvas = await workbench.open(name, { vertices: coast.vertices });
  await canvas.lookFrom(point.join(', '));
  await canvas.chooseMethod('psi');
  await expect.poll(() => canvas.readout()).toMatch(/Method psi\s+Time .*Building \d/s);
  return new InspectorDriver(workbench, canvas);
}

test('a cell of a tile is shown in insets, and its neighbours lead over the edge of the tile', async () => {
  const inspector = await openCoast('tiles.poly.json');
  const { canvas } = inspector;
  const tab = inspector.tab('cell');
  expect(await canvas.area()).toBeCloseTo(direct.query({ point }).area, 6);
  await inspector.open('cell');
  expect(await tab.locator('.tiled').innerText()).toContain('numbered within the tile');
  const ring = async (id) => pairs((await inspector.shapes(id))[0].xy);
  const tile = await ring('inspect.tile');
  expect([holds(tile, point), holds(await ring('inspect.cell'), point)]).toEqual([true, true]);
  await expect
    .poll(() => canvas.locator('.insets span').allInnerTexts())
    .toEqual([expect.stringMatching(/^Tile/), expect.stringMatching(/^Cell \d/)]);

  // The tour of a tile's cells starts at its edge.
  await canvas.frame.getByRole('tab', { name: 'Tree version' }).click();
  await inspector.tab('version').getByLabel('Version', { exact: true }).fill('0');
  await expect.poll(() => inspector.sentence('version')).toContain('of cell 0.');
  await canvas.frame.getByRole('tab', { name: 'Cell' }).click();
  await expect.poll(() => inspector.sentence('cell')).toContain('point of cell 0 has');
  await tab
    .getByRole('button', { name: /^Cross the tile's/ })
    .first()
    .click();
  await tab.getByText('Coming from cell 0 of another tile').waitFor();
  expect(holds(await ring('inspect.tile'), point)).toBe(false);
  expect(await tab.locator('.chip.entered, .chip.left').count()).toBe(0);
  await tab.getByRole('button', { name: "Back to the viewpoint's" }).click();
  await expect.poll(() => ring('inspect.tile')).toEqual(tile);

  await canvas.button('Zoom to tile').click();
  await expect.poll(() => canvas.button('Zoom to tile').count()).toBe(0);
  const { view } = await canvas.scene();
  expect(areaOf(tile) / ((view.maxX - view.minX) * (view.maxY - view.minY))).toBeGreaterThan(0.2);
});

test('at 900 × 600 the inspector stays open beside a canvas of half the width, and nothing in it is cut off', async () => {
  const inspector = await openCoast('small.poly.json');
  const { canvas } = inspector;
  await inspector.open('trace');
  await workbench.page.setViewportSize({ width: 900, height: 600 });
  await expect.poll(() => canvas.frame.evaluate(() => window.innerWidth)).toBeLessThan(600);
  const sticksOut = (selector: string) =>
    canvas.locator(selector).evaluateAll((all) =>
      all
        .filter((one) => one.checkVisibility())
        .flatMap((one) => {
          const { right, bottom } = one.getBoundingClientRect();
          return right > window.innerWidth || bottom > window.innerHeight || one.scrollWidth > one.clientWidth + 1
            ? [one.outerHTML]
            : [];
        }),
    );
  for (const [title, name] of [
    ['Steps', 'trace'],
    ['Cell', 'cell'],
    ['Tree version', 'version'],
  ]) {
    await canvas.frame.getByRole('tab', { name: title }).click();
    await inspector.tab(name).waitFor();
    const stage = await canvas.locator('.stage').boundingBox();
    expect(stage.width).toBeGreaterThanOrEqual((await canvas.frame.evaluate(() => window.innerWidth)) / 2);
    expect(stage.height).toBeGreaterThan(300);
    expect(await sticksOut('.tabs, [data-tab] .controls, .controls input, .sentence, .readout')).toEqual([]);
  }
  expect(await sticksOut('[data-tab="version"] .diagram > li > .node')).toEqual([]);
  expect(await inspector.tab('version').getByText(/keys…/).count()).toBeGreaterThan(0);
  expect(await inspector.tab('version').locator('.diagram .node.new, .diagram .node.changed').count()).toBeGreaterThan(
    0,
  );

  // Only the size of a tile keeps numbers this long out of the field.
  const field = inspector.tab('version').getByLabel('Version', { exact: true });
  await field.evaluate((input) => {
    input.parentElement.style.setProperty('--digits', '7');
    input.value = '8888888';
  });
  expect(await sticksOut('[data-tab] .controls, .controls input')).toEqual([]);
});

test('long work shows its share done, and another method stops it', async () => {
  const canvas = await workbench.open('long.poly.json', { vertices: generate('coast', 300_000, 1).vertices });
  await canvas.lookFrom('v7');
  await new InspectorDriver(workbench, canvas).open('trace');
  await canvas.frame.evaluate(() => {
    window.shown = [];
    const note = () => window.shown.push(document.querySelector('.readout').textContent);
    new MutationObserver(note).observe(document.querySelector('.readout'), { childList: true });
  });
  await canvas.chooseMethod('optimal');
  await canvas.frame.waitForFunction(() =>
    ['.readout', '[data-panel="inspector"] .excuse'].every((place) =>
      /optimal index.* \d+%/.test(document.querySelector(place).textContent),
    ),
  );
  await canvas.chooseMethod('direct');
  await expect.poll(() => canvas.readout()).toContain('Method direct');
  expect(await canvas.frame.evaluate(() => window.shown.filter((text) => text.includes('Method optimal')))).toEqual([]);
  await expect.poll(async () => [await canvas.notices(), await workbench.notifications()]).toEqual(['', '']);
});

test('with holes, the pickers say which methods suit, and a hidden place is explained', async () => {
  // prettier-ignore
  const holes = [[[5, 3], [7, 3], [7, 6], [5, 6]]];
  const canvas = await workbench.open('pillar.poly.json', {
    vertices: [
      [0, 0],
      [12, 0],
      [12, 8],
      [0, 8],
    ],
    holes,
  });
  const inspector = new InspectorDriver(workbench, canvas);
  const note = (method) => canvas.locator(`vscode-option[value="${method}"]`).getAttribute('aria-description');
  expect([await note('auto'), await note('psi')]).toEqual([
    'Everyday use · suits this polygon',
    expect.stringContaining('takes no holes'),
  ]);
  await workbench.command('Sightline Canvas: Select Method');
  const row = workbench.page.locator('.quick-input-list .monaco-list-row', { hasText: 'quadratic' });
  expect(await row.innerText()).toMatch(/takes no holes.*The paper's bounds: .*Here: /s);
  await workbench.page.keyboard.press('Escape');

  await canvas.lookFrom('2, 4');
  await canvas.menu([10, 4], 'Why Is This Hidden?');
  await expect.poll(() => inspector.sentence('hidden')).toContain('is hidden by edge 7, of hole 0');
  expect((await inspector.shapes('inspect.path'))[0].xy.slice(0, 6)).toEqual([2, 4, 5, 3, 7, 3]);
  await workbench.screenshot('hidden-by-a-hole');
  await canvas.frame.getByRole('tab', { name: 'Cell' }).click();
  await canvas.button('Use psi, without the holes').click();
  await inspector.shapes('inspect.cell');
});
