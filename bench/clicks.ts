// The processes that time a lazy index's clicks. Each checks its answers against `direct`, off the clock.

import { readFileSync } from 'node:fs';
import { createIndex, type MethodName, type Viewpoint } from '../src';
import { decodeText, readPolygon } from '../src/format';
import { sameView } from '../src/inspect/compare';
import { peakMb, timed } from './meters';

/** The benchmark starts itself with this flag, and writes a job to the standard input. */
export const CLICKS_FLAG = '--clicks';

export interface ClicksJob {
  polygonFile: string;
  method: MethodName;
  viewpoints: Viewpoint[];
  /** Stop once the index has had to drop parts this many times. */
  drops?: number;
}

export interface Clicks {
  setUpMs: number;
  clickMs: number[];
  /** What the index grew by with each click. */
  grownBytes: number[];
  drops: number;
  peakMb: number;
  wrong: number;
}

export function runClicks({ polygonFile, method, viewpoints, drops: enough = Infinity }: ClicksJob): Clicks {
  const { vertices } = readPolygon(decodeText(readFileSync(polygonFile)));
  const [index, setUpMs] = timed(() => createIndex(vertices, { method, lazy: true }));
  const clicks: Clicks = { setUpMs, clickMs: [], grownBytes: [], drops: 0, peakMb: 0, wrong: 0 };
  // Keeping every view would count against the memory that is measured.
  const kept = [];
  for (const [i, viewpoint] of viewpoints.entries()) {
    const { bytes } = index.stats();
    const [view, ms] = timed(() => index.query(viewpoint));
    clicks.clickMs.push(ms);
    clicks.grownBytes.push(index.stats().bytes - bytes);
    if (i < 2 || i % 101 === 0) kept.push({ viewpoint, view });
    if (index.stats().bytes < bytes && ++clicks.drops === enough) break;
  }
  clicks.peakMb = peakMb();
  const direct = createIndex(vertices, { method: 'direct' });
  clicks.wrong = kept.filter(({ viewpoint, view }) => !sameView(view, direct.query(viewpoint))).length;
  return clicks;
}
