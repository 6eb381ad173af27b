// The state of one shrinking: the best case so far, as shapes, and the rule for taking another in its place.

import { setImmediate as breathe } from 'node:timers/promises';
import { areaSign } from '../../geometry/rings';
import { ringsOfShape } from '../../geometry/shape';
import type { Point } from '../../geometry/types';
import type { Piece, Task } from '../../judge';
import type { Oddities } from '../../judge/task';
import { inputFrom, pointsIn, withRings } from '../inputs';
import { type Attempt, type Failure, isAlike } from '../trial';
import { isLess, type Move, untidiness } from './numbers';

/** Each hang costs a whole time-out. */
const MAX_HANGS = 60;
const MAX_RUNS = 50_000;
const MAX_IDLE = 2e6;

export interface Watchers {
  onBetter(failure: Failure): void;
  isAllowed?(input: object): boolean;
  signal?: AbortSignal;
}

export const movedBy = (shapes: readonly Piece[], move: Move): Piece[] =>
  shapes.map((shape) =>
    withRings(
      shape,
      ringsOfShape(shape).map((ring) => ring.map(move)),
    ),
  );

function complexity(shapes: readonly Piece[]): number[] {
  const points = pointsIn(shapes);
  const faces = shapes.reduce((sum, shape) => sum + (shape.faces?.length ?? 0), 0);
  const [fractions, minus, size] = untidiness([...points, ...shapes.map(({ radius = 0 }): Point => [radius, 0])]);
  const clockwise = shapes.filter(({ kind, points }) => kind === 'polygon' && areaSign(points) < 0).length;
  return [points.length + faces, shapes.length, fractions, clockwise, minus, size];
}

/** Thrown to end the search, when it has used up its runs. */
export class Spent extends Error {}

export class Search {
  shapes: Piece[];
  runs = 0;
  /** How many candidates have been taken. */
  steps = 0;
  /** The count of runs at which it ends. */
  limit = MAX_RUNS;
  private hangs = 0;
  /** The points of the large candidates since the last one was taken. */
  private idle = 0;
  private toBeat: number[];
  private oddities: Oddities;
  private readonly passed = new Set<string>();
  /** Keys of the user's own in the input. */
  private readonly others: object;

  constructor(
    private readonly task: Task,
    private readonly first: Failure,
    private readonly attempt: Attempt,
    private readonly watchers: Watchers,
  ) {
    const input = task.input.check({ ...first.input });
    this.shapes = task.input.toShapes(input);
    this.toBeat = complexity(this.shapes);
    this.oddities = task.input.oddities(input);
    this.others = Object.fromEntries(Object.entries(first.input).filter(([key]) => !task.input.keys.includes(key)));
  }

  get size(): number {
    return this.toBeat[0];
  }

  /** Runs the work with at most that many runs. Returns whether it came to its end. */
  async within(runs: number, work: () => Promise<unknown>): Promise<boolean> {
    this.limit = Math.min(MAX_RUNS, this.runs + runs);
    try {
      await work();
      return true;
    } catch (error) {
      if (error instanceof Spent) return false;
      throw error;
    }
  }

  /**
   * Takes the shapes if they are simpler, and fail alike. Says `unfit` of those that are not run: invalid, odder, or no
   * simpler.
   */
  async offer(shapes: Piece[]): Promise<'taken' | 'passes' | 'unfit'> {
    const score = complexity(shapes);
    if (score[0] > 1000) await this.pause(score[0]);
    if (!isLess(score, this.toBeat)) return 'unfit';
    const made = inputFrom(this.task, shapes);
    const kinds = Object.keys(this.oddities) as (keyof Oddities)[];
    if (
      !made ||
      kinds.some((kind) => made.oddities[kind] > this.oddities[kind]) ||
      this.watchers.isAllowed?.(made.input) === false
    )
      return 'unfit';
    const line = score[0] <= 1000 ? JSON.stringify(made.input) : undefined;
    if (line && this.passed.has(line)) return 'passes';
    if (this.runs >= this.limit || this.hangs >= MAX_HANGS) throw new Spent();
    this.runs++;
    const failure = await this.attempt({ ...made.input, ...this.others });
    if (failure?.kind === 'hang') this.hangs++;
    if (!failure || !isAlike(this.first, failure)) {
      if (line) this.passed.add(line);
      return 'passes';
    }
    // The shapes stand for the input as it was sent.
    this.shapes = this.task.input.toShapes(made.input);
    [this.toBeat, this.oddities] = [complexity(this.shapes), made.oddities];
    this.steps++;
    this.idle = 0;
    this.watchers.onBetter(failure);
    return 'taken';
  }

  /** Checking large candidates takes time, though the program is not run. */
  private async pause(size: number): Promise<void> {
    await breathe();
    this.watchers.signal?.throwIfAborted();
    if ((this.idle += size) > MAX_IDLE + 100 * size) throw new Spent();
  }

  /** Offers each in turn, until one is taken. */
  async offerAll(candidates: Iterable<Piece[]>): Promise<boolean> {
    for (const shapes of candidates) if ((await this.offer(shapes)) === 'taken') return true;
    return false;
  }
}
