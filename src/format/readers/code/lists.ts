// The ways in which a list can hold points: one in each item, flat, or as a row of x values and a row of y values.

import type { ShapeKind } from '../../../geometry/shape';
import { called, isRing } from '../../assemble';
import { type Chain, type Drawing, joined } from '../../drawing';
import { excerpt } from '../../errors';
import { kindNamed, partnersOf } from './kinds';
import { isCall, type ListNode, NEARBY, type NumberNode, verbOf } from './nodes';
import { numbersOf, type PointReader, rowsOf, unnamed, unwrapped } from './points';
import type { Records } from './records';
import type { Value } from './statements';

/** Heads whose first two arguments are all the x values and all the y values. */
const TAKES_COLUMNS =
  /^(?:plot|fill|scatter|patch|polyshape|polygon|inpolygon|polyarea|column_stack|c_|zip|delaunay\w*|convhull|voronoi|[hv]?stack)$/i;

export class ListReader {
  constructor(
    private readonly drawing: Drawing,
    private readonly points: PointReader,
    private readonly records: Records,
  ) {}

  /** A list of x values and one of y values become one list of two rows. */
  withColumnsJoined(values: Value[], outerName: string | undefined): Value[] {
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

  /** The lists of points that a list is: itself, or each of its items. Segments are added at once. */
  chainsOf(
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
}
