// A canvas's calls to the worker, each withdrawn when the canvas moves on to another viewpoint or closes.

import type { Viewpoint } from '../protocol/polygon';
import { readsIndex, viewpointOf } from '../protocol/work';
import type { Ticket } from '../worker/client';
import type { PolygonSource } from './source';

/** A call may run this long in any case. Otherwise a drag over a large polygon would never see an answer. */
const SPARED_MS = 400;

interface Open {
  viewpoint: Viewpoint | undefined;
  started: number;
  withdraw(): void;
}

export class Requests {
  private readonly open = new Set<Open>();

  constructor(private readonly source: PolygonSource) {}

  async pass(name: string, params: unknown[]): Promise<unknown> {
    const request = this.source.request.bind(this.source) as (name: string, ...params: unknown[]) => Ticket<unknown>;
    const { result, withdraw } = request(name, ...params);
    const call = { viewpoint: viewpointOf(params), started: Date.now(), withdraw };
    if (readsIndex(name)) this.open.add(call);
    try {
      return await result;
    } finally {
      this.open.delete(call);
    }
  }

  movedTo(viewpoint: Viewpoint | undefined): void {
    for (const call of this.open) {
      if (call.viewpoint && JSON.stringify(call.viewpoint) !== JSON.stringify(viewpoint))
        setTimeout(call.withdraw, Math.max(0, call.started + SPARED_MS - Date.now()));
    }
  }

  dispose(): void {
    for (const call of this.open) call.withdraw();
  }
}
