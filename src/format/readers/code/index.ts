// Geometry in code and in printed values: finds the points, lists and meshes among the named values, and names the
// shapes after them. What a list is comes from its type, its name or its points, and a guess is recorded as one.

import { isClosed } from '../../../geometry/rings';
import { type ShapeKind } from '../../../geometry/shape';
import { addGraph, addRings, called, isRing, rebased, RENUMBERED } from '../../assemble';
import { type Chain, Drawing, joined, picked, sliced, Trail } from '../../drawing';
import { counted, excerpt } from '../../errors';
import { readPairs } from '../pairs';
import { addPathData, isPathData } from '../svg-path';
import { indicesNamed, isOperation, kindNamed, namesHoles, partnersOf } from './kinds';
import { isCall, type ListNode, type Node, type NumberNode, verbOf } from './nodes';
import { parseCode } from './parse';
import {
  coordinatesOf,
  fieldName,
  fieldOf,
  isNotGeometry,
  isPoint,
  numbersOf,
  PointReader,
  rowsOf,
  unnamed,
  unwrapped,
} from './points';
import { Records } from './records';
import { MAKES_POLYGON, Statements, type Value } from './statements';

/** Heads whose first two arguments are all the x values and all the y values. */
const TAKES_COLUMNS =
  /^(?:plot|fill|scatter|patch|polyshape|polygon|inpolygon|polyarea|column_stack|c_|zip|delaunay\w*|convhull|voronoi|[hv]?stack)$/i;
/** Fields that say what a part is, and so pass on the name of the whole. */
const PART =
  /^(?:points|vertices|verts|coords|coordinates|outer|exterior|shell|boundary|data|features|geometries|geometry|regions|_\w*|m_\w+|\$\d+)$/i;

/** Indices, holes and the y values beside x values are looked for among this many neighbours. */
const NEARBY = 50;

/** A list of points, until it is known what to make of it. */
interface Draft {
  name?: string;
  chain: Chain;
  kind?: ShapeKind;
  /** Whether a type or a call gave the kind, and not just a name. */
  stated?: boolean;
  holes: Chain[];
  /** Whether it was one flat list, which the indices of holes can divide. */
  flat?: boolean;
  /** Set when indices have made something else of it. */
  used?: boolean;
  /** Where it is in the text. */
  start: number;
}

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
  private readonly drafts: Draft[] = [];
  /** The first thing that would have been geometry if it were evaluated. */
  private computed: Node | undefined;

  constructor(private readonly drawing: Drawing) {
    this.points = new PointReader(drawing);
    this.records = new Records(this.points);
  }

  /** The statements of a block, the fields of an object, or the arguments of a call. */
  scope(items: readonly Node[], outerName?: string, kind?: ShapeKind, stride?: number): void {
    const values = this.withColumnsJoined(new Statements(this.drawing).read(items), outerName);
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
      if (mayIndex && this.indices(value, first)) continue;
      // Indices may come before their points.
      if (rows && indicesNamed(value.name) && this.drafts.length === first) waiting.push(value);
      else read(value);
    }
    for (const value of waiting) if (!this.indices(value, first)) read(value);
    const stray = values.filter(({ node, name }) => node.is === 'number' && name === undefined);
    if (stray.length > 3)
      this.drawing.passOver(`${counted(stray.length, 'number')} in no list, from "${this.written(stray[0].node)}"`);
  }

  private written({ start, end }: Node): string {
    return excerpt(this.drawing.text.slice(start, end));
  }

  /** A list of x values and one of y values become one list of two rows. */
  private withColumnsJoined(values: Value[], outerName: string | undefined): Value[] {
    const lists = new Map<string, Value>();
    for (const [at, value] of [...values.entries()].reverse()) {
      const inner = unwrapped(value.node);
      if (value.name === undefined || inner.is !== 'list' || inner.items.length < 2 || !this.points.flatOf(inner))
        continue;
      const partner = partnersOf(value.name)
        .map(
          (name) =>
            lists.get(name) ??
            values
              .slice(Math.max(0, at - NEARBY), at)
              .findLast((other) => other.name === name && numbersOf(unwrapped(other.node))),
        )
        .find((other) => other && !other.used);
      lists.set(value.name, value);
      if (!partner) continue;
      const rows = [inner, unwrapped(partner.node)].map((row) => ({ ...row, key: undefined }));
      const stem = [...value.name]
        .filter((letter, i) => letter === partner.name![i])
        .join('')
        .replace(/^[_.\s]+|[_.\s]+$/g, '');
      partner.used = true;
      value.node = { ...inner, key: undefined, head: undefined, items: rows, transposed: true };
      value.name = stem.length > 1 && /x/i.test(value.name) ? stem : (outerName ?? `${value.name}, ${partner.name}`);
    }
    return values.filter(({ used }) => !used);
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
      return this.draft({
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
    const outer = namesHoles(own)
      ? this.drafts.slice(Math.max(first, this.drafts.length - NEARBY)).findLast(({ chain }) => chain.points.length > 2)
      : undefined;
    const chains = this.chainsOf(list, name, stride, kind);
    if (chains === 'segments') return;
    if (chains && outer) {
      Object.assign(outer, { kind: 'polygon', stated: true });
      for (const chain of chains) outer.holes.push(chain);
    } else if (chains?.length === 1)
      this.draft({ name, chain: chains[0], kind, stated: stated !== undefined, flat: list.items[0].is === 'number' });
    else if (chains && (kind ?? 'polygon') === 'polygon' && chains.every((chain) => chain.points.length > 2))
      addRings(drawing, chains, { name });
    else if (chains) for (const chain of chains) this.draft({ name, chain, kind, stated: stated !== undefined });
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

  private draft(draft: Omit<Draft, 'holes' | 'start'>): void {
    this.drafts.push({ ...draft, holes: [], start: draft.chain.place(0).start });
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

  /** The lists of points that a list is: itself, or each of its items. Segments are added at once. */
  private chainsOf(
    list: ListNode,
    name: string | undefined,
    stride: number | undefined,
    kind: ShapeKind | undefined,
  ): Chain[] | 'segments' | undefined {
    const { points } = this;
    const flat = points.flatOf(list);
    const columns = this.columnsOf(list, flat, name);
    const one = columns ?? (flat ? this.paired(list, flat, name, stride) : points.chainOf(list));
    if (one) return [one];
    const items = points.itemsOf(list).filter((item) => item.is !== 'list' || item.items.length > 0);
    if (
      flat ||
      items.length === 0 ||
      items.length < list.items.length / 2 ||
      (isCall(list) && !/list|array|of$|^vec|multi|paths/i.test(verbOf(list)))
    )
      return undefined;
    const chains: Chain[] = [];
    for (const item of items) {
      const inner = unwrapped(item);
      const numbers = inner.is === 'list' ? points.flatOf(inner) : undefined;
      const chain =
        this.records.endsOf(inner) ??
        (inner.is !== 'list' || (item.is === 'list' && item.head && inner.items.length > 2 && kindNamed(verbOf(item)))
          ? undefined
          : numbers
            ? (numbers.length === 4 && !isCall(inner)) ||
              (/segment|line|edge/i.test(verbOf(inner)) && numbers.length === 4)
              ? points.strided(numbers, 2, 2)
              : this.paired(inner, numbers, name, stride)
            : points.chainOf(inner));
      // A list of one ring is a polygon of its own.
      if (
        !chain ||
        (inner !== item && item.is === 'list' && !item.head && item.bracket === '[' && chain.points.length > 2)
      )
        return undefined;
      chains.push(chain);
    }
    if (kind === 'points' || !chains.every((chain) => chain.points.length === 2)) return chains;
    this.drawing.add([joined(chains)], {
      kind: 'segments',
      name,
      guess: `${called(name)} holds pairs of points, which are read as segments.`,
    });
    return 'segments';
  }

  /** Two rows, of all the x values and all the y values. */
  private columnsOf(list: ListNode, flat: NumberNode[] | undefined, name: string | undefined): Chain | undefined {
    const { points, drawing } = this;
    const given = unnamed(list);
    const takes = TAKES_COLUMNS.test(verbOf(list));
    const inner =
      flat || (given.length !== 2 && !takes)
        ? []
        : given
            .slice(0, 2)
            .map((row) => unwrapped(row))
            .map((row) =>
              row.is === 'list' && (!isCall(row) || takes || list.transposed) ? points.flatOf(row) : undefined,
            );
    const halves =
      flat && list.transposed && list.width === 2
        ? [flat.slice(0, flat.length >> 1), flat.slice(flat.length >> 1)]
        : undefined;
    const [xs, ys, more] = halves ?? (flat ? (rowsOf(flat) ?? []) : inner);
    const sure = list.transposed || (takes && (xs?.length ?? 0) > 2);
    if (
      !xs ||
      !ys ||
      more ||
      (!sure && (xs.length < (list.hasSemicolons ? 3 : 4) || xs.length !== ys.length || isCall(list)))
    )
      return undefined;
    if (xs.length !== ys.length) drawing.fail(ys[0], `There are ${xs.length} x values, but ${ys.length} y values.`);
    const chain = points.strided([...xs, ...ys], xs.length, 1, xs.length);
    if (sure) return chain;
    // Two rows of even length could also be x, y, x, y, …
    const otherwise = flat ? [flat] : [xs, ys];
    const couldPair =
      !list.hasSemicolons &&
      otherwise.every(
        (row) => row.length % 2 === 0 && (row.length === 4 || isRing(points.strided(row, row.length / 2, 2))),
      );
    if (couldPair && (!isRing(chain) || (flat && /,/.test(drawing.text.slice(xs[0].end, xs[1].start)))))
      return undefined;
    drawing.note(`${called(name)} has two rows, which are read as the x values and the y values.`);
    return chain;
  }

  /** A flat list as x, y, x, y, …, or in threes where its form or its values say so. */
  private paired(
    list: ListNode,
    flat: NumberNode[],
    name: string | undefined,
    given: number | undefined,
  ): Chain | undefined {
    const { drawing } = this;
    const width = rowsOf(flat)?.[0].length;
    const holdsPoints = !isCall(list) || /array|list|path|poly|ring|^of$|^vec|^c$|points/i.test(verbOf(list));
    if (flat.length < 6 && !(width === 2 && holdsPoints)) {
      if (flat.length > 3 && holdsPoints)
        drawing.passOver(`${called(name, 'a list')}, which has only ${flat.length} numbers`);
      return undefined;
    }
    if (!holdsPoints) return void drawing.passOver(`the ${flat.length} numbers in ${excerpt(verbOf(list))}(…)`);
    const level =
      flat.length % 3 === 0 && flat.length >= 9 && flat.every(({ value }, i) => i % 3 < 2 || value === flat[2].value);
    const stride = list.width ?? given ?? (width === 2 || width === 3 ? width : level ? 3 : 2);
    if (flat.length % stride !== 0 || stride < 2) {
      if (name === undefined || kindNamed(name) || /coord|vert|pos|xy/i.test(name))
        drawing.fail(
          list,
          `${called(name)} has ${flat.length} numbers, which make no whole number of points of ${stride} each.`,
        );
      return void drawing.passOver(`${called(name)}, whose ${flat.length} numbers make no pairs`);
    }
    if (list.hasSemicolons && width === 4) {
      drawing.add([this.points.strided(flat, flat.length / 2, 2)], {
        kind: 'segments',
        name,
        guess: `${called(name)} has rows of four numbers, which are read as segments.`,
      });
      return undefined;
    }
    if (width !== 2)
      drawing.note(
        `${called(name)} is flat, and is read as ${stride === 2 ? 'x, y pairs' : `${stride} numbers a point`}.`,
      );
    return this.points.strided(flat, flat.length / stride, stride);
  }

  /** Reads whole numbers as indices into a list of points near them, if their name or their values say that they are. */
  private indices({ name, node }: Value, first: number): boolean {
    const { drawing } = this;
    const given = indexRowsOf(node)!;
    const [flat] = given.length === 1 ? given : [];
    const role = namesHoles(name) ? 'holes' : indicesNamed(name);
    const from = role ? Math.min(first, this.drafts.length - 1) : first;
    const own = this.drafts
      .slice(Math.max(0, from, this.drafts.length - NEARBY))
      .filter(({ chain }) => chain.points.length > 2);
    const target = own.findLast(({ start }) => start < node.start) ?? own[0];
    if (!target) return false;
    const { chain } = target;
    const count = chain.points.length;
    if (role === 'holes') {
      if (!flat || !target.flat || !flat.every((start, i) => start > (flat[i - 1] ?? 0) && start < count)) return false;
      const [outer, ...holes] = [0, ...flat].map((start, i) => sliced(chain, start, flat[i]));
      return Boolean(Object.assign(target, { chain: outer, holes, kind: 'polygon', stated: true }));
    }
    const width = role === 'edges' ? 2 : 3;
    const split =
      flat && role !== 'ring'
        ? flat.length % width === 0
          ? Array.from({ length: flat.length / width }, (_, i) => flat.slice(width * i, width * i + width))
          : []
        : given;
    const distinct =
      split.length > 0 && split.every((row) => new Set(row).size >= row.length - (role === 'ring' ? 1 : 0));
    const areEdges = split.every(({ length }) => length === 2);
    const fits =
      role === 'ring'
        ? flat !== undefined
        : areEdges
          ? role !== undefined
          : role !== 'edges' && split.every(({ length }) => length > 2);
    if (!fits || !(distinct || role === 'faces') || !rebased(split, count) || split.length === 0) {
      if (role === 'faces' && !areEdges && (flat || given.every(({ length }) => length === 3)))
        drawing.fail(
          node,
          `${called(name)} seems to hold triples of indices, but they do not fit the ${count} points of ${called(target.name, 'the list before')}.`,
        );
      return false;
    }
    const rows = rebased(split, count, drawing)!;
    drawing.note(`${called(name)} is read as indices into ${called(target.name, 'the points')}.`);
    if (role === 'ring') {
      drawing.add([picked(chain, rows[0])], { kind: 'polygon', name });
      if (rows[0].some((index, i) => index !== i)) drawing.note(RENUMBERED);
    } else if (areEdges) addGraph(drawing, chain, rows, name);
    else drawing.add([joined([chain, ...target.holes])], { kind: 'mesh', faces: rows, name: name ?? target.name });
    target.used =
      (areEdges && role !== 'ring') || (role === 'ring' ? new Set(rows[0]).size === count : target.kind !== 'polygon');
    return true;
  }

  /** Adds the lists that no indices have taken. One of no stated kind is a polygon if it is closed, or among polygons. */
  finish(): void {
    const { drawing } = this;
    const drafts = this.drafts.filter(({ used }) => !used);
    const lists = drafts.filter(({ chain }) => chain.points.length > 2);
    const amongRings =
      drawing.found.some(({ shape }) => shape.kind === 'polygon') ||
      (lists.length > 1 && lists.some(({ kind, chain }) => kind === 'polygon' || (!kind && isRing(chain))));
    for (const { name, chain, holes, kind: named, stated } of drafts) {
      const { length } = chain.points;
      const closed = length > 3 && isClosed(chain.points);
      const usable =
        named === 'segments'
          ? length % 2 === 0 && (stated || length === 2)
          : named === 'polygon'
            ? length > 2 || stated
            : true;
      const kind =
        (usable && (stated || !closed) ? named : undefined) ??
        (closed || (amongRings && length > 2) ? 'polygon' : 'points');
      const why = closed
        ? undefined
        : named === kind
          ? 'going by its name'
          : kind === 'polygon'
            ? 'like the lists round it'
            : undefined;
      const guess =
        !stated && kind !== 'points' && why
          ? `${called(name)} is read as a ${kind === 'segments' ? 'segment' : kind}, ${why}.`
          : undefined;
      drawing.add([chain, ...holes], {
        kind,
        name,
        guess,
        loose: holes.length === 0 && (length > 1 || !stated) && kind !== 'segments',
      });
    }
    if (drawing.found.length === 0 && this.computed) this.points.refuse(this.computed);
  }
}

/** The rows of a list of whole numbers from 0. A flat list is one row. */
function indexRowsOf(node: Node): number[][] | undefined {
  const list = unwrapped(node);
  if (list.is !== 'list' || list.items.length === 0) return undefined;
  const first =
    list.items[0].is === 'number' ? list.items[0] : list.items[0].is === 'list' ? list.items[0].items[0] : undefined;
  if (first?.is !== 'number' || !/^\d+[ul]*$/i.test(first.digits ?? '') || list.transposed) return undefined;
  const flat = numbersOf(list);
  const rows = flat
    ? (list.hasSemicolons && rowsOf(unnamed(list) as NumberNode[])?.map((row) => row.map(({ value }) => value))) || [
        flat,
      ]
    : unnamed(list).map(numbersOf);
  return rows.every((row) => row?.every((value) => Number.isInteger(value) && value >= 0))
    ? (rows as number[][])
    : undefined;
}

function strideIn(list: ListNode): number | undefined {
  const size = fieldOf(list, /^(?:dim|dimensions?|itemSize|stride)$/i);
  return size?.is === 'number' && Number.isInteger(size.value) ? size.value : undefined;
}
