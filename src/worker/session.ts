// What the worker holds: the last polygon that could be read, the options, and whatever has been built from them.

import { SightlineError } from '../geometry/errors';
import type { Ring, Viewpoint } from '../geometry/types';
import type { ClientCalls, WorkerCalls } from '../protocol/calls';
import { type Answer, DEFAULT_OPTIONS, type EngineOptions, type Reading } from '../protocol/polygon';
import type { Rpc } from '../protocol/rpc';
import { createIndex } from '../visibility/api/create-index';
import type { ExplainedView, IndexOptions, VisibilityIndex } from '../visibility/options/types';
import { type Loaded, readText } from './reading';

export type WorkerRpc = Rpc<WorkerCalls, ClientCalls>;

export function timedAnswer(index: VisibilityIndex, viewpoint: Viewpoint): Answer {
  const started = performance.now();
  const view = index.explain(viewpoint);
  return { viewpoint, view, ms: performance.now() - started };
}

export class Session {
  options: EngineOptions = DEFAULT_OPTIONS;
  private current: Loaded | undefined;
  private built: VisibilityIndex | undefined;
  private readonly derived = new Map<string, unknown>();

  /** `progress` names what a slow call is doing, in the notification that can cancel it. */
  constructor(readonly progress: (message: string) => void) {}

  get loaded(): Loaded {
    if (!this.current) throw new SightlineError('invalid-input', 'There is no polygon yet.');
    return this.current;
  }

  /** The rings that queries see: without the holes when `outerRingOnly` is set. */
  get rings(): { vertices: Ring; holes: readonly Ring[] } {
    const { vertices, holes } = this.loaded.file;
    return { vertices, holes: this.options.outerRingOnly ? [] : holes };
  }

  /** The index that answers queries. Built on first use; throws what `createIndex` throws. */
  get index(): VisibilityIndex {
    return (this.built ??= this.buildIndex());
  }

  /** A new index with the session's options, except for those given. */
  buildIndex(overrides: IndexOptions = {}): VisibilityIndex {
    const { method, epsilon, r, memoryBudgetMb } = this.options;
    const { vertices, holes } = this.rings;
    const options = { method, epsilon, r, memoryBudgetMb, holes, lazy: true, deferBuilding: true, ...overrides };
    this.progress(`building the ${options.method} index`);
    return createIndex(vertices, options);
  }

  /** Keeps a result until the rings or the options change. */
  cached<T>(key: string, compute: () => T): T {
    if (!this.derived.has(key)) this.derived.set(key, compute());
    return this.derived.get(key) as T;
  }

  load(text: string, version: number): Reading {
    this.progress('reading');
    const { reading, loaded } = readText(text, version, this.current);
    if (!loaded && !reading.empty) return reading;
    // Saving a query or renaming the polygon must not cost a rebuild.
    if (!loaded?.sameRings) this.forget();
    this.current = loaded;
    return reading;
  }

  configure(options: EngineOptions): void {
    this.options = options;
    this.forget();
  }

  answer(viewpoint: Viewpoint): Answer {
    const { index } = this;
    this.progress(`answering with the ${index.method} index`);
    return timedAnswer(index, viewpoint);
  }

  /** The answer for the file as it stands, whatever the method, and with its holes. */
  exactView(viewpoint: Viewpoint): ExplainedView | null {
    const { vertices, holes } = this.loaded.file;
    return this.cached('exact', () => createIndex(vertices, { method: 'direct', holes })).explain(viewpoint);
  }

  /** Does a slice of the building that was put off. Returns whether any is left. */
  improve(): boolean {
    return this.built?.improve() ?? false;
  }

  private forget(): void {
    this.built = undefined;
    this.derived.clear();
  }
}
