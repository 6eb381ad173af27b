// Memory for an index's substructures. Each is counted before it is allocated. A full build counts them all first;
// a lazy one builds on first touch, and drops the least recently used to make room.

import { SightlineError } from '../../geometry/errors';
import type { Settings } from '../options/settings';
import type { MethodName } from '../options/types';

const MB = 2 ** 20;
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
export interface Plan<T> {
  bytes: number;
  /** A measure of the work that counting took. */
  keys: number;
  build(): T;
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
    const item = this.items[id] ?? this.build(id, this.plan(id)!);
    this.usedAt[id] = ++this.budget.clock;
    return item;
  }

  has(id: number): boolean {
    return this.items[id] !== undefined;
  }

  build(id: number, plan: Plan<T>): T {
    return (this.items[id] = this.budget.admit(plan));
  }

  /** What is on the shelf, with when it was last used. */
  *holdings(): Iterable<{ shelf: Shelf<T>; id: number; usedAt: number }> {
    for (let id = 0; id < this.size; id++) if (this.items[id]) yield { shelf: this, id, usedAt: this.usedAt[id] };
  }

  drop(id: number): void {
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

  account(item: Stored, sign: number): void {
    this.footprint.bytes += sign * item.bytes;
    this.footprint.cells += sign * (item.cells ?? 0);
    this.footprint.versions += sign * (item.versions ?? 0);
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
    for (const shelf of this.shelves) if (shelf.scaffold) for (const { id } of shelf.holdings()) shelf.drop(id);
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

  admit<T extends Stored>(plan: Plan<T>): T {
    this.makeRoom(plan.bytes);
    const outermost = !this.building;
    const started = outermost ? performance.now() : 0;
    this.building = true;
    try {
      const item = plan.build();
      // The count is an estimate, and building may have loaded others: the budget holds for the true size too.
      this.makeRoom(item.bytes);
      this.account(item, 1);
      return item;
    } finally {
      this.building = !outermost;
      if (outermost) this.footprint.laterMs += performance.now() - started;
    }
  }

  private makeRoom(bytes: number): void {
    const { footprint, limit } = this;
    if (footprint.bytes + bytes <= limit) return;
    this.require(this.fixed + bytes, 'at least');
    const droppable = this.shelves
      .filter((shelf) => shelf.scaffold || this.settings.lazy)
      .flatMap((shelf) => [...shelf.holdings()]);
    // Freeing a quarter at a time keeps this pass rare.
    const target = limit - Math.max(bytes, (limit - this.fixed) / 4);
    for (const { shelf, id } of droppable.sort((a, b) => a.usedAt - b.usedAt))
      if (footprint.bytes > target) shelf.drop(id);
    this.require(footprint.bytes + bytes, 'at least');
  }

  private require(bytes: number, qualifier: string): void {
    if (bytes <= this.limit) return;
    const { method, memoryBudgetMb: budgetMb, lazy } = this.settings;
    const neededMb = bytes < 10 * MB ? Math.ceil((100 * bytes) / MB) / 100 : Math.ceil(bytes / MB);
    const fits = methodsThatFit(this.vertices, this.limit).filter((name) => name !== method);
    throw new SightlineError(
      'over-budget',
      `The method ${method} needs ${qualifier} ${neededMb} MB for this polygon, and the budget is ${budgetMb} MB. ` +
        `Raise memoryBudgetMb${lazy ? '' : ', set lazy'} or use a method that fits: ${fits.join(', ')}.`,
      { neededMb, budgetMb, fits },
    );
  }
}

/** Judged by n alone, from the most that each method has been measured to take. */
function methodsThatFit(n: number, limit: number): MethodName[] {
  const fits: MethodName[] = ['auto', 'direct'];
  if (n * (3000 + 250 * Math.log2(n)) <= limit) fits.push('ray-shooting');
  if (n * (5000 + 450 * Math.log2(n)) <= limit) fits.push('near-linear');
  return fits;
}
