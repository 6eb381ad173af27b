// Ψ and a query's trace as the JSON that `sightline inspect` prints.

import { isBridge, type Psi, type PsiNode, sideVertices } from '../decomposition/psi';
import type { Layers } from '../decomposition/layers';
import { toPoints } from '../format';
import type { Item, StepSummary } from '../protocol/inspect';
import type { XY } from '../scene/scene';
import { fileEnds, fileId, itemOf } from './items';
import { summarizeStep } from './narration';
import { cellShape, cut, cuttingCell, extentOf, intervalPath } from './places';
import type { Event, Look, Recording } from './recording';

export interface NodeJson {
  id: number;
  parent: number | null;
  gate: [number, number];
  /** `parent` is the triangle above it in its subpocket's tree T_Q. */
  triangles: { id: number; sides: number[][]; role: 'top' | 'subpocket'; parent: number | null }[];
  bridges: [number, number][];
  border?: boolean;
  level?: number;
  /** In a forest, where a subpolygon is not one run of the boundary. Counter-clockwise. */
  vertices?: number[];
}

export interface StepJson extends Omit<StepSummary, 'look' | 'subject'> {
  through?: { role: string; vertices: number[] };
  /** The geodesic triangles that two rays pass, each as its vertices. */
  triangles?: number[][];
  cone?: [number, number];
  cell?: { polygon: XY[]; version: number; elements: Item[]; tile?: XY[] };
  interval?: { path: XY[]; version: number; elements: Item[] };
  cutting?: { polygon: XY[]; crossing: number }[];
  subsets?: { canonical: boolean; elements: Item[] }[];
  elements?: Item[];
  region?: readonly XY[];
  openings?: [number, number][];
}

/** The ends of a node's run of the boundary, in the file's order, which is the engine's backwards in a clockwise file. */
export function gateOf({ mesh }: Psi, { ring, first, last }: PsiNode): [number, number] {
  const [i, j] = [fileId(mesh, ring[first]), fileId(mesh, ring[last])];
  return mesh.polygon.reversed[0] ? [j, i] : [i, j];
}

export function bridgesOf(psi: Psi, node: PsiNode): number[] {
  if (node.topIsEmpty || node.spine.length === 0) return [];
  return psi.triangles[node.triangles[0]].sides.flat().filter((h) => isBridge(psi, node, h));
}

export const isBorder = ({ kind, top }: Layers, node: PsiNode): boolean =>
  kind !== 'nodes' && node.parent >= 0 && top[node.id] === node.id;

export function psiJson(psi: Psi, layers?: Layers): NodeJson[] {
  const { mesh } = psi;
  const ids = (vertices: ArrayLike<number>): number[] => Array.from(vertices, (vertex) => fileId(mesh, vertex));
  return psi.nodes.map((node) => ({
    id: node.id,
    parent: node.parent < 0 ? null : node.parent,
    gate: gateOf(psi, node),
    triangles: node.triangles.map((id) => {
      const { sides, subpocket, parent } = psi.triangles[id];
      return {
        id,
        sides: sides.map((side) => ids(sideVertices(mesh, side))),
        role: subpocket < 0 ? 'top' : 'subpocket',
        parent: parent < 0 ? null : parent,
      };
    }),
    bridges: bridgesOf(psi, node).map((h) => fileEnds(mesh, h)),
    ...(layers && layers.kind !== 'nodes' && { border: isBorder(layers, node), level: layers.level[node.id] }),
    ...(layers?.kind === 'super-levels' && { vertices: ids(node.ring.subarray(node.first, node.last + 1)) }),
  }));
}

export function traceJson(recording: Recording): StepJson[] {
  return recording.events.map((event) => {
    const { kind, text, cost, node } = summarizeStep(recording, event);
    return { kind, text, cost, node, ...details(recording, event) };
  });
}

const items = ({ mesh, cones }: Look, keys: Int32Array): Item[] => Array.from(keys, (key) => itemOf(mesh, cones, key));

function details({ mesh, view }: Recording, event: Event): Partial<StepJson> {
  if (event.kind === 'report') return { region: toPoints(view!.points) };
  if (event.kind === 'merge') {
    const { ring, openings } = event.progress!;
    return { region: toPoints(ring), openings: openings.map((h) => fileEnds(mesh, h)) };
  }
  if (event.kind === 'shoot') {
    const { right, left, corners, wall } = event.leg;
    return {
      cone: [fileId(mesh, right), fileId(mesh, left)],
      triangles: event.rings.map((ring) => Array.from(ring, (vertex) => fileId(mesh, vertex))),
      elements:
        wall === undefined ? corners.map((vertex) => ({ vertex: fileId(mesh, vertex) })) : [{ edge: ~mesh.twin[wall] }],
    };
  }
  if (!('look' in event)) return {};
  const { look } = event;
  const { role, halfEdges } = look.passage;
  return {
    through: { role, vertices: sideVertices(mesh, halfEdges).map((vertex) => fileId(mesh, vertex)) },
    cone: [fileId(mesh, look.right), fileId(mesh, look.left)],
    ...(event.kind === 'clip' ? { elements: items(look, look.kept) } : findingJson(look)),
  };
}

function findingJson(look: Look): Partial<StepJson> {
  const { mesh, finding } = look;
  if ('version' in finding) {
    const { version } = finding;
    const elements = items(look, finding.structure.views.keys(version));
    if (finding.solver === 'intervals')
      return { interval: { path: intervalPath(look, finding.structure, version), version, elements } };
    const { structure } = finding;
    const tile = structure.extent && { tile: cut(mesh, extentOf(look, structure)).corners };
    return { cell: { polygon: cellShape(look, structure, version).corners, version, elements, ...tile } };
  }
  const subsets = finding.subsets.map(({ canonical, keys }) => ({ canonical, elements: items(look, keys) }));
  if (finding.solver === 'partition-tree') return { subsets };
  const cutting = finding.cells.map((cell) => ({
    polygon: cuttingCell(look, finding.structure, cell),
    crossing: cell.crossing,
  }));
  return { cutting, subsets };
}
