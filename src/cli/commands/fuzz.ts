// `sightline fuzz`: hunts for an input that the user's program gets wrong, and writes it, shrunk.

import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeOutcome, failureFile, FUZZ_DEFAULTS, hunt, lineOf, newSeed, ShellProgram } from '../../fuzz';
import type { HuntOptions } from '../../fuzz';
import { FAMILIES, TRANSFORMS } from '../../fuzz/generators';
import { excerpt } from '../../format';
import type { Arguments } from '../arguments';
import { type Command, EXIT, FileError, UsageError } from '../command';
import { saveFile } from '../files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MAX_SIZE = 10_000;
const MAX_TIMEOUT_MS = 86_400_000;
const INTERRUPTED = 130;

export const fuzzCommand: Command = {
  name: 'fuzz',
  summary: 'Hunt for an input that your program gets wrong, and shrink it.',
  usage: '--run COMMAND [options]',
  options: [
    { name: 'run', value: 'COMMAND', help: 'your program, as a shell command' },
    { name: 'seed', value: 'N', help: 'repeat a run; by default the seed is new' },
    { name: 'cases', value: 'N', help: `how many to try (${FUZZ_DEFAULTS.cases})` },
    { name: 'out', value: 'OUT', help: 'where to write a failure (a new failure.poly.json)' },
    { name: 'families', value: 'A,B', help: `from ${FAMILIES.join(', ')} (all but the last two, which have holes)` },
    { name: 'transforms', value: 'A,B', help: `from ${TRANSFORMS.join(', ')} (all but the last)` },
    { name: 'no-boundary', help: 'leave out viewpoints on vertices and edges' },
    { name: 'size', value: 'N', help: `about the most vertices in a polygon (${FUZZ_DEFAULTS.size})` },
    { name: 'timeout-ms', value: 'MS', help: `how long an answer may take (${FUZZ_DEFAULTS.timeoutMs})` },
    {
      name: 'tolerance',
      value: 'T',
      help: `rounding allowed, as a share of the diameter (${FUZZ_DEFAULTS.tolerance})`,
    },
  ],
  notes: [
    'For each case, COMMAND reads one line: {"vertices": [[x, y], …], "point": [x, y]}',
    'It writes one line, the visible region, and flushes it: [[x, y], …]',
  ].join('\n'),
  async run(args, output) {
    const command = args.text('run');
    if (!command?.trim()) throw new UsageError('Name your program with --run COMMAND.');
    if (args.files.length > 0) {
      throw new UsageError(`Unexpected "${excerpt(args.files[0])}". Put the whole of COMMAND in quotes.`);
    }
    const cancel = new AbortController();
    const options = { ...huntOptions(args), signal: cancel.signal };
    const timeoutMs = args.integer('timeout-ms', 1, MAX_TIMEOUT_MS) ?? FUZZ_DEFAULTS.timeoutMs;
    const target = args.text('out');
    if (target !== undefined) checkTarget(target);

    let shrinking = false;
    output.error(`Fuzzing with seed ${options.seed}.`);
    options.onProgress = (passed, smallest) => {
      if (smallest && !shrinking)
        output.error(`Case ${passed + 1} fails. Shrinking it; Ctrl+C keeps the smallest so far.`);
      shrinking = smallest !== undefined;
    };
    const abort = (): void => cancel.abort();
    for (const signal of SIGNALS) process.once(signal, abort);
    const outcome = await hunt(new ShellProgram(command, { timeoutMs, signal: cancel.signal }), options).finally(() => {
      for (const signal of SIGNALS) process.off(signal, abort);
    });

    for (const line of describeOutcome(outcome, options.seed)) output.out(line);
    const { failure } = outcome;
    if (!failure) return outcome.cancelled ? INTERRUPTED : EXIT.success;
    for (const line of failure.stderr ? failure.stderr.split(/\r?\n/) : []) output.out(`  | ${excerpt(line, 200)}`);
    output.out(`Input: ${lineOf(failure.input)}`);
    const path = target ?? unusedName();
    saveFile(path, failureFile(failure, options));
    output.out(`Wrote ${path}.`);
    return EXIT.failed;
  },
};

function huntOptions(args: Arguments): HuntOptions {
  const tolerance = args.number('tolerance') ?? FUZZ_DEFAULTS.tolerance;
  if (!(tolerance >= 0 && tolerance < 1)) throw new UsageError(`--tolerance is from 0 to below 1, not ${tolerance}.`);
  return {
    seed: args.integer('seed') ?? newSeed(),
    cases: args.integer('cases', 1) ?? FUZZ_DEFAULTS.cases,
    families: args.choices('families', FAMILIES) ?? FUZZ_DEFAULTS.families,
    transforms: args.choices('transforms', TRANSFORMS) ?? FUZZ_DEFAULTS.transforms,
    boundary: !args.has('no-boundary'),
    size: args.integer('size', 3, MAX_SIZE) ?? FUZZ_DEFAULTS.size,
    tolerance,
  };
}

/** Before the run, so that a long one does not end with nowhere to write. */
function checkTarget(path: string): void {
  const isFolder = (name: string): boolean => existsSync(name) && statSync(name).isDirectory();
  if (isFolder(path)) throw new FileError(`${path}: This is a folder, not a file.`);
  if (!isFolder(dirname(path))) throw new FileError(`${dirname(path)}: No such folder.`);
}

function unusedName(): string {
  for (let count = 1; ; count++) {
    const name = `failure${count > 1 ? `-${count}` : ''}.poly.json`;
    if (!existsSync(name)) return name;
  }
}
