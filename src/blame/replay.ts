// One run of the user's program on a case, in a new process: as it is, or rewritten, with some signs corrected.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import type { CaseSource } from '../format';
import { type Program, programFor, runOnce } from '../fuzz';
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
export async function withRewriting<T>(
  source: CaseSource,
  launch: Launch,
  correct: Orders['correct'],
  work: (program: Program, events: () => Event[]) => Promise<T>,
): Promise<T> {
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
  // The last line may be cut short, if the program was ended.
  const events = (): Event[] =>
    readFileSync(report, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  let program: Program | undefined;
  try {
    writeFileSync(orders, JSON.stringify({ report, correct } satisfies Orders));
    writeFileSync(report, '');
    program = programFor(source, { ...launch, env });
    return await work(program, events);
  } finally {
    program?.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export function replay(
  { task, input, tolerance, source, launch }: Subject,
  correct: Orders['correct'],
  timing: Partial<Launch>,
): Promise<Replay> {
  return withRewriting(source, { ...launch, ...timing }, correct, async (program, reported) => {
    const started = performance.now();
    const trial = await tryInput(task, program, input, tolerance);
    const ms = performance.now() - started;
    program.stop();
    const events = reported();
    const signs = [
      ...new Map(events.flatMap((event) => ('key' in event ? [[event.key, event] as const] : []))).values(),
    ];
    const language = events.flatMap((event) => ('loaded' in event ? event.loaded : [])).at(-1);
    return { ...trial, signs, language, tested: events.some((event) => 'tested' in event), ms };
  });
}
