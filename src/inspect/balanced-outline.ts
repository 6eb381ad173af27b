// The balanced decomposition's rows. Ids are `balanced`, and `part:H` for the part that has half-edge H on its gate.

import { type Balanced, UNSPLIT } from '../decomposition/balanced';
import { following } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import type { TreeInfo } from '../protocol/inspect';
import type { Layer } from '../scene/scene';
import { counted } from '../protocol/wording';
import { coordinates, fileEnds, layersIn, segments } from './items';
import type { Outline } from './outline';
import { GATE, SELECTED } from './psi-outline';

/** In place of a half-edge: the whole polygon. */
const WHOLE = -1;

const partOf = (id: string): number => Number(id.split(':')[1]);

export class BalancedOutline implements Outline {
  readonly mesh: Mesh;
  readonly info: TreeInfo;

  constructor(
    readonly balanced: Balanced,
    inUse: boolean,
  ) {
    this.mesh = balanced.mesh;
    const splitting = balanced.depth.filter((_, h) => balanced.splits(h));
    const depths = splitting.reduce((most, depth) => Math.max(most, depth + 1), 0);
    this.info = {
      size: splitting.length + 1,
      depths,
      inUse,
      summary: `${counted(splitting.length / 2, 'diagonal')}, ${counted(depths, 'level')}`,
    };
  }

  children(id: string): string[] {
    if (id === 'balanced') return [`part:${WHOLE}`];
    const split = this.splitOf(partOf(id));
    return split < 0 ? [] : [`part:${split}`, `part:${this.mesh.twin[split]}`];
  }

  parent(id: string): string | undefined {
    if (id === 'balanced') return undefined;
    const part = partOf(id);
    if (part === WHOLE) return 'balanced';
    return `part:${this.balanced.split.findIndex((split) => split === part || split === this.mesh.twin[part])}`;
  }

  /** A leaf is named by the deepest of the diagonals round it. */
  rowHolding(halfEdge: number): string {
    const { depth } = this.balanced;
    let part = WHOLE;
    for (const stack = [halfEdge, following(halfEdge), following(following(halfEdge))]; stack.length > 0;) {
      const h = stack.pop()!;
      const beyond = this.mesh.twin[h];
      if (depth[h] === UNSPLIT) stack.push(following(beyond), following(following(beyond)));
      else if (depth[h] > (depth[part] ?? -1)) part = h;
    }
    return `part:${part}`;
  }

  row(id: string): ReturnType<Outline['row']> {
    const { mesh, balanced } = this;
    const part = partOf(id);
    const split = this.splitOf(part);
    const facts = [counted(part === WHOLE ? mesh.polygon.n : balanced.size[part] + 2, 'vertex', 'vertices')];
    if (part !== WHOLE) facts.push(`gate ${fileEnds(mesh, part).join('–')}`);
    const label = split < 0 ? 'Leaf' : `Split at ${fileEnds(mesh, split).join('–')}`;
    const tooltip = [`A part at depth ${part === WHOLE ? 0 : balanced.depth[part] + 1}`, ...facts].join('\n');
    return { label, detail: facts.join(' · '), tooltip, icon: split < 0 ? 'triangle-up' : 'split-horizontal' };
  }

  highlight(id: string): Layer[] {
    const { mesh } = this;
    const part = partOf(id);
    const split = this.splitOf(part);
    const ring = (part === WHOLE ? [...mesh.wallAt] : this.balanced.boundary(part)).map((h) => mesh.corner[h]);
    const layer = layersIn('Selection');
    return [
      ...layer('selected', 'Part', { ...SELECTED, fillOpacity: 0.28 }, [
        { kind: 'region', xy: coordinates(mesh, ring) },
      ]),
      ...layer('selected.gate', 'Its gate', GATE, [segments(mesh, part === WHOLE ? [] : [part])]),
      ...layer('selected.split', 'Its split', { stroke: 'selection', width: 2.5, dash: 'dashed' }, [
        segments(mesh, split < 0 ? [] : [split]),
      ]),
    ];
  }

  private splitOf(part: number): number {
    return part === WHOLE ? this.balanced.root : this.balanced.split[part];
  }
}
