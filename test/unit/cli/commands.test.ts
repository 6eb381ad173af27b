import { spawnSync } from 'node:child_process';
import { linkSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, it } from 'vitest';
import { version } from '../../../package.json';
import { COMMANDS, run } from '../../../src/cli/run';
import { readPolygon } from '../../../src/format';

const folder = mkdtempSync(join(tmpdir(), 'sightline-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  const path = join(folder, name);
  if (content !== undefined) writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

async function sightline(...words) {
  const lines = { out: [], error: [] };
  const status = await run(words, { out: (line) => lines.out.push(line), error: (line) => lines.error.push(line) });
  const text = (list) => list.join('\n').replaceAll(folder + sep, '');
  return { status, out: text(lines.out), error: text(lines.error) };
}

const vertices = [
  [-2, 0],
  [4, 0],
  [4, 3],
  [1, 3],
  [1, 6],
  [-2, 6],
];
const seen = [
  [-2, 0],
  [4, 0],
  [4, 3],
  [1, 3],
  [-2, 6],
];
const room = file('room.poly.json', {
  vertices,
  queries: [
    { name: 'desk', point: [3, 1], expected: seen },
    { point: [9, 9], expected: null },
    { vertex: 3, expected: vertices },
    { edge: 0, t: 0.5 },
  ],
});
const bowTie = '// keep me\n{"vertices": [[0, 0], [6, 6.0], [6, 0], [0, 3]], "mine": 1}';

describe('usage', () => {
  it('has help for every command and option, and a version', async () => {
    expect(await sightline('--version')).toMatchObject({ status: 0, out: version });
    expect((await sightline()).status).toBe(2);
    for (const { name, options } of COMMANDS) {
      expect((await sightline('--help')).out).toContain(name);
      const { status, out } = await sightline(name, '--help');
      expect(status).toBe(0);
      for (const option of options) expect(out).toContain(`--${option.name}`);
    }
  });

  it.each([
    [['look'], /Unknown command "look"/],
    [['query'], /Name one FILE/],
    [['check'], /at least one FILE/],
    [['query', room, '--near'], /Unknown option --near/],
    [['query', room, '--at', '--json'], /--at needs a value/],
    [['query', room, '--at', '1'], /two numbers/],
    [['query', room, '--at', '1,1e999'], /two numbers/],
    [['query', room, '--at', '1,1', '--vertex', '0'], /only one of/],
    [['query', room, '--vertex', '1.5'], /whole number/],
    [['query', room, '--vertex', '6'], /6/],
    [['query', room, '--method', 'fast'], /Unknown method "fast". Choose from auto/],
    [['check', room, '--epsilon', '2'], /epsilon/],
    [['query', file('absent.json')], /^absent.json: No such file/],
    [['query', folder], /is a folder/],
    [['query', file('bare.json', vertices)], /has no queries/],
    [['query', file('broken.json', '{\n "vertices": [1')], /^broken.json:2:16: /],
    [['query', file('tie.json', bowTie), '--at', '5,2'], /^tie.json:2:15: .*Edges 0 and 2 cross at \(2, 2\)/],
    [['query', file('flat.json', '[[4,4],[3,4],[1,4],[4,4],[1,2]]'), '--vertex', '0'], /has no area/],
    [['repair', file('flat.json'), '--out', file('never.json')], /has no area/],
    [['repair', room], /--out OUT or --in-place/],
    [['repair', room, '--out', file('no/such.json')], /No such file or folder/],
  ])('%#: exits with 2 and names the cause', async (words, message) => {
    expect(await sightline(...words)).toEqual({ status: 2, out: '', error: expect.stringMatching(message) });
  });
});

describe('query', () => {
  const areas = async (...words) =>
    JSON.parse((await sightline('query', ...words, '--json')).out).map((view) => view && view.area);

  it("answers the file's queries", async () => {
    const [desk, outside] = JSON.parse((await sightline('query', room, '--json')).out);
    expect([desk.edges.toSorted(), desk.points.toSorted(), desk.area, outside]).toEqual([
      [0, 1, 2, 5],
      seen.toSorted(),
      22.5,
      null,
    ]);
    const { status, out } = await sightline('query', room);
    expect(status).toBe(0);
    expect(out).toContain('query 0 "desk", (3, 1): area 22.5, 4 edges seen');
    expect(out).toContain('query 1, (9, 9): outside the polygon');
  });

  it('takes each kind of viewpoint, negative ones too', async () => {
    for (const words of [['--at', '-1,2'], ['--at=-1,2'], ['--vertex', '3'], ['--edge', '0,0.5']]) {
      expect(await areas(room, ...words, '--method', 'direct')).toEqual([27]);
    }
  });

  it('asks which of several polygons', async () => {
    const two = file('two.wkt', 'MULTIPOLYGON (((0 0, 2 0, 0 2)), ((0 0, 4 0, 0 4)))');
    expect(await sightline('query', two, '--vertex', '0')).toMatchObject({
      status: 2,
      error: expect.stringContaining('--polygon N'),
    });
    expect(await areas(two, '--vertex', '0', '--polygon', '1')).toEqual([8]);
  });
});

describe('check', () => {
  it('passes right answers, and warns of a repeated point', async () => {
    const { status, out } = await sightline('check', room, file('twice.json', '[[0,0],[1,0],[1,0],[0,1]]'));
    expect([status, out.split('\n')]).toEqual([
      0,
      [
        'room.poly.json: ok: 6 vertices, 3 answers as expected, 1 query without "expected"',
        'twice.json:1:14: warning: Vertex 2 repeats vertex 1 (1, 0).',
        'twice.json: ok: 4 vertices',
        '2 files: 2 ok.',
      ],
    ]);
  });

  it.each([
    [
      { point: [3, 1], expected: vertices },
      /"expected" takes in a hidden area of 4.5. .* window between edges 2 and 5/,
    ],
    [{ point: [3, 1], expected: null }, /is inside the polygon/],
    [{ point: [9, 9], expected: seen }, /is outside the polygon/],
    [{ vertex: 60 }, /60/],
  ])('fails on %j', async (query, message) => {
    const { status, out } = await sightline('check', file('wrong.json', { vertices, queries: [query] }));
    expect(status).toBe(1);
    expect(out).toMatch(/^wrong.json:1:\d+: error: query 0/);
    expect(out).toMatch(message);
  });

  it.each([
    [
      0,
      'backwards, closed, with a needle and a collinear point',
      [
        [4, 0],
        [1, 0],
        [-2, 0],
        [-2, 6],
        [-3, 7],
        [-2, 6],
        [1, 3],
        [4, 3],
        [4, 0],
      ],
    ],
    [0, 'off by rounding', seen.with(4, [-2, 6 - 1e-12])],
    [1, 'off by a millionth', seen.with(4, [-2, 6 - 1e-6])],
    [1, 'of the same area but elsewhere', seen.map(([x, y]) => [x + 1, y])],
    [1, 'empty', []],
  ])('exits with %i when "expected" is %s', async (status, _, expected) => {
    expect(
      (await sightline('check', file('near.json', { vertices, queries: [{ point: [3, 1], expected }] }))).status,
    ).toBe(status);
  });

  it('fails on a defect, and goes on past a file that it cannot read', async () => {
    const tie = file('tie.json', bowTie);
    expect(await sightline('check', tie)).toMatchObject({
      status: 1,
      out: expect.stringContaining('tie.json:2:15: error: Edges 0 and 2 cross'),
    });
    const { status, out, error } = await sightline('check', file('absent.json'), tie, room);
    expect([status, error]).toEqual([2, 'absent.json: No such file or folder.']);
    expect(out).toContain('3 files: 1 ok, 1 failed, 1 unusable.');
  });

  it('skips, visibly, a viewpoint that the method does not take', async () => {
    const { status, out } = await sightline('check', room, '--method', 'boundary');
    expect(status).toBe(0);
    expect(out).toMatch(/skipped: query 0 "desk".*interior/);
    expect(out).toContain('2 answers as expected, 1 query skipped');
  });
});

describe('repair', () => {
  it('keeps the rest of the file, and leaves the input alone', async () => {
    const [input, output] = [file('in.poly.json', bowTie), file('out.poly.json')];
    const { status, out } = await sightline('repair', input, '--out', output);
    expect([status, out]).toEqual([0, expect.stringContaining('Dropped a separate piece of area 3')]);
    expect(readFileSync(output, 'utf8')).toBe('// keep me\n{"vertices": [[6, 6.0], [6, 0], [2, 2]], "mine": 1}');
    expect(readFileSync(input, 'utf8')).toBe(bowTie);
    expect((await sightline('repair', output, '--out', '-')).error).toMatch(/valid already/);
  });

  it('overwrites the input only when told to, whatever it is called', async () => {
    const input = file('own.poly.json', bowTie);
    linkSync(input, file('link.poly.json'));
    for (const target of [input, file('link.poly.json')])
      expect((await sightline('repair', input, '--out', target)).status).toBe(2);
    expect(readFileSync(input, 'utf8')).toBe(bowTie);
    expect((await sightline('repair', input, '--in-place')).status).toBe(0);
    expect((await sightline('check', input)).status).toBe(0);
    expect((await sightline('repair', file('own.csv', '0,0\n6,6\n6,0\n0,3'), '--in-place')).status).toBe(2);
  });

  it.each([
    ['a.wkt', 'wkt'],
    ['a.geojson', 'geojson'],
    ['a.poly.json', 'poly-json'],
  ])('writes %s in its format', async (name, format) => {
    await sightline('repair', file('tie.csv', '0,0\n6,6\n6,0\n0,3'), '--out', file(name));
    const written = readPolygon(readFileSync(file(name), 'utf8'));
    expect([written.format, written.vertices.toSorted()]).toEqual([
      format,
      [
        [2, 2],
        [6, 0],
        [6, 6],
      ],
    ]);
  });
});

it('runs as a process: UTF-16 on standard input, and the exit status', () => {
  const outfile = file('cli.cjs');
  buildSync({
    entryPoints: ['src/cli/main.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
  const pipe = (text, ...words) =>
    spawnSync(process.execPath, [outfile, ...words], { input: Buffer.from(text, 'utf16le') });
  const { status, stdout } = pipe('\uFEFFx;y\r\n0;0\r\n1,5;0\r\n0;4', 'query', '-', '--vertex', '0', '--json');
  expect([status, JSON.parse(String(stdout))[0].area]).toEqual([0, 3]);
  expect(pipe(bowTie, 'check', '-').status).toBe(1);
});

describe('many shapes', () => {
  const square = (x, y = 0, size = 2) =>
    `((${x} ${y}, ${x + size} ${y}, ${x + size} ${y + size}, ${x} ${y + size}, ${x} ${y}))`;

  it.each([
    [`MULTIPOLYGON (${square(0)}, ${square(2, 2)})`, 0, /^parts.wkt: ok: 2 polygons, 8 vertices$/],
    [
      `MULTIPOLYGON (${square(0)}, ((5 0, 7 2, 7 0, 5 2, 5 0)))`,
      1,
      /:1:46: error: polygon 1: Edges 0 and 2 cross[^]*1 of 2 polygons is not valid/,
    ],
    [
      `MULTIPOLYGON (${square(0, 0, 9)}, ${square(1, 1)})`,
      1,
      /error: Polygon 0 and polygon 1 overlap at \(1, 1\)[^]*FAILED/,
    ],
    [`MULTIPOLYGON (${square(0)}, ${square(2)})`, 0, /warning: Polygon 0 and polygon 1 share an edge/],
    [`POLYGON ${square(0)}\nPOLYGON ${square(2)}`, 0, /^parts.wkt: ok: 2 polygons, 8 vertices$/],
    [`POLYGON ${square(0)}\nPOLYGON ${square(1, 1)}`, 0, /warning: Polygon 0 and polygon 1 overlap/],
    ['POLYGON ((0 0, 2 0, 2 2))', 0, /:1:\d+: warning: .*not closed|does not end/],
    ['POLYGON EMPTY', 0, /ok: no polygon to check: the geometry is empty/],
  ])('check: %s', async (text, status, out) => {
    expect(await sightline('check', file('parts.wkt', text))).toEqual({
      status,
      out: expect.stringMatching(out),
      error: '',
    });
  });

  it('query reads code, and keeps its notes out of the answer', async () => {
    const { out, error } = await sightline(
      'query',
      file('case.js', 'f([0, 0, 4, 0, 4, 3, 0, 3])'),
      '--at',
      '1,1',
      '--json',
    );
    expect(JSON.parse(out)[0].area).toBe(12);
    expect(error).toMatch(/^case.js: note: .* x, y pairs/);
  });

  it('convert writes every shape, and says what it guessed', async () => {
    const table = file('ring.csv', 'x,y\n0.1,0\n4,0\n4,3\n');
    expect(await sightline('convert', table, '--to', 'wkt')).toEqual({
      status: 0,
      out: 'POLYGON ((0.1 0, 4 0, 4 3, 0.1 0))',
      error: expect.stringMatching(/read as a polygon/),
    });
    expect(await sightline('convert', table, '--to', 'wkt', '--as', 'path')).toEqual({
      status: 0,
      out: 'LINESTRING (0.1 0, 4 0, 4 3)',
      error: '',
    });
    expect((await sightline('convert', room, '--to', 'svg', '--out', file('room.svg'))).error).toMatch(
      /does not hold the saved queries/,
    );
    expect(readPolygon(readFileSync(file('room.svg'))).vertices).toEqual(vertices);
    expect(await sightline('convert', table, '--to', 'wkt', '--out', table)).toMatchObject({
      status: 2,
      error: /input itself/,
    });
    expect(await sightline('convert', table, '--to', 'kml')).toMatchObject({ status: 2, error: /Choose from geojson/ });
  });

  it('repair can list what it would drop, and write nothing', async () => {
    const text = '{"vertices": [[0, 0], [6, 6], [6, 0], [0, 3]]}';
    const path = file('tie.poly.json', text);
    expect((await sightline('repair', path, '--in-place', '--dry-run')).out).toMatch(/20% of the whole/);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });
});
