// The polygons of a drawing, for what needs one. Where it has none, whatever else encloses something stands in.

import { isClosed, type Polygon, sizeOf } from '../geometry/rings';
import { polygonOf, type Shape } from '../geometry/shape';
import { groupRings, loopsOf } from './assemble';
import { type Chain, type Drawing, type Found, opened, picked, placesOf, polygonOfChains } from './drawing';
import { counted, excerpt, FormatError } from './errors';
import { listedPositions } from './positions';
import { type Content, readDrawing } from './read';
import type { PolygonDocument, PolygonFile } from './types';

const MAX_LISTED = 10;

/** A polygon, the index of the shape that it comes from, and what was assumed in making it. */
export type Part = PolygonDocument & { shape: number; whole?: number; note?: string };

const chainOf = ({ shape, place }: Found): Chain => ({ points: shape.points, place });

/** The polygons that one shape is, or encloses: a list as a ring, a mesh's outline, or the loops among segments. */
export function partsOf(drawing: Drawing, index: number): Part[] {
  const found = drawing.found[index];
  const { shape, written, whole } = found;
  const { format, text, own, yDown } = drawing;
  if (index === 0 && drawing.hasOwnPolygon) return [{ ...own!, shape: 0 }];
  const part = (polygon: Polygon, place: Chain['place']): Part => ({
    format: own ? 'ring-list' : format,
    text,
    ...(shape.name !== undefined && { name: shape.name }),
    ...(yDown && { yDown }),
    ...polygon,
    queries: [],
    overlays: [],
    positions: listedPositions(polygon, place),
    shape: index,
    whole,
  });
  const ofRings = (rings: Chain[]): Part => part(polygonOfChains(rings), placesOf(rings));
  if (shape.kind === 'polygon') return [written ? ofRings(written) : part(polygonOf(shape), found.place)];
  if (shape.kind === 'points' || shape.kind === 'path') return [ofRings([opened(chainOf(found))])];
  const { loops, rest } = loopsOf(borderOf(shape));
  return rest.length > 0 ? [] : groupRings(loops.map((loop) => picked(chainOf(found), loop))).map(ofRings);
}

/** The edges that belong to one face alone, or the segments, with equal points as one. */
function borderOf({ kind, points, faces = [] }: Shape): number[][] {
  const first = new Map<string, number>();
  const ids = points.map((point, i) => first.get(String(point)) ?? first.set(String(point), i).get(String(point))!);
  if (kind === 'segments') return ids.flatMap((id, i) => (i % 2 === 0 && id !== ids[i + 1] ? [[id, ids[i + 1]]] : []));
  const edges = new Map<number, number[]>();
  for (const face of faces) {
    face.forEach((index, i) => {
      const [from, to] = [ids[index], ids[face[(i + 1) % face.length]]];
      const key = Math.min(from, to) * points.length + Math.max(from, to);
      if (from !== to && !edges.delete(key)) edges.set(key, [from, to]);
    });
  }
  return [...edges.values()];
}

/** Possibly none. A `.poly.json` with `vertices` has just that one. */
export function polygonsIn(drawing: Drawing): Part[] {
  if (drawing.hasOwnPolygon) return partsOf(drawing, 0);
  const lists = drawing.found.length;
  const choices: ((found: Found) => boolean)[] = [
    ({ shape }) => shape.kind === 'polygon',
    ({ shape, loose }) =>
      (shape.kind === 'path' && isClosed(shape.points)) || (loose === true && (shape.points.length > 2 || lists === 1)),
    ({ shape }) => shape.kind === 'mesh' || shape.kind === 'segments',
  ];
  for (const wanted of choices) {
    const parts = drawing.found.flatMap((found, index) => (wanted(found) ? partsOf(drawing, index) : []));
    if (parts.length > 0) return parts;
  }
  return [];
}

/** The only polygon, or number `which`, from 0. */
export function choosePolygon(drawing: Drawing, which?: number): Part {
  const polygons = polygonsIn(drawing);
  const chosen = which === undefined && polygons.length > 1 ? undefined : polygons[which ?? 0];
  if (chosen) return chosen;
  if (polygons.length === 0)
    throw new FormatError(
      `The input holds no polygon or closed line${drawing.found.length > 0 ? `, only ${describeShapes(drawing.found.map(({ shape }) => shape))}` : ': it is empty'}.`,
    );
  const lines = polygons.slice(0, MAX_LISTED).map((polygon, i) => `\n  ${i}  ${describePolygon(polygon)}`);
  if (polygons.length > MAX_LISTED) lines.push(`\n  … up to ${polygons.length - 1}`);
  const problem = which === undefined ? 'Choose one (--polygon N)' : `There is no polygon ${which}`;
  throw new FormatError(`The input holds ${counted(polygons.length, 'polygon')}. ${problem}:${lines.join('')}`);
}

/** What is taken for granted in using just these polygons of a drawing. */
export function notesOnUse({ found, hasOwnPolygon }: Drawing, parts: readonly Part[]): string[] {
  if (hasOwnPolygon) return [];
  const used = new Set(parts.map(({ shape }) => shape));
  const others = found.flatMap(({ shape }, index) => (used.has(index) || shape.kind === 'polygon' ? [] : shape));
  const outlined = parts
    .map(({ shape }) => found[shape].shape.kind)
    .find((kind) => kind === 'mesh' || kind === 'segments');
  return [
    ...(outlined ? [`The outline of the ${outlined} is used as the polygon.`] : []),
    ...(others.length > 0 && parts.length > 0 ? [`Not part of any polygon: ${describeShapes(others)}.`] : []),
  ];
}

export const readPolygon = (content: Content, which?: number): Part => choosePolygon(readDrawing(content), which);

export function describePolygon(polygon: Pick<PolygonFile, 'name' | 'vertices' | 'holes'>): string {
  const holes = polygon.holes.length > 0 ? `, ${counted(polygon.holes.length, 'hole')}` : '';
  return `${polygon.name ? `${excerpt(polygon.name)}: ` : ''}${counted(sizeOf(polygon), 'vertex', 'vertices')}${holes}`;
}

/** `2 polygons, 14 points`. Points and segments are counted singly. */
export function describeShapes(shapes: readonly Shape[]): string {
  const counts = new Map<string, number>();
  for (const { kind, points } of shapes) {
    const count = kind === 'points' ? points.length : kind === 'segments' ? points.length / 2 : 1;
    counts.set(kind.replace(/s$/, ''), (counts.get(kind.replace(/s$/, '')) ?? 0) + count);
  }
  return [...counts].map(([kind, count]) => counted(count, kind, kind === 'mesh' ? 'meshes' : undefined)).join(', ');
}
