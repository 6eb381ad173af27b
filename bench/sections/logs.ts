// A log's timeline: whether a jump costs the same at a hundred times the steps, and what memory it keeps.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { bytesAt } from '../../src/debug/log/steps';
import { Timeline } from '../../src/debug/log/timeline';
import { below, generate, seeded } from '../../src/fuzz/generators';
import { times } from '../../src/fuzz/generators/random';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';

const JUMPS = 4000;
const FRAME_MS = 1000 / 60;
const MOST_MB = 64;

async function usedMb(): Promise<number> {
  setFlagsFromString('--expose-gc');
  // Buffers are freed a moment after a collection.
  for (let round = 0; round < 3; round++) await sleep(50, runInNewContext('gc')());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

export const logsSection: Section = {
  name: 'logs',
  title: 'Logs',
  async run() {
    const folder = mkdtempSync(join(tmpdir(), 'sightline-bench-'));
    const rings = times(100, (i) => JSON.stringify(generate('convex', 20, i).vertices));
    // They are all kept, so that none is freed while another is measured.
    const kept: Timeline[] = [];
    const rows = [];
    for (const count of [10_000, 100_000]) {
      const file = join(folder, `${count}.log`);
      writeFileSync(
        file,
        times(count, (i) => `step ${i} @sightline ring${i % 5}:convex,ccw ${rings[i % 100]}\n`).join(''),
      );
      const [before, started, timeline] = [await usedMb(), performance.now(), new Timeline(bytesAt(file))];
      kept.push(timeline);
      while (timeline.steps.follow());
      const opened = performance.now();
      while (timeline.advance(1000).more);
      const checked = performance.now();
      const random = seeded(1);
      const jumps = times(JUMPS, () => {
        const at = performance.now();
        timeline.at(below(random, count));
        return performance.now() - at;
      }).sort((a, b) => a - b);
      const [mb, slow] = [(await usedMb()) - before, jumps[0.95 * JUMPS]];
      if (kept.at(-1)!.at().position?.count !== count) throw new Error('Steps were lost.');
      rows.push([
        count,
        figure(opened - started),
        figure(checked - opened),
        figure(slow),
        against(`a jump among ${count} steps`, slow / FRAME_MS, '≤', 1),
        against(`memory for ${count} steps`, mb, '≤', MOST_MB, ' MB'),
      ]);
    }
    rmSync(folder, { recursive: true });
    printTable(
      `Five names, each a ring of 20 points with two rules. Memory is what is kept after ${figure(JUMPS)} jumps at random.`,
      ['steps', 'ms to open', 'ms to check rules', 'ms a jump, 95th percentile', 'of a frame', 'memory'],
      rows,
    );
  },
};
