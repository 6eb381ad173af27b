import { expect, test } from 'vitest';
import { example, useWorkbench } from '../workbench/harness';

import { illustrateInBoth } from './illustrate';

const files = Object.fromEntries(
  ['broken', 'cave', 'courtyard', 'gallery'].map((name) => [`${name}.poly.json`, example(`${name}.poly.json`)]),
);
const workbench = useWorkbench({ files, settings: { 'breadcrumbs.enabled': false }, deviceScaleFactor: 1.5 });

test('the canvas', async () => {
  const canvas = await workbench.open('cave.poly.json');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await canvas.lookFrom('55.5, 44');
  await canvas.panel('queries').getByRole('option').first().click();
  await canvas.answer();
  await canvas.settle();
  await workbench.docsImage('canvas');
});

test('shapes from selected code', async () => {
  await workbench.closeEditors();
  workbench.write(
    'clip.py',
    `# intersection() gives a ring that crosses itself
subject = [(0, 0), (10, 0), (10, 8), (5, 5), (0, 8)]
clip = [(6, 3), (14, 3), (14, 11), (6, 11)]

result = Polygon([(6, 3), (10, 8), (10, 3), (6, 5.6)])
`,
  );
  await workbench.openFile('clip.py');
  await workbench.page.locator('.editor-instance .view-lines').click();
  await workbench.page.keyboard.press('Control+a');
  await workbench.command('Sightline: Draw Selection');
  const canvas = await workbench.canvas('clip.py:1');
  await canvas.button('Dismiss').click();
  await canvas.button('Panels').click();
  await canvas.panel('shapes').getByRole('option', { name: 'result' }).click();
  await canvas.press('f');
  await canvas.settle();
  await workbench.docsImage('shapes');
  await illustrateInBoth(workbench, canvas, 'draw');
});

test('defects, beside the text', async () => {
  await workbench.closeEditors();
  await workbench.setTheme('light');
  const canvas = await workbench.open('broken.poly.json');
  const editor = await workbench.textBeside();
  await workbench.command('View: Focus Problems (Errors, Warnings, Infos)');
  await editor.locator('.squiggly-error').first().waitFor();
  await expect.poll(() => canvas.notices()).toContain('spike');
  await canvas.settle();
  await workbench.docsImage('defects');
});

test('a floor plan', async () => {
  await workbench.closeEditors();
  await workbench.command('View: Toggle Panel Visibility');
  const canvas = await workbench.open('plan.poly.json', example('plan.poly.json'));
  for (const title of ['All saved queries', 'Seen by none']) await canvas.panel('layers').getByText(title).click();
  await canvas.locator('[data-note="coverage"]', { hasText: 'viewpoints' }).waitFor();
  await canvas.settle();
  await workbench.docsImage('plan');
});
