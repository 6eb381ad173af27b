// Reads an expression from a paused program: in one request where the debugger allows, else by walking its variables.

import type { Adapter } from '../adapters/adapter';
import { spansIn } from '../types';
import { aboutOf, alsoAbout, type Debuggee, isFields, isNumber, type Snapshot, type Value } from '../value';
import type { ReadOptions } from './request';
import { walk } from './walk';

/** Each takes a request. */
const MOST_SPANS = 200;

export async function readValue(
  debuggee: Debuggee,
  adapter: Adapter,
  expression: string,
  options: ReadOptions = {},
): Promise<Snapshot> {
  const read = async (text: string, first?: number): Promise<Snapshot> =>
    (await adapter.read?.(debuggee, text, { ...options, first })) ??
    walk(debuggee, adapter, text, { ...options, first });
  const snapshot = (await firstOf(expression, read, adapter)) ?? (await read(expression));
  const spans = adapter.native && snapshot.hasPointers !== false ? spansIn(snapshot.value, options.mappings) : [];
  for (const { holder, field, count } of spans.slice(0, MOST_SPANS)) {
    const { address, to } = aboutOf(holder[field])!.pointer!;
    const { value, cut, rounded } = await read(`(${to}*)${address}`, count);
    holder[field] = alsoAbout(value, { fixed: false });
    Object.assign(snapshot, { cut: snapshot.cut ?? cut, rounded: snapshot.rounded ?? rounded });
  }
  if (spans.length > MOST_SPANS)
    snapshot.cut ??= `Cut off: only the first ${MOST_SPANS} arrays behind pointers were read.`;
  return snapshot;
}

/** `a, n`: the first n of a list, or of what a pointer points at. Undefined for anything else, such as Python's `p, q`. */
async function firstOf(
  expression: string,
  read: (text: string, first?: number) => Promise<Snapshot>,
  { native }: Adapter,
): Promise<Snapshot | undefined> {
  const [list, count] = splitAtComma(expression) ?? [];
  if (list === undefined || count === undefined) return undefined;
  const { value: first } = await read(count);
  const isCount = isNumber(first) && Number.isSafeInteger(first) && first >= 0;
  if (!isCount && native) throw new Error(`After the comma comes a count, but ${count} is not a whole number from 0.`);
  if (!isCount) return undefined;
  const snapshot = await read(list, first);
  const items = unwrapped(snapshot.value);
  if (!items && native) throw new Error(`Before the comma comes an array or a pointer, but ${list} is neither.`);
  if (!items) return undefined;
  const short = items.length < first ? `Cut off: ${list} has only ${items.length} items, not ${first}.` : undefined;
  return {
    ...snapshot,
    value: alsoAbout(items.slice(0, first), { types: aboutOf(items)?.types ?? [] }),
    first,
    cut: snapshot.cut ?? short,
  };
}

/** A list, or one that is a record's only field, as in `std::array`. */
function unwrapped(value: Value): Value[] | undefined {
  const inner = isFields(value) ? Object.values(value) : [];
  return Array.isArray(value) ? value : inner.length === 1 ? unwrapped(inner[0]) : undefined;
}

/** At its only comma outside brackets, strings and a template's arguments. */
function splitAtComma(expression: string): [string, string] | undefined {
  let outer = expression;
  for (let before = ''; before !== outer;)
    [before, outer] = [
      outer,
      outer.replace(/"[^"]*"|'[^']*'|\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|(?<=\w)<[\w\s:,*]*>/g, (part) =>
        '_'.repeat(part.length),
      ),
    ];
  const comma = outer.indexOf(',');
  const parts: [string, string] = [expression.slice(0, comma).trim(), expression.slice(comma + 1).trim()];
  return comma > 0 && comma === outer.lastIndexOf(',') && parts[1] ? parts : undefined;
}
