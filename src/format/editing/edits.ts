// Each gesture of the editor as the smallest change to the text.

import type { Shape } from '../../geometry/shape';
import type { Point, Ring } from '../../geometry/types';
import { Editor, checkPoint, renumber, writePointLike } from './editor';
import { FormatError } from '../errors';
import type { JsonNode } from '../json/node';
import { viewpointMover } from './query-anchors';
import { RingIds, isClosed, lastAtMost, openRing, samePoint } from '../../geometry/rings';
import { allMembers, spliceMembers, type Item } from './splice';
import type { DerivedPolygon, Polygon, PolygonDocument, SavedQuery, TextEdit } from '../types';
import { writeInlineRing } from '../writers/layout';
import { queryProperties, needsVersion2, writeOverlay } from '../writers/poly-json';

export function addQuery(document: PolygonDocument, query: SavedQuery): TextEdit[] {
  if ('point' in query.viewpoint) checkPoint(query.viewpoint.point);
  const text = `{ ${queryProperties(query, writeInlineRing).join(', ')} }`;
  const editor = new Editor(document);
  if (query.limits) editor.raiseVersion();
  return editor.spliceList('queries', [...document.queries.keys(), text]).finish();
}

export function removeQuery(document: PolygonDocument, index: number): TextEdit[] {
  const others = [...document.queries.keys()].filter((other) => other !== index);
  return new Editor(document).spliceList('queries', others).finish();
}

/** Null records that the viewpoint is outside. */
export function setExpected(document: PolygonDocument, index: number, expected: Ring | null): TextEdit[] {
  const editor = new Editor(document);
  const query = editor.query(index);
  const text = expected ? writeInlineRing(expected) : 'null';
  const old = query.child('expected');
  if (old) return [{ ...old.range, text }];
  return editor.add(spliceMembers(query, [...allMembers(query), `"expected": ${text}`])).finish();
}

/** Repeats of the vertex next to it, such as a closing point, move with it. */
export function moveVertex(document: PolygonDocument, id: number, point: Point): TextEdit[] {
  checkPoint(point);
  const editor = new Editor(document);
  const ids = idsWith(document, id);
  const ring = ids.ringOf(id);
  const node = editor.ring(ring);
  return editor.add(twinsOf(ids, id).flatMap((twin) => renumber(node.child(twin - ids.starts[ring])!, point))).finish();
}

/** The new vertex gets the id `edge + 1`. */
export function insertVertex(document: PolygonDocument, edge: number, point: Point): TextEdit[] {
  const ids = idsWith(document, edge);
  const rings = sourcesByRing(ids);
  const ring = ids.ringOf(edge);
  rings[ring].splice(edge - ids.starts[ring] + 1, 0, point);
  return replaceRings(document, derive(ids, rings));
}

/** A hole goes with its third-last corner. */
export function deleteVertex(document: PolygonDocument, id: number): TextEdit[] {
  const ids = idsWith(document, id);
  const rings = sourcesByRing(ids);
  const ring = ids.ringOf(id);
  const start = ids.starts[ring];
  const closed = isClosed(ids.rings[ring]);
  const gone = closed && (id === start || ids.step(id, 1) === start) ? [start, ids.step(start, -1)] : [id];
  const rest = rings[ring].filter((other) => !gone.includes(other as number));
  const points = rest.map((other) => ids.point(other as number));
  if (openRing(points).length >= 3) rings[ring] = gone.length === 2 ? [...rest, points[0]] : rest;
  else if (ring > 0) rings.splice(ring, 1);
  else throw new FormatError('A polygon needs at least 3 vertices.');
  return replaceRings(document, derive(ids, rings));
}

/** The outer ring if there is none yet, else a hole. */
export function addRing(document: PolygonDocument, ring: Ring): TextEdit[] {
  const ids = new RingIds(document);
  const rings = sourcesByRing(ids);
  rings[document.vertices.length === 0 ? 0 : rings.length] = [...ring];
  return replaceRings(document, derive(ids, rings));
}

export const addShapes = (document: PolygonDocument, shapes: readonly Shape[]): TextEdit[] =>
  withShapes(new Editor(document), shapes).finish();

/** Appends overlays, and makes the file version 2 if they need that. */
function withShapes(editor: Editor, shapes: readonly Shape[]): Editor {
  if (shapes.some(needsVersion2)) editor.raiseVersion();
  const lineBreak = editor.document.text.includes('\r\n') ? '\r\n' : '\n';
  const added = shapes.map((shape) => writeOverlay(shape, '    ').replaceAll('\n', lineBreak));
  return added.length === 0 ? editor : editor.spliceList('overlays', [...editor.document.overlays.keys(), ...added]);
}

/** A vertex with a source keeps its text, and stays in place where the order allows. `kept` are added as overlays. */
export function replaceRings(
  document: PolygonDocument,
  polygon: Polygon & { sources?: number[] },
  kept: readonly Shape[] = [],
): TextEdit[] {
  const editor = withShapes(new Editor(document), kept);
  if (editor.root.isObject && !editor.root.child('vertices'))
    return editor
      .addMember('vertices', writeInlineRing(polygon.vertices))
      .spliceList('holes', polygon.holes.map(writeInlineRing))
      .finish();
  const old = new RingIds(document);
  const now = new RingIds(polygon);
  const sources = polygon.sources ?? new Array<number>(now.count).fill(-1);
  const nodes: JsonNode[] = [];
  const ringNode = (ring: number): JsonNode => (nodes[ring] ??= editor.ring(ring));
  const sourcesOf = (ring: number): number[] =>
    sources.slice(now.starts[ring], now.starts[ring] + now.rings[ring].length);

  function textOf(source: number, point: Point): string {
    if (source < 0 || !samePoint(point, old.point(source))) return writePointLike(ringNode(0).child(0), point);
    const ring = old.ringOf(source);
    return ringNode(ring).child(source - old.starts[ring])!.source;
  }

  function rewrite(oldRing: number, ring: number): void {
    const own = sourcesOf(ring);
    const indexes = own.map((source) =>
      source >= 0 && old.ringOf(source) === oldRing ? source - old.starts[oldRing] : -1,
    );
    const stays = longestAscending(indexes);
    now.rings[ring].forEach((point, i) => {
      const moved = stays[i] && !samePoint(point, old.rings[oldRing][indexes[i]]);
      if (moved) editor.add(renumber(ringNode(oldRing).child(indexes[i])!, point));
    });
    if (indexes.length === old.rings[oldRing].length && indexes.every((index, i) => index === i)) return;
    const items = indexes.map((index, i) => (stays[i] ? index : textOf(own[i], now.rings[ring][i])));
    editor.add(spliceMembers(ringNode(oldRing), items));
  }

  rewrite(0, 0);
  const oldHoles = polygon.holes.map((_, hole) => {
    const source = sourcesOf(hole + 1).find((id) => id >= 0 && old.ringOf(id) > 0);
    return source === undefined ? -1 : old.ringOf(source) - 1;
  });
  const holeStays = longestAscending(oldHoles);
  const holes = polygon.holes.map((points, hole): Item => {
    if (!holeStays[hole])
      return `[${sourcesOf(hole + 1)
        .map((source, i) => textOf(source, points[i]))
        .join(', ')}]`;
    rewrite(oldHoles[hole] + 1, hole + 1);
    return oldHoles[hole];
  });
  editor.spliceList('holes', holes);

  const move = viewpointMover(document, { vertices: polygon.vertices, holes: polygon.holes, sources });
  document.queries.forEach((query, index) => editor.setViewpoint(index, move(query.viewpoint)));
  return editor.finish();
}

function idsWith(polygon: Polygon, id: number): RingIds {
  const ids = new RingIds(polygon);
  if (!ids.has(id)) throw new FormatError(`There is no vertex ${id}: the ids run from 0 to ${ids.count - 1}.`);
  return ids;
}

function twinsOf(ids: RingIds, id: number): number[] {
  const twins = new Set([id]);
  for (const by of [1, -1] as const) {
    for (let at = ids.step(id, by); !twins.has(at) && samePoint(ids.point(at), ids.point(id)); at = ids.step(at, by))
      twins.add(at);
  }
  return [...twins];
}

/** Rings whose entries are old ids or new points. */
export type Draft = (number | Point)[][];

export const sourcesByRing = (ids: RingIds): Draft => ids.rings.map((ring, r) => ring.map((_, i) => ids.starts[r] + i));

export function derive(ids: RingIds, draft: Draft): DerivedPolygon {
  const [vertices, ...holes] = draft.map((ring) =>
    ring.map((entry) => (typeof entry === 'number' ? ids.point(entry) : entry)),
  );
  return {
    vertices,
    holes,
    sources: draft.flatMap((ring) => ring.map((entry) => (typeof entry === 'number' ? entry : -1))),
  };
}

/** Marks a longest strictly ascending subsequence of the values that are not negative. */
function longestAscending(values: number[]): Uint8Array {
  const tailValues: number[] = [];
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, i) => {
    if (value < 0) return;
    const length = lastAtMost(tailValues, value - 1) + 1;
    previous[i] = length > 0 ? tails[length - 1] : -1;
    tailValues[length] = value;
    tails[length] = i;
  });
  const marks = new Uint8Array(values.length);
  for (let i = tails.at(-1) ?? -1; i >= 0; i = previous[i]) marks[i] = 1;
  return marks;
}
