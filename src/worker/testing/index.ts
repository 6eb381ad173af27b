// The worker's side of the testing feature.

import type { Session, WorkerRpc } from '../session';

export function serveTesting(rpc: WorkerRpc, session: Session): void {
  void [rpc, session];
}
