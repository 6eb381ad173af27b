// The building that `auto` has decided on but not yet done, and the memory and time that it may still take. Time is
// counted, not clocked, in units of one triangle entered or one edge reported. Building is paid for out of a small share
// of what queries cost and all that they have saved, so `auto` is never far behind `direct`.

/** The share of each query's cost that may be spent on building. */
const SHARE = 1 / 10;
/** Building's code starts cold. Its first runs cost about this much more than they are counted at. */
const ENTRY_PRICE = 600_000;

export class Workshop {
  bytes = 0;
  ms = 0;
  /** Whether building has ever been affordable. Until then there is nothing to look up, and no use in counting visits. */
  opened: boolean;
  private purse: number;
  private readonly jobs: (() => void)[] = [];

  /** Building that is done in `spareTime` holds up no query, and costs nothing. */
  constructor(
    private readonly limit: number,
    spareTime: boolean,
  ) {
    this.opened = spareTime;
    this.purse = spareTime ? Infinity : -ENTRY_PRICE;
  }

  get solvent(): boolean {
    return this.purse >= 0;
  }

  noteQuery(cost: number): void {
    this.purse += SHARE * cost;
    this.opened ||= this.purse >= 0;
  }

  noteSaving(saved: number): void {
    this.purse += Math.max(0, saved);
  }

  pay(price: number): void {
    this.purse -= price;
  }

  get busy(): boolean {
    return this.jobs.length > 0;
  }

  hasRoom(bytes: number): boolean {
    return this.bytes + bytes <= this.limit;
  }

  /** Counts the bytes if they fit. */
  claim(bytes: number): boolean {
    if (!this.hasRoom(bytes)) return false;
    this.bytes += bytes;
    return true;
  }

  order(job: () => void): void {
    this.jobs.push(job);
  }

  /** Does the latest job, if there is one. */
  work(): void {
    const started = performance.now();
    this.jobs.pop()?.();
    this.ms += performance.now() - started;
  }
}
