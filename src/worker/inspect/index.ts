// The worker's side of the inspector: every answer is read from the session's own index.

import { cellDetails } from '../../inspect/cells';
import { compareMethod } from '../../inspect/compare';
import { whyHidden } from '../../inspect/hidden';
import { Inspector } from '../../inspect/inspector';
import { boxOfLayers } from '../../inspect/items';
import { entryLayers } from '../../inspect/look-layers';
import { highlightOf, type Outline, pathTo, rowOf, rowsUnder } from '../../inspect/outline';
import type { Look } from '../../inspect/recording';
import { stepPicture } from '../../inspect/step-picture';
import { crossTileSide, lookIn } from '../../inspect/tiles';
import { versionDetails } from '../../inspect/versions';
import type { VersionRef } from '../../protocol/inspect';
import type { VisibilityIndex } from '../../visibility/options/types';
import { INDEX_SHARE, type Session, type WorkerRpc } from '../session';

export function serveInspect(rpc: WorkerRpc, session: Session): void {
  const inspector = (): Inspector => session.cached('inspector', () => new Inspector(session.index));
  const lookAt = ({ viewpoint, look, tile }: VersionRef): Look => lookIn(inspector().look(viewpoint, look), tile);
  const outline = (id: string): Outline => {
    session.progress('building the decomposition');
    return inspector().outline(id);
  };

  rpc.handle('inspect.trace', (viewpoint) => {
    session.prepare('tracing the query');
    return inspector().trace(viewpoint);
  });
  rpc.handle('inspect.step', (viewpoint, step) => stepPicture(inspector().recording(viewpoint), step));
  rpc.handle('inspect.entry', (viewpoint, look, key) => entryLayers(inspector().look(viewpoint, look), key));
  rpc.handle('inspect.cell', (ref, from) =>
    from
      ? cellDetails(lookAt(ref), ref.version, from.version, lookAt({ ...ref, ...from }))
      : cellDetails(lookAt(ref), ref.version),
  );
  rpc.handle('inspect.crossTile', (ref, side) => crossTileSide(lookAt(ref), ref.version, side));
  rpc.handle('inspect.version', (ref, other) => versionDetails(lookAt(ref), ref.version, other));

  rpc.handle('inspect.tree', (tree) => outline(tree).info);
  rpc.handle('inspect.rows', (parent) => rowsUnder(outline(parent), parent));
  rpc.handle('inspect.path', (id) => pathTo(outline(id), id).map((step) => rowOf(outline(id), step)));
  rpc.handle('inspect.rowAt', (tree, point) => inspector().rowAt(tree, point));
  rpc.handle('inspect.highlight', (id) => {
    const layers = highlightOf(outline(id), id);
    return { layers, box: boxOfLayers(layers), row: rowOf(outline(id), id) };
  });
  rpc.handle('inspect.structures', (request) => inspector().structures(request));

  rpc.handle('inspect.hidden', (viewpoint, target) => {
    session.prepare('finding the shortest path');
    return whyHidden(inspector().index, viewpoint, target, session.monitor);
  });
  rpc.handle('inspect.compare', (viewpoint, method) => {
    const reference = session.cached('inspector.direct', () => session.buildIndex({ method: 'direct' }));
    const build = (): VisibilityIndex => {
      const index = session.buildIndex({ method });
      session.progress(`comparing the ${method} index`, INDEX_SHARE);
      return index;
    };
    return compareMethod(method, build, viewpoint, reference.query(viewpoint));
  });
}
