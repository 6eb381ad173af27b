// Plans edits, previews gestures and repairs, and finds things in the text.

import * as format from '../format';
import { SightlineError } from '../geometry/errors';
import { areaOf } from '../geometry/rings';
import { pack, polygonOf } from '../geometry/shape';
import type { Ring } from '../geometry/types';
import type { WorkerCalls } from '../protocol/calls';
import { type Edit, type Reshape, reshaped } from '../protocol/editing';
import type { Limits, Viewpoint } from '../protocol/polygon';
import { rounded } from '../protocol/wording';
import { dropDuplicates, dropSpikes, repairPolygon } from '../repair';
import { createIndex } from '../library/create-index';
import { withChords } from '../visibility/limits/arcs';
import { diagnose, type Opened } from './reading';
import { type Session, timed, type WorkerRpc } from './session';
import { shapesOf } from './transfer';

export function serveEditing(rpc: WorkerRpc, session: Session): void {
  const openedAt = (version: number): Opened | undefined =>
    session.current?.input.version === version ? session.current : undefined;
  /** Vertex ids are those of the polygon in use. */
  const positionsAt = (version: number): format.Positions | undefined => openedAt(version)?.loaded?.file.positions;

  rpc.handle('plan', (edit, version) => {
    const opened = openedAt(version);
    if (!opened) throw new SightlineError('invalid-input', 'The text cannot be read as it stands. Correct it first.');
    session.progress('preparing the edit');
    return plan(session, fileToEdit(opened, edit), edit);
  });
  rpc.handle('preview', (reshape, viewpoint, limits) => preview(session, reshape, viewpoint, limits));
  rpc.handle('spanOf', ({ kind, index }, version) => positionsAt(version)?.[kind](index));
  rpc.handle('targetAt', (offset, version) => positionsAt(version)?.at(offset));
  rpc.handle('previewRepair', () => {
    session.progress('preparing the repair');
    const repair = repairPolygon(session.loaded.file);
    const { changes, dropped } = repair;
    const lost = dropped.reduce((sum, piece) => sum + areaOf(polygonOf(piece)), 0);
    const share = rounded((100 * lost) / (lost + areaOf(repair)), 3);
    const summary = `A polygon is one piece, so repair would drop ${format.counted(dropped.length, 'piece')} (hatched): ${share}% of the area.`;
    return { changes, dropped: dropped.map(pack), summary };
  });
  rpc.handle('repaired', (keep) => {
    const { name, yDown, walls, obstacles } = session.loaded.file;
    const { vertices, holes, dropped } = repairPolygon(session.loaded.file);
    return format.writePolyJson({ name, yDown, vertices, holes, walls, obstacles, overlays: keep ? dropped : [] });
  });
}

function fileToEdit({ drawing, loaded }: Opened, { kind }: Edit): format.PolygonDocument {
  const refuse = (reason: string): never => {
    throw new SightlineError('invalid-input', reason);
  };
  if (!drawing.own) return refuse('Only .poly.json content can be edited here. Import it as a .poly.json first.');
  if (kind === 'addShapes' || loaded?.polygon.own || (kind === 'replace' && !drawing.hasOwnPolygon)) return drawing.own;
  return refuse(
    'Edits and saved queries belong to the file\'s "vertices", and this shape is an overlay. Export it as a .poly.json to work on it.',
  );
}

function plan(session: Session, file: format.PolygonDocument, edit: Edit): ReturnType<WorkerCalls['plan']> {
  const exact = (viewpoint: Viewpoint, limits?: Limits): Ring | null => {
    const view = session.exactIndex.explain(viewpoint, limits);
    return view && format.toPoints(withChords(view).points);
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
    case 'replace': {
      const drawing = format.readDrawing(edit.text);
      return { edits: format.replaceRings(file, format.choosePolygon(drawing)), changes: drawing.allNotes };
    }
    case 'addShapes': {
      const drawing = format.settle(format.readDrawing(edit.text));
      const turned =
        drawing.yDown === Boolean(file.yDown)
          ? []
          : [
              `The pasted shapes keep their coordinates, and are drawn with y ${file.yDown ? 'down' : 'up'} like the rest.`,
            ];
      return { edits: format.addShapes(file, shapesOf(drawing)), changes: [...drawing.allNotes, ...turned] };
    }
    case 'saveQuery':
      return quietly(format.addQuery(file, edit));
    case 'saveTest':
      return quietly(format.addQuery(file, { ...edit, expected: exact(edit.viewpoint, edit.limits) }));
    case 'recordExpected':
      return quietly(
        file.queries.flatMap(({ viewpoint, limits }, index) =>
          edit.queries.includes(index) ? format.setExpected(file, index, exact(viewpoint, limits)) : [],
        ),
      );
    case 'removeQuery':
      return quietly(format.removeQuery(file, edit.index));
    default: {
      const drop = edit.kind === 'dropSpikes' ? dropSpikes : dropDuplicates;
      const repair = edit.kind === 'repair' ? repairPolygon(file) : drop(file, edit.vertex);
      const kept = edit.kind === 'repair' && edit.keep ? repair.dropped : [];
      // What drops area has been shown beforehand.
      return {
        edits: format.replaceRings(file, repair, kept),
        changes: repair.dropped.length > 0 ? [] : repair.changes,
      };
    }
  }
}

/** Answers with `direct`, whatever the method: the polygon is gone again by the next frame, so no index would pay. */
function preview(
  session: Session,
  reshape: Reshape,
  viewpoint?: Viewpoint,
  limits?: Limits,
): ReturnType<WorkerCalls['preview']> {
  const { xy, ringStarts } = reshaped(session.loaded.polygon, reshape);
  const points = format.toPoints(xy);
  const [vertices, ...holes] = ringStarts.map((start, ring) => points.slice(start, ringStarts[ring + 1]));
  const diagnosis = diagnose({ vertices, holes });
  if (!diagnosis.valid || !viewpoint) return { diagnosis };
  const index = createIndex(vertices, {
    method: 'direct',
    ...(!session.options.outerRingOnly && { ...session.furnishing, holes }),
  });
  return { diagnosis, answer: { viewpoint, limits, ...timed(index, () => index.explain(viewpoint, limits)) } };
}
