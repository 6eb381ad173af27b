// Memory for an index's substructures. Each is counted before it is allocated. A full build counts them all first;
// a lazy one builds on first touch, and drops the least recently used to make room.

import type { Settings } from '../options/settings';
import { MB, refusal } from './refusal';

/** Once a count is past the budget, it goes on for this many more keys, to say what is needed without a long wait. */
const COUNT_ON = 300_000;

export interface Footprint {
  bytes: number;
  cells: number;
  versions: number;
  /** Time spent building after the index was created. */
  laterMs: number;
}

export interface Stored {
  readonly bytes: number;
  readonly cells?: number;
  readonly versions?: number;
}

/** A substructure that has been counted but not built. */
export interface Estimate<T> {
  bytes: number;
  build(): T;
}

export interface Plan<T> extends Estimate<T> {
  /** A measure of the work that counting took. */
  keys: number;
}

/** Something that is held, and can be dropped. */
interface Holding {
  usedAt: number;
  drop(): void;
}

export class Shelf<T extends Stored> {
  private readonly items: (T | undefined)[];
  private readonly usedAt: Float64Array;

  /** `plan` gives undefined for an id that is not in use. A `scaffold` is only built on demand, even in a full build. */
  constructor(
    private readonly budget: Budget,
    readonly size: number,
    readonly plan: (id: number) => Plan<T> | undefined,
    readonly scaffold = false,
  ) {
    this.items = new Array<T | undefined>(size);
    this.usedAt = new Float64Array(size);
    budget.shelves.push(this);
    budget.reserve(16 * size);
  }

  get(id: number): T {
    const item = this.items[id] ?? this.demand(id);
    this.usedAt[id] = ++this.budget.clock;
    return item;
  }

  private demand(id: number): T {
    return (this.items[id] = this.budget.produce(() => this.plan(id)!));
  }

  has(id: number): boolean {
    return this.items[id] !== undefined;
  }

  build(id: number, plan: Plan<T>): T {
    return (this.items[id] = this.budget.admit(plan));
  }

  /** What is on the shelf, with when it was last used. */
  *holdings(): Iterable<Holding> {
    for (let id = 0; id < this.size; id++)
      if (this.items[id]) yield { usedAt: this.usedAt[id], drop: () => this.drop(id) };
  }

  private drop(id: number): void {
    this.budget.account(this.items[id]!, -1);
    this.items[id] = undefined;
  }
}

export class Budget {
  readonly shelves: Shelf<Stored>[] = [];
  readonly footprint: Footprint = { bytes: 0, cells: 0, versions: 0, laterMs: 0 };
  readonly limit: number;
  clock = 0;
  /** What is held whatever is dropped. */
  private fixed = 0;
  private building = false;
  /** The parts from `defer` that are built. */
  private readonly deferred = new Set<Holding>();

  constructor(
    private readonly settings: Settings,
    private readonly vertices: number,
  ) {
    this.limit = settings.memoryBudgetMb * MB;
  }

  /** Counts memory that is never dropped. */
  reserve(bytes: number): void {
    this.fixed += bytes;
    this.footprint.bytes += bytes;
  }

  /** What is left for the parts that can be dropped. */
  get room(): number {
    return this.limit - this.fixed;
  }

  account(item: Stored, sign: number): void {
    this.footprint.bytes += sign * item.bytes;
    this.footprint.cells += sign * (item.cells ?? 0);
    this.footprint.versions += sign * (item.versions ?? 0);
  }

  /** For an index that is one part: throws `over-budget` if that does not fit. */
  expect(bytes: number): void {
    this.reserve(bytes);
    this.require(bytes, 'about');
  }

  /** Builds everything unless the settings are lazy. Throws `over-budget` before it allocates. */
  open(): void {
    if (this.settings.lazy) return this.require(this.fixed, 'at least');
    const shelves = this.shelves.filter((shelf) => !shelf.scaffold);
    const total = this.count(shelves);
    let done = 0;
    let reported = 0;
    for (const shelf of shelves) {
      for (let id = 0; id < shelf.size; id++) {
        const plan = shelf.plan(id);
        if (!plan) continue;
        if (!shelf.has(id)) shelf.build(id, plan);
        if ((done += plan.bytes / total) > reported + 0.01) this.settings.onProgress(Math.min(1, (reported = done)));
      }
    }
    for (const shelf of this.shelves) if (shelf.scaffold) for (const holding of shelf.holdings()) holding.drop();
    this.footprint.laterMs = 0;
    this.settings.onProgress(1);
  }

  private count(shelves: Shelf<Stored>[]): number {
    let bytes = this.fixed;
    let keysOver = 0;
    for (const shelf of shelves) {
      for (let id = 0; id < shelf.size; id++) {
        const plan = shelf.plan(id);
        if (!plan) continue;
        if ((bytes += plan.bytes) > this.limit && (keysOver += plan.keys) > COUNT_ON) this.require(bytes, 'more than');
      }
    }
    this.require(bytes, 'about');
    return bytes - this.fixed;
  }

  /** For a lazy index, a part that has no place on a shelf: the function gives it, built again if it has been dropped. */
  defer<T extends Stored>(plan: () => Estimate<T>): () => T {
    let item: T | undefined;
    const holding: Holding = {
      usedAt: 0,
      drop: () => {
        this.account(item!, -1);
        this.deferred.delete(holding);
        item = undefined;
      },
    };
    return () => {
      if (!item) {
        item = this.produce(plan);
        this.deferred.add(holding);
      }
      holding.usedAt = ++this.clock;
      return item;
    };
  }

  /** Counts and builds a part that a query waits for. */
  produce<T extends Stored>(plan: () => Estimate<T>): T {
    this.settings.monitor?.();
    if (this.building) return this.admit(plan());
    const started = performance.now();
    this.building = true;
    try {
      return this.admit(plan());
    } finally {
      this.building = false;
      this.footprint.laterMs += performance.now() - started;
    }
  }

  admit<T extends Stored>(plan: Estimate<T>): T {
    this.makeRoom(plan.bytes);
    const item = plan.build();
    // The count is an estimate, and building may have loaded others: the budget holds for the true size too.
    this.makeRoom(item.bytes);
    this.account(item, 1);
    return item;
  }

  private makeRoom(bytes: number): void {
    const { footprint, limit } = this;
    if (footprint.bytes + bytes <= limit) return;
    this.require(this.fixed + bytes, 'at least');
    const droppable = this.shelves
      .filter((shelf) => shelf.scaffold || this.settings.lazy)
      .flatMap((shelf) => [...shelf.holdings()])
      .concat([...this.deferred]);
    // Freeing a quarter at a time keeps this pass rare.
    const target = limit - Math.max(bytes, this.room / 4);
    for (const holding of droppable.sort((a, b) => a.usedAt - b.usedAt)) if (footprint.bytes > target) holding.drop();
    this.require(footprint.bytes + bytes, 'at least');
  }

  private require(bytes: number, qualifier: string): void {
    if (bytes > this.limit) throw refusal(this.settings, this.vertices, this.fixed, bytes, qualifier);
  }
}
