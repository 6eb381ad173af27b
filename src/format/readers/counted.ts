// Lists that start with their length: rings as in .pol files and CGAL's streams, and points followed by rows of
// indices as in CDT's files. A text is read here only if every count fits exactly.

import { addGraph, addList, addRings, isRing, loopsOf, rebased } from '../assemble';
import { type Chain, chainAt, type Drawing, Trail } from '../drawing';
import { counted } from '../errors';
import { FRACTIONS_ROUNDED, parseRational } from '../numbers';
import type { TextRange } from '../types';
import { isWhole, type Row, RowReader } from './rows';

const NUMERIC = /^[-+]?[\d.][\d./]*(?:e[-+]?\d+)?$/i;

export function readCounted(drawing: Drawing): boolean {
  const reader = new RowReader(drawing);
  const first = reader.next();
  // Each point takes at least four characters, which rules out most first rows of tables without reading on.
  if (
    !first ||
    !isWhole(first.words[0]) ||
    Number(first.words[0]) < 1 ||
    4 * Number(first.words[0]) > drawing.text.length
  )
    return false;
  if (first.words.length === 2 && !isWhole(first.words[1])) return false;
  const rows: Row[] = [];
  for (let row: Row | undefined = first; row; row = reader.next()) {
    if (!row.words.every((word) => NUMERIC.test(word))) return false;
    rows.push(row);
  }
  const read = readIndexed(drawing, reader, rows) || (first.words.length !== 2 && readRings(drawing, rows));
  if (read) drawing.format = 'counted';
  return read;
}

/** `n m`, n points and m rows of indices; or the same with each count above its own rows. */
function readIndexed(drawing: Drawing, reader: RowReader, rows: Row[]): boolean {
  const [header] = rows;
  const count = Number(header.words[0]);
  const together = header.words.length === 2;
  const second = together ? header.words[1] : rows[count + 1]?.words.join(' ');
  const [pointRows, indexRows] = [rows.slice(1, count + 1), rows.slice(count + (together ? 1 : 2))];
  if (header.words.length > 2 || count < 3 || pointRows.length < count || String(indexRows.length) !== second)
    return false;
  const width = pointRows[0].words.length;
  if (width < 2 || width > 3 || pointRows.some(({ words }) => words.length !== width)) return false;
  const given = indexRows.map(({ words }) => words.map(Number));
  const indices = rebased(given, count);
  const areEdges = given.every(({ length }) => length === 2);
  if (!indices || !(areEdges || given.every(({ length }) => length > 2))) return false;
  // Pairs that close no loop may be points: of a second ring, or of a table whose first row only looks like counts.
  if (areEdges && (indices.length < 3 || loopsOf(indices).rest.length > 0)) {
    if (!together) return false;
    if (width === 2 && isRing(chainAt(rows.map((row) => reader.point(row, 0))))) {
      drawing.note(`The first line is read as a point, though it could count ${count} points and ${second} edges.`);
      return false;
    }
  }
  const points = new Trail();
  for (const row of pointRows) points.add(reader.point(row, 0, true), row);
  rebased(given, count, drawing);
  drawing.note(
    `The counts announce ${counted(count, 'point')} and ${counted(indices.length, areEdges ? 'edge' : 'face')} between them.`,
  );
  if (!areEdges) drawing.add([points], { kind: 'mesh', faces: indices });
  else if (indices.length > 0) addGraph(drawing, points, indices);
  else addList(drawing, points);
  return true;
}

function readRings(drawing: Drawing, rows: Row[]): boolean {
  const words: (TextRange & { text: string })[] = [];
  for (const { start, end } of rows) {
    for (const { 0: text, index } of drawing.text.slice(start, end).matchAll(/\S+/g))
      words.push({ text, start: start + index, end: start + index + text.length });
  }
  const countAt = (at: number): number => (isWhole(words[at]?.text ?? '') ? Number(words[at].text) : NaN);
  let at = 0;
  let starts: number[] = [];
  const ring = (): boolean => countAt(at) >= 3 && starts.push(at) > 0 && (at += 1 + 2 * countAt(at)) <= words.length;
  const several = (item: () => boolean): boolean => {
    let left = countAt(at++);
    while (left > 0 && item()) left--;
    return left === 0;
  };
  const withHoles = (): boolean => ring() && several(ring);
  const toTheEnd = (item: () => boolean): boolean => {
    while (at < words.length) if (!item()) return false;
    return true;
  };
  const fits = [
    withHoles,
    () => toTheEnd(ring),
    () => several(ring),
    () => toTheEnd(withHoles),
    () => several(withHoles),
  ].some((layout) => {
    [at, starts] = [0, []];
    return layout() && at === words.length;
  });
  // A table of three columns is no stream of pairs.
  if (!fits || (rows.length > 1 && rows.slice(1).every((row) => row.words.length === 3))) return false;
  const number = (word: number): number => parseRational(words[word].text, () => drawing.note(FRACTIONS_ROUNDED));
  const rings = starts.map((start): Chain => {
    const chain = new Trail();
    for (let i = start + 1; i <= start + 2 * countAt(start); i += 2) {
      const range = { start: words[i].start, end: words[i + 1].end };
      chain.add(drawing.point(number(i), number(i + 1), range), range);
    }
    return chain;
  });
  if (rows[0].words.length > 1)
    drawing.note(`The first number is read as a count, and so is the one before each further ring.`);
  if (rings.length === 1 && at === 1 + 2 * countAt(0)) addList(drawing, rings[0], {}, true);
  else addRings(drawing, rings);
  return true;
}
