// The building that `auto` has decided on but not yet done, and the memory that it may still take.

export class Workshop {
  bytes = 0;
  ms = 0;
  private readonly jobs: (() => void)[] = [];

  constructor(private readonly limit: number) {}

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
