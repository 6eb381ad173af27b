// What the commands that run the user's program share: their options, stopping on a signal, and saving a failure.

import { existsSync, statSync } from 'node:fs';
import * as path from 'node:path';
import { type CaseSource, excerpt } from '../format';
import { describeOutcome, failureFile, FUZZ_DEFAULTS, type HuntOptions, type Outcome, type RunOptions } from '../fuzz';
import { type Launch } from '../fuzz/running/call';
import { type Task, taskNamed, TASKS } from '../judge';
import { DEFAULT_TOLERANCE } from '../judge/slack';
import type { Arguments } from './arguments';
import { FileError, type Option, type Output, UsageError } from './command';
import { saveFile } from './files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MAX_TIMEOUT_MS = 86_400_000;
export const INTERRUPTED = 130;

export const PROGRAM_OPTIONS: Option[] = [
  { name: 'task', value: 'T', help: TASKS.map(({ name }) => name).join(', ') },
  { name: 'run', value: 'COMMAND', help: 'your program, as a shell command' },
  {
    name: 'call',
    value: 'FILE#NAME',
    help: 'or a JavaScript, TypeScript or Python function, which is given the input',
  },
  { name: 'python', value: 'PATH', help: 'the Python for --call (python3)' },
  { name: 'timeout-ms', value: 'MS', help: `how long an answer may take (${FUZZ_DEFAULTS.timeoutMs})` },
  {
    name: 'tolerance',
    value: 'T',
    help: `rounding allowed, as a share of the diameter (${DEFAULT_TOLERANCE}; none for contains)`,
  },
];

const width = Math.max(...TASKS.map(({ name }) => name.length)) + 2;

export const TASK_NOTES = [
  'For each case, COMMAND reads one line of JSON. It writes one line of JSON, and flushes it.',
  '',
  ...TASKS.map(
    ({ name, input, summary }) => `  ${name.padEnd(width)}${`{${input.keys.join(', ')}}`.padEnd(26)}${summary}`,
  ),
].join('\n');

export const taskOption = (args: Arguments): Task | undefined =>
  args.has('task') ? taskNamed(args.text('task')!) : undefined;

export function toleranceOption(args: Arguments): number | undefined {
  const tolerance = args.number('tolerance');
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < 1))
    throw new UsageError(`--tolerance is from 0 to below 1, not ${tolerance}.`);
  return tolerance;
}

export function sourceOption(args: Arguments): CaseSource {
  const [run, call, python] = ['run', 'call', 'python'].map((name) => args.text(name));
  if (run !== undefined && call !== undefined) throw new UsageError('Give --run or --call, not both.');
  if (!(run ?? call)?.trim())
    throw new UsageError('Name your program with --run COMMAND, or a function with --call FILE#NAME.');
  if (python !== undefined && call === undefined) throw new UsageError('--python goes with --call.');
  return { run, call, python };
}

/** Ctrl+C cancels the work, which then ends with what it has. */
export async function withLaunch<T>(
  args: Arguments,
  work: (launch: Launch) => Promise<T>,
  usualMs = FUZZ_DEFAULTS.timeoutMs,
): Promise<T> {
  const cancel = new AbortController();
  const timeoutMs = args.integer('timeout-ms', 1, MAX_TIMEOUT_MS) ?? usualMs;
  const abort = (): void => cancel.abort();
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    return await work({ timeoutMs, signal: cancel.signal, runners: path.join(__dirname, 'runners') });
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/** Before the run, so that a long one does not end with nowhere to write. */
export function checkTarget(target: string | undefined): void {
  const isFolder = (name: string): boolean => existsSync(name) && statSync(name).isDirectory();
  if (target === undefined) return;
  if (isFolder(target)) throw new FileError(`${target}: This is a folder, not a file.`);
  if (!isFolder(path.dirname(target))) throw new FileError(`${path.dirname(target)}: No such folder.`);
}

/** Says how the run ended, and writes its failure to `--out`, or else to a new file. Returns that file. */
export function conclude(
  outcome: Outcome,
  options: RunOptions | HuntOptions,
  args: Arguments,
  output: Output,
  stem: string,
): string | undefined {
  for (const line of describeOutcome(outcome, options)) output.out(line);
  const { failure } = outcome;
  if (!failure) return undefined;
  for (const line of failure.stderr ? failure.stderr.split(/\r?\n/) : []) output.out(`  | ${excerpt(line, 200)}`);
  output.out(`Input: ${excerpt(JSON.stringify(failure.input), 1e6)}`);
  const target = args.text('out') ?? unusedName(stem);
  const cwd = path.relative(path.dirname(target), '.').replaceAll(path.sep, '/') || undefined;
  saveFile(target, failureFile(failure, options, { ...sourceOption(args), cwd }));
  output.out(`Wrote ${target}.`);
  return target;
}

/** The command that looks for a wrong sign in a saved failure. */
export function blameHint(file: string, args: Arguments): string {
  const quoted = (word: string): string =>
    /^[\w./#:=@-]+$/.test(word)
      ? word
      : process.platform === 'win32'
        ? `"${word}"`
        : `'${word.replaceAll("'", `'\\''`)}'`;
  const words = ['task', 'run', 'call', 'python', 'tolerance'].flatMap((name) =>
    args.has(name) ? [`--${name}`, args.text(name)!] : [],
  );
  const lead = args.has('call') ? 'To see' : 'For JavaScript or Python, to see';
  return `${lead} whether rounding is the cause: sightline blame ${[file, ...words].map(quoted).join(' ')}`;
}

function unusedName(stem: string): string {
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? `-${count}` : ''}.poly.json`;
    if (!existsSync(name)) return name;
  }
}
