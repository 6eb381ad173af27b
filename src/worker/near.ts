// Finds the near misses among the open text's shapes, and any others that the canvas shows.

import { excerpt } from '../format';
import { unpack } from '../geometry/shape';
import { findNearMisses } from '../inspect/near-misses';
import { titleOf } from '../protocol/sheet';
import type { Session, WorkerRpc } from './session';

export function serveNearMisses(rpc: WorkerRpc, session: Session): void {
  rpc.handle('near.find', (own, others, reach) => {
    session.progress('looking for near misses');
    const { found = [], hasOwnPolygon = false } = session.current?.drawing ?? {};
    const shapes = own.flatMap((index) =>
      found[index] ? { ...found[index].shape, name: titleOf(found[index].shape, index - Number(hasOwnPolygon)) } : [],
    );
    const all = [...shapes, ...others.map(unpack)].map((shape) => ({
      ...shape,
      name: `“${excerpt(shape.name ?? '')}”`,
    }));
    // JSON turns a missing argument into null.
    return findNearMisses(all, reach ?? undefined);
  });
}
