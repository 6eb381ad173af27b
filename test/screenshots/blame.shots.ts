import { test } from 'vitest';
import { example, useWorkbench } from '../workbench/harness';
import { illustrateInBoth } from './illustrate';

const files = Object.fromEntries(['graham.ts', 'graham.poly.json'].map((name) => [name, example(`blame/${name}`)]));
const settings = {
  'breadcrumbs.enabled': false,
  'window.dialogStyle': 'custom',
  'editor.fontSize': 11,
  'editor.wordWrap': 'on',
};
const workbench = useWorkbench({ files, settings, deviceScaleFactor: 1.5 });

test('a blamed sign', async () => {
  const canvas = await workbench.open('graham.poly.json');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await canvas.locator('.notice', { hasText: 'outside' }).waitFor();
  await illustrateInBoth(workbench, canvas, 'fuzz');
  await canvas.button('Why?').click();
  await workbench.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Run' }).click();
  await canvas.locator('.notice', { hasText: 'Rounding is the cause' }).waitFor();
  await illustrateInBoth(workbench, canvas, 'blame');
  await canvas.button('graham.ts:6').click();
  await workbench.page.locator('.squiggly-warning').first().waitFor();
  await workbench.page.waitForTimeout(600);
  await workbench.docsImage('blame');
});
