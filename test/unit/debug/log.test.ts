import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../../src/cli/run';
import { bytesIn } from '../../../src/debug/log/steps';
import { Timeline } from '../../../src/debug/log/timeline';

function follow() {
  let buffer = Buffer.alloc(0);
  const timeline = new Timeline({ size: () => buffer.length, read: (...range) => bytesIn(buffer).read(...range) });
  return (content: string | Buffer) => {
    buffer = Buffer.from(content);
    while (timeline.advance(1000).more);
    return timeline;
  };
}
const shown = (step) =>
  step.tracks.map(({ name, shapes }) => `${name}: ${shapes.map(({ kind, xy }) => `${kind} ${xy}`).join('; ')}`);

const LOG = `starting
I1219 hull.cc:41] @sightline sites MULTIPOINT(0 0, 4 0, 1 1, 0 4)\r
\x1b[32m[src/é.rs:7:5]\x1b[0m @sightline stack:convex,ccw [(0, 0), (4, 0)]
see @sightline.
@sightline stack:convex,ccw std::vector of length 3 = {{x = 0, y = 0}, {x = 4, y = 0}, {x = 1, y = 1}}
{"msg":"@sightline stack:convex,ccw [[0,0],[4,0],[1,1],[0,4]]"}
@sightline sites []
@sightline path [[0, 0], [1, 1], [2, 0]]`;

test('each step replaces the shape of its name, in any notation, and knows its line and its source', () => {
  const timeline = follow()(LOG);
  expect([0, 1, 2, 3, 4, 5].map((index) => timeline.at(index).line)).toEqual([2, 3, 5, 6, 7, 8]);
  expect([timeline.at(0).source, timeline.at(1).source, timeline.at(2).source]).toEqual([
    { file: 'hull.cc', line: 41 },
    { file: 'src/é.rs', line: 7 },
    undefined,
  ]);
  expect(shown(timeline.at(2))).toEqual(['sites: points 0,0,4,0,1,1,0,4', 'stack: polygon 0,0,4,0,1,1']);
  expect(timeline.at(2).tracks.map(({ changed, fresh }) => [changed, fresh])).toEqual([
    [false, undefined],
    [true, [1, 1]],
  ]);
  expect(shown(timeline.at())).toEqual(['sites: ', 'stack: polygon 0,0,4,0,1,1,0,4', 'path: path 0,0,1,1,2,0']);
  expect([timeline.at().position.broken, timeline.at(3).tracks[1].faults[0].message]).toEqual([
    [3],
    '“stack”. Not convex. It turns the wrong way at vertex 2, (1, 1).',
  ]);
  expect(timeline.at().remarks).toEqual([{ severity: 'info', text: 'The list is read as path, going by its name.' }]);
});

test('a log that arrives in any pieces, or in UTF-16, reads as the whole does; one that is written anew starts again', () => {
  const states = (timeline) =>
    Array.from({ length: timeline.steps.count }, (_, i) => timeline.at(i)).map((step) => [
      shown(step),
      step.line,
      step.position,
    ]);
  const expected = states(follow()(LOG));
  const bytes = Buffer.from(LOG);
  fc.assert(
    fc.property(fc.array(fc.nat(bytes.length)), (cuts) => {
      const grow = follow();
      for (const cut of cuts.sort((a, b) => a - b)) grow(bytes.subarray(0, cut)).at();
      expect(states(grow(bytes))).toEqual(expected);
    }),
    { seed: 1 },
  );
  expect(states(follow()(Buffer.from(`\uFEFF${LOG}`, 'utf16le')))).toEqual(expected);
  const grow = follow();
  const { key } = grow('@sightline a POINT(1 1)\n').at().tracks[0];
  const again = grow('@sightline a POINT(2 2)\n@sightline b POINT(3 3)\n');
  expect([shown(again.at(0)), again.at(0).tracks[0].key === key]).toEqual([['a: points 2,2'], false]);
});

test('a line of megabytes is one step, and of very many names the latest are drawn, with a word', () => {
  const points = Array.from({ length: 150_000 }, (_, i) => [i, i % 7]);
  const names = Array.from({ length: 700 }, (_, i) => `@sightline p${i} POINT(${i} 0)\n`).join('');
  const timeline = follow()(`@sightline big ${JSON.stringify(points)}\n${names}`);
  expect([timeline.at(0).tracks[0].shapes[0].xy.length, timeline.at().tracks.length]).toEqual([300_000, 500]);
  expect(timeline.at().remarks[0].text).toBe('Of 701 names, only the 500 that changed last are drawn.');
});

const folder = mkdtempSync(join(tmpdir(), 'sightline-log-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [LOG, 1, /run\.txt:6:9: error: stack: Not convex.*vertex 2.*FAILED: a rule breaks at step 4 of 6/s],
  ['x\n@sightline a:simple POLYGON((0 0,1 0,0 1,0 0))\n@sightline b 1,2', 0, /ok: 2 steps, 1 with rules/],
  ['@sightline a:convx [[0,0]]', 2, /run\.txt:1:1: error: a: There is no rule "convx"/],
  ['\n@sightline a [[0,0],[1,NaN],[2,2]]', 2, /run\.txt:2:\d\d: error: a: .*NaN/],
  [
    '@sightline a [object Object]\n@sightline b:cw [[0,0],[1,0],[0,1]]',
    1,
    /run\.txt:1:.*run\.txt:2:1: error: b: Not cw/s,
  ],
  ['@sightline a:delaunay [[0,0],[1,0],[0,1]]', 2, /cannot be checked/],
])('check on the log %j exits with %i', async (text, status, message) => {
  writeFileSync(join(folder, 'run.txt'), text);
  const lines = [];
  const say = (line) => lines.push(line);
  expect([await run(['check', join(folder, 'run.txt')], { out: say, error: say }), lines.join('\n')]).toEqual([
    status,
    expect.stringMatching(message),
  ]);
});
