// Wavefront OBJ: its vertices, faces and lines.

import { isClosed } from '../../geometry/rings';
import { addGraph, addRings } from '../assemble';
import { type Drawing, picked, Trail } from '../drawing';
import { excerpt } from '../errors';
import { type Row, RowReader } from './rows';

const IDLE = /^(?:v[tnp]|[ogs]|mtllib|usemtl)$/;

export function readObj(drawing: Drawing): boolean {
  const rows = new RowReader(drawing);
  let row = rows.next();
  while (row && IDLE.test(row.words[0])) row = rows.next();
  if (row?.words[0] !== 'v' || !/^[-+.\d]+(?:e[-+]?\d+)?$/i.test(row.words[1] ?? '')) return false;
  const points = new Trail();
  const elements: { row: Row; before: number }[] = [];
  for (; row; row = rows.next()) {
    const [keyword] = row.words;
    if (keyword === 'v') points.add(rows.point(row, 1, true), row);
    else if (keyword === 'f' || keyword === 'l') elements.push({ row, before: points.points.length });
    else if (!IDLE.test(keyword)) drawing.passOver(`the statement "${excerpt(keyword)}"`);
  }
  const [faces, lines] = ['f', 'l'].map((keyword) =>
    elements
      .filter((element) => element.row.words[0] === keyword)
      .map(({ row: { words, ...range }, before }) => {
        // An index may have a texture's and a normal's after it, and a negative one counts back from where it stands.
        const ids = words
          .slice(1)
          .map((word) => (word.startsWith('-') ? String(before + 1 + parseInt(word)) : word.split('/')[0]));
        return ids.map((_, i) => rows.index({ ...range, words: ids }, i, points.points.length, 1));
      }),
  );
  drawing.format = 'obj';
  if (faces.length > 0) drawing.add([points], { kind: 'mesh', faces });
  else if (lines.length === 0) drawing.add([points], { kind: 'points', loose: true });
  if (lines.length > 0 && lines.every(({ length }) => length === 2)) addGraph(drawing, points, lines);
  else {
    const chains = lines.map((line) => picked(points, line));
    addRings(
      drawing,
      chains.filter((chain) => isClosed(chain.points)),
    );
    for (const chain of chains) if (!isClosed(chain.points)) drawing.add([chain], { kind: 'path' });
  }
  return true;
}
