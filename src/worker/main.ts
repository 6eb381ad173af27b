// The worker thread: it reads one polygon's text and answers for it, so that the extension host never waits.

import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { Rpc } from '../protocol/rpc';
import { HELD_MB, UNWANTED } from '../protocol/work';
import { serveDebug } from './debug';
import { serveEditing } from './editing';
import { serveInspect } from './inspect';
import { serveJudging } from './judging';
import { serveNearMisses } from './near';
import { Session, type WorkerRpc } from './session';
import { serveSight } from './sight';
import { serveTesting } from './testing';
import { serveTransfer } from './transfer';

/** Long enough that the gaps in a drag do not count as idle. */
const IDLE_MS = 200;

const port = parentPort!;
const shared = workerData as Int32Array;
const tellHeap = (): number => Atomics.store(shared, HELD_MB, Math.ceil(getHeapStatistics().total_heap_size / 2 ** 20));
const rpc: WorkerRpc = new Rpc((message) => {
  tellHeap();
  port.postMessage(message);
});
const session = new Session(
  (work) => rpc.notify('progress', work),
  () => Atomics.load(shared, UNWANTED) === 0,
);

rpc.handle('load', (content, version, choices, own) => session.load({ content, version, choices, own }));
rpc.handle('configure', (options) => session.configure(options));
rpc.handle('query', (viewpoint) => session.answer(viewpoint));
rpc.handle('packedQuery', (viewpoint, limits) => session.packedAnswer(viewpoint, limits));
for (const serve of [
  serveEditing,
  serveTransfer,
  serveInspect,
  serveDebug,
  serveTesting,
  serveJudging,
  serveNearMisses,
  serveSight,
])
  serve(rpc, session);

// Building goes on in short slices while nothing is asked, and stops at the next message.
let idle: NodeJS.Timeout | undefined;
function improve(): void {
  if (session.improve()) idle = setTimeout(improve, 0);
  tellHeap();
}

port.on('message', (message) => {
  clearTimeout(idle);
  void rpc.receive(message);
  idle = setTimeout(improve, IDLE_MS);
});
