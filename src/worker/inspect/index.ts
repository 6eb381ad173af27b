// The worker's side of the inspector: every answer is read from the session's own index.

import { cellDetails } from '../../inspect/cells';
import { compareMethod } from '../../inspect/compare';
import { whyHidden } from '../../inspect/hidden';
import { Inspector } from '../../inspect/inspector';
import { boxOfLayers } from '../../inspect/items';
import { entryLayers } from '../../inspect/look-layers';
import { highlightOf, type Outline, pathTo, rowOf, rowsUnder } from '../../inspect/outline';
import { stepPicture } from '../../inspect/step-picture';
import { versionDetails } from '../../inspect/versions';
import type { Session, WorkerRpc } from '../session';

export function serveInspect(rpc: WorkerRpc, session: Session): void {
  const inspector = (): Inspector => session.cached('inspector', () => new Inspector(session.index));
  const outline = (id: string): Outline => {
    session.progress('building the decomposition');
    return inspector().outline(id);
  };

  rpc.handle('inspect.trace', (viewpoint) => inspector().trace(viewpoint));
  rpc.handle('inspect.step', (viewpoint, step) => stepPicture(inspector().recording(viewpoint), step));
  rpc.handle('inspect.entry', (viewpoint, look, key) => entryLayers(inspector().look(viewpoint, look), key));
  rpc.handle('inspect.cell', ({ viewpoint, look, version }, cameFrom) =>
    cellDetails(inspector().look(viewpoint, look), version, cameFrom ?? undefined),
  );
  rpc.handle('inspect.version', ({ viewpoint, look, version }, other) =>
    versionDetails(inspector().look(viewpoint, look), version, other),
  );

  rpc.handle('inspect.tree', (tree) => outline(tree).info);
  rpc.handle('inspect.rows', (parent) => rowsUnder(outline(parent), parent));
  rpc.handle('inspect.path', (id) => pathTo(outline(id), id).map((step) => rowOf(outline(id), step)));
  rpc.handle('inspect.rowAt', (tree, point) => inspector().rowAt(tree, point));
  rpc.handle('inspect.highlight', (id) => {
    const layers = highlightOf(outline(id), id);
    return { layers, box: boxOfLayers(layers), row: rowOf(outline(id), id) };
  });
  rpc.handle('inspect.structures', (request) => inspector().structures(request));

  rpc.handle('inspect.hidden', (viewpoint, target) => whyHidden(inspector().index, viewpoint, target));
  rpc.handle('inspect.compare', (viewpoint, method) => {
    const reference = session.cached('inspector.direct', () => session.buildIndex({ method: 'direct' }));
    return compareMethod(method, () => session.buildIndex({ method }), viewpoint, reference.query(viewpoint));
  });
}
