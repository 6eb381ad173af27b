// A run against the user's program: generated cases until one fails, or a case of the user's, and then shrinking. The
// program is stopped however the run ends.

import { type Task, TASKS } from '../judge';
import { TRANSFORMS } from './generators';
import { type CaseOptions, pointsIn } from './inputs';
import { planFor } from './plans';
import { notStarted, type Program } from './running/program';
import { type Failure, isAlike, type Trial, tryInput } from './trial';

export interface RunOptions {
  task: Task;
  tolerance?: number;
  /** The runs that may go into polishing a case that is already small. */
  polish: number;
  /** Ends the run with what it has. The program must watch the same signal. */
  signal?: AbortSignal;
  onProgress?: (passed: number, smallest?: Failure) => void;
}

export type HuntOptions = RunOptions & CaseOptions;

export interface Outcome {
  passed: number;
  /** The smallest found. */
  failure?: Failure;
  /** The size of the case that failed first. */
  foundAt?: number;
  /** The runs of the program since then. */
  runs?: number;
  /** Shrinking used up its runs. */
  unfinished?: boolean;
  /** The case passed when it was sent again, so it was not shrunk. */
  erratic?: boolean;
  cancelled?: boolean;
}

/** For visibility. Another task has families of its own. */
export const FUZZ_DEFAULTS = {
  task: TASKS[0],
  cases: 1000,
  families: planFor(TASKS[0]).usualFamilies,
  transforms: TRANSFORMS.filter((kind) => kind !== 'repeated'),
  boundary: true,
  size: 40,
  polish: 4000,
  timeoutMs: 2000,
};

/** Shrinking a case of the user's spends fewer runs than fuzzing, since the program may be slow. */
export const SHRINK_POLISH = 300;

/** How many simple cases a program that has never answered is given, by how it failed. */
const CHANCES = { crash: 8, hang: 2 };

const MORE_FAILURES = 4;

export const newSeed = (): number => Math.floor(Math.random() * 1e6);

/** A viewpoint is not counted. */
export function sizeOfInput(task: Task, input: object): number {
  const shapes = task.input.toShapes(task.input.check({ ...input }));
  return pointsIn(shapes).length - Number(planFor(task).hasViewpoints ?? false);
}

class Run {
  readonly outcome: Outcome = { passed: 0 };

  constructor(
    private readonly program: Program,
    private readonly options: RunOptions,
  ) {}

  readonly attempt = async (input: object): Promise<Failure | undefined> => {
    if (this.outcome.runs !== undefined) this.outcome.runs++;
    return (await tryInput(this.options.task, this.program, input, this.options.tolerance)).failure;
  };

  report(): void {
    this.options.onProgress?.(this.outcome.passed, this.program.silent ? undefined : this.outcome.failure);
  }

  /** Throws unless the program has answered something, or answers one of a few simple cases now. */
  async requireLife({ kind, message, stderr = '' }: Failure): Promise<void> {
    if (!this.program.silent || (kind !== 'crash' && kind !== 'hang')) return;
    const plan = planFor(this.options.task);
    for (const input of plan.inputs({
      seed: 1,
      cases: CHANCES[kind],
      families: plan.usualFamilies,
      transforms: ['plain'],
      boundary: false,
      size: 4,
    })) {
      await this.attempt(input);
      if (!this.program.silent) return;
    }
    throw notStarted(
      `it never answered. ${message}`,
      stderr,
      'It must answer each line with one line, and flush its output.',
    );
  }

  /** Takes a failure, and sends its case again. A busy machine can make one answer late, so a hang must recur. */
  async confirm(failure: Failure): Promise<void> {
    const { outcome } = this;
    Object.assign(outcome, { failure, foundAt: sizeOfInput(this.options.task, failure.input), runs: 1 });
    const again = await this.attempt(failure.input);
    if (again && isAlike(failure, again)) return;
    if (failure.kind === 'hang') outcome.failure = outcome.foundAt = outcome.runs = undefined;
    else outcome.erratic = true;
  }

  async shrink(boundary: boolean): Promise<void> {
    const { outcome, options } = this;
    if (!outcome.failure || outcome.erratic) return;
    this.report();
    const onBetter = (failure: Failure): void => ((outcome.failure = failure), this.report());
    outcome.unfinished = !(await planFor(options.task).shrink(outcome.failure, this.attempt, {
      polish: options.polish,
      boundary,
      onBetter,
      signal: options.signal,
    }));
  }

  async complete(work: () => Promise<void>): Promise<Outcome> {
    try {
      await work();
      return this.outcome;
    } catch (error) {
      if (!this.options.signal?.aborted) throw error;
      return this.program.silent ? { passed: 0, cancelled: true } : { ...this.outcome, cancelled: true };
    } finally {
      this.program.stop();
    }
  }
}

/** Throws if the program does not start. A wrong answer that stays large is set aside, while a few more are sought. */
export async function hunt(program: Program, options: HuntOptions): Promise<Outcome> {
  const plan = planFor(options.task);
  const run = new Run(program, options);
  const { outcome } = run;
  const found: Outcome[] = [];
  const sizeOf = ({ failure }: Outcome): number => sizeOfInput(options.task, failure!.input);
  const last = await run.complete(async () => {
    for (const input of plan.inputs(options)) {
      const failure = await run.attempt(input);
      if (failure && (found.length === 0 || failure.kind === 'wrong answer'))
        await run.requireLife(failure).then(() => run.confirm(failure));
      if (outcome.failure) {
        await run.shrink(options.boundary);
        if (
          outcome.erratic ||
          outcome.failure.kind !== 'wrong answer' ||
          sizeOf(outcome) <= plan.smallEnough ||
          found.length >= MORE_FAILURES
        )
          return;
        found.push({ ...outcome });
        outcome.failure = undefined;
      }
      outcome.passed++;
      run.report();
    }
  });
  return [...found, ...(last.failure ? [last] : [])].sort((a, b) => sizeOf(a) - sizeOf(b))[0] ?? last;
}

/** The outcome has no failure if the program gets the input right. */
export function shrinkInput(program: Program, input: object, options: RunOptions): Promise<Outcome> {
  const run = new Run(program, options);
  return run.complete(async () => {
    const failure = await run.attempt(input);
    if (!failure) return;
    // A program that expects the user's own shapes may answer only smaller versions of them. Hangs cost too much to try.
    if (failure.kind === 'hang') await run.requireLife(failure);
    await run.confirm(failure);
    await run.shrink(true);
    await run.requireLife(failure);
  });
}

/** One run, for a saved case. */
export async function runOnce(program: Program, input: object, options: Omit<RunOptions, 'polish'>): Promise<Trial> {
  try {
    const trial = await tryInput(options.task, program, input, options.tolerance);
    if (trial.failure) await new Run(program, { ...options, polish: 0 }).requireLife(trial.failure);
    return trial;
  } finally {
    program.stop();
  }
}
