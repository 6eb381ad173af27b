// From the engine's vertices, half-edges and keys to the file's ids and to shapes.

import type { Mesh } from '../geometry/mesh';
import { pointOf } from '../geometry/polygon';
import type { Entry, Item } from '../protocol/inspect';
import { boxOf, type Box, type Layer, ORDER, type Mark, type Style, type XY } from '../scene/scene';
import type { Cones } from '../visibility/cones/cones';

/** More markers than this are drawn small, so that they do not bury the lines. */
export const CROWD = 50;

export const at = (mesh: Mesh, vertex: number): XY => pointOf(mesh.polygon, vertex);

export const fileId = (mesh: Mesh, vertex: number): number => mesh.polygon.vertexIds[vertex];

export const coordinates = (mesh: Mesh, vertices: ArrayLike<number>): Float64Array =>
  new Float64Array(2 * vertices.length).map((_, i) => mesh.xy[2 * vertices[i >> 1] + (i & 1)]);

export const endsOf = (mesh: Mesh, h: number): [number, number] => [mesh.corner[h], mesh.end(h)];

/** The file's ids of a half-edge's ends, the lower first. */
export function fileEnds(mesh: Mesh, h: number): [number, number] {
  const [a, b] = endsOf(mesh, h).map((vertex) => fileId(mesh, vertex));
  return a < b ? [a, b] : [b, a];
}

export function itemOf(mesh: Mesh, cones: Cones, key: number): Item {
  if (key & 1) return { vertex: fileId(mesh, cones.vertex(key)) };
  const h = cones.halfEdge(key);
  return mesh.twin[h] < 0 ? { edge: ~mesh.twin[h] } : { diagonal: fileEnds(mesh, h) };
}

export const entryOf = (mesh: Mesh, cones: Cones, key: number): Entry => ({ key, item: itemOf(mesh, cones, key) });

export const region = (corners: readonly XY[], style?: Style): Mark => ({ kind: 'region', xy: corners.flat(), style });

/** Disjoint rings of vertices as one shape. */
export function rings(mesh: Mesh, lists: readonly number[][]): Mark {
  let start = 0;
  const ringStarts = lists.map(({ length }) => (start += length) - length);
  return { kind: 'region', xy: coordinates(mesh, lists.flat()), ringStarts };
}

export function segments(mesh: Mesh, halfEdges: readonly number[], style?: Style): Mark {
  const vertices = halfEdges.flatMap((h) => endsOf(mesh, h));
  return { kind: 'segments', xy: coordinates(mesh, vertices), style };
}

/** The walls and diagonals among some keys, then the vertices. */
export function keyShapes(mesh: Mesh, cones: Cones, keys: ArrayLike<number>, style?: Style): Mark[] {
  const [even, odd] = [0, 1].map((parity) => Array.from(keys).filter((key) => (key & 1) === parity));
  const [halfEdges, vertices] = [even.map((key) => cones.halfEdge(key)), odd.map((key) => cones.vertex(key))];
  const dots = vertices.length > CROWD ? { ...style, radius: 2 } : style;
  return [segments(mesh, halfEdges, style), { kind: 'points', xy: coordinates(mesh, vertices), style: dots }];
}

/** One of the inspector's layers, in the legend under `group`. It is left out when it has nothing to draw. */
export function layersIn(
  group: string,
  owner = 'inspect',
): (id: string, title: string, style: Style, shapes: Mark[]) => Layer[] {
  let count = 0;
  return (id, title, style, shapes) => {
    const order = (style.fill ? ORDER.region : ORDER.overlay) + ++count / 100;
    const pickable = shapes.some((shape) => shape.tooltip);
    const layer = { id: `${owner}.${id}`, title, group, order, pickable, style, shapes };
    return shapes.some((shape) => shape.xy.length > 0) ? [layer] : [];
  };
}

export const boxOfLayers = (layers: readonly Layer[]): Box | undefined =>
  boxOf(layers.flatMap((layer) => layer.shapes.map((shape) => shape.xy)));
