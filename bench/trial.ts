// Times one contender on one workload. Each gets a process of its own, so that none inherits another's compiled
// code, heap or peak memory.

import { readFileSync } from 'node:fs';
import { SightlineError } from '../src';
import { decodeText, readPolygon } from '../src/format';
import { scramble } from '../src/geometry/buffers';
import { prepare, type Answers, type Runner } from './contenders';
import { BATCH, type Job, type Outcome } from './job';
import { peakMb, timed } from './meters';

const WARM_UP_MS = 300;
const REPEAT_MS = 600;

function readBatches(path: string, limit = Infinity): Float64Array[] {
  const values = new Float64Array(Uint8Array.from(readFileSync(path)).buffer);
  const count = Math.ceil(Math.min(values.length / 2, limit) / BATCH);
  return Array.from({ length: count }, (_, i) => values.subarray(2 * BATCH * i, 2 * BATCH * (i + 1)));
}

/** `auto` learns from every viewpoint, so it gets them all; the others need only be compiled. */
function warmUp(job: Job, runner: Runner): void {
  const learns = job.contender.name === 'auto';
  const batches = readBatches(job.warmUpFile, learns ? Infinity : 32 * BATCH).map(runner.stage);
  if (learns) for (const batch of batches) batch();
  const end = performance.now() + WARM_UP_MS;
  for (let i = 0; batches.length > 0 && performance.now() < end; i++) batches[i % batches.length]();
}

function hashEdges({ edges, edgeStarts }: Required<Answers>, i: number): number {
  let hash = 0;
  for (let at = edgeStarts[i], before = edgeStarts[i + 1] - 1; at < edgeStarts[i + 1]; before = at++) {
    hash = (hash + scramble(scramble(edges[before]) ^ edges[at])) | 0;
  }
  return hash;
}

function run(job: Job): Outcome {
  const { contender } = job;
  const [polygon, loadMs] = timed(() => {
    const { vertices, holes } = readPolygon(decodeText(readFileSync(job.polygonFile)));
    return { vertices, holes };
  });
  const build = (): [Runner, number] => timed(() => prepare(contender, polygon, job.kind));
  let [runner, buildMs] = build();
  for (let spent = buildMs, again = 0; contender.repeat && spent < REPEAT_MS && again < 8; again++) {
    const [next, ms] = build();
    [runner, buildMs, spent] = [next, Math.min(buildMs, ms), spent + ms];
  }
  const [, warmUpMs] = timed(() => contender.cold || warmUp(job, runner));

  const batches = readBatches(job.timedFile, contender.limit).map(runner.stage);
  const stepsBefore = runner.stats?.().steps ?? 0;
  const areas: number[] = [];
  const edgeHashes: number[] = [];
  let edgeCount = 0;
  const batchMs = batches.map((batch) => {
    const [answers, ms] = timed(batch);
    const { count, edgeStarts, areasOf } = answers;
    areas.push(...areasOf());
    for (let i = 0; edgeStarts && i < count; i++) edgeHashes.push(hashEdges(answers as Required<Answers>, i));
    edgeCount += edgeStarts?.[count] ?? 0;
    return ms;
  });
  const stats = runner.stats?.();
  for (let pass = 0; contender.repeat && pass < 2; pass++) {
    batches.forEach((batch, i) => (batchMs[i] = Math.min(batchMs[i], timed(batch)[1])));
  }
  return {
    ...(stats && {
      bytes: stats.bytes,
      cells: stats.cells,
      used: stats.used,
      steps: (stats.steps - stepsBefore) / areas.length,
    }),
    ...(edgeHashes.length > 0 && { edgeHashes, edgesSeen: edgeCount / areas.length }),
    loadMs,
    buildMs: runner.buildMs ?? buildMs,
    warmUpMs,
    batchMs,
    areas,
    peakMb: peakMb(),
  };
}

export function runTrial(job: Job): Outcome {
  try {
    return run(job);
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    const { neededMb } = error.details;
    const refusal =
      error.code === 'over-budget' ? `over budget${neededMb ? ` (${Math.round(neededMb)} MB)` : ''}` : error.message;
    return { refusal, buildMs: NaN, batchMs: [], areas: [] };
  }
}
