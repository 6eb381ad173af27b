// Real libraries' types under real debuggers, as a user sees them.

import path from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { root } from '../../scripts/lib/shell.mjs';
import { CPP, JAVASCRIPT, PYTHON } from '../subjects/expected';
import { testPython } from '../support/python';
import { subject } from '../support/subjects';
import { useWorkbench } from './harness';
import {
  addWatch,
  drawn,
  launchFile,
  nodeLaunch,
  removeWatches,
  startDebugging,
  stopDebugging,
  watch,
  watchRow,
} from './harness/debugging';

const { file, program, line } = subject('libraries.cpp');
const NODE = `import { values } from ${JSON.stringify(path.join(root, 'test/subjects/libraries.mjs'))};
function main({ coords, count, triangles, node, delaunator, plane, shape, box, ray }) {
  class Site { constructor(east, north) { Object.assign(this, { id: 1, east, north }); } }
  const sites = [new Site(0, 1), new Site(2, 3)];
  debugger;
}
main(values);
`;
const workbench = useWorkbench({
  files: {
    'main.mjs': NODE,
    ...launchFile(
      nodeLaunch('main.mjs'),
      {
        name: 'python',
        type: 'debugpy',
        python: testPython(),
        program: path.join(root, 'test/subjects/libraries.py'),
        console: 'internalConsole',
      },
      {
        name: 'cpp',
        type: 'lldb-dap',
        program,
        preRunCommands: [`breakpoint set --file ${path.basename(file)} --line ${line}`],
      },
    ),
  },
});
let canvas;
afterEach(async () => {
  await removeWatches(canvas);
  await stopDebugging(workbench);
});

async function readAll(name: string, rows) {
  await startDebugging(workbench, name);
  canvas = await watch(workbench, rows[0][0]);
  for (const [expression, summary, detail] of rows) {
    await addWatch(canvas, expression, summary);
    expect(await watchRow(canvas, expression).locator('.summary').innerText()).toBe(summary);
    if (typeof detail === 'string') expect(await watchRow(canvas, expression).innerText()).toContain(detail);
    else if (detail) expect(await drawn(canvas, expression), expression).toEqual(detail);
    expect(await canvas.locator('.watch .codicon-error').count(), expression).toBe(0);
    if (/^(vor|pierced|plane)$/.test(expression)) await workbench.screenshot(`watch-${expression}`);
    await removeWatches(canvas);
  }
}

test('three.js, earcut and delaunator under js-debug; a question, and fields of one’s own', async () => {
  await readAll('main.mjs', JAVASCRIPT);
  await addWatch(canvas, 'coords', '4 points');
  await addWatch(canvas, 'triangles', 'could be indices');
  expect(await drawn(canvas, 'triangles')).toEqual([]);
  await workbench.screenshots('watch-question');
  await canvas.locator('[data-notice="question"]').getByRole('button', { name: 'Indices into coords' }).click();
  await expect.poll(() => watchRow(canvas, 'triangles').innerText()).toContain('mesh of 2 faces, 4 points');

  await addWatch(canvas, 'sites', 'Not recognised');
  await watchRow(canvas, 'sites').getByRole('button', { name: 'Choose fields…' }).first().click();
  for (const [field, role] of [
    ['east', "the point's x"],
    ['north', "the point's y"],
  ]) {
    await workbench.page.getByPlaceholder('A field to give a role').waitFor();
    await workbench.screenshot('watch-fields');
    await workbench.pick(field);
    await workbench.pick(role);
  }
  await workbench.pick('Done');
  await expect.poll(() => drawn(canvas, 'sites')).toEqual([0, 1, 2, 3]);
  expect(JSON.parse(workbench.read('.vscode/settings.json'))).toEqual({
    'sightline.watchTypes': { Site: { x: 'east', y: 'north' } },
  });

  await canvas.button('Judge shapes…').click();
  for (const text of ['Delaunay triangulation', 'coords']) await workbench.pick(text);
  const kept = await workbench.canvas('Watches, kept');
  await expect
    .poll(() => kept.locator('[data-panel="findings"]').textContent())
    .toMatch(/Is “triangles” the Delaunay triangulation of “coords”\? (Yes|No)\./);
  await workbench.page.locator('.tab', { hasText: 'Watches, kept' }).click({ button: 'middle' });
});

test('Shapely, SciPy and SymPy under debugpy', () => readAll('python', PYTHON));

test('CGAL, Boost.Geometry, Eigen, Clipper and plain C++ under lldb-dap', () =>
  readAll('cpp', [...CPP, ['many', '100,000 points']]));
