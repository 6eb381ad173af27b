// Whole structures as shapes, down to a depth. A large one is culled to the view, and to its largest pieces.

import type { Balanced } from '../decomposition/balanced';
import type { GeodesicTriangles } from '../decomposition/geodesic-triangles';
import type { Psi } from '../decomposition/psi';
import type { Mesh } from '../geometry/mesh';
import type { StructureLayer, StructureRequest } from '../protocol/inspect';
import { type Box, boxOf, type Mark, type Style } from '../scene/scene';
import { coordinates, CROWD, endsOf, rings } from './items';
import { bridgesOf } from './json';
import { apexesOf, ringOfTriangle } from './psi-outline';

/** With more pieces than this, those out of view and then the smallest are left out. */
export const MAX_PIECES = 2500;
const MIN_PIXELS = 2;

interface Piece {
  vertices: number[];
  apexes?: number[];
  depth: number;
  box: Box;
  size: number;
}

/** A layer's pieces, the largest first. */
export interface Pieces {
  mesh: Mesh;
  pieces: Piece[];
  depths: number;
}

function gather(mesh: Mesh, bare: Omit<Piece, 'box' | 'size'>[], depths: number): Pieces {
  const pieces = bare.map(({ vertices, apexes, depth }) => {
    const box = boxOf([vertices.flatMap((vertex) => [mesh.xy[2 * vertex], mesh.xy[2 * vertex + 1]])])!;
    return { vertices, apexes, depth, box, size: Math.max(box.maxX - box.minX, box.maxY - box.minY) };
  });
  return { mesh, pieces: pieces.sort((a, b) => b.size - a.size), depths };
}

const diagonalsOf = ({ twin }: Mesh): number[] => [...twin.keys()].filter((h) => twin[h] > h);

export function triangulationPieces(mesh: Mesh): Pieces {
  const pieces = diagonalsOf(mesh).map((h) => ({ vertices: endsOf(mesh, h), depth: 0 }));
  return gather(mesh, pieces, 0);
}

export function balancedPieces(balanced: Balanced, depths: number): Pieces {
  const { mesh, depth } = balanced;
  const splitting = diagonalsOf(mesh).filter((h) => balanced.splits(h));
  const pieces = splitting.map((h) => ({ vertices: endsOf(mesh, h), depth: depth[h] }));
  return gather(mesh, pieces, depths);
}

export function rayPieces(triangles: GeodesicTriangles): Pieces {
  const pieces = [...triangles.wallAt.keys()].flatMap((id) => {
    const vertices = [...triangles.verticesOf(id)];
    return vertices.length > 0 ? { vertices, depth: triangles.depthOf(id) - 1 } : [];
  });
  return gather(
    triangles.mesh,
    pieces,
    pieces.reduce((most, { depth }) => Math.max(most, depth + 1), 0),
  );
}

export function psiPieces(psi: Psi, layer: StructureLayer, depths: number): Pieces {
  const { mesh, nodes, triangles } = psi;
  const pieces =
    layer === 'gates' || layer === 'bridges'
      ? nodes.flatMap((node) =>
          (layer === 'gates' ? [node.gate] : bridgesOf(psi, node)).map((h) => ({
            vertices: endsOf(mesh, h),
            depth: node.depth,
          })),
        )
      : triangles.map((triangle) => ({
          vertices: ringOfTriangle(mesh, triangle),
          apexes: apexesOf(mesh, triangle),
          depth: nodes[triangle.node].depth,
        }));
  return gather(mesh, pieces, depths);
}

export function structureShapes(
  layer: StructureLayer,
  { mesh, pieces, depths }: Pieces,
  { depth, view }: StructureRequest,
): { shapes: Mark[]; omitted: number } {
  let wanted = pieces.filter((piece) => piece.depth <= depth);
  let drawn = wanted;
  if (view && pieces.length > MAX_PIECES) {
    const { minX, minY, maxX, maxY } = view.box;
    wanted = wanted.filter(({ box }) => box.maxX >= minX && box.minX <= maxX && box.maxY >= minY && box.minY <= maxY);
    drawn = wanted.slice(0, MAX_PIECES).filter(({ size }) => size >= MIN_PIXELS * view.pixel);
  }
  const omitted = wanted.length - drawn.length;
  if (layer === 'cores' || layer === 'balanced' || layer === 'rays') {
    const shapes = Array.from({ length: depths }, (_, level) => {
      const color = { ramp: level / Math.max(1, depths - 1) };
      const style: Style =
        layer === 'rays'
          ? { stroke: color, fill: color }
          : layer === 'cores'
            ? { fill: color }
            : { stroke: color, width: Math.max(1, 4 - 0.75 * level) };
      const own = drawn.filter((piece) => piece.depth === level);
      return { ...shapeOf(mesh, own, layer !== 'balanced'), id: `depth ${level}`, style };
    });
    return { shapes: shapes.filter(({ xy }) => xy.length > 0), omitted };
  }
  const shapes = [shapeOf(mesh, drawn, layer === 'triangles')];
  const apexes = new Set(drawn.flatMap((piece) => piece.apexes ?? []));
  const style = { radius: apexes.size > CROWD ? 1.5 : 3.5 };
  if (layer === 'triangles') shapes.push({ kind: 'points', id: 'apexes', xy: coordinates(mesh, [...apexes]), style });
  return { shapes, omitted };
}

function shapeOf(mesh: Mesh, pieces: Piece[], areas: boolean): Mark {
  const lists = pieces.map(({ vertices }) => vertices);
  return areas ? rings(mesh, lists) : { kind: 'segments', xy: coordinates(mesh, lists.flat()) };
}
