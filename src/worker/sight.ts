// Sight and the path between two places, the visibility graph, and what the saved queries see together.

import { coverageOf } from '../inspect/coverage';
import { describeWay } from '../inspect/hidden';
import { coordinates } from '../inspect/items';
import { visibilityGraph } from '../library/graph';
import type { Session, WorkerRpc } from './session';

/** Half a million lines: more are a blot, and slow to send and to draw. */
const DRAWN_GRAPH_MB = 4;

export function serveSight(rpc: WorkerRpc, session: Session): void {
  const indexFor = (task: string): Session['exactIndex'] => (session.progress(task, 0), session.exactIndex);
  rpc.handle('sight.way', (from, to) => describeWay(indexFor('finding the path'), from, to, session.monitor));
  rpc.handle('sight.graph', () => {
    const { stance } = indexFor('finding the visibility graph').engine;
    const pairs = visibilityGraph(stance, { memoryBudgetMb: DRAWN_GRAPH_MB, monitor: session.monitor });
    return coordinates(
      stance.mesh,
      pairs.map((id) => stance.mesh.polygon.fromFile[id]),
    );
  });
  rpc.handle('sight.coverage', () =>
    coverageOf(indexFor('joining the views'), session.loaded.file, session.loaded.file.queries),
  );
}
