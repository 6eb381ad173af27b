// What the worker holds: the last polygon that could be read, the options, and whatever has been built from them.

import { furnishingOf } from '../format';
import { SightlineError } from '../geometry/errors';
import type { Furnishing, Limits, Viewpoint } from '../geometry/types';
import type { ClientCalls, WorkerCalls } from '../protocol/calls';
import { type Answer, DEFAULT_OPTIONS, type EngineOptions, type Reading } from '../protocol/polygon';
import { type PackedView, packPieces } from '../protocol/packed-view';
import { CallError, type Rpc } from '../protocol/rpc';
import { WITHDRAWN, type Work } from '../protocol/work';
import { type Index, openIndex } from '../library/create-index';
import type { IndexOptions, VisibilityIndex } from '../visibility/options/types';
import { type Input, type Loaded, type Opened, readText, sameRings } from './reading';

export type WorkerRpc = Rpc<WorkerCalls, ClientCalls>;

/** Roughly, the share of a first click that goes into the index before the query. */
export const INDEX_SHARE = 0.6;
/** Work reports its share done when that has risen by this much, and not before it has run for this long. */
const REPORT_SHARE = 0.02;
const REPORT_AFTER_MS = 50;

/** `reportedMs` is the index's building time that earlier answers have already told of. */
export function timed<View>(
  index: VisibilityIndex,
  ask: () => View,
  reportedMs = 0,
): { view: View; ms: number; buildMs: number } {
  const before = index.stats().buildMs;
  const started = performance.now();
  const view = ask();
  const elapsed = performance.now() - started;
  const { buildMs } = index.stats();
  return { view, ms: elapsed - (buildMs - before), buildMs: Math.max(0, buildMs - reportedMs) };
}

function packedView(index: Index, viewpoint: Viewpoint): PackedView | null {
  const before = index.stats().steps;
  const compact = index.queryCompact(viewpoint);
  const { used, steps } = index.stats();
  return (
    compact && {
      ...packPieces(compact),
      area: compact.area,
      own: index.engine.stance.ownEdges(),
      used,
      steps: steps - before,
    }
  );
}

const furnitureOf = ({ file }: Loaded): string => JSON.stringify([file.walls, file.obstacles]);

export class Session {
  options: EngineOptions = DEFAULT_OPTIONS;
  /** The last text that could be read. */
  current: Opened | undefined;
  private built: Index | undefined;
  private reportedMs = 0;
  private readonly derived = new Map<string, unknown>();
  /** The task in hand, which takes the call from one share done to another. */
  private stage = { task: '', from: 0, to: 1, started: 0, told: 0 };

  /** `report` hears how a slow call is getting on. `isWanted` says whether the call in hand should go on. */
  constructor(
    private readonly report: (work: Work) => void,
    private readonly isWanted: () => boolean = () => true,
  ) {}

  /** Names what a slow call is doing. One that calls `monitor` says which part of the whole call that is. */
  progress(task: string, from?: number, to = 1): void {
    this.stage = { task, from: from ?? 0, to, started: performance.now(), told: from ?? 0 };
    this.report({ task, done: from });
  }

  /** Reports the share of the task that is done, and throws if the call is no longer wanted. */
  readonly monitor = (share?: number): void => {
    if (!this.isWanted()) throw new CallError(WITHDRAWN, 'The work was stopped.');
    const { task, from, to, started, told } = this.stage;
    const done = from + (share ?? 0) * (to - from);
    if (done < told + REPORT_SHARE || performance.now() < started + REPORT_AFTER_MS) return;
    this.stage.told = done;
    this.report({ task, done });
  };

  /** Builds the index if there is none, and then starts a task on it. */
  prepare(task: string): Index {
    const from = this.built ? 0 : INDEX_SHARE;
    const { index } = this;
    this.progress(task, from);
    return index;
  }

  get opened(): Opened {
    if (!this.current) throw new SightlineError('invalid-input', 'There is no polygon yet.');
    return this.current;
  }

  get loaded(): Loaded {
    const { loaded } = this.opened;
    if (!loaded) throw new SightlineError('invalid-input', 'No polygon is chosen. Click one first.');
    return loaded;
  }

  /** What queries see inside the outer ring: nothing when `outerRingOnly` is set. */
  get furnishing(): Furnishing {
    return this.options.outerRingOnly ? {} : furnishingOf(this.loaded.file);
  }

  /** The index that answers queries. Built on first use; throws what `createIndex` throws. */
  get index(): Index {
    return (this.built ??= this.buildIndex());
  }

  /** A new index with the session's options, except for those given. */
  buildIndex(overrides: IndexOptions = {}): Index {
    const { method, epsilon, r, memoryBudgetMb } = this.options;
    const options = {
      method,
      epsilon,
      r,
      memoryBudgetMb,
      ...this.furnishing,
      lazy: true,
      deferBuilding: true,
      ...overrides,
    };
    this.progress(`building the ${options.method} index`, 0, INDEX_SHARE);
    return openIndex(this.loaded.file.vertices, options, { monitor: this.monitor });
  }

  /** Keeps a result until the rings or the options change. */
  cached<T>(key: string, compute: () => T): T {
    if (!this.derived.has(key)) this.derived.set(key, compute());
    return this.derived.get(key) as T;
  }

  load(input: Input): Reading {
    this.progress('reading', 0);
    const { reading, opened } = readText(input, this.current, () => this.progress('checking the polygon', 0.5));
    if (!opened && !reading.empty) return reading;
    const [before, after] = [this.current?.loaded, opened?.loaded];
    // Saving a query or renaming the polygon must not cost a rebuild.
    if (!before || !after || !sameRings(before.file, after.file) || furnitureOf(before) !== furnitureOf(after))
      this.forget();
    this.current = opened;
    return reading;
  }

  configure(options: EngineOptions): void {
    this.options = options;
    this.forget();
  }

  answer(viewpoint: Viewpoint): Answer {
    return { viewpoint, ...this.ask((index) => index.explain(viewpoint)) };
  }

  packedAnswer(viewpoint: Viewpoint, limits?: Limits): ReturnType<WorkerCalls['packedQuery']> {
    const { furnished, version } = this.loaded.polygon;
    return {
      viewpoint,
      version,
      ...this.ask((index) => (limits || furnished ? index.explain(viewpoint, limits) : packedView(index, viewpoint))),
    };
  }

  private ask<View>(question: (index: Index) => View): ReturnType<typeof timed<View>> {
    const index = this.prepare(`building the ${this.options.method} index round the viewpoint`);
    const answer = timed(index, () => question(index), this.reportedMs);
    this.reportedMs = index.stats().buildMs;
    return answer;
  }

  /** An index of the file as it stands, whatever the method and the options. */
  get exactIndex(): Index {
    const { file } = this.loaded;
    return this.cached('exact', () => openIndex(file.vertices, { method: 'direct', ...furnishingOf(file) }, {}));
  }

  /** Does a slice of the building that was put off. Returns whether any is left. */
  improve(): boolean {
    const { built } = this;
    if (!built) return false;
    const before = built.stats().buildMs;
    const more = built.improve();
    // Nobody waited for this.
    this.reportedMs += built.stats().buildMs - before;
    return more;
  }

  private forget(): void {
    this.built = undefined;
    this.reportedMs = 0;
    this.derived.clear();
  }
}
