// The worker's side of the inspect feature.

import type { Session, WorkerRpc } from '../session';

export function serveInspect(rpc: WorkerRpc, session: Session): void {
  void [rpc, session];
}
