// One run of the user's program on a case, in a new process: as it is, or rewritten, with some signs corrected.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import type { CaseSource } from '../format';
import { programFor, runOnce } from '../fuzz';
import type { Launch } from '../fuzz/running/call';
import { type Trial, tryInput } from '../fuzz/trial';
import type { Task } from '../judge';
import { type Event, type Language, type Orders, ORDERS_VARIABLE, type WrongSign } from './signs';

export interface Subject {
  task: Task;
  input: object;
  tolerance?: number;
  source: CaseSource;
  launch: Launch;
}

export type Replay = Trial & { signs: WrongSign[]; language?: Language; tested: boolean; ms: number };

export function runPlain({ task, input, tolerance, source, launch }: Subject): Promise<Trial> {
  return runOnce(programFor(source, launch), input, { task, tolerance, signal: launch.signal });
}

/** The environment makes any Node or Python process that the command starts rewrite what it loads. */
export async function replay(
  { task, input, tolerance, source, launch }: Subject,
  correct: Orders['correct'],
  timing: Partial<Launch>,
): Promise<Replay> {
  const folder = mkdtempSync(path.join(tmpdir(), 'sightline-blame-'));
  const [orders, report] = ['orders.json', 'report.jsonl'].map((name) => path.join(folder, name));
  const { NODE_OPTIONS = '', PYTHONPATH } = process.env;
  const env = {
    [ORDERS_VARIABLE]: orders,
    NODE_OPTIONS: source.call
      ? NODE_OPTIONS
      : `--require ${JSON.stringify(path.join(launch.runners, 'preload.cjs'))} ${NODE_OPTIONS}`,
    PYTHONPATH: [path.join(launch.runners, 'blame'), PYTHONPATH].filter(Boolean).join(path.delimiter),
    PYTHONDONTWRITEBYTECODE: '1',
  };
  const program = programFor(source, { ...launch, ...timing, env });
  try {
    writeFileSync(orders, JSON.stringify({ report, correct } satisfies Orders));
    writeFileSync(report, '');
    const started = performance.now();
    const trial = await tryInput(task, program, input, tolerance);
    const ms = performance.now() - started;
    program.stop();
    // The last line may be cut short, if the program was ended.
    const events = readFileSync(report, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line): Event => JSON.parse(line));
    const signs = [
      ...new Map(events.flatMap((event) => ('key' in event ? [[event.key, event] as const] : []))).values(),
    ];
    const language = events.flatMap((event) => ('loaded' in event ? event.loaded : [])).at(-1);
    return { ...trial, signs, language, tested: events.some((event) => 'tested' in event), ms };
  } finally {
    program.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
