// Converts between formats, for importing, pasting, copying and exporting.

import * as format from '../format';
import { SightlineError } from '../geometry/errors';
import { type Shape, shapeOf } from '../geometry/shape';
import type { Subject } from '../protocol/transfer';
import { withChords } from '../visibility/limits/arcs';
import type { Session, WorkerRpc } from './session';

export function serveTransfer(rpc: WorkerRpc, session: Session): void {
  rpc.handle('toPolyJson', (content) => {
    const read = format.readDrawing(content);
    const polygons = format.polygonsIn(read);
    // A file of one polygon is a file with `vertices`, even if that polygon is broken.
    const lone =
      read.hasOwnPolygon ||
      (read.found.length === 1 &&
        polygons.length === 1 &&
        read.found[0].shape.kind !== 'mesh' &&
        read.found[0].shape.kind !== 'segments');
    const drawing = lone ? read : format.settle(read);
    const text = format.writePolyJson(lone ? polygons[0] : { overlays: shapesOf(drawing), yDown: drawing.yDown });
    return { text, notes: drawing.allNotes, polygons: polygons.length };
  });
  rpc.handle('export', (name, subject) => {
    const { drawing } = session.opened;
    const output = format.outputFormat(name);
    if (subject === 'all' && drawing.hasOwnPolygon && output.extension === 'poly.json')
      return {
        text: format.writePolyJson({
          ...drawing.own,
          overlays: drawing.found.slice(1).flatMap(({ shape, solid }) => (solid ? [] : shape)),
        }),
        notes: [],
      };
    const shapes = shapesMeant(session, subject);
    return {
      text: output.write(shapes, drawing.yDown),
      notes: [
        ...format.lossesIn(output, shapes),
        ...(typeof subject === 'object' && subject.limits?.range ? ['Arcs are written as chords of 1°.'] : []),
      ],
    };
  });
}

export const shapesOf = ({ found }: format.Drawing): Shape[] => found.map(({ shape }) => shape);

function shapesMeant(session: Session, subject: Subject): Shape[] {
  if (subject === 'all') return shapesOf(session.opened.drawing);
  if (subject === 'polygon') return [{ ...shapeOf(session.loaded.file), name: session.loaded.file.name }];
  const view = session.index.explain(subject.visibleFrom, subject.limits);
  if (view === null) throw new SightlineError('invalid-input', 'The viewpoint is outside the polygon.');
  return [{ kind: 'polygon', name: 'Visible region', points: format.toPoints(withChords(view).points) }];
}
