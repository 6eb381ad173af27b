// Geometry in code and in printed values: finds the points, lists and meshes among the named values, and names the
// shapes after them. What a list is comes from its type, its name or its points, and a guess is recorded as one.

import type { ShapeKind } from '../../../geometry/shape';
import { addRings, called } from '../../assemble';
import { Drawing, Trail } from '../../drawing';
import { counted, excerpt } from '../../errors';
import { readPairs } from '../pairs';
import { addPathData, isPathData } from '../svg-path';
import { Drafts, indexRowsOf } from './drafts';
import { indicesNamed, isOperation, kindNamed, namesHoles } from './kinds';
import { ListReader } from './lists';
import { isCall, type ListNode, type Node, verbOf } from './nodes';
import { parseCode } from './parse';
import { coordinatesOf, fieldName, fieldOf, isNotGeometry, isPoint, numbersOf, PointReader, unwrapped } from './points';
import { Records } from './records';
import { MAKES_POLYGON, Statements, type Value } from './statements';

/** Fields that say what a part is, and so pass on the name of the whole. */
const PART =
  /^(?:points|vertices|verts|coords|coordinates|outer|exterior|shell|boundary|data|features|geometries|geometry|regions|_\w*|m_\w+|\$\d+)$/i;

/** False if there is no geometry. */
export function readCode(drawing: Drawing): boolean {
  const tikz = /\\begin\{tikzpicture\}|\\(?:draw|filldraw|fill)\b/.exec(drawing.text);
  if (tikz)
    drawing.fail(
      { start: tikz.index, end: tikz.index + tikz[0].length },
      'This is TikZ, which Sightline writes but does not read.',
    );
  const before = drawing.found.length;
  const reader = new CodeReader(drawing);
  reader.scope(parseCode(drawing));
  reader.finish();
  const starts = new Map(drawing.found.map((found) => [found, found.place(0).start]));
  drawing.found.sort((a, b) => starts.get(a)! - starts.get(b)!);
  if (before === 0) drawing.format = 'code';
  return drawing.found.length > before;
}

class CodeReader {
  private readonly points: PointReader;
  private readonly records: Records;
  private readonly lists: ListReader;
  private readonly drafts: Drafts;
  /** The first thing that would have been geometry if it were evaluated. */
  private computed: Node | undefined;

  constructor(private readonly drawing: Drawing) {
    this.points = new PointReader(drawing);
    this.records = new Records(this.points);
    this.lists = new ListReader(drawing, this.points, this.records);
    this.drafts = new Drafts(drawing);
  }

  /** The statements of a block, the fields of an object, or the arguments of a call. */
  scope(items: readonly Node[], outerName?: string, kind?: ShapeKind, stride?: number): void {
    const values = this.lists.withColumnsJoined(new Statements(this.drawing).read(items), outerName);
    const first = this.drafts.length;
    const waiting: Value[] = [];
    const nameOf = ({ name }: Value): string | undefined =>
      name === undefined || PART.test(name) ? (outerName ?? (name?.startsWith('$') ? undefined : name)) : name;
    const read = (value: Value): void =>
      value.node.is === 'list' && isCall(value.node) && isOperation(verbOf(value.node))
        ? this.value({ node: { ...value.node, type: undefined } }, undefined, undefined, stride, first)
        : this.value(value, nameOf(value), kind, stride, first);
    for (const value of values) {
      const rows = indexRowsOf(value.node);
      const mayIndex =
        rows && (indicesNamed(value.name) || namesHoles(value.name) || kindNamed(value.name) === undefined);
      if (mayIndex && this.drafts.takeIndices(value, first)) continue;
      // Indices may come before their points.
      if (rows && indicesNamed(value.name) && this.drafts.length === first) waiting.push(value);
      else read(value);
    }
    for (const value of waiting) if (!this.drafts.takeIndices(value, first)) read(value);
    const stray = values.filter(({ node, name }) => node.is === 'number' && name === undefined);
    if (stray.length > 3)
      this.drawing.passOver(`${counted(stray.length, 'number')} in no list, from "${this.written(stray[0].node)}"`);
  }

  finish(): void {
    this.drafts.finish();
    if (this.drawing.found.length === 0 && this.computed) this.points.refuse(this.computed);
  }

  private written({ start, end }: Node): string {
    return excerpt(this.drawing.text.slice(start, end));
  }

  private value(
    { node, name: own, closed }: Value,
    name: string | undefined,
    outerKind: ShapeKind | undefined,
    stride: number | undefined,
    first: number,
  ): void {
    const { drawing, points } = this;
    if (node.is === 'text') return this.text(node, name);
    if (node.is === 'expression' && node.holdsList) points.refuse(node, 'a literal');
    if (
      node.is !== 'list' ||
      isNotGeometry(node) ||
      /^(?:bbox|crs|properties|halfedges|normals?|uvs?|colou?rs?)$/i.test(own ?? '')
    )
      return;
    const list = unwrapped(node) as ListNode;
    if (this.records.read(node, name) || (list !== node && this.records.read(list, name))) return;
    if (isPoint(node) && node.items.length > 0)
      return this.drafts.add({
        name,
        chain: points.add(new Trail(), coordinatesOf(node)!, node),
        kind: 'points',
        stated: true,
      });
    if (isCall(node) && numbersOf(node)?.length === 2)
      return drawing.passOver(`${excerpt(verbOf(node))}(a, b), which is not known to make a point`);
    if (coordinatesOf(node)) this.computed ??= coordinatesOf(node)!.find(({ is }) => is !== 'number');

    const stated = closed
      ? 'polygon'
      : ((/hull/i.test(verbOf(node)) ? 'points' : kindNamed(verbOf(node))) ??
        kindNamed(verbOf(list)) ??
        kindNamed(node.type?.replace(/<.*(?:point|vec).*/i, '')) ??
        outerKind);
    const kind = stated ?? kindNamed(own) ?? kindNamed(name);
    const chains = this.lists.chainsOf(list, name, stride, kind);
    if (chains === 'segments') return;
    if (chains && namesHoles(own) && this.drafts.takeHoles(chains, first)) return;
    if (chains?.length === 1)
      this.drafts.add({
        name,
        chain: chains[0],
        kind,
        stated: stated !== undefined,
        flat: list.items[0].is === 'number',
      });
    else if (chains && (kind ?? 'polygon') === 'polygon' && chains.every((chain) => chain.points.length > 2))
      addRings(drawing, chains, { name });
    else if (chains) for (const chain of chains) this.drafts.add({ name, chain, kind, stated: stated !== undefined });
    else if (!this.call(list, name, stated)) {
      const count = drawing.found.length + this.drafts.length;
      this.scope(
        list.items,
        name,
        kind === 'polygon' && !list.items.some(fieldName) && !isCall(list) ? kind : undefined,
        strideIn(list),
      );
      const computed =
        count === drawing.found.length + this.drafts.length &&
        list.items.filter((item) => coordinatesOf(item)).length > 0;
      if (computed) drawing.passOver(`${called(name, 'a list')}, whose points are computed`);
    }
  }

  /** A string of SVG path data, or of points. */
  private text(node: Node & { value: string }, name: string | undefined): void {
    const { drawing } = this;
    if (isPathData(node.value)) return addPathData(drawing, node.value, node, name);
    if (!/^(?:\w+ ?= ?)?[-+.,;\de\s()[\]{}]+$/i.test(node.value)) return;
    const part = drawing.readPart(node.start + 1, node.end - 1, (text) => {
      const inner = new Drawing(text);
      if (!readPairs(inner) && /^(?:\w+ ?=)?\s*[([{]{2}/.test(text)) readCode(inner);
      return inner;
    });
    drawing.absorb(part, node.start + 1, name);
  }

  /** A call that takes x and y apart, or an outer ring and then holes. */
  private call(list: ListNode, name: string | undefined, kind: ShapeKind | undefined): boolean {
    const [outer, holes, ...rest] = list.items;
    if (!MAKES_POLYGON.test(verbOf(list)) || outer?.is !== 'list' || fieldName(outer)) return false;
    const renamed =
      holes?.is === 'list' && !fieldName(holes) && (holes.bracket !== '{' || !holes.items.some(fieldName))
        ? { ...holes, key: ['holes'] }
        : holes;
    const dimension = rest[0]?.is === 'number' && /earcut/i.test(verbOf(list)) ? rest[0].value : undefined;
    this.scope(
      [outer, ...(renamed ? [renamed] : []), ...rest.filter(({ is }) => is === 'list')],
      name,
      kind,
      dimension,
    );
    return true;
  }
}

function strideIn(list: ListNode): number | undefined {
  const size = fieldOf(list, /^(?:dim|dimensions?|itemSize|stride)$/i);
  return size?.is === 'number' && Number.isInteger(size.value) ? size.value : undefined;
}
