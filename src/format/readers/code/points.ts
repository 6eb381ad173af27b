// Which of the scanner's lists are points, and which are lists of points. A list that is points in part is refused, at
// the first item that is none.

import { EXTRA_COORDINATES } from '../../assemble';
import { type Chain, type Drawing, Trail } from '../../drawing';
import { excerpt } from '../../errors';
import { isCall, type ListNode, nameOf, type Node, type NumberNode, verbOf } from './nodes';

export const X_FIELD = /^(?:m?_?x_?|lon|lng|long|longitude|easting|first|item1)$/i;
export const Y_FIELD = /^(?:m?_?y_?|lat|latitude|northing|second|item2)$/i;
/** Heads under which two numbers are a point even when it stands alone. */
const POINT_HEAD =
  /p(?:oi)?nt|^pt|pt$|^vec|vec(?:tor)?\d|vector$|coord|vertex|^v\d|^xy|pos(?:ition)?$|pair|tuple|^site|^(?:float|double|int)[23]$|complex|^[a-z]\d{0,3}$|^(?:as)?array$|^new$|lnglat|lonlat/i;
const SIZE_HEAD =
  /^(?:zeros|ones|empty|full|eye|rand\w*|[ax]?range|linspace|reshape|resize|reserve|\w*size|shape|subplots?|figure|[xy]lim|assert\w*|expect\w*|to(?:Be|Equal)\w*|rgba?|\w*colou?r|version|max|min|pow|atan2|hypot|slice|splice)$/i;

export const fieldName = ({ key }: Node): string | undefined =>
  typeof key?.at(-1) === 'string' ? (key.at(-1) as string) : undefined;

export const fieldOf = (list: ListNode, name: RegExp): Node | undefined =>
  list.items.find((item) => name.test(fieldName(item) ?? ''));

export const isNotGeometry = (list: ListNode): boolean =>
  list.head !== undefined &&
  SIZE_HEAD.test(verbOf(list)) &&
  list.items.every(
    (item) => item.is !== 'list' || (item.items.every(({ is }) => is !== 'list') && item.items.length < 4),
  );

/** The items that have no name: without a call's options, or a printed `length`. */
export const unnamed = (list: ListNode): Node[] =>
  list.items.some(fieldName) ? list.items.filter((item) => !fieldName(item)) : list.items;

const isScalar = (node: Node): boolean =>
  node.is !== 'text' &&
  (node.is !== 'list' || (node.bracket === '(' && node.items.length === 1 && !coordinatesOf(node)));

/** What stands for x, y and any z, if the node has the form of a point. They need not be numbers. */
export function coordinatesOf(node: Node, anyHead = false): Node[] | undefined {
  if (node.is !== 'list' || node.bracket === '.' || node.items.length > 24) return undefined;
  const { items } = node;
  if (items.some(fieldName)) {
    const [x, y] = [X_FIELD, Y_FIELD].map((name) => fieldOf(node, name));
    if (x && y)
      return isScalar(x) && isScalar(y)
        ? [x, y, ...items.filter((item) => /^z$/i.test(fieldName(item) ?? ''))]
        : undefined;
  }
  const given = items.length === 1 ? items : unnamed(node);
  if (
    node.head &&
    (isNotGeometry(node) || !(anyHead || POINT_HEAD.test(verbOf(node)) || (node.bracket !== '(' && given.length === 2)))
  )
    return undefined;
  if (given.length === 1)
    return given[0].is === 'list' &&
      (!fieldName(given[0]) || /^(?:_|m_|p(?:os|oint|t)?$|coord|data|elem)/i.test(fieldName(given[0])!))
      ? coordinatesOf(given[0])
      : undefined;
  const fits =
    (given.length === 2 || given.length === 3) &&
    given.every(isScalar) &&
    given.some(({ is }) => is === 'number' || is === 'not-finite');
  return fits ? given : undefined;
}

const isLiteral = (coordinates: Node[] | undefined): coordinates is NumberNode[] =>
  coordinates?.[0].is === 'number' && coordinates[1].is === 'number';

export const isPoint = (node: Node): boolean => isLiteral(coordinatesOf(node));

export function numbersOf(node: Node): number[] | undefined {
  const items = node.is === 'list' ? unnamed(node) : [];
  return items.length > 0 && items.every(({ is }) => is === 'number')
    ? (items as NumberNode[]).map(({ value }) => value)
    : undefined;
}

/** Without the calls and brackets that only hold one list, as in `np.array([…], dtype=float)`. */
export function unwrapped(node: Node): Node {
  if (node.is !== 'list' || node.bracket === '.' || node.items.length > 4) return node;
  const [inner, ...others] = node.items.filter(
    (item) =>
      !(
        isCall(node) &&
        (item.is === 'name' ||
          item.is === 'text' ||
          (fieldName(item) && (item.is !== 'list' || fieldName(item) === 'shape')))
      ),
  );
  if (inner?.is !== 'list' || others.length > 0 || fieldName(inner) || isPoint(node)) return node;
  const { width = inner.width, transposed = inner.transposed } = node;
  return unwrapped(width === inner.width && transposed === inner.transposed ? inner : { ...inner, width, transposed });
}

export class PointReader {
  constructor(readonly drawing: Drawing) {}

  /** Throws, with the reason why the node is no literal. */
  refuse(node: Node, wanted = 'a number'): never {
    const written = `"${excerpt(this.drawing.text.slice(node.start, node.end))}"`;
    if (node.is === 'cut')
      this.drawing.fail(node, `This list was cut short where it was printed, at ${written}. Print all of it.`);
    if (node.is === 'not-finite') this.drawing.fail(node, `${written} is not a finite number.`);
    const computed = node.is === 'expression' || node.is === 'name' || (node.is === 'list' && node.head !== undefined);
    return this.drawing.fail(
      node,
      `${written} is not ${wanted}${computed ? ', and nothing is evaluated. Write its value' : ''}.`,
    );
  }

  add(trail: Trail, coordinates: Node[], range: Node): Trail {
    if (!isLiteral(coordinates)) return this.refuse(coordinates[coordinates[0].is === 'number' ? 1 : 0]);
    if (coordinates[2] && coordinates[2].value !== 0) this.drawing.note(EXTRA_COORDINATES);
    return trail.add(this.drawing.point(coordinates[0].value, coordinates[1].value, range), range);
  }

  /** A list's items in the order of their indices, where they have them. */
  itemsOf(list: ListNode): Node[] {
    const items = unnamed(list);
    const indexOf = ({ key }: Node): unknown => (key?.length === 1 ? key[0] : undefined);
    if (items.length < 2 || !items.every((item) => typeof indexOf(item) === 'number')) return items;
    const sorted = (items as (Node & { key: [number] })[]).toSorted((a, b) => a.key[0] - b.key[0]);
    const base = Math.min(sorted[0].key[0], 1);
    const gap = sorted.findIndex(({ key }, i) => key[0] !== base + i);
    if (gap >= 0 && sorted.some((item) => item.is === 'list'))
      this.drawing.fail(sorted[gap], `Item ${base + gap} of this list is missing, or given twice.`);
    return sorted;
  }

  /** A list of points, each in brackets of its own. */
  chainOf(list: ListNode): Chain | undefined {
    const items = this.itemsOf(list);
    const [first, second] = items;
    // Any call can make a point, if all its fellows are the same call.
    const head =
      first?.is === 'list' &&
      second?.is === 'list' &&
      items.length > 2 &&
      first.head &&
      nameOf(first.head) === nameOf(second.head ?? []) &&
      coordinatesOf(first, true)
        ? first
        : undefined;
    const all = items.map((item) => coordinatesOf(item, head !== undefined));
    const count = all.reduce((sum, coordinates) => sum + (coordinates ? 1 : 0), 0);
    const whole = count === items.length || (!isCall(list) && items.some(({ is }) => is === 'cut'));
    // A call's arguments, and a list of lists, may well be of several kinds.
    const mixed = isCall(list)
      ? count < 3 || 2 * count <= items.length
      : count < 2 ||
        items.some(
          (item, i) =>
            !all[i] && item.is === 'list' && item.items.some((inner) => inner.is === 'list' && inner.items.length > 1),
        );
    if (!all.some(isLiteral) || (!whole && mixed) || items.length < list.items.length / 2) return undefined;
    if (head && !coordinatesOf(head))
      this.drawing.note(`Each ${excerpt(verbOf(head))}(a, b) is read as the point x = a, y = b.`);
    const trail = new Trail();
    items.forEach((item, i) => this.add(trail, all[i] ?? this.refuse(item, 'a point'), item));
    return trail;
  }

  /** The numbers of a list that holds nothing else, or that only some names, sums or an ellipsis spoil. */
  flatOf(list: ListNode): NumberNode[] | undefined {
    const items = this.itemsOf(list);
    const count = items.reduce((sum, { is }) => sum + (is === 'number' ? 1 : 0), 0);
    if (count === items.length) return count > 0 ? (items as NumberNode[]) : undefined;
    const spoilt = count >= 4 && 2 * count > items.length && !isCall(list) && items.every(isScalar);
    return spoilt ? this.refuse(items.find(({ is }) => is !== 'number')!) : undefined;
  }

  /** Points from numbers that are `stride` apart, with each y `gap` after its x. */
  strided(numbers: NumberNode[], count: number, stride: number, gap = 1): Chain {
    const trail = new Trail();
    for (let at = 0; at < count * stride; at += stride) {
      const [x, y] = [numbers[at], numbers[at + gap]];
      this.add(
        trail,
        [x, y, ...(stride === 3 ? [numbers[at + 2]] : [])],
        gap === 1 && y.end > x.start ? { ...x, end: y.end } : x,
      );
    }
    return trail;
  }
}

/** A flat list's rows, where its semicolons or line breaks give rows of one length. */
export function rowsOf(numbers: NumberNode[]): NumberNode[][] | undefined {
  const rows: NumberNode[][] = [];
  numbers.forEach((number, i) =>
    i > 0 && number.row === numbers[i - 1].row ? rows.at(-1)!.push(number) : rows.push([number]),
  );
  return rows.length > 1 && rows[0].length > 1 && rows.every(({ length }) => length === rows[0].length)
    ? rows
    : undefined;
}
