// Runs contenders against each other and checks that their answers agree. Rounds are interleaved, each in a fresh
// process, and each slice of the viewpoints counts with its best round: a busy machine only ever adds time.

import { spawnSync } from 'node:child_process';
import { cgalDriver } from './cgal';
import { BATCH, TRIAL_FLAG, type Contender, type Job, type Outcome } from './job';
import type { Workload } from './workload';

const SLICES = 32;
/** Relative. Areas are sums of many rounded terms, and a window's end is itself rounded. */
const AREA_TOLERANCE = 1e-6;

export interface Measured extends Outcome {
  name: string;
  /** Microseconds a query, over all of the contender's viewpoints or the first so many. */
  micros(limit?: number): number;
}

function runOnce(contender: Contender, workload: Workload): Outcome {
  const { polygonFile, kind, timedFile, warmUpFile } = workload;
  const job: Job = { contender, polygonFile, kind, timedFile, warmUpFile };
  const [program, ...args] = contender.name.startsWith('cgal')
    ? [cgalDriver(), workload.ringsFile(), timedFile, String(BATCH), contender.name === 'cgal' ? 'whole' : 'list']
    : [process.execPath, __filename, TRIAL_FLAG, JSON.stringify(job)];
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status === 0) return JSON.parse(result.stdout) as Outcome;
  console.error(
    `${contender.name} crashed on ${workload.name} (${result.signal ?? result.status}):\n${result.stderr.slice(-1500)}`,
  );
  process.exitCode = 1;
  return { refusal: 'crashed', buildMs: NaN, batchMs: [], areas: [] };
}

function best(name: string, rounds: Outcome[]): Measured {
  const least = (key: 'buildMs' | 'loadMs' | 'warmUpMs'): number =>
    Math.min(...rounds.map((round) => round[key] ?? NaN));
  const micros = (limit = Infinity): number => {
    const count = Math.min(limit, rounds[0].areas.length);
    const batches = Math.ceil(count / BATCH);
    const step = Math.ceil(batches / SLICES);
    let total = 0;
    for (let from = 0; from < batches; from += step) {
      const to = Math.min(from + step, batches);
      total += Math.min(...rounds.map(({ batchMs }) => batchMs.slice(from, to).reduce((sum, ms) => sum + ms, 0)));
    }
    return (1000 * total) / count;
  };
  const failed = rounds.find(({ refusal }) => refusal);
  if (failed) return { ...failed, buildMs: NaN, name, micros: () => NaN };
  return {
    ...rounds[0],
    name,
    buildMs: least('buildMs'),
    loadMs: least('loadMs'),
    warmUpMs: least('warmUpMs'),
    micros,
  };
}

/** The viewpoints at which two contenders differ, in area or, where both give them, in the edges seen. */
export function differences(one: Outcome, other: Outcome): number[] {
  return [...one.areas.keys()].slice(0, other.areas.length).filter((i) => {
    const sameArea = Math.abs(one.areas[i] - other.areas[i]) <= AREA_TOLERANCE * Math.abs(other.areas[i]);
    return !sameArea || (one.edgeHashes && other.edgeHashes && one.edgeHashes[i] !== other.edgeHashes[i]);
  });
}

/** The first contender is the reference. Any other exact one that differs from it fails the run. */
export function measure(workload: Workload, contenders: Contender[], rounds: number): Measured[] {
  const outcomes = contenders.map((): Outcome[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, i) => outcomes[i][0]?.refusal ?? outcomes[i].push(runOnce(contender, workload)));
  }
  const results = contenders.map(({ name }, i) => best(name, outcomes[i]));
  const [reference, ...others] = results;
  for (const result of others.filter(
    ({ name }, i) => name !== 'visibility-polygon' && contenders[i + 1].call !== 'sees',
  )) {
    const wrong = differences(result, reference);
    if (wrong.length === 0) continue;
    console.error(
      `DISAGREEMENT on ${workload.name}: ${result.name} and ${reference.name} differ at ${wrong.length} viewpoints, ` +
        `first at number ${wrong[0]} (areas ${result.areas[wrong[0]]} and ${reference.areas[wrong[0]]}).`,
    );
    process.exitCode = 1;
  }
  return results;
}
