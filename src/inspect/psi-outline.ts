// Ψ's rows: a node has its core and its children, the core its triangles, nested as in T_Q, and a triangle its sides.
// Ids are `psi`, `node:N`, `core:N`, `children:N`, `triangle:T` and `side:T:S`.

import type { Layers } from '../decomposition/layers';
import { edgeCount, type GeodesicTriangle, type Psi, type PsiNode, sideVertices } from '../decomposition/psi';
import { triangleOf } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import type { TreeInfo } from '../protocol/inspect';
import type { Layer, Mark, Style } from '../scene/scene';
import { counted } from '../protocol/wording';
import { coordinates, fileId, layersIn, rings, segments } from './items';
import { bridgesOf, gateOf, isBorder } from './json';
import type { Outline } from './outline';

export const SELECTED: Style = { stroke: 'selection', width: 1.5, fill: 'selection', fillOpacity: 0.16 };
const STRONG: Style = { ...SELECTED, fillOpacity: 0.35 };
export const GATE: Style = { stroke: { series: 3 }, width: 3 };

export const ringOfTriangle = ({ corner }: Mesh, { sides }: GeodesicTriangle): number[] =>
  sides.flat().map((h) => corner[h]);

export const apexesOf = ({ corner }: Mesh, { sides }: GeodesicTriangle): number[] => sides.map(([h]) => corner[h]);

function parse(id: string): [kind: string, index: number, side: number] {
  const [kind, index, side] = id.split(':');
  return [kind, Number(index), Number(side)];
}

export class PsiOutline implements Outline {
  readonly mesh: Mesh;
  readonly info: TreeInfo;

  /** `layers` are those of the route that walks this Ψ, if one does. */
  constructor(
    readonly psi: Psi,
    private readonly layers?: Layers,
  ) {
    this.mesh = psi.mesh;
    const depths = psi.nodes.reduce((most, { depth }) => Math.max(most, depth), 0) + 1;
    const sizes = [
      counted(psi.nodes.length, 'node'),
      counted(psi.triangles.length, 'triangle'),
      counted(depths, 'level'),
    ];
    this.info = { size: psi.nodes.length, depths, inUse: layers !== undefined, summary: sizes.join(', ') };
  }

  children(id: string): string[] {
    const { nodes, triangles } = this.psi;
    const [kind, index] = parse(id);
    const nested = (node: number, parent: number): string[] =>
      nodes[node].triangles.filter((t) => triangles[t].parent === parent).map((t) => `triangle:${t}`);
    if (kind === 'psi') return nodes.filter(({ parent }) => parent < 0).map((node) => `node:${node.id}`);
    if (kind === 'node')
      return nodes[index].children.length > 0 ? [`core:${index}`, `children:${index}`] : [`core:${index}`];
    if (kind === 'children') return nodes[index].children.map((child) => `node:${child}`);
    if (kind === 'core') return nested(index, -1);
    if (kind === 'side') return [];
    return [...[0, 1, 2].map((side) => `side:${index}:${side}`), ...nested(triangles[index].node, index)];
  }

  parent(id: string): string | undefined {
    const { nodes, triangles } = this.psi;
    const [kind, index] = parse(id);
    if (kind === 'psi') return undefined;
    if (kind === 'node') return nodes[index].parent < 0 ? 'psi' : `children:${nodes[index].parent}`;
    if (kind === 'side') return `triangle:${index}`;
    if (kind !== 'triangle') return `node:${index}`;
    return triangles[index].parent < 0 ? `core:${triangles[index].node}` : `triangle:${triangles[index].parent}`;
  }

  rowHolding(halfEdge: number): string {
    return `node:${this.psi.triangles[this.psi.owner[triangleOf(halfEdge)]].node}`;
  }

  row(id: string): ReturnType<Outline['row']> {
    const [kind, index, side] = parse(id);
    if (kind === 'triangle') return this.triangleRow(this.psi.triangles[index]);
    if (kind === 'side') return this.sideRow(this.psi.triangles[index], side);
    const node = this.psi.nodes[index];
    if (kind === 'node') return this.nodeRow(node);
    if (kind === 'children') {
      const tooltip = 'The pockets behind the core. Each has at most half of the edges of this node.';
      return { label: 'Children', detail: counted(node.children.length, 'node'), tooltip, icon: 'type-hierarchy-sub' };
    }
    const open = node.subpockets.filter((subpocket) => subpocket.open).length;
    const facts = [counted(node.triangles.length, 'triangle')];
    if (node.topIsEmpty) facts.push('top is empty');
    if (open > 0) facts.push(counted(open, 'open subpocket'));
    const tooltip = 'The geodesic triangles that belong to this node itself.';
    return { label: 'Core', detail: facts.join(' · '), tooltip, icon: 'layers' };
  }

  highlight(id: string): Layer[] {
    const { mesh, psi } = this;
    const [kind, index, side] = parse(id);
    const layer = layersIn('Selection');

    const subpolygon = (node: PsiNode): number[] => [...node.ring.subarray(node.first, node.last + 1)];
    if (kind === 'psi') return [];
    if (kind === 'triangle' || kind === 'side') {
      const triangle = psi.triangles[index];
      const apexes = apexesOf(mesh, triangle);
      const labelled: Mark = {
        kind: 'points',
        xy: coordinates(mesh, apexes),
        pointLabels: this.ids(apexes).map(String),
      };
      return [
        ...layer('selected', `Triangle ${index}`, STRONG, [rings(mesh, [ringOfTriangle(mesh, triangle)])]),
        ...layer('selected.side', 'Side', GATE, kind === 'side' ? [segments(mesh, triangle.sides[side])] : []),
        ...layer('selected.apexes', 'Apexes', { stroke: 'selection', radius: 4.5 }, [labelled]),
      ];
    }
    const node = psi.nodes[index];
    if (kind === 'children') {
      const children = node.children.map((child) => subpolygon(psi.nodes[child]));
      return layer('selected', `Children of node ${index}`, STRONG, [rings(mesh, children)]);
    }
    const core = node.triangles.map((triangle) => ringOfTriangle(mesh, psi.triangles[triangle]));
    const gate = { ...segments(mesh, [node.gate]), label: `gate ${gateOf(psi, node).join('–')}` };
    return [
      ...layer('selected', `Node ${index}`, SELECTED, kind === 'node' ? [rings(mesh, [subpolygon(node)])] : []),
      ...layer('selected.core', `Core of node ${index}`, STRONG, [rings(mesh, core)]),
      ...layer('selected.gate', 'Its gate', GATE, [gate]),
    ];
  }

  private ids(vertices: number[]): number[] {
    return vertices.map((vertex) => fileId(this.mesh, vertex));
  }

  private nodeRow(node: PsiNode): ReturnType<Outline['row']> {
    const { layers } = this;
    const border = layers !== undefined && isBorder(layers, node);
    const facts = [counted(edgeCount(node) + 1, 'vertex', 'vertices'), `gate ${gateOf(this.psi, node).join('–')}`];
    if (layers?.kind === 'super-levels') facts.unshift(`super-level ${layers.level[node.id]}`);
    if (border) facts.push('border node');
    const tooltip = [`Node ${node.id}, at depth ${node.depth}`, ...facts];
    if (border) tooltip.push('A query gets here from any node of the layer below in a single look-up.');
    return {
      label: `Node ${node.id}`,
      detail: facts.join(' · '),
      tooltip: tooltip.join('\n'),
      icon: border ? 'debug-breakpoint-log' : 'circle-outline',
      node: { id: node.id, border, children: node.children.length },
    };
  }

  private triangleRow(triangle: GeodesicTriangle): ReturnType<Outline['row']> {
    const { id, subpocket, level, sides } = triangle;
    const facts = [
      subpocket < 0 ? 'top' : `T_Q depth ${level}`,
      counted(sides.flat().length, 'vertex', 'vertices'),
      `apexes ${this.ids(apexesOf(this.mesh, triangle)).join(', ')}`,
    ];
    return { label: `Triangle ${id}`, detail: facts.join(' · '), tooltip: facts.join('\n'), icon: 'triangle-up' };
  }

  private sideRow(triangle: GeodesicTriangle, index: number): ReturnType<Outline['row']> {
    const { psi } = this;
    const node = psi.nodes[triangle.node];
    const side = triangle.sides[index];
    const ids = this.ids(sideVertices(this.mesh, side));
    const gates = triangle.children.filter((child) => psi.nodes[child].hostSide === index).length;
    const facts = [counted(side.length, 'edge')];
    if (side.includes(node.gate)) facts.push("on the node's gate");
    if (bridgesOf(psi, node).some((h) => side.includes(h))) facts.push('has the bridge');
    if (gates > 0) facts.push(counted(gates, 'child gate'));
    const tooltip = `Through vertices ${ids.slice(0, 40).join(', ')}${ids.length > 40 ? ', …' : ''}`;
    return { label: `Side ${ids[0]}–${ids.at(-1)}`, detail: facts.join(' · '), tooltip, icon: 'dash' };
  }
}
