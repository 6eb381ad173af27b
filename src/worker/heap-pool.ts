// Keeps the heaps of all workers together under one bound. In desktop VS Code, every thread of the extension host takes its
// heap from the same 4 GB, and running out ends all extensions. A worker at work counts for its whole limit, an idle one
// for what it holds. Typed arrays, which are most of an index, are outside the heap.

export const HEAP_MB = { total: 3072, usual: 768, large: 2048 };

export interface Tenant {
  /** What its worker holds while idle. */
  heldMb(): number;
  /** Ends its idle worker. */
  evict(): void;
}

export class HeapPool {
  /** The one that has been idle for longest is first. */
  private readonly idle = new Set<Tenant>();
  private readonly working = new Map<Tenant, number>();
  private readonly waiting = new Map<Tenant, [limitMb: number, start: () => void]>();

  constructor(private readonly totalMb = HEAP_MB.total) {}

  /** Calls `start`, at once if it can, when the tenant's heap has room to grow to its limit. */
  enter(tenant: Tenant, limitMb: number, start: () => void): void {
    this.waiting.set(tenant, [limitMb, start]);
    this.admit();
  }

  /** Its work has ended, or it has stopped waiting. */
  leave(tenant: Tenant): void {
    this.waiting.delete(tenant);
    this.working.delete(tenant);
    this.idle.delete(tenant);
    if (tenant.heldMb() > 0) this.idle.add(tenant);
    this.admit();
  }

  private admit(): void {
    for (const [tenant, [limitMb, start]] of this.waiting) {
      let room = this.totalMb - limitMb;
      for (const limit of this.working.values()) room -= limit;
      if (room < 0) return;
      this.idle.delete(tenant);
      for (const other of [...this.idle].reverse()) {
        if (other.heldMb() <= room) room -= other.heldMb();
        else if (this.idle.delete(other)) other.evict();
      }
      this.waiting.delete(tenant);
      this.working.set(tenant, limitMb);
      start();
    }
  }
}
