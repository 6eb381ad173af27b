// `sightline shrink`: takes a case that the user's program gets wrong down to a few small numbers.

import { FUZZ_DEFAULTS, programFor, type RunOptions, SHRINK_POLISH, shrinkInput, sizeOfInput } from '../../fuzz';
import { counted } from '../../format';
import { loadCase } from '../cases';
import { type Command, EXIT, UsageError } from '../command';
import { isSameFile } from '../files';
import { checkTarget, conclude, INTERRUPTED, PROGRAM_OPTIONS, sourceOption, TASK_NOTES, withLaunch } from '../programs';

export const shrinkCommand: Command = {
  name: 'shrink',
  summary: 'Make a case that your program gets wrong as small as it will go.',
  usage: 'CASE --task T (--run COMMAND | --call FILE#NAME) [options]',
  options: [
    ...PROGRAM_OPTIONS,
    { name: 'out', value: 'OUT', help: 'where to write it (a new shrunk.poly.json)' },
    { name: 'polish', value: 'N', help: `the runs for simpler numbers and a last few points (${SHRINK_POLISH})` },
  ],
  notes: [
    "CASE is a FILE, the task's input as JSON, or a saved case, which needs no --task.",
    'Exit status: 0 when it wrote the case, 1 when the case does not fail.',
    'An answer may take 1 ms longer for each point of CASE, unless --timeout-ms is given.',
    '',
    TASK_NOTES,
  ].join('\n'),
  async run(args, output) {
    const [path, target] = [args.onlyFile(), args.text('out')];
    sourceOption(args);
    checkTarget(target);
    if (target !== undefined && isSameFile(target, path))
      throw new UsageError('--out names CASE itself, which would be lost. Name another file.');
    const { task, input, tolerance } = loadCase(path, args, output);
    const size = sizeOfInput(task, input);
    let told = false;
    const options: RunOptions = {
      task,
      tolerance,
      polish: args.integer('polish') ?? SHRINK_POLISH,
      onProgress(_, smallest) {
        if (smallest && !told)
          output.error(`The case fails. Shrinking its ${counted(size, 'point')}; Ctrl+C keeps the smallest so far.`);
        told ||= smallest !== undefined;
      },
    };
    const outcome = await withLaunch(
      args,
      (launch) => shrinkInput(programFor(sourceOption(args), launch), input, { ...options, signal: launch.signal }),
      FUZZ_DEFAULTS.timeoutMs + size,
    );
    if (conclude(outcome, options, args, output, 'shrunk')) return EXIT.success;
    return outcome.cancelled ? INTERRUPTED : EXIT.failed;
  },
};
