import { beforeEach, expect, test } from 'vitest';
import { chooseMenuItem, useWorkbench } from './harness';

const CASE = `// Fails since 2.1
const subject = [[0, 0], [10, 0], [10, 8], [0, 8]];
const clip = [[6, 4], [14, 4], [14, 12], [6.1, 12]];
const result = [[6, 4], [10, 8], [10, 4], [6.05, 8]];
`;
const EVERY_KIND = {
  version: 2,
  overlays: [
    {
      kind: 'polygon',
      name: '<b>yard</b>',
      points: [
        [0, 0],
        [8, 0],
        [8, 6],
        [0, 6],
      ],
      holes: [
        [
          [2, 2],
          [4, 2],
          [3, 4],
        ],
      ],
    },
    {
      kind: 'mesh',
      name: 'mesh',
      points: [
        [10, 0],
        [16, 0],
        [16, 6],
        [10, 6],
      ],
      faces: [
        [0, 1, 2],
        [0, 2, 3],
      ],
    },
    { kind: 'circle', name: 'reach', points: [[4, 10]], radius: 2.5 },
    {
      kind: 'ray',
      points: [
        [9, 8],
        [11, 9],
      ],
    },
    {
      kind: 'line',
      points: [
        [9, 12],
        [9, 11],
      ],
    },
    { kind: 'label', name: 'here', points: [[14, 8]] },
    {
      kind: 'points',
      points: [
        [0.1 + 0.2, 8],
        [0, 12],
      ],
      color: 'red',
    },
    {
      kind: 'path',
      points: [
        [11, 12],
        [13, 13],
        [15, 12],
      ],
    },
    {
      kind: 'segments',
      points: [
        [0, -1],
        [4, -1],
        [6, -1],
        [8, -2],
      ],
    },
  ],
};
const squares = (count) =>
  `MULTIPOLYGON (${Array.from({ length: count * count }, (_, i) => {
    const [x, y] = [3 * (i % count), 3 * Math.floor(i / count)];
    return `((${x} ${y}, ${x + 2} ${y}, ${x + 2} ${y + 2}, ${x} ${y + 2}, ${x} ${y}))`;
  })})`;

const workbench = useWorkbench({
  files: {
    'case.js': CASE,
    'out.wkt': squares(20),
    'sign.svg': '<svg><path d="M0 0H10L5 8z"/></svg>',
    'first.poly.json': '',
  },
});
beforeEach(() => workbench.closeEditors());

const rows = (canvas) => canvas.panel('shapes').getByRole('option');
const rowTexts = async (canvas) => (await rows(canvas).allInnerTexts()).join('\n');
async function copy(text) {
  await workbench.page.locator('.statusbar').click();
  await workbench.page.evaluate((text) => navigator.clipboard.writeText(text), text);
}

async function view(name) {
  await workbench.page.getByRole('treeitem', { name }).click({ button: 'right' });
  await chooseMenuItem(workbench.page, 'Open With...');
  await workbench.pick('Sightline Viewer');
  const canvas = await workbench.canvas(name);
  await rows(canvas).first().waitFor();
  return canvas;
}

test('a file without vertices shows every kind of shape, with exact values under the pointer', async () => {
  const canvas = await workbench.open('kinds.poly.json', EVERY_KIND);
  expect(await rowTexts(canvas)).toMatch(/<b>yard<\/b>\s*7 vertices, 1 hole[^]*2 faces, 4 vertices[^]*radius 2.5/);
  expect(await canvas.labels()).toEqual(expect.arrayContaining(['here', 'reach', '3']));
  await canvas.hover([0.3, 8]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toContain('[0] 0.30000000000000004, 8');
  await canvas.hover([15, 2]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toContain('face 0: 0, 1, 2');
  expect((await canvas.layer('overlay.3')).shapes[0].xy.at(-2)).toBeGreaterThan((await canvas.scene()).view.maxX);
  await workbench.screenshot('shapes-kinds');

  await rows(canvas).nth(2).locator('vscode-checkbox').click();
  await expect.poll(() => canvas.layer('overlay.2')).toBeUndefined();
  await rows(canvas).nth(1).getByText('mesh').first().click();
  await canvas.button('Look inside').click();
  await expect.poll(() => canvas.outline()).toHaveLength(8);
  await canvas.lookFrom('12, 3');
  expect(await canvas.area()).toBe(36);
});

test('selected code is drawn without a file, a paste adds to it, and it can be saved', async () => {
  await workbench.openFile('case.js');
  await workbench.page.locator('.editor-instance .view-lines').click();
  await workbench.page.keyboard.press('Control+a');
  await workbench.command('Sightline: Draw Selection');
  const canvas = await workbench.canvas('case.js:1');
  await expect.poll(() => canvas.locator('.notes').innerText()).toContain('result is not valid');
  expect(await canvas.notices()).toContain('going by its name');
  await canvas.button('2 more notes').click();
  await expect.poll(() => rowTexts(canvas)).toMatch(/subject[^]*clip[^]*result/);
  expect(await rows(canvas).nth(2).locator('.mark.error').getAttribute('title')).toMatch(/Edges 0 and 2 cross/);
  expect(await canvas.panel('shapes').innerText()).toContain('going by its name');
  await canvas.click([2, 2]);
  await expect.poll(() => canvas.area()).toBe(80);
  await workbench.screenshot('shapes-selection');
  await workbench.page.setViewportSize({ width: 900, height: 600 });
  await canvas.settle();
  await workbench.screenshot('shapes-selection-small');
  await workbench.page.setViewportSize({ width: 1280, height: 800 });

  await copy('probe = Point(12, 2)');
  await canvas.press('Control+v');
  await expect.poll(() => rowTexts(canvas)).toContain('probe');
  await workbench.command('Sightline: Save Shapes as .poly.json');
  await workbench.canvas('case.poly.json');
  expect(JSON.parse(workbench.read('case.poly.json')).overlays.map(({ name }) => name)).toEqual([
    'subject',
    'clip',
    'result',
    'probe',
  ]);
});

test('with nothing selected the clipboard is drawn, and the user can overrule a guess', async () => {
  await copy('p = [(0, 0), (w, 1), (2, 2)]');
  await workbench.command('Sightline: Draw Selection');
  await expect.poll(() => workbench.notifications()).toMatch(/Clipboard cannot be drawn. Line 1: "w" is not a number/);
  await copy('0 0\n6 6\n6 0\n0 3');
  await workbench.command('Sightline: Draw Selection');
  const canvas = await workbench.canvas('Clipboard');
  await expect.poll(() => canvas.panel('shapes').innerText()).toContain('read as separate points');
  const picker = canvas.locator('vscode-dropdown[aria-label="Read as"]');
  await picker.click();
  await picker.getByRole('option', { name: 'Read as polygon' }).click();
  await expect.poll(() => canvas.notices()).toContain('cross at (2, 2)');

  await canvas.button('Repair').click();
  await expect.poll(() => canvas.notices()).toContain('20% of the area');
  await canvas.button('Drop').click();
  const repaired = await workbench.canvas('Clipboard-repaired.poly.json');
  await expect.poll(() => repaired.outline()).toEqual([6, 6, 6, 0, 2, 2]);
});

test('hundreds of parts open as a picture that follows the file, and a click picks one', async () => {
  const canvas = await view('out.wkt');
  expect(await canvas.panel('shapes').innerText()).toContain('400 shapes');
  expect((await canvas.layer('overlay.399')).shapes[0].xy).toHaveLength(8);
  await canvas.click([31, 31]);
  await expect.poll(() => canvas.area()).toBe(4);
  expect((await canvas.outline()).slice(0, 2)).toEqual([30, 30]);
  await canvas.click([4, 7]);
  await expect.poll(async () => (await canvas.outline()).slice(0, 2)).toEqual([3, 6]);

  workbench.write('out.wkt', 'POLYGON ((0 0, 5');
  await expect.poll(() => canvas.notices()).toContain('last picture that could be read');
  workbench.write('out.wkt', squares(70));
  await expect.poll(() => canvas.panel('shapes').innerText()).toContain('4,900 shapes');
  await canvas.press('f');
  await expect.poll(() => canvas.layer('shapes.all')).toBeDefined();
  await canvas.click([151, 100]);
  await expect.poll(async () => (await canvas.outline()).slice(0, 2)).toEqual([150, 99]);
  await canvas.panel('shapes').getByText('Polygon 2360').waitFor();
  expect(await rows(canvas).count()).toBeLessThan(300);
  await workbench.screenshot('shapes-many');
});

test('an SVG is shown the right way up, with its own coordinates', async () => {
  const canvas = await view('sign.svg');
  expect((await canvas.onPage([5, 8]))[1]).toBeGreaterThan((await canvas.onPage([0, 0]))[1]);
  await canvas.hover([7.5, 4]);
  await expect.poll(() => canvas.locator('.tooltip').innerText()).toMatch(/Edge 1[^]*to vertex 2: 5, 8/);
  await canvas.click([5, 2]);
  await expect.poll(() => canvas.area()).toBe(40);
  await workbench.screenshot('shapes-svg');
});

test('a .poly.json past 50 MB is shown read-only, with the reason', async () => {
  workbench.write(
    'huge.poly.json',
    `{"vertices": [[0, 0], [4, 0], [0, 3]]}${`\n${' '.repeat(1023)}`.repeat(52 * 1024)}`,
  );
  await workbench.openFile('huge.poly.json');
  await expect.poll(() => workbench.notifications()).toMatch(/huge.poly.json is 53 MB.*read-only/);
  const canvas = await workbench.canvas('huge.poly.json');
  await expect.poll(() => canvas.outline()).toEqual([0, 0, 4, 0, 0, 3]);
  expect(await workbench.page.locator('body').innerText()).not.toContain('Assertion');
});
