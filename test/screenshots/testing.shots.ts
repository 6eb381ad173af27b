import path from 'node:path';
import { expect, test } from 'vitest';
import { createIndex } from '../../src';
import { readPolygon, toPoints, writePolyJson } from '../../src/format';
import { example, useWorkbench } from '../workbench/harness';
import { startFuzzing } from '../workbench/harness/fuzzing';

const gallery = readPolygon(example('gallery.poly.json'));
const index = createIndex(gallery.vertices);
const queries = gallery.queries.map((query, i) => {
  const [x, y] = index.explain(query.viewpoint).at;
  // The first was recorded from a step to one side.
  return { ...query, expected: toPoints(index.query(i === 0 ? { point: [x + 1, y] } : query.viewpoint).points) };
});
const files = { 'gallery.poly.json': writePolyJson({ ...gallery, queries }) };
const settings = { 'breadcrumbs.enabled': false, 'testing.automaticallyOpenTestResults': 'neverOpen' };
const workbench = useWorkbench({ files, settings, deviceScaleFactor: 1.5 });

test('a failed test', async () => {
  await workbench.page.locator('.activitybar [aria-label^="Testing"]').first().click();
  await workbench.page.locator('.test-explorer .monaco-tl-twistie.collapsible').click();
  await workbench.command('Test: Run All Tests');
  const canvas = await workbench.canvas('gallery.poly.json');
  await expect.poll(() => canvas.notices()).toContain('first difference');
  await canvas.answer();
  await canvas.settle();
  await workbench.docsImage('expected');
});

test('what the fuzzer found', async () => {
  await workbench.closeEditors();
  await workbench.setTheme('light');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await startFuzzing(workbench, `node "${path.resolve('examples/adapters/visibility-polygon.cjs')}"`, 2);
  const canvas = await workbench.canvas('failure.poly.json');
  await expect.poll(() => canvas.notices()).toContain('first difference');
  await canvas.answer();
  await canvas.settle();
  await workbench.docsImage('fuzzing');
});

test('a saved case', async () => {
  await workbench.closeEditors();
  await workbench.command('Notifications: Clear All Notifications');
  await workbench.setTheme('dark');
  const canvas = await workbench.open('union.poly.json', example('union.poly.json'));
  await expect.poll(() => canvas.notices()).toContain('misses');
  await canvas.settle();
  await workbench.docsImage('case');
});
