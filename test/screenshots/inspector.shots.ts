import { describe, expect, test } from 'vitest';
import { generate } from '../../src/fuzz/generators';
import { example, useWorkbench } from '../workbench/harness';
import { InspectorDriver } from '../workbench/harness/inspector';
import { illustrate } from './illustrate';

const files = Object.fromEntries(
  ['cave', 'gallery'].map((name) => [`${name}.poly.json`, example(`${name}.poly.json`)]),
);
const settings = { 'breadcrumbs.enabled': false, 'sightline.method': 'psi' };
const workbench = useWorkbench({ files, settings, deviceScaleFactor: 1.5 });

/** The docs take one theme of each picture. The other is left in test-results/, to be looked at. */
async function shoot(inspector: InspectorDriver, name: string, inDocs: 'light' | 'dark' | 'neither') {
  const { theme } = await inspector.canvas.scene();
  await workbench.page.mouse.move(640, 5);
  await inspector.canvas.settle();
  await (theme === inDocs
    ? workbench.docsImage(`inspector-${name}`)
    : workbench.screenshot(`inspector-${name}-${theme}`));
}

async function begin(name: string, from: string) {
  await workbench.closeEditors();
  const inspector = new InspectorDriver(workbench, await workbench.open(`${name}.poly.json`));
  await inspector.canvas.lookFrom(from);
  return inspector;
}

async function largestOption(inspector: InspectorDriver) {
  const size = (label: string) => Number(label.split('·')[1].replace(/\D/g, ''));
  return (await inspector.tab('version').locator('option').allInnerTexts()).sort((a, b) => size(b) - size(a))[0];
}

const ANSWER = ['view.region', 'view.walls', 'view.windows'];

describe.each(['dark', 'light'] as const)('%s', (theme) => {
  test('the structures', async () => {
    await workbench.setTheme(theme);
    const inspector = await begin('gallery', '44, 20');
    await workbench.command('View: Show Sightline');
    await inspector.toggleLayers(
      ...ANSWER,
      ...['cores', 'triangles', 'bridges', 'gates'].map((name) => `structure.${name}`),
    );
    await inspector.shapes('structure.gates');
    await workbench.command('Sightline Inspect: Show Ψ as a Tree');
    await inspector.canvas.menu([22, 36], 'Reveal Node at Point');
    await inspector.selectedRow().waitFor();
    await inspector.canvas.locator('.side').evaluate((side) => side.scrollTo(0, 0));
    await shoot(inspector, 'structures', 'light');
    await workbench.command('View: Toggle Primary Side Bar Visibility');
  });

  test('a query in the gallery', async () => {
    const inspector = await begin('gallery', '44, 20');
    await inspector.open('trace');
    await workbench.command('Sightline Inspect: Show Ψ as a Tree');
    await inspector.goToStep('Clip', -1);
    await shoot(inspector, 'steps', 'dark');
    await inspector.canvas.button('Close Ψ tree').click();
    await inspector.canvas.lookFrom('42, 22');
    await inspector.open('cell');
    await inspector
      .tab('cell')
      .getByRole('button', { name: /^Cross/ })
      .first()
      .click();
    await inspector.tab('cell').getByText("Back to the viewpoint's").click();
    await inspector.tab('cell').locator('.chip.kept').first().waitFor();
    await shoot(inspector, 'cell', 'light');
  });

  test('a query in the cave', async () => {
    const inspector = await begin('cave', '55, 44');
    const { canvas } = inspector;
    await illustrate(inspector, 'open');
    const layers = [...ANSWER, 'structure.cores', 'structure.gates'];
    await inspector.toggleLayers(...layers);
    await inspector.shapes('structure.gates');
    await illustrate(inspector, 'method');
    await inspector.toggleLayers(...layers);
    await inspector.open('trace');
    await inspector.goToStep('Clip', 0);
    await illustrate(inspector, 'steps');
    await inspector.open('cell');
    await illustrate(inspector, 'cell');
    await inspector.open('version');
    await illustrate(inspector, 'version');
    await canvas.lookFrom('50, 47');
    await inspector
      .tab('version')
      .locator('select')
      .selectOption({ label: await largestOption(inspector) });
    await expect
      .poll(async () => (await inspector.canvas.layer('inspect.found')).shapes[1].xy.length)
      .toBeGreaterThan(120);
    await shoot(inspector, 'version', 'dark');
    await canvas.menu([12, 30], 'Why Is This Hidden?');
    await inspector.shapes('inspect.path');
    await shoot(inspector, 'hidden', 'light');
    await inspector.open('compare');
    await expect.poll(() => inspector.sentence('compare')).toContain('agree');
    await shoot(inspector, 'compare', 'neither');
    await canvas.chooseMethod('tradeoff');
    await inspector.open('trace');
    await inspector.goToStep('Look up', -1);
    await shoot(inspector, 'cutting', 'dark');
    await canvas.chooseMethod('boundary');
    await expect.poll(() => inspector.sentence('trace')).not.toContain('cutting');
    await inspector.goToStep('Look up', -1);
    await shoot(inspector, 'intervals', 'neither');
  });
});

test('a tile', async () => {
  await workbench.setTheme('dark');
  workbench.write('coast.poly.json', { vertices: generate('coast', 20_000, 1).vertices });
  const inspector = await begin('coast', '0.1, 0.2');
  await inspector.open('cell');
  await inspector.canvas.button('Zoom to tile').waitFor();
  await shoot(inspector, 'tile', 'dark');
});
