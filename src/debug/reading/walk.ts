// Reads a value from any debug adapter, by asking for each variable's children.

import type { Adapter, Variable } from '../adapters/adapter';
import { KEPT_FIELDS } from '../types';
import { alsoAbout, type Debuggee, described, Opaque, preview, type Snapshot, type Value } from '../value';
import { Children, claimedLength, INDEX } from './children';
import { PrintedNumbers, printedString } from './printed';
import { bareType, type Member, recordOf } from './records';
import { NEXT, type ReadOptions } from './request';

/** Requests that are in flight together, which hides the round trip. */
const AT_ONCE = 32;
/** Levels of fields, and of those the ones that are reached through a pointer. */
const DEEPEST = { fields: 16, pointers: 4 };
/** Lengths at which debuggers are known to stop listing without a word. */
const SILENT_CAPS = [1000, 1001];
const NULL = /^(null|nullptr|nil|None|0x0+( .*)?)$/;
const COMPLEX = /^(\S+) \+ (\S+?) ?\*? ?i$/i;
const IS_NEXT = new RegExp(NEXT, 'i');

interface Place {
  fields: number;
  pointers: number;
  /** A list's item is not followed along its links. */
  inList?: boolean;
}

const isPointer = ({ type = '' }: Variable): boolean => /\*( ?const)?$|^\*/.test(type);

/** What tells one object from another, where the adapter shows it. */
const identityOf = ({ value }: Variable): string | undefined =>
  /^(?:.* @ )?0x0*([\da-f]+)|^[\w.$]+@(\d+)/i.exec(value)?.slice(1).find(Boolean);

export async function evaluate(
  { request, frameId }: Debuggee,
  adapter: Adapter,
  expression: string,
): Promise<Variable> {
  const reply = await request<Variable & { result: string }>('evaluate', { expression, frameId, context: 'watch' });
  const variable = { ...reply, name: '', value: reply.result };
  return adapter.tidy?.(variable) ?? variable;
}

export async function walk(
  debuggee: Debuggee,
  adapter: Adapter,
  expression: string,
  options: ReadOptions,
): Promise<Snapshot> {
  let root = await evaluate(debuggee, adapter, expression);
  if (options.first !== undefined && adapter.native && isPointer(root)) {
    if (options.first === 0) return { value: [] };
    root = await evaluate(debuggee, adapter, `*(${bareType(root.type!)}(*)[${options.first}])(${expression})`);
  }
  const walker = new Walker(debuggee, adapter, options);
  const value = await walker.read(root, { fields: 0, pointers: 0 });
  return {
    value: value === undefined ? [] : value,
    cut: walker.cut,
    rounded: await walker.numbers.doubt(debuggee, adapter.printsExactly),
  };
}

class Walker {
  readonly numbers = new PrintedNumbers();
  cut: string | undefined;
  private readonly children: Children;
  private readonly chained = new Set<string>();

  constructor(
    debuggee: Debuggee,
    private readonly adapter: Adapter,
    private readonly options: ReadOptions,
  ) {
    this.children = new Children(debuggee, adapter);
  }

  /** Undefined when the walk ended before it came to this variable. */
  async read(variable: Variable, place: Place): Promise<Value | undefined> {
    const text = variable.value.trim();
    const number = isPointer(variable) ? undefined : this.numbers.read(text, variable.type);
    if (number !== undefined) return number;
    const complex = COMPLEX.exec(text)
      ?.slice(1)
      .map((part) => this.numbers.read(part));
    if (complex?.every((part) => part !== undefined)) return complex;
    const string = printedString(text);
    if (string) return string.cut ? new Opaque(`a string that the debugger cut off: ${string.text}`) : string.text;
    if (NULL.test(text)) return null;
    if (claimedLength(variable) === 0) return [];
    const address = this.adapter.native && isPointer(variable) && identityOf(variable);
    const value = await this.contents(variable, { ...place, pointers: place.pointers + Number(isPointer(variable)) });
    return address && value !== undefined
      ? alsoAbout(typeof value === 'object' ? value : new Opaque(text), {
          pointer: { address: `0x${address}`, to: bareType(variable.type!) },
        })
      : value;
  }

  private async contents(variable: Variable, place: Place): Promise<Value | undefined> {
    if (!variable.variablesReference || place.fields >= DEEPEST.fields || place.pointers > DEEPEST.pointers)
      return new Opaque(variable.value.trim() || (variable.type ?? 'no value'));
    if (this.ended()) return undefined;
    const batches = this.children.of(variable);
    const members: Variable[] = [];
    for (let batch = await batches.next(); !batch.done; batch = await batches.next()) {
      if (batch.value === 'unlisted') continue;
      if (batch.value.some(({ name }) => INDEX.test(name))) return this.readList(variable, batch.value, batches, place);
      members.push(...batch.value);
    }
    // Some adapters put what a pointer points at one level down.
    if (members.length === 1 && /^(\*|$)/.test(members[0].name)) return this.read(members[0], place);
    const link = this.linkAmong(variable, members);
    if (!link || place.inList) return this.readRecord(variable, members, place, link);
    return this.chained.has(identityOf(variable)!)
      ? new Opaque('a node of a list that is already read')
      : this.readChain(variable, members, place, link);
  }

  private linkAmong({ type = '' }: Variable, members: Variable[]): string | undefined {
    const chosen = this.options.mappings?.[bareType(type)]?.next;
    const link = members.find(({ name }) => (chosen === undefined ? IS_NEXT.test(name) : name === chosen));
    return link && (NULL.test(link.value) || bareType(link.type ?? '') === bareType(type)) ? link.name : undefined;
  }

  private async readRecord(
    variable: Variable,
    children: Variable[],
    place: Place,
    link?: string,
  ): Promise<Value | undefined> {
    const type = bareType(variable.type ?? '');
    const { next, ...mapping } = this.options.mappings?.[type] ?? {};
    const wanted = Object.values(mapping).filter((name) => name !== next);
    const isPoint =
      children.filter(({ name, variablesReference }) => /^[xy]$/i.test(name) && !variablesReference).length === 2;
    const kept = KEPT_FIELDS.find((rule) => rule.type.test(type))?.fields;
    const members: Member[] = [];
    for (const child of children) {
      const isBase = Boolean(this.adapter.native) && (child.name === child.type || /::|</.test(child.name));
      if (kept && !isBase && !kept.test(child.name)) continue;
      const isNode = link !== undefined && bareType(child.type ?? '') === type;
      const follows =
        isBase ||
        !child.variablesReference ||
        (!isNode && (wanted.length > 0 ? wanted.includes(child.name) : !isPoint));
      const value = follows
        ? await this.read(
            child,
            isBase ? { ...place, inList: true } : { ...place, fields: place.fields + 1, inList: false },
          )
        : new Opaque('not followed');
      if (value === undefined) return undefined;
      members.push([child.name, value, isBase]);
    }
    return recordOf(type ? [type] : [], members);
  }

  /** Where the adapter shows no addresses, a list has come round when two nodes in a row read as two earlier ones did. */
  private async readChain(head: Variable, first: Variable[], place: Place, name: string): Promise<Value | undefined> {
    const nodes: Value[] = [];
    const seen = new Map<string, number>();
    const hasIdentities = identityOf(head) !== undefined;
    let back = -1;
    for (let [variable, members] = [head, first]; ;) {
      const node = await this.readRecord(variable, members, place, name);
      if (node === undefined) break;
      const key = hasIdentities ? (identityOf(variable) ?? '') : JSON.stringify([nodes.at(-1) ?? preview(node), node]);
      if (seen.has(key)) {
        back = seen.get(key)! - (hasIdentities ? 0 : Math.sign(nodes.splice(-1).length));
        break;
      }
      seen.set(key, nodes.push(node) - 1);
      this.chained.add(key);
      this.options.onProgress?.(nodes.length);
      const next = members.find((member) => member.name === name);
      if (!next?.variablesReference || NULL.test(next.value.trim()) || this.ended()) break;
      [variable, members] = [next, await this.membersOf(next)];
      if (members.some(({ value }) => value.startsWith('<error'))) {
        this.cut = 'Cut off: the last node leads to an address that cannot be read.';
        break;
      }
    }
    return nodes.length === 1 && back < 0 ? nodes[0] : described(nodes, { types: [], link: { name, back } });
  }

  private async membersOf(variable: Variable): Promise<Variable[]> {
    const members: Variable[] = [];
    for await (const batch of this.children.of(variable)) if (batch !== 'unlisted') members.push(...batch);
    return members.length === 1 && /^(\*|$)/.test(members[0].name) ? this.membersOf(members[0]) : members;
  }

  private async readList(
    list: Variable,
    first: Variable[],
    rest: AsyncGenerator<Variable[] | 'unlisted'>,
    place: Place,
  ): Promise<Value[]> {
    const type = bareType(list.type ?? '');
    const items = described([] as Value[], {
      types: type ? [type] : [],
      fixed: this.adapter.native && /\[\d+\]$/.test(type),
    });
    const claimed = claimedLength(list);
    const most = (place.fields === 0 ? this.options.first : undefined) ?? Infinity;
    const inner = { ...place, fields: place.fields + 1, inList: true };
    for (let batch: Variable[] | 'unlisted' | undefined = first; batch; batch = (await rest.next()).value) {
      if (batch === 'unlisted')
        return ((this.cut ??= `Cut off: the debugger lists only the first ${items.length} items.`), items);
      const elements = batch.filter(({ name }) => INDEX.test(name)).slice(0, most - items.length);
      for (let at = 0; at < elements.length; at += AT_ONCE) {
        for (const value of await Promise.all(
          elements.slice(at, at + AT_ONCE).map((element) => this.read(element, inner)),
        )) {
          if (value === undefined) return items;
          items.push(value);
        }
        if (place.fields === 0)
          this.options.onProgress?.(items.length, claimed === undefined ? undefined : Math.min(claimed, most));
      }
      if (items.length >= most || (items.length !== claimed && this.ended())) return items;
    }
    const { length } = items;
    if (claimed !== undefined && length < claimed)
      this.cut = `Cut off: the debugger gave ${length} of ${claimed} items.`;
    else if (this.adapter.mayCap?.(type, length))
      this.cut ??= `May be cut off: the debugger stops counting such a list at ${length} items. Raise its target.max-children-count.`;
    else if (claimed === undefined && SILENT_CAPS.includes(length))
      this.cut ??= `May be cut off: the debugger gave ${length} items, a common limit, and no length.`;
    return items;
  }

  private ended(): boolean {
    const { signal, mostVariables = 400_000 } = this.options;
    if (signal?.aborted) this.cut = 'Cut off: reading was cancelled.';
    else if (this.children.count >= mostVariables)
      this.cut = `Cut off: only the first ${mostVariables.toLocaleString('en')} variables were read.`;
    else return false;
    return true;
  }
}
