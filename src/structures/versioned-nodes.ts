// Binary-tree nodes that remember their past, by node copying (Driscoll, Sarnak, Sleator and Tarjan). A node has one
// spare slot for a change; a second change copies it, which changes its parent. That is O(1) amortised space a change.

import { IntList } from '../geometry/buffers';

export const NO_NODE = -1;

// A node is an offset into a flat array. The label never changes; the three fields can.
export const LABEL = 0;
export const LEFT = 1;
export const RIGHT = 2;
export const VALUE = 3;
/** 4 · version + field of the change in the spare slot, or 0. */
const STAMP = 4;
const CHANGED = 5;
export const NODE_SIZE = 6;

export function fieldAt(nodes: Int32Array, node: number, field: number, version: number): number {
  const stamp = nodes[node + STAMP];
  return nodes[node + ((stamp & 3) === field && stamp >> 2 <= version ? CHANGED : field)];
}

/** The version that wrote into the node's spare slot, or -1. */
export function changedIn(nodes: Int32Array, node: number): number {
  return nodes[node + STAMP] === 0 ? -1 : nodes[node + STAMP] >> 2;
}

export class NodeWriter {
  readonly nodes = IntList.borrow();
  /** The version being written. It only ever rises. */
  version = 0;

  /** Gives `node` these fields from this version on, and returns it or its copy. At most once a version for each node. */
  write(node: number, label: number, left: number, right: number, value: number): number {
    let { data } = this.nodes;
    if (node !== NO_NODE) {
      const { version } = this;
      const newLeft = fieldAt(data, node, LEFT, version) !== left ? 1 : 0;
      const newRight = fieldAt(data, node, RIGHT, version) !== right ? 1 : 0;
      const changes = newLeft + newRight + (fieldAt(data, node, VALUE, version) !== value ? 1 : 0);
      if (changes === 0) return node;
      if (changes === 1 && data[node + STAMP] === 0) {
        data[node + STAMP] = 4 * version + (newLeft ? LEFT : newRight ? RIGHT : VALUE);
        data[node + CHANGED] = newLeft ? left : newRight ? right : value;
        return node;
      }
    }
    const copy = this.nodes.extend(NODE_SIZE);
    data = this.nodes.data;
    data[copy + LABEL] = label;
    data[copy + LEFT] = left;
    data[copy + RIGHT] = right;
    data[copy + VALUE] = value;
    data[copy + STAMP] = 0;
    return copy;
  }
}
