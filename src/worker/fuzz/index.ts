// The worker's side of the fuzz feature.

import type { Session, WorkerRpc } from '../session';

export function serveFuzz(rpc: WorkerRpc, session: Session): void {
  void [rpc, session];
}
