import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../../src/cli/run';
import { areaOf, holds } from '../../support/plane';

const folder = mkdtempSync(path.join(tmpdir(), 'sightline-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function sightline(...words: string[]) {
  const [out, errors] = [[], []];
  const status = await run(words, { out: (line) => out.push(line), error: (line) => errors.push(line) });
  return { status, out: out.join('\n'), errors: errors.join('\n') };
}

const GALLERY = 'examples/gallery.poly.json';
const point = JSON.parse(readFileSync(GALLERY, 'utf8')).queries.find((query) => query.point).point;

test.each([[], ['--method', 'balanced'], ['--method', 'optimal'], ['--method', 'quadratic']])(
  'inspect %s %s prints the whole Ψ, and cells that hold the viewpoint',
  async (...flags) => {
    const { psi, trace } = JSON.parse((await sightline('inspect', GALLERY, '--at', String(point), ...flags)).out);
    expect(psi.filter(({ parent }) => parent === null)).toHaveLength(1);
    const cells = trace.flatMap(({ cell }) => cell ?? []);
    expect(cells.length).toBeGreaterThan(1);
    for (const { polygon, version, elements } of cells) {
      expect(holds(polygon, point, 1e-9) && areaOf(polygon) > 0).toBe(true);
      expect(Number.isInteger(version) && elements.length > 0).toBe(true);
    }
  },
);

test('without a viewpoint the trace is empty, and with holes Ψ is refused or left out', async () => {
  expect(JSON.parse((await sightline('inspect', GALLERY)).out).trace).toEqual([]);
  const holed = ['inspect', 'examples/courtyard.poly.json', '--vertex', '0'];
  expect(await sightline(...holed)).toMatchObject({ status: 2, errors: expect.stringContaining('simple polygon') });
  const { out, errors } = await sightline(...holed, '--method', 'direct');
  expect(JSON.parse(out)).toMatchObject({
    psi: [],
    trace: [{ kind: 'locate' }, { kind: 'expand' }, { kind: 'report' }],
  });
  expect(errors).toContain('holes');
});

test("query --svg draws the region to scale, and keeps the polygon's name as text", async () => {
  const [file, picture] = ['room.poly.json', 'room.svg'].map((name) => path.join(folder, name));
  // prettier-ignore
  writeFileSync(file, JSON.stringify({ name: '</title><script>\u0001', vertices: [[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]] }));
  expect((await sightline('query', file, '--at', '3,1', '--svg', picture)).out).toContain('area 10');
  const svg = readFileSync(picture, 'utf8');
  const area = (id: string) => {
    const numbers = new RegExp(`id="${id}"><path d="M([^"]*)"`).exec(svg)[1].split(' ').map(Number);
    return areaOf(numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])));
  };
  expect(area('view.region') / area('polygon.interior')).toBeCloseTo(10 / 12, 4);
  expect(svg).toContain('<title>&#60;/title&#62;&#60;script&#62;\ufffd</title>');
  expect((await sightline('query', file, '--at', '3,1', '--svg', folder)).status).toBe(2);
});
