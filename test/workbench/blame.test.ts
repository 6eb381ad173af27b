// "Why?" on a failing case, the way to its line, and near misses.

import { beforeEach, expect, test } from 'vitest';
import { testPython } from '../support/python';
import { example, useWorkbench } from './harness';
import { stopDebugging } from './harness/debugging';

const settings = { 'sightline.python': testPython(), 'window.dialogStyle': 'custom' };
const workbench = useWorkbench({ files: { 'wrapping.py': example('blame/wrapping.py') }, settings });
beforeEach(async () => {
  if (await workbench.page.locator('.debug-toolbar').isVisible()) await stopDebugging(workbench);
  await workbench.closeEditors();
});

const WRAPPED = {
  task: 'hull',
  input: {
    points: [
      [0, 0],
      [0.2005067259324388, 2.9932920092860726],
      [0.06683557531081293, 0.9977640030953575],
      [2, 0],
    ],
  },
  call: 'wrapping.py#hull',
};

async function askWhy(canvas) {
  await canvas.button('Why?').click();
  await workbench.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Run' }).click();
  await expect.poll(() => canvas.notices(), { timeout: 60_000 }).toMatch(/is the cause/);
}

async function debugToIt(canvas, line: number) {
  await canvas.button('Debug to it').click();
  await workbench.page.locator('.debug-top-stack-frame-line').first().waitFor();
  await expect.poll(() => workbench.page.locator('.statusbar').innerText()).toContain(`Ln ${line},`);
  await workbench.command('Debug: Focus on Variables View');
  return () => workbench.page.locator('.debug-variables').first().innerText();
}

test("the walkthrough's example is blamed, drawn, marked at its line, and debugged to that evaluation", async () => {
  await workbench.command('Sightline Test: New Example of a Rounding Bug');
  const canvas = await workbench.canvas('graham.poly.json');
  await askWhy(canvas);
  expect(await canvas.panel('blame').innerText()).toMatch(/graham\.ts:6.*-8\.88e-16.*1\.9e-16.*robust-predicates/s);
  expect((await canvas.layer('blame.points')).shapes[0].xy).toEqual([
    0, 0, -4.593323530742264, -1.975190862152166, -1.8373294122969057, -0.7900763448608664,
  ]);
  expect((await canvas.layer('blame.misses')).shapes.at(-1).label).toContain('exaggerated');
  await workbench.screenshots('blame');
  const variables = await debugToIt(canvas, 6);
  await expect.poll(variables).toMatch(/\[0, 0\].*\[-1\.837.*\[-4\.593/s);
  await workbench.page.locator('.squiggly-warning').first().waitFor();
  await workbench.screenshot('blame-stopped');
});

test('Python stops at its evaluation too', async () => {
  const canvas = await workbench.open('wrapped.poly.json', { version: 2, case: WRAPPED });
  await askWhy(canvas);
  expect(await canvas.panel('blame').innerText()).toMatch(/wrapping\.py:9.*fractions/s);
  const { xy } = (await canvas.layer('blame.points')).shapes[0];
  const variables = await debugToIt(canvas, 9);
  for (const x of [xy[0], xy[2], xy[4]]) await expect.poll(variables).toContain(String(x));
});

test('a fault of logic is not blamed on rounding', async () => {
  workbench.write('first.js', 'const hull = ({ points }) => points.filter(([x, y]) => x * y - 9 < 0);');
  const input = {
    points: [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
    ],
  };
  const canvas = await workbench.open('logic.poly.json', {
    version: 2,
    case: { task: 'hull', input, output: [0, 1, 3], call: 'first.js#hull' },
  });
  await askWhy(canvas);
  expect(await canvas.notices()).toContain('No sign that Sightline can see');
  expect(await canvas.layer('blame.points')).toBeUndefined();
});

test('near misses are listed, and drawn opened on their true sides', async () => {
  const overlays = [
    {
      kind: 'polygon',
      name: 'floor',
      points: [
        [0, 0],
        [10, 0],
        [10, 3],
        [0, 3],
      ],
    },
    {
      kind: 'path',
      name: '<b>saw',
      points: [
        [1, 6],
        [2, 3 + 2 ** -51],
        [3, 6],
        [5, 3],
        [7, 6],
        [8, 3 - 2 ** -51],
        [9, 6],
        [9.5, 3.01],
      ],
    },
  ];
  const canvas = await workbench.open('near.poly.json', { version: 2, overlays });
  await canvas.button('Near misses').click();
  const note = () => canvas.locator('[data-note="near"]').innerText();
  await expect.poll(note).toMatch(/2 near misses within .*1 exact contact\. Gaps are exaggerated/);
  const rings = (await canvas.layer('near.misses')).shapes.filter(({ kind }) => kind === 'points');
  expect(rings.map(({ xy: [x, y] }) => [x, y > 3.05 ? 'above' : y < 2.95 && 'below']).sort()).toEqual([
    [2, 'above'],
    [8, 'below'],
  ]);
  expect((await canvas.layer('near.contacts')).shapes.map(({ xy }) => xy)).toEqual([[5, 3]]);
  await canvas.panel('near').getByText('Near an edge').first().click();
  expect(await canvas.panel('near').innerText()).toContain('of “<b>saw” is 4.44e-16 to the');
  await workbench.screenshots('near-misses');
  await canvas.panel('near').getByRole('textbox').fill('0.02');
  await canvas.panel('near').getByRole('textbox').press('Enter');
  await expect.poll(note).toContain('3 near misses within 0.02');
  await canvas.press('x');
  await expect.poll(() => canvas.layer('near.misses')).toBeUndefined();
});
