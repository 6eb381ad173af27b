// The Object File Format: counts, vertices, and faces as lists of indices.

import { type Drawing, Trail } from '../drawing';
import { isWhole, RowReader } from './rows';

export function readOff(drawing: Drawing): boolean {
  const rows = new RowReader(drawing);
  const first = rows.next();
  if (!first || !/^(ST)?C?N?OFF$/.test(first.words[0])) return false;
  const header = first.words.length > 1 ? { ...first, words: first.words.slice(1) } : rows.need('its counts');
  if (header.words.length < 2 || !header.words.every(isWhole))
    drawing.fail(header, 'An OFF file must give its numbers of vertices and of faces here, as text.');
  const [vertexCount, faceCount] = header.words.map(Number);
  const points = new Trail();
  for (let i = 0; i < vertexCount; i++) {
    const row = rows.need(`vertex ${i} of ${vertexCount}`);
    points.add(rows.point(row, 0, true), row);
  }
  const faces: number[][] = [];
  while (faces.length < faceCount) {
    const row = rows.need(`face ${faces.length} of ${faceCount}`);
    const size = rows.number(row, 0);
    if (!isWhole(row.words[0]) || size >= row.words.length)
      drawing.fail(row, `This face does not have the ${size} indices that it counts.`);
    faces.push(Array.from({ length: size }, (_, i) => rows.index(row, i + 1, vertexCount)));
  }
  const more = rows.next();
  if (more)
    drawing.fail(more, `The header counts ${vertexCount} vertices and ${faceCount} faces, but the file goes on.`);
  drawing.format = 'off';
  drawing.add([points], faces.length > 0 ? { kind: 'mesh', faces } : { kind: 'points', loose: true });
  return true;
}
