// A decomposition as rows of a tree view. Rows are made on demand from their ids, and long lists are cut into buckets.

import type { Mesh } from '../geometry/mesh';
import type { Row, TreeInfo } from '../protocol/inspect';
import type { Layer } from '../scene/scene';

export interface Outline {
  readonly mesh: Mesh;
  readonly info: TreeInfo;
  /** The tree's name is the id above its top rows. */
  children(id: string): string[];
  parent(id: string): string | undefined;
  row(id: string): Omit<Row, 'id' | 'expandable'>;
  highlight(id: string): Layer[];
  /** The deepest row that holds the triangle of a half-edge. */
  rowHolding(halfEdge: number): string;
}

export const BUCKET = 25;

/** A bucket's id is its list's, then `@first-end`. */
function parse(outline: Outline, id: string): { list: string; ids: string[]; first: number; end: number } {
  const [list, range] = id.split('@');
  const ids = outline.children(list);
  const [first, end] = range ? range.split('-').map(Number) : [0, ids.length];
  return { list, ids, first, end };
}

/** How many rows each row of a range stands for. */
function stride(first: number, end: number): number {
  let size = 1;
  while (size * BUCKET < end - first) size *= BUCKET;
  return size;
}

export function rowOf(outline: Outline, id: string): Row {
  if (!id.includes('@')) return { id, ...outline.row(id), expandable: outline.children(id).length > 0 };
  const { ids, first, end } = parse(outline, id);
  const label = `${outline.row(ids[first]).label} … ${outline.row(ids[end - 1]).label}`;
  return { id, label, detail: `${end - first} of ${ids.length}`, tooltip: label, icon: 'list-flat', expandable: true };
}

export function rowsUnder(outline: Outline, id: string): Row[] {
  const { list, ids, first, end } = parse(outline, id);
  const size = stride(first, end);
  const rows: Row[] = [];
  for (let i = first; i < end; i += size)
    rows.push(rowOf(outline, size === 1 ? ids[i] : `${list}@${i}-${Math.min(end, i + size)}`));
  return rows;
}

/** The ids from a top row down to this one, buckets included. */
export function pathTo(outline: Outline, id: string): string[] {
  const list = outline.parent(id);
  if (list === undefined) return [];
  const ids = outline.children(list);
  const place = ids.indexOf(id);
  const path = pathTo(outline, list);
  for (let first = 0, end = ids.length, size; (size = stride(first, end)) > 1;) {
    first = place - ((place - first) % size);
    end = Math.min(end, first + size);
    path.push(`${list}@${first}-${end}`);
  }
  return [...path, id];
}

export function highlightOf(outline: Outline, id: string): Layer[] {
  return outline.highlight(id.split('@')[0]);
}
