import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { generate } from '../../../src/fuzz/generators';
import { applyEdits } from '../../../src/format';
import { DEFAULT_OPTIONS } from '../../../src/protocol/polygon';
import { WorkerClient } from '../../../src/worker/client';
import { HEAP_MB, HeapPool } from '../../../src/worker/heap-pool';
import { Session } from '../../../src/worker/session';

const ROOM = '{"vertices": [[0,0], [4,0], [4,2], [2,2], [2,4], [0,4], [0,0]], "queries": [{"vertex": 9}]}';
const DOOR = { point: [3, 1] };

const folder = mkdtempSync(path.join(os.tmpdir(), 'sightline-worker-'));
const outfile = path.join(folder, 'worker.cjs');
const events = { working: vi.fn(), progress: vi.fn(), died: vi.fn() };
let client: WorkerClient;

beforeAll(() => {
  buildSync({
    entryPoints: ['src/worker/main.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
});
beforeEach(() => void (client = new WorkerClient(outfile, DEFAULT_OPTIONS, events)));
afterEach(() => client.dispose());
afterAll(() => rmSync(folder, { recursive: true }));

test('a cancelled call fails, and the next worker has the last good polygon and the options', async () => {
  await client.load(ROOM, 1);
  expect((await client.load('{"vertices": [[', 2)).polygon).toBeUndefined();
  client.configure({ ...DEFAULT_OPTIONS, method: 'direct' });
  const cancelled = client.call('query', DOOR);
  client.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
  expect((await client.call('query', DOOR)).view).toMatchObject({ area: 10, used: 'direct' });
  expect(events.died).not.toHaveBeenCalled();
});

const COAST = JSON.stringify({ vertices: generate('coast', 60_000, 1).vertices });
const PSI = { ...DEFAULT_OPTIONS, method: 'psi' };

test('a withdrawn call fails at once, its work stops, and the calls behind it are answered', async () => {
  client.configure(PSI);
  await client.load(COAST, 1);
  events.progress.mockClear();
  const [first, second] = [0, 1].map((vertex) => client.request('packedQuery', { vertex }));
  const third = client.call('toPolyJson', ROOM);
  second.withdraw();
  first.withdraw();
  for (const { result } of [second, first]) await expect(result).rejects.toMatchObject({ code: 'withdrawn' });
  expect((await third).polygons).toBe(1);
  expect(events.progress.mock.calls.map(([{ task }]) => task)).not.toContainEqual(expect.stringContaining('viewpoint'));
});

test('another method withdraws what reads the index, and leaves other calls alone', async () => {
  client.configure(PSI);
  await client.load(COAST, 1);
  const [query, tree, other] = [
    client.call('packedQuery', { vertex: 0 }),
    client.call('inspect.tree', 'psi'),
    client.call('spanOf', { kind: 'vertex', index: 0 }, 1),
  ];
  client.configure({ ...DEFAULT_OPTIONS, method: 'direct' });
  for (const call of [query, tree]) await expect(call).rejects.toMatchObject({ code: 'withdrawn' });
  expect((await other).start).toBe(COAST.indexOf('[[') + 1);
  expect((await client.call('query', { vertex: 0 })).view.used).toBe('direct');
});

test('work that does not stop when told to loses its worker, and the next call gets a new one', async () => {
  const script = path.join(folder, 'stubborn.cjs');
  writeFileSync(
    script,
    `const { parentPort, threadId } = require('node:worker_threads');
    parentPort.on('message', ({ id, name }) => {
      while (name === 'packedQuery');
      if (id) parentPort.postMessage({ reply: id, result: threadId });
    });`,
  );
  client = new WorkerClient(script, DEFAULT_OPTIONS, events);
  const before = await client.call('spanOf');
  const [endless, waiting] = [client.call('packedQuery'), client.call('spanOf')];
  client.stopIndexWork();
  await expect(endless).rejects.toMatchObject({ code: 'withdrawn' });
  expect(await waiting).not.toBe(before);
  expect(events.died).not.toHaveBeenCalled();
});

test('an answer tells building from answering, and the share done only rises', () => {
  const shares = [];
  const session = new Session(({ done }) => shares.push(done));
  session.configure(PSI);
  session.load({ content: COAST, version: 1 });
  shares.length = 0;
  const first = session.answer({ vertex: 7 });
  expect(first.buildMs).toBe(session.index.stats().buildMs);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1) > 0.5, shares.at(-1) < 1]).toEqual([0, true, true]);
  expect(session.answer({ vertex: 7 }).buildMs).toBe(0);
});

test('an edit is planned only for the version that the worker holds', async () => {
  await client.load(ROOM, 1);
  const edit = { kind: 'move', vertex: 1, to: [5, 0] };
  expect(applyEdits(ROOM, (await client.call('plan', edit, 1)).edits)).toBe(ROOM.replace('[4,0]', '[5,0]'));
  await client.load('{', 2);
  await expect(client.call('plan', edit, 2)).rejects.toThrow('cannot be read');
});

test.each([
  { kind: 'move', vertex: 0, to: [-1, -1] },
  { kind: 'move', vertex: 3, to: [1, -1] },
  { kind: 'insert', edge: 1, to: [6, 1] },
])('the preview of %j is what its edit then gives', async (edit) => {
  await client.load(ROOM, 1);
  const { diagnosis, answer } = await client.call('preview', edit, DOOR);
  const { polygon } = await client.load(applyEdits(ROOM, (await client.call('plan', edit, 1)).edits), 2);
  expect(polygon).toMatchObject(diagnosis);
  expect(answer?.view.area).toBe(polygon.valid ? (await client.call('query', DOOR)).view.area : undefined);
});

test('a query with an id that does not exist is a problem at its own text', async () => {
  const [{ message, span }] = (await client.load(ROOM, 1)).problems;
  expect([message, ROOM.slice(span.start, span.end)]).toEqual([
    'There is no vertex 9: the ids run from 0 to 6.',
    '{"vertex": 9}',
  ]);
});

test('auto builds nothing during a query, and builds when the worker is idle', async () => {
  const cave = readFileSync('examples/cave.poly.json', 'utf8');
  const viewpoints = new Array(3000).fill({ point: [55, 44] });
  const neverIdle = new Session(() => undefined);
  neverIdle.load({ content: cave, version: 1 });
  expect(new Set(viewpoints.map((viewpoint) => neverIdle.answer(viewpoint).view.used))).toEqual(new Set(['direct']));

  await client.load(cave, 1);
  await Promise.all(viewpoints.map((viewpoint) => client.call('query', viewpoint)));
  const used = async () => (await client.call('query', viewpoints[0])).view.used;
  await expect.poll(used, { interval: 500, timeout: 60_000 }).not.toBe('direct');
});

test('an index outlives an edit that leaves the rings alone', () => {
  const session = new Session(() => undefined);
  session.load({ content: ROOM, version: 1 });
  const { index } = session;
  session.load({ content: ROOM.replace('9', '2'), version: 2 });
  expect(session.index).toBe(index);
  session.load({ content: ROOM.replace('[4,0]', '[5,0]'), version: 3 });
  expect(session.index).not.toBe(index);
});

test('workers take turns in a pool with room for one, and one that was ended for room answers as before', async () => {
  const pool = new HeapPool(HEAP_MB.usual);
  const [first, second] = [0, 1].map(() => new WorkerClient(outfile, DEFAULT_OPTIONS, events, pool));
  events.died.mockClear();
  await Promise.all([first.load(ROOM, 1), second.load(ROOM.replace('[0,4]', '[0,8]'), 1)]);
  expect([first.heldMb(), second.heldMb() > 0]).toEqual([0, true]);
  const [answer, withdrawn] = [first.call('query', DOOR), second.request('query', DOOR)];
  withdrawn.withdraw();
  await expect(withdrawn.result).rejects.toMatchObject({ code: 'withdrawn' });
  const cancelled = second.call('query', DOOR);
  second.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
  expect((await answer).view.area).toBe(10);
  expect((await second.call('query', { vertex: 3 })).view.area).toBe(16);
  expect(events.died).not.toHaveBeenCalled();
  for (const one of [first, second]) one.dispose();
});

test('a worker has the usual heap until its text is long', async () => {
  const script = path.join(folder, 'limits.cjs');
  writeFileSync(
    script,
    `const { parentPort, resourceLimits } = require('node:worker_threads');
    parentPort.on('message', ({ id }) => id && parentPort.postMessage({ reply: id, result: resourceLimits.maxOldGenerationSizeMb }));`,
  );
  client = new WorkerClient(script, DEFAULT_OPTIONS, events);
  expect([await client.load(ROOM, 1), await client.load(' '.repeat(5e6), 2)]).toEqual([HEAP_MB.usual, HEAP_MB.large]);
});
