// Validates watched rings, which can be too large for the extension host's thread.

import { polygonOf, unpack } from '../../geometry/shape';
import { findDefects } from '../../repair';
import type { WorkerRpc } from '../session';

export function serveDebug(rpc: WorkerRpc): void {
  rpc.handle('debug.validate', (xy, ringStarts) => {
    const { defects } = findDefects(polygonOf(unpack({ kind: 'polygon', xy, ringStarts })));
    return { defect: defects.find(({ severity }) => severity === 'error')?.message };
  });
}
