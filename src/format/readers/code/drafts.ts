// Lists of points that wait for the rest of the text, which may give them holes or indices, before they become shapes.

import { isClosed } from '../../../geometry/rings';
import type { ShapeKind } from '../../../geometry/shape';
import { addGraph, called, isRing, rebased, RENUMBERED } from '../../assemble';
import { type Chain, type Drawing, joined, picked, sliced } from '../../drawing';
import { indicesNamed, namesHoles } from './kinds';
import { NEARBY, type Node, type NumberNode } from './nodes';
import { numbersOf, rowsOf, unnamed, unwrapped } from './points';
import type { Value } from './statements';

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

export class Drafts {
  private readonly all: Draft[] = [];

  constructor(private readonly drawing: Drawing) {}

  get length(): number {
    return this.all.length;
  }

  add(draft: Omit<Draft, 'holes' | 'start'>): void {
    this.all.push({ ...draft, holes: [], start: draft.chain.place(0).start });
  }

  /** Gives holes to the last list that could be a ring, from number `first` on. False if there is none. */
  takeHoles(holes: Chain[], first: number): boolean {
    const outer = this.all
      .slice(Math.max(first, this.length - NEARBY))
      .findLast(({ chain }) => chain.points.length > 2);
    if (!outer) return false;
    Object.assign(outer, { kind: 'polygon', stated: true });
    for (const hole of holes) outer.holes.push(hole);
    return true;
  }

  /** Reads whole numbers as indices into a list of points near them, if their name or their values say that they are. */
  takeIndices({ name, node }: Value, first: number): boolean {
    const { drawing } = this;
    const given = indexRowsOf(node)!;
    const [flat] = given.length === 1 ? given : [];
    const role = namesHoles(name) ? 'holes' : indicesNamed(name);
    const from = role ? Math.min(first, this.all.length - 1) : first;
    const own = this.all
      .slice(Math.max(0, from, this.all.length - NEARBY))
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
    const drafts = this.all.filter(({ used }) => !used);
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
  }
}

/** The rows of a list of whole numbers from 0. A flat list is one row. */
export function indexRowsOf(node: Node): number[][] | undefined {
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
