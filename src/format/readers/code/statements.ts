// From statements to named values. A run of statements that each add a point, or each set a coordinate, becomes one
// list, as if it had been written as a literal. A name stands for the point that it was last given.

import type { Drawing } from '../../drawing';
import { excerpt } from '../../errors';
import { isCall, type ListNode, nameOf, type Node, SOME_INDEX, type Step, verbOf } from './nodes';
import { coordinatesOf, fieldName, isNotGeometry, isPoint, unnamed, X_FIELD, Y_FIELD } from './points';

export interface Value {
  name?: string;
  node: Node;
  /** Whether it has become a part of another. */
  used?: boolean;
  /** Whether statements are still adding to it. */
  growing?: boolean;
  /** Set by a call that closes a path. */
  closed?: boolean;
}

const ADDS =
  /^(?:push|push_?back|emplace(?:_back)?|append|add|add_?(?:point|vertex|last|coord\w*|hole|segment|outer\w*|inner\w*|corner|path|ring)|insert|extend|line_?to|move_?to|begin|start_?at|vertex|glVertex\dd?f?i?)$/i;
const CURVES = /^(?:(?:bezier|quadratic)?_?(?:curve|quad|cubic|conic)_?to|arc_?to|absarc|splineThru)$/i;
/** Calls whose arguments are parts of one shape, so that a name among them may stand for a whole list. */
export const MAKES_POLYGON = /^(?:make_?|create_?|to_?)?(?:polygon(?:_with_holes)?(?:_?2d?)?|polyshape|poly|earcut)$/i;
const MAKES_SHAPE = /segment|line|ring|triangle|circle|^ray|array|list|^vec|path|points|rect|polygon/i;
const STRUCTURE = /^(?:[xy]|holes|inners?|interiors?)$/i;

const listOf = (first: Node, items: Node[] = []): ListNode => ({
  is: 'list',
  bracket: '[',
  items,
  start: first.start,
  end: first.end,
});
const bare = (node: Node): Node =>
  node.key || node.row ? { ...node, key: undefined, added: undefined, row: node.added ? node.row : 0 } : node;
const isIndex = (step: Step): boolean => typeof step === 'number' || step === SOME_INDEX;

export class Statements {
  private readonly values: Value[] = [];
  private readonly byName = new Map<string, Value>();
  /** The items of lists that assignments have made, by their steps. */
  private readonly slots = new Map<ListNode, Map<Step, Node>>();
  /** The points that stand by themselves, one after another. */
  private run: { stem: string; points: Value[] } | undefined;
  private readonly runs: Value[][] = [];
  /** How often each head is called with two numbers. */
  private readonly calls = new Map<string, number>();

  constructor(private readonly drawing: Drawing) {}

  read(items: readonly Node[]): Value[] {
    const flat = items.flatMap(statementsOf).map((item, i, all) => this.withoutProse(item, all[i + 1]));
    for (const item of flat)
      if (item.is === 'list' && item.head && !item.key && coordinatesOf(item, true))
        this.calls.set(nameOf(item.head), (this.calls.get(nameOf(item.head)) ?? 0) + 1);
    for (let i = 0; i < flat.length; i++) {
      const [x, y] = [flat[i], flat[i + 1]];
      const suffix = x.key?.length === 1 && x.is === 'number' ? /^x(\d*)$/i.exec(String(x.key[0]))?.[1] : undefined;
      if (suffix === undefined || y?.key?.length !== 1 || String(y.key[0]).toLowerCase() !== `y${suffix}`) this.take(x);
      else this.take({ ...listOf(x, [bare(x), bare(flat[++i])]), end: Math.max(x.end, y.end) });
    }
    for (const run of this.runs) gather(run.filter(({ used }) => !used));
    return this.values.filter(({ used }) => !used);
  }

  /** In "fails on (1, 2), (3, 4)" the word is no function. */
  private withoutProse(item: Node, next: Node | undefined): Node {
    if (item.is !== 'list' || next?.is !== 'list' || next.head || next.bracket !== item.bracket || !isPoint(next))
      return item;
    const { text } = this.drawing;
    const point: ListNode = { ...item, head: undefined, type: undefined, key: undefined };
    return item.head && /^\S+\s/.test(text.slice(item.start, item.items[0]?.start)) && isPoint(point) ? point : item;
  }

  private take(given: Node): void {
    const adder = given.is === 'list' && !given.added ? this.adderOf(given) : undefined;
    const node = this.linked(given, adder !== undefined || given.added === true || (given.key?.length ?? 0) > 1, false);
    const { key } = given;
    if (adder) this.call(node as ListNode, adder);
    else if (given.added && key) {
      const many =
        node.is === 'list' &&
        !node.head &&
        node.bracket === '[' &&
        !isPoint(node.items.length === 1 ? listOf(node) : node);
      if (!/(?:cout|cerr|clog)$/.test(nameOf(key))) this.append(nameOf(key), many ? node.items : [node], node);
    } else if (
      key &&
      key.length > 1 &&
      key.slice(1).some((step) => isIndex(step) || X_FIELD.test(String(step)) || Y_FIELD.test(String(step)))
    )
      this.assign(key, node);
    else if (isPoint(node)) return this.takePoint(node);
    else
      this.define(
        { name: key && typeof key[0] === 'string' ? nameOf(key).replace(/^(?:this|self)\./, '') : undefined, node },
        key,
      );
    // Words between points, such as a log's `[INFO]`, do not end their run.
    const isWord = node.is === 'name' || (node.is === 'list' && node.items.length === 1 && node.items[0].is === 'name');
    if (!isWord || node.key) this.run = undefined;
  }

  private define(value: Value, key?: Step[]): Value {
    this.values.push(value);
    if (key ?? value.name !== undefined) this.byName.set(key ? nameOf(key) : value.name!, value);
    return value;
  }

  /** A point without a name joins the one before it, and so does one whose name differs only by its number. */
  private takePoint(node: Node): void {
    const letter =
      node.is === 'list' &&
      !node.key &&
      node.head?.length === 1 &&
      /^[a-z]\d{0,3}$/i.test(String(node.head[0])) &&
      (this.calls.get(nameOf(node.head)) ?? 0) < 2;
    const key = letter ? (node as ListNode).head : node.key;
    const name = key && typeof key[0] === 'string' ? nameOf(key) : undefined;
    if (/(?:size|shape|dims?|range|limits?|lim|version|colou?r|resolution)$/i.test(name ?? '')) return;
    const restarts = key?.[0] === 0;
    const value = this.define({ name, node }, name === undefined ? undefined : key);
    const stem = name === undefined ? undefined : stemOf(key!);
    const { run } = this;
    if (run && !restarts && (stem === undefined || stem === run.stem)) run.points.push(value);
    else this.runs.push((this.run = { stem: stem ?? '', points: [value] }).points);
  }

  /** The list that a call adds to, and its verb. */
  private adderOf(call: ListNode): { target: string; verb: string } | undefined {
    if (!isCall(call)) return undefined;
    const verb = String(call.head!.at(-1));
    const [first] = call.items;
    const target = nameOf(call.head!.slice(0, -1).filter((step) => step !== SOME_INDEX));
    // Go's `a = append(a, p)`, and Boost's `append(a, p)`.
    const named =
      first?.is === 'name'
        ? first.path
        : first?.is === 'list' && first.head && first.items.length === 0
          ? first.head
          : undefined;
    if (/^(?:append|push)$/.test(verb) && named && call.items.length > 1 && !this.isPointNamed(first))
      return { target: nameOf(named), verb: 'append to' };
    if (call.key) return undefined;
    if (ADDS.test(verb) || CURVES.test(verb) || /^(?:clear|close(?:_?(?:sub)?path)?|begin_?path|reset)$/i.test(verb))
      return { target, verb };
    if (/^set$/i.test(verb) && isIndex(call.head!.at(-2) ?? '')) return { target, verb };
    if ((this.calls.get(nameOf(call.head!)) ?? 0) < 3 || coordinatesOf(call) || !coordinatesOf(call, true))
      return undefined;
    this.drawing.note(`Each ${excerpt(verb)}(a, b) is read as the point x = a, y = b.`);
    return { target: target || verb, verb };
  }

  private isPointNamed(node: Node): boolean {
    const value = node.is === 'name' ? this.byName.get(nameOf(node.path)) : undefined;
    return value !== undefined && isPoint(value.node) && !value.growing;
  }

  private call(call: ListNode, { target, verb }: { target: string; verb: string }): void {
    const current = this.byName.get(target);
    const given = verb === 'append to' ? call.items.slice(1) : call.items;
    const asPoint: ListNode = { ...call, head: undefined, key: undefined, items: given };
    if (CURVES.test(verb))
      this.drawing.fail(call, `${excerpt(verb)} draws a curve, which is not read from code. Give it as SVG path data.`);
    if (/^set$/i.test(verb)) return this.assign(call.head!.slice(0, -1), asPoint);
    if (/^close/i.test(verb) && current?.growing) current.closed = true;
    if (/^(?:clear|close|begin|reset|move)/i.test(verb)) this.byName.delete(target);
    const whole = given.every(({ is }) => is === 'number')
      ? given.length <= 3
      : given.length < 4 && given.length > 1 && given.every(({ is }) => is !== 'list');
    const items =
      whole && given.length > 1 ? [asPoint] : verb === 'extend' && given[0]?.is === 'list' ? given[0].items : given;
    if (given.length > 0)
      this.append(
        /hole|inner/i.test(verb) ? `${target} holes` : target,
        items.filter((item) => item.is !== 'text'),
        call,
      );
  }

  private append(name: string, items: Node[], from: Node): void {
    let value = this.byName.get(name);
    if (!value?.growing) {
      // A literal that is added to goes on as the same list. Whatever else the name stood for only made room.
      const { node } = value ?? {};
      const kept =
        node?.is === 'list' &&
        !isNotGeometry(node) &&
        (node.items.length > 1 || node.items[0]?.is === 'list') &&
        !(isCall(node) && coordinatesOf(node, true));
      if (value) value.used = true;
      const type = node?.type ?? (node?.is === 'list' ? verbOf(node) : undefined);
      const before = kept ? literalItems(node) : [];
      value = this.define({ name: name || undefined, node: { ...listOf(from, [...before]), type }, growing: true }, [
        name,
      ]);
    }
    const list = value.node as ListNode;
    for (const item of items) list.items.push(bare(item));
  }

  private assign(key: Step[], node: Node): void {
    const split = key.findIndex((step, i) => i > 0 && (isIndex(step) || i === key.length - 1));
    const [name, steps] = [nameOf(key.slice(0, split)), key.slice(split)];
    let value = this.byName.get(name);
    const known = value?.node.is === 'list' ? this.slots.get(value.node) : undefined;
    // Filling an array again from its start, or a point that has been used, makes a new one.
    const again =
      known &&
      this.find(value!.node as ListNode, steps) &&
      (value!.used || steps[0] === Math.min(1, Number(known.keys().next().value)));
    if (!known || again) {
      const old = value?.node;
      if (
        !known &&
        old?.is === 'list' &&
        !isPoint(old) &&
        unnamed(old).some((item) => item.is === 'list' && item.items.length > 1) &&
        !isNotGeometry(old)
      )
        this.drawing.fail(
          node,
          `This changes a part of "${excerpt(name)}" after it was given, and nothing is evaluated. Write the list as it ends up.`,
        );
      if (value && !known) value.used = true;
      value = this.define({ name, node: { ...listOf(node), type: old?.type } }, key.slice(0, split));
    }
    let list = value!.node as ListNode;
    steps.forEach((written, depth) => {
      const slots = this.slots.get(list) ?? this.slots.set(list, new Map()).get(list)!;
      // A computed index means the last item, unless that has this part already.
      const last = list.items.length - 1;
      const step =
        written !== SOME_INDEX
          ? written
          : last < 0 || this.find(list, [last, ...steps.slice(depth + 1)])
            ? last + 1
            : last;
      const old = slots.get(step);
      const isLeaf = depth === steps.length - 1;
      if (!isLeaf && old?.is === 'list' && this.slots.has(old)) return void (list = old);
      const item: Node = { ...(isLeaf ? node : listOf(node)), key: [step], row: 0 };
      if (old) Object.assign(old, item);
      else list.items.push(item);
      slots.set(step, old ?? item);
      if (!isLeaf) list = (old ?? item) as ListNode;
    });
  }

  private find(list: ListNode, [step, ...rest]: Step[]): Node | undefined {
    const item = this.slots.get(list)?.get(step);
    return rest.length === 0 || item?.is !== 'list' ? item : this.find(item, rest);
  }

  /** The node with the names in it replaced by the points that they stand for, or with `lists` by any list. */
  private linked(node: Node, points: boolean, lists: boolean): Node {
    if (node.is === 'name') {
      const value = points ? this.byName.get(nameOf(node.path)) : undefined;
      if (value?.node.is !== 'list' || !((isPoint(value.node) && !value.growing) || lists)) return node;
      value.used = true;
      return {
        ...value.node,
        items: value.node.items.map((item) => (item.is === 'number' ? { ...item } : item)),
        key: node.key,
        row: node.row,
      };
    }
    if (node.is !== 'list' || !node.hasNames || this.byName.size === 0) return node;
    const verb = verbOf(node);
    const makesPolygon = MAKES_POLYGON.test(verb) || /^add_?(?:hole|outer)/i.test(verb);
    const holds = !isCall(node) || points || MAKES_SHAPE.test(verb) || makesPolygon;
    const items = node.items.map((item) =>
      this.linked(
        item,
        holds,
        makesPolygon || (lists && !isCall(node)) || (STRUCTURE.test(fieldName(item) ?? '') && holds),
      ),
    );
    return { ...node, items };
  }
}

/** Makes the first of some points the list of them all. Two with names of their own stay apart. */
function gather(points: Value[]): void {
  const [first, second] = points;
  if (!second || (points.length === 2 && second.name !== undefined && second.name !== first.name)) return;
  if (second.name !== undefined) first.name = stemOf([second.name]) || undefined;
  first.node = listOf(
    first.node,
    points.map(({ node }) => bare(node)),
  );
  for (const point of points.slice(1)) point.used = true;
}

const stemOf = (key: Step[]): string => nameOf(key).replace(/[_ ]?\d+$/, '');

function literalItems(node: ListNode): Node[] {
  const [only] = node.items;
  return isCall(node) && node.items.length === 1 && only.is === 'list' && !isPoint(only) ? only.items : node.items;
}

/** The statements of a block or of a chain of calls, or else the item itself. */
function statementsOf(item: Node): Node[] {
  if (item.is !== 'list') return [item];
  if (item.bracket === '.')
    return item.items.map((call, i) => (i === 0 ? { ...call, key: item.key, type: item.type } : call));
  return item.bracket === '{' && item.hasSemicolons && !item.key && !isPoint(item)
    ? item.items.flatMap(statementsOf)
    : [item];
}
