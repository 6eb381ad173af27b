// Groups Ψ's nodes into subtrees that a query leaves in one step: between border nodes (section 5) or in super-levels
// (section 6). A subtree takes in descendants for as long as they have a given share of its top node's edges.

import { edgeCount, type Psi } from './psi';

export interface Layers {
  kind: 'nodes' | 'borders' | 'super-levels';
  /** For each node, the top node of its subtree. A top that is not a root is a border node. */
  top: Int32Array;
  /** For each node, how many border nodes there are from the root down to it: its super-level. */
  level: Int32Array;
}

function layer({ nodes }: Psi, kind: Layers['kind'], shrink: (level: number) => number): Layers {
  const top = new Int32Array(nodes.length);
  const level = new Int32Array(nodes.length);
  for (const node of nodes) {
    const { id, parent } = node;
    const isTop = parent < 0 || edgeCount(node) * shrink(level[parent]) < edgeCount(nodes[top[parent]]);
    top[id] = isTop ? id : top[parent];
    level[id] = parent < 0 ? 0 : level[parent] + (isTop ? 1 : 0);
  }
  return { kind, top, level };
}

/** Every node alone: the plain walk up Ψ. */
export const singleNodes = (psi: Psi): Layers => layer(psi, 'nodes', () => 0);

/** Border nodes for r = n^ε, which gives at most 1/ε levels of them. */
export const borderLayers = (psi: Psi, epsilon: number): Layers =>
  layer(psi, 'borders', () => psi.mesh.polygon.n ** epsilon);

export const superLevels = (psi: Psi): Layers => layer(psi, 'super-levels', (level) => 2 ** (2 ** level));
