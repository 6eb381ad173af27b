// Plans edits, previews gestures, finds things in the text, and converts between formats.

import * as format from '../format';
import { SightlineError } from '../geometry/errors';
import type { Ring } from '../geometry/types';
import type { WorkerCalls } from '../protocol/calls';
import { type Edit, type Reshape, reshaped } from '../protocol/editing';
import type { Viewpoint } from '../protocol/polygon';
import { dropDuplicates, dropSpikes, repairPolygon } from '../repair';
import { createIndex } from '../visibility/api/create-index';
import { diagnose, textOf } from './reading';
import { type Session, timedAnswer, type WorkerRpc } from './session';

export function serveEditing(rpc: WorkerRpc, session: Session): void {
  const fileAt = (version: number): format.PolygonDocument | undefined =>
    session.loaded.polygon.version === version ? session.loaded.file : undefined;

  rpc.handle('plan', (edit, version) => {
    const file = fileAt(version);
    if (!file) throw new SightlineError('invalid-input', 'The text cannot be read as it stands. Correct it first.');
    session.progress('preparing the edit');
    return plan(session, file, edit);
  });
  rpc.handle('preview', (reshape, viewpoint) => preview(session, reshape, viewpoint));
  rpc.handle('spanOf', ({ kind, index }, version) => fileAt(version)?.positions[kind](index));
  rpc.handle('targetAt', (offset, version) => fileAt(version)?.positions.at(offset));
  rpc.handle('listPolygons', (content) => format.readPolygons(textOf(content)).map(format.describePolygon));
  rpc.handle('toPolyJson', (content, which) => format.writePolyJson(format.readPolygon(textOf(content), which)));
  rpc.handle('export', (kind, viewpoint) => {
    const { file } = session.loaded;
    const view = viewpoint && session.index.query(viewpoint);
    if (view === null) throw new SightlineError('invalid-input', 'The viewpoint is outside the polygon.');
    const rings = view ? { vertices: format.toPoints(view.points) } : file;
    return kind === 'WKT' ? format.writeWkt(rings) : format.writeGeoJson(rings, view ? 'Visible region' : file.name);
  });
}

function plan(session: Session, file: format.PolygonDocument, edit: Edit): ReturnType<WorkerCalls['plan']> {
  const exact = (viewpoint: Viewpoint): Ring | null => {
    const view = session.exactView(viewpoint);
    return view && format.toPoints(view.points);
  };
  const quietly = (edits: format.TextEdit[]): ReturnType<typeof plan> => ({ edits, changes: [] });
  switch (edit.kind) {
    case 'move':
      return quietly(format.moveVertex(file, edit.vertex, edit.to));
    case 'insert':
      return quietly(format.insertVertex(file, edit.edge, edit.to));
    case 'delete':
      return quietly(format.deleteVertex(file, edit.vertex));
    case 'addHole':
      return quietly(format.addRing(file, edit.points));
    case 'replace':
      return quietly(format.replaceRings(file, format.readPolygon(edit.text, edit.which)));
    case 'saveQuery':
      return quietly(format.addQuery(file, edit));
    case 'saveTest':
      return quietly(format.addQuery(file, { viewpoint: edit.viewpoint, expected: exact(edit.viewpoint) }));
    case 'recordExpected':
      return quietly(
        file.queries.flatMap(({ viewpoint }, index) =>
          edit.queries.includes(index) ? format.setExpected(file, index, exact(viewpoint)) : [],
        ),
      );
    case 'removeQuery':
      return quietly(format.removeQuery(file, edit.index));
    default: {
      const drop = edit.kind === 'dropSpikes' ? dropSpikes : dropDuplicates;
      const repair = edit.kind === 'repair' ? repairPolygon(file) : drop(file, edit.vertex);
      return { edits: format.replaceRings(file, repair), changes: repair.changes };
    }
  }
}

/** Answers with `direct`, whatever the method: the polygon is gone again by the next frame, so no index would pay. */
function preview(session: Session, reshape: Reshape, viewpoint?: Viewpoint): ReturnType<WorkerCalls['preview']> {
  const { xy, ringStarts } = reshaped(session.loaded.polygon, reshape);
  const points = format.toPoints(xy);
  const [vertices, ...holes] = ringStarts.map((start, ring) => points.slice(start, ringStarts[ring + 1]));
  const diagnosis = diagnose({ vertices, holes });
  if (!diagnosis.valid || !viewpoint) return { diagnosis };
  const index = createIndex(vertices, { method: 'direct', holes: session.options.outerRingOnly ? [] : holes });
  return { diagnosis, answer: timedAnswer(index, viewpoint) };
}
