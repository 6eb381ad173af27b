// Checks watched shapes and reads logs, either of which can be too large for the extension host's thread.

import { bytesAt } from '../debug/log/steps';
import { Timeline } from '../debug/log/timeline';
import { checkRules } from '../debug/rules';
import { unpack } from '../geometry/shape';
import type { WorkerRpc } from './session';

/** A scrub waits at most this long for its turn. */
const SLICE_MS = 15;

export function serveDebug(rpc: WorkerRpc): void {
  let timeline: Timeline | undefined;
  rpc.handle('debug.check', (shapes, rules) => checkRules(shapes.map(unpack), rules));
  rpc.handle('log.follow', (path) => (timeline ??= new Timeline(bytesAt(path))).advance(SLICE_MS));
  rpc.handle('log.step', (index) => timeline?.at(index) ?? { tracks: [], remarks: [], checked: 0, breaks: 0 });
}
