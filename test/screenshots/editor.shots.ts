import { expect, test } from 'vitest';
import { example, useWorkbench } from '../workbench/harness';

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
