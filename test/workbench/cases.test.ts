// From a function or a bug report to a saved case, its findings, its test, and the debugger.

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { testPython } from '../support/python';
import { useWorkbench } from './harness';
import { stopDebugging } from './harness/debugging';
import { startFuzzing } from './harness/fuzzing';
import { pairs } from './harness/polygons';

const ring = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));
const SQUARE = ring('0 0, 4 0, 4 4, 0 4');

const FAN = `type Point = [number, number];

export function fan({ vertices }: { vertices: Point[] }): number[][] {
  const faces = vertices.slice(2).map((_, i) => [0, i + 1, i + 2]);
  return faces;
}
`;
const PYTHON =
  'import json, sys\n\ndef fan(case):\n    count = len(case["vertices"])\n    return [[0, 1, 2]]\n\nif __name__ == "__main__":\n    line = sys.stdin.readline()\n    breakpoint()\n    print(line)\n';
const NODE = `require('fs').writeFileSync('ran', '');\nconst line = require('fs').readFileSync(0, 'utf8');\ndebugger;\n`;
const saved = (changes) => ({
  version: 2,
  case: { task: 'triangulation', input: { vertices: SQUARE }, output: [0, 1, 2, 0, 1, 3], ...changes },
});
const files = { 'fan.ts': FAN, 'fan.py': PYTHON, 'script.js': NODE };
const settings = {
  'sightline.python': testPython(),
  'testing.automaticallyOpenTestResults': 'neverOpen',
  'window.dialogStyle': 'custom',
};

describe('in a trusted workspace', () => {
  const workbench = useWorkbench({ files, settings });
  beforeEach(async () => {
    if (await workbench.page.locator('.debug-toolbar').isVisible()) await stopDebugging(workbench);
    await workbench.closeEditors();
  });
  const dialog = () => workbench.page.locator('.monaco-dialog-box');
  const accept = async (shown: string) => {
    await expect.poll(() => dialog().innerText()).toContain(shown);
    await dialog().getByRole('button', { name: 'Run' }).click();
  };
  const row = (text: string) => workbench.page.locator('.test-explorer .monaco-list-row').filter({ hasText: text });
  test('the function at the cursor is fuzzed, and its failure opens on the findings', async () => {
    await workbench.openFile('fan.ts');
    await workbench.goTo(4, 5);
    await startFuzzing(workbench, 'the function at the cursor', 1, [], 'triangulation');
    const canvas = await workbench.canvas('failure.poly.json');
    await expect.poll(() => canvas.notices()).toMatch(/reach(es)? outside the polygon/);
    const { input, call } = JSON.parse(workbench.read('failure.poly.json')).case;
    expect([input.vertices.length, call]).toEqual([4, 'fan.ts#fan']);
    expect(await canvas.panel('layers').innerText()).toMatch(
      /Output.*Input.*Difference|Input.*Output.*Difference|Output.*Difference.*Input/s,
    );
    await workbench.screenshots('case-fuzzed');
    await canvas.panel('layers').getByText('Input').click();
    await expect.poll(() => canvas.layer('overlay.0')).toBeUndefined();

    await canvas.button('Copy as a test…').click();
    await workbench.pick('Vitest');
    await expect.poll(() => workbench.page.evaluate(() => navigator.clipboard.readText())).toContain('subject.fan(');
  });

  test('a case is drawn as it is edited, and opening it runs nothing', async () => {
    const canvas = await workbench.open('edited.poly.json', saved({ run: 'node script.js' }));
    await expect.poll(() => canvas.panel('findings').innerText()).toMatch(/Gap.*Overlap|Overlap.*Gap/s);
    expect(
      [await canvas.layer('case.missing'), await canvas.layer('case.extra')]
        .flatMap(({ shapes }) => shapes)
        .map(({ xy }) => pairs(xy).map(String).sort().join(' '))
        .sort(),
    ).toEqual(['0,0 2,2 4,0', '0,4 2,2 4,4']);
    await workbench.screenshot('case-gap');
    workbench.write(
      'edited.poly.json',
      saved({ task: 'delaunay', input: { points: ring('-4 0, 0 -1, 4 0, 0 2') }, output: [0, 1, 2, 0, 2, 3] }),
    );
    await expect.poll(() => canvas.notices()).toContain('The circle round triangle 1');
    await canvas.button('Zoom to it').click();
    await workbench.screenshot('case-circle');
    workbench.write('edited.poly.json', saved({ input: { vertices: ring('0 0, 4 4, 4 0, 0 4') } }));
    await expect.poll(() => canvas.notices()).toMatch(/^Not judged.*cross/);
    expect(await canvas.layer('case.points')).toBeUndefined();
    workbench.write('edited.poly.json', saved({ output: [0, 1, 2, 0, 2, 3] }));
    await expect.poll(() => canvas.locator('[data-note="verdict"]').innerText()).toContain('The saved output is right');
    expect(existsSync(path.join(workbench.folder, 'ran'))).toBe(false);
  });

  test('the Testing view shows a stored command first, then runs it again', async () => {
    const run = 'touch touched; cat answer # <b>[x](command:quit)\u202e';
    workbench.write('answer', '[0, 1, 2]\n');
    workbench.write('again.poly.json', { name: 'run me', ...saved({ run }) });
    await workbench.page.locator('.activitybar [aria-label^="Testing"]').first().click();
    await row('again.poly.json').locator('.monaco-tl-twistie').click();
    const runIt = async () => {
      await row('run me').hover();
      await row('run me').getByRole('button', { name: 'Run Test' }).click();
    };
    await runIt();
    await expect.poll(() => dialog().innerText()).toContain('cat answer # <b>[x](command:quit)\\u{202e}');
    await workbench.screenshot('case-consent');
    await dialog().getByRole('button', { name: 'Cancel' }).click();
    expect(existsSync(path.join(workbench.folder, 'touched'))).toBe(false);
    await runIt();
    await accept('cat answer');
    await expect.poll(() => row('run me').getAttribute('aria-label')).toContain('Failed');
    const canvas = await workbench.canvas('again.poly.json');
    await expect
      .poll(() => canvas.panel('findings').innerText())
      .toMatch(/The output of this run is wrong.*an area of 8/s);
    workbench.write('answer', '[0, 1, 2, 0, 2, 3]\n');
    await runIt();
    await expect.poll(() => row('run me').getAttribute('aria-label')).toContain('Passed');
    await expect.poll(() => canvas.notices()).toBe('');
  });

  test.each([
    [{ call: './fan.ts#fan' }, 'const faces', 'faces'],
    [{ call: 'fan.py#fan' }, 'count = len', 'case'],
    [{ run: 'node script.js' }, 'debugger', '{"vertices":[[0,0],[4,0]'],
    [{ run: `${testPython()} fan.py` }, '', '{"vertices":[[0,0],[4,0]'],
  ])('a case of %j is debugged on its input', async (source, line, variable) => {
    const canvas = await workbench.open('debugged.poly.json', saved(source));
    await expect.poll(() => canvas.panel('findings').innerText()).toContain(source.call ?? source.run);
    await canvas.button('Debug the program on this input').click();
    await accept(source.call ?? source.run);
    await workbench.page.locator('.debug-top-stack-frame-line').first().waitFor();
    await workbench.command('Debug: Focus on Variables View');
    await expect.poll(() => workbench.page.locator('.debug-variables').first().innerText()).toContain(variable);
    const number =
      (files[/\w+\.\w+(?=#|$)/.exec(source.call ?? source.run)[0]] as string)
        .split('\n')
        .findIndex((text) => text.includes(line)) + 1;
    if (line) expect(await workbench.page.locator('.statusbar').innerText()).toContain(`Ln ${number},`);
    await stopDebugging(workbench);
  });

  test('a C++ program is debugged on its input', async () => {
    workbench.write(
      'echo.cpp',
      '#include <cstdio>\nint main() {\n  char line[99];\n  std::fgets(line, 99, stdin);\n  __builtin_trap();\n}\n',
    );
    execFileSync('g++', ['-g', 'echo.cpp', '-o', 'echo'], { cwd: workbench.folder });
    const canvas = await workbench.open('native.poly.json', saved({ run: './echo' }));
    await canvas.button('Debug the program on this input').click();
    await accept('./echo');
    await workbench.page.locator('.debug-top-stack-frame-line').first().waitFor();
    await workbench.command('Debug: Focus on Variables View');
    await expect.poll(() => workbench.page.locator('.debug-variables').first().innerText()).toContain('[[0,0],[4,0]');
    await stopDebugging(workbench);
  });

  test('a pasted report is shrunk from the canvas', async () => {
    await workbench.page.locator('.part.statusbar').click();
    await workbench.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      'Fails on POLYGON((0 0, 90.5 0, 90 70, 60 20, 55 71, 30 20, 0 70, 0 0))',
    );
    await workbench.command('Sightline: Draw Clipboard');
    await workbench.canvas('Clipboard');
    await workbench.command('Sightline Test: Shrink This Case…');
    await workbench.pick('triangulation');
    await workbench.input('A command', 'fan.ts#fan');
    const canvas = await workbench.canvas('shrunk.poly.json');
    await expect.poll(() => canvas.panel('findings').innerText()).toContain('wrong for triangulation');
    expect(JSON.parse(workbench.read('shrunk.poly.json')).case.input.vertices).toHaveLength(5);
  });

  test('shapes on a canvas are judged where they are, and saved as a case', async () => {
    const overlays = [
      { kind: 'polygon', name: 'left', points: SQUARE },
      { kind: 'polygon', name: 'right', points: ring('2 2, 6 2, 6 6, 2 6') },
      { kind: 'polygon', name: '<i>both', points: ring('0 0, 4 0, 6 2, 6 6, 2 6, 2 4, 0 3') },
      {
        kind: 'mesh',
        name: 'tiles',
        points: SQUARE.toReversed(),
        faces: [
          [0, 1, 2],
          [0, 2, 3],
        ],
      },
    ];
    const canvas = await workbench.open('shapes.poly.json', { version: 2, overlays });
    const ask = async (...picks: string[]) => {
      await canvas.button('Judge shapes…').click();
      for (const text of picks) await workbench.pick(text);
    };
    await ask('triangulation of', 'left');
    await expect
      .poll(() => canvas.locator('[data-note="verdict"]').innerText())
      .toContain('Is “tiles” a triangulation of “left”? Yes.');
    await ask('triangulation of', 'right');
    await expect.poll(() => canvas.notices()).toContain("Point 0 of the mesh, (0, 4), is none of the input's points.");
    await ask('union', 'both', 'left');
    await expect
      .poll(() => canvas.panel('findings').innerText())
      .toMatch(/Is “<i>both” the union of “left” and “right”\? No\..*takes in an area of 2 .*misses an area of 1 /s);
    await workbench.screenshots('judged-shapes');
    await canvas.button('Save as a new case').click();
    await expect
      .poll(async () => (await workbench.canvas('union.poly.json')).notices())
      .toContain('takes in an area of 2');
  });
});

describe('in Restricted Mode', () => {
  const workbench = useWorkbench({
    files: { ...files, 'case.poly.json': saved({ run: 'node script.js' }) },
    settings,
    restricted: true,
  });

  test('a case opens on its findings, and nothing runs', async () => {
    const canvas = await workbench.open('case.poly.json');
    await expect.poll(() => canvas.notices()).toMatch(/gap|overlap/);
    await canvas.button('Run the program again').click();
    await expect.poll(() => workbench.notifications()).toContain('needs a trusted workspace');
    expect(existsSync(path.join(workbench.folder, 'ran'))).toBe(false);
  });
});
