// The first five minutes: the package's page, the manual, the walkthrough, the Start pane and the palette.

import { statSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { example, useWorkbench } from './harness';
import { InspectorDriver } from './harness/inspector';
import { ROOM } from './harness/polygons';

const workbench = useWorkbench();
beforeEach(() => workbench.closeEditors());

async function pageWith(heading: string) {
  let found;
  const look = async () => {
    for (const frame of workbench.page.frames())
      if (
        await frame
          .getByRole('heading', { name: heading, exact: true })
          .count()
          .catch(() => 0)
      )
        return (found = frame);
  };
  await expect.poll(look).toBeDefined();
  return found;
}

test('the package is under 3 MB, and its page has no link or picture that could break', async () => {
  expect(statSync('.cache/workbench/sightline.vsix').size).toBeLessThan(3e6);
  await workbench.command('View: Show Extensions');
  await workbench.page.locator('.extension-list-item', { hasText: 'See your geometry' }).click();
  const page = await pageWith('Find your bug');
  expect(await page.locator('img, a[href]:not(#scroll-to-top)').count()).toBe(0);
  await workbench.screenshots('package-page');
});

test('the manual opens from the package, with its pictures and its links', async () => {
  await workbench.command('Sightline: Open the Manual');
  const isShown = (page) =>
    page
      .locator('img')
      .first()
      .evaluate((image) => image.naturalWidth > 0);
  const first = await pageWith('Manual');
  await expect.poll(() => isShown(first)).toBe(true);
  await workbench.screenshot('manual');
  await first.getByRole('link', { name: 'The inspector', exact: true }).last().click();
  const second = await pageWith('Terms');
  await expect.poll(() => isShown(second)).toBe(true);
});

test('each step of the walkthrough runs, in any order', async () => {
  const { page } = workbench;
  await workbench.command('Sightline: Get Started');
  await page.locator('.getting-started-step.expanded').waitFor();
  await workbench.screenshot('walkthrough');
  const follow = async (step: string, title: string) => {
    const item = page.locator(`.getting-started-step[data-step-id$="#${step}"]`);
    if (!(await item.getAttribute('class')).includes('expanded')) await item.locator('.step-title').click();
    await item.locator('.monaco-button').click();
    return workbench.canvas(title);
  };
  const inspector = new InspectorDriver(workbench, await follow('cell', 'cave.poly.json'));
  await inspector.shapes('inspect.lines');
  const drawn = await follow('draw', 'Text');
  await expect.poll(() => drawn.panel('shapes').textContent()).toMatch(/subject.*clip.*result/s);
  await workbench.screenshot('walkthrough-draw');
  const log = await follow('log', 'scan.log');
  await log.button('First broken rule').waitFor();
  await log.press('b');
  await expect.poll(() => log.notices()).toContain('Not convex');
  await workbench.screenshot('walkthrough-log');
  const found = await follow('fuzz', 'failure.poly.json');
  await found.button('Why?').waitFor();
  expect(JSON.parse(workbench.read('failure.poly.json')).case.input.points.length).toBeLessThan(8);
  await workbench.screenshot('walkthrough-fuzz');
  await (await follow('blame', 'graham.poly.json')).button('Why?').waitFor();
  for (const [step, method] of [
    ['open', 'direct'],
    ['method', 'psi'],
  ]) {
    await follow(step, 'cave.poly.json');
    await expect.poll(async () => (await inspector.canvas.state()).answer?.view.used).toBe(method);
  }
  await follow('steps', 'cave.poly.json');
  await inspector.shapes('inspect.triangle');
  await follow('version', 'cave.poly.json');
  await expect.poll(() => inspector.sentence('version')).toContain("of the viewpoint's cell");
  await workbench.screenshot('walkthrough-version');
});

test('the Start pane and the palette offer what fits what is open', async () => {
  const { page } = workbench;
  await workbench.command('View: Show Sightline');
  const start = () => page.locator('.sidebar .pane', { hasText: 'Start' }).first().innerText();
  const offered = async (group: string) => {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${group}:`);
    const rows = page.locator('.quick-input-list .label-name', { hasText: `${group}: ` });
    await rows.first().waitFor();
    const titles = await rows.allInnerTexts();
    await page.keyboard.press('Escape');
    return titles.join();
  };
  await expect.poll(start).toContain('Draw Selection or Clipboard');
  expect(await offered('Sightline Test')).not.toMatch(/Judge|Run Case|Record/);
  await workbench.screenshots('start');
  await workbench.open('room.poly.json', ROOM);
  await expect.poll(start).toContain('Click in the polygon');
  expect(await start()).not.toContain('Draw Selection');
  expect(await offered('Sightline Test')).toMatch(/^(?!.*Run Case).*Record/);
  await workbench.open('broken.poly.json', example('broken.poly.json'));
  await expect.poll(start).toContain('Repair It');
  await workbench.open('union.poly.json', example('union.poly.json'));
  await expect.poll(start).toContain('Shrink It');
  expect(await offered('Sightline Test')).toMatch(/^(?!.*Record).*Run Case/);
  await workbench.screenshots('start-case');
});

test('by keyboard alone: from an example to a view, a trace, and every control of the canvas', async () => {
  const { page } = workbench;
  const choose = async (text: string) => {
    await page.locator('.quick-input-box input').waitFor();
    await page.keyboard.type(text);
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text }).waitFor();
    await page.keyboard.press('Enter');
  };
  await page.keyboard.press('F1');
  await choose('New Polygon from Example');
  await page.getByPlaceholder('The example to start from').waitFor();
  await choose('Art gallery');
  const canvas = await workbench.canvas('gallery.poly.json');
  const focused = () =>
    canvas.frame.evaluate(
      () =>
        document.hasFocus() &&
        (document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent),
    );
  await canvas.answer();
  await expect.poll(focused).toContain('Polygon canvas');
  await page.keyboard.press('n');
  await expect.poll(async () => (await canvas.state()).answer?.viewpoint).toEqual({ vertex: 0 });
  await page.keyboard.press('i');
  await canvas.locator('[data-tab="trace"] .sentence').waitFor();
  const reached = [];
  for (let i = 0; i < 22; i++) {
    await page.keyboard.press('Shift+Tab');
    reached.push(await focused());
    if (reached.at(-1) === 'Look from a point') break;
  }
  expect(reached).toEqual(expect.arrayContaining(['Fit', 'Method', 'Edit vertices', 'Look from a point']));
  await workbench.screenshot('keyboard');
});
