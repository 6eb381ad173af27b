// `sightline fuzz`: hunts for an input that the user's program gets wrong, and writes it, shrunk.

import { excerpt } from '../../format';
import { FUZZ_DEFAULTS, hunt, type HuntOptions, newSeed, planFor, programFor } from '../../fuzz';
import { TRANSFORMS } from '../../fuzz/generators';
import { TASKS } from '../../judge';
import type { Arguments } from '../arguments';
import { type Command, EXIT, UsageError } from '../command';
import {
  checkTarget,
  conclude,
  INTERRUPTED,
  PROGRAM_OPTIONS,
  sourceOption,
  TASK_NOTES,
  taskOption,
  toleranceOption,
  withLaunch,
  blameHint,
} from '../programs';

const MAX_SIZE = 10_000;

/** Tasks with the same families share a line. */
function familyNotes(): string[] {
  const tasks = new Map<string, string[]>();
  for (const task of TASKS) {
    const families = planFor(task).families.join(', ');
    tasks.set(families, [...(tasks.get(families) ?? []), task.name]);
  }
  return [...tasks].flatMap(([families, names]) => [
    `  ${names.join(', ')}:`,
    ...families.match(/\S.{0,93}(?= |$)/g)!.map((line) => `    ${line}`),
  ]);
}

export const fuzzCommand: Command = {
  name: 'fuzz',
  summary: 'Hunt for an input that your program gets wrong, and shrink it.',
  usage: '[--task T] (--run COMMAND | --call FILE#NAME) [options]',
  options: [
    ...PROGRAM_OPTIONS,
    { name: 'seed', value: 'N', help: 'repeat a run; by default the seed is new' },
    { name: 'cases', value: 'N', help: `how many to try (${FUZZ_DEFAULTS.cases})` },
    { name: 'out', value: 'OUT', help: 'where to write a failure (a new failure.poly.json)' },
    {
      name: 'families',
      value: 'A,B',
      help: 'from those below (all; for visibility, all but the last two, which have holes)',
    },
    { name: 'transforms', value: 'A,B', help: `from ${TRANSFORMS.join(', ')} (all but the last)` },
    { name: 'no-boundary', help: 'leave out viewpoints on vertices and edges' },
    { name: 'size', value: 'N', help: `about the most points in a case (${FUZZ_DEFAULTS.size})` },
  ],
  notes: [TASK_NOTES, '', 'The families:', ...familyNotes()].join('\n'),
  async run(args, output) {
    sourceOption(args);
    if (args.files.length > 0)
      throw new UsageError(`Unexpected "${excerpt(args.files[0])}". Put the whole of COMMAND in quotes.`);
    const options = huntOptions(args);
    checkTarget(args.text('out'));

    let shrinking = false;
    options.onProgress = (passed, smallest) => {
      if (smallest && !shrinking)
        output.error(`Case ${passed + 1} fails. Shrinking it; Ctrl+C keeps the smallest so far.`);
      shrinking = smallest !== undefined;
    };
    const outcome = await withLaunch(args, (launch) => {
      const program = programFor(sourceOption(args), launch);
      output.error(`Fuzzing with seed ${options.seed}.`);
      return hunt(program, { ...options, signal: launch.signal });
    });
    const saved = conclude(outcome, options, args, output, 'failure');
    if (saved) return (output.out(blameHint(saved, args)), EXIT.failed);
    return outcome.cancelled ? INTERRUPTED : EXIT.success;
  },
};

function huntOptions(args: Arguments): HuntOptions {
  const task = taskOption(args) ?? FUZZ_DEFAULTS.task;
  const { families, usualFamilies, hasViewpoints } = planFor(task);
  if (args.has('no-boundary') && !hasViewpoints)
    throw new UsageError(`--no-boundary is about viewpoints, and ${task.name} has none.`);
  return {
    task,
    tolerance: toleranceOption(args),
    polish: FUZZ_DEFAULTS.polish,
    seed: args.integer('seed') ?? newSeed(),
    cases: args.integer('cases', 1) ?? FUZZ_DEFAULTS.cases,
    families: args.choices('families', families) ?? usualFamilies,
    transforms: args.choices('transforms', TRANSFORMS) ?? FUZZ_DEFAULTS.transforms,
    boundary: !args.has('no-boundary'),
    size: args.integer('size', 3, MAX_SIZE) ?? FUZZ_DEFAULTS.size,
  };
}
