// What each watch held at the stops so far. The oldest stops are forgotten first.

import { isFields, type Snapshot, type Value } from './value';

export type Outcome = Snapshot | { failure: string };

export interface Stop {
  /** The same for every frame of one stop. */
  key: string;
  /** Counted from 1 in its run. */
  number: number;
  place: string;
  /** By expression. */
  outcomes: Map<string, Outcome>;
}

export class History {
  stops: Stop[] = [];
  private run: string | undefined;
  private readonly sizes = new WeakMap<Outcome, number>();

  constructor(
    private readonly mostStops = 500,
    private readonly mostValues = 6_000_000,
  ) {}

  /** Adds a stop, or replaces the last one when only the frame has changed. A new run begins afresh. */
  record(run: string, { key, place, outcomes }: Omit<Stop, 'number'>): void {
    if (run !== this.run) this.stops = [];
    this.run = run;
    const last = this.stops.at(-1);
    if (last?.key === key) this.stops.pop();
    this.stops.push({ key, place, outcomes, number: (last?.number ?? 0) + (last?.key === key ? 0 : 1) });
    let total = 0;
    const overflow = this.stops.findLastIndex((stop) => (total += this.sizeOf(stop)) > this.mostValues);
    const excess = Math.max(overflow + 1, this.stops.length - this.mostStops);
    this.stops.splice(0, Math.min(excess, this.stops.length - 1));
  }

  forget(expression: string): void {
    for (const { outcomes } of this.stops) outcomes.delete(expression);
  }

  private sizeOf({ outcomes }: Stop): number {
    let total = 0;
    for (const outcome of outcomes.values()) {
      if (!this.sizes.has(outcome)) this.sizes.set(outcome, 'value' in outcome ? valuesIn(outcome.value) : 0);
      total += this.sizes.get(outcome)!;
    }
    return total;
  }
}

function valuesIn(value: Value): number {
  if (typeof value === 'string') return 1 + (value.length >> 4);
  const items = Array.isArray(value) ? value : isFields(value) ? Object.values(value) : [];
  return items.reduce((sum: number, item) => sum + valuesIn(item), 1);
}
