// The worker's side of the debug feature.

import type { Session, WorkerRpc } from '../session';

export function serveDebug(rpc: WorkerRpc, session: Session): void {
  void [rpc, session];
}
