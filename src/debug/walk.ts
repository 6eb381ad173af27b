// Reads a value from any debug adapter, by asking for its children a page at a time.

import { PrintedNumbers, printedString } from './printed';
import { type Debuggee, type Fields, Opaque, type Snapshot, type Value } from './value';

export interface WalkOptions {
  /** Ends the walk early. What has been read is returned, marked as cut off. */
  signal?: AbortSignal;
  onProgress?(read: number): void;
  /** An uninitialised vector can claim any length, and a graph of pointers has no end. */
  mostVariables?: number;
}

interface Variable {
  name: string;
  value: string;
  type?: string;
  variablesReference: number;
  indexedVariables?: number;
}

const PAGE = 500;
/** Requests that are in flight together, which hides the round trip. */
const AT_ONCE = 32;
const DEEPEST = 8;
/** Lengths at which debuggers are known to stop listing without a word. */
const SILENT_CAPS = [1000, 1001];
const INDEX = /^\[?\d+\]?$/;
const MORE = /^\[?(\.\.\.|…|more(\.\.\.|…)?)\]?$/i;
const RANGE = /^\[\d+(\.\.\.?|…)\d+\]$/;
const NOT_DATA =
  /^(\[raw( view)?\]|raw view|\[\[.*\]\]|\[(capacity|allocator|size)\]|__proto__|len\(\)|\w+ variables)$/i;
const CLAIMED_LENGTH = /^[^[{(]*?\{?\s*\b(?:size|length|len|count)\b\s*[=:]?\s*(\d+)/i;

export async function walk(debuggee: Debuggee, expression: string, options: WalkOptions): Promise<Snapshot> {
  const args = { expression, frameId: debuggee.frameId, context: 'watch' };
  const root = await debuggee.request<Variable & { result: string }>('evaluate', args);
  const walker = new Walker(debuggee, options);
  const value = await walker.read({ ...root, name: expression, value: root.result }, 0);
  return { value: value ?? [], cut: walker.cut, rounded: await walker.numbers.doubt(debuggee) };
}

class Walker {
  readonly numbers = new PrintedNumbers();
  cut: string | undefined;
  private count = 0;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly options: WalkOptions,
  ) {}

  /** Undefined when the walk ended before it came to this variable. */
  async read(variable: Variable, depth: number): Promise<Value | undefined> {
    const text = variable.value.trim();
    const number = this.numbers.read(text, variable.type);
    if (number !== undefined) return number;
    const string = printedString(text);
    if (string?.cut) return new Opaque(`a string that the debugger cut off: ${string.text}`);
    if (string) return string.text;
    const claimed = variable.indexedVariables || Number(CLAIMED_LENGTH.exec(text)?.[1] ?? NaN);
    if (claimed === 0) return [];
    if (!variable.variablesReference || depth >= DEEPEST) return new Opaque(text || (variable.type ?? 'no value'));
    if (this.ended()) return undefined;
    if (claimed > PAGE) return this.readPages(variable, claimed, depth);

    // Asking for a page keeps a long list that gave no length from arriving all at once.
    const children = await this.children(variable, 0, PAGE);
    if (children.some(({ name }) => INDEX.test(name) || RANGE.test(name)))
      return this.readPages(variable, claimed, depth, children);
    return this.readFields(children, depth);
  }

  private async readFields(children: Variable[], depth: number): Promise<Fields | undefined> {
    const coordinates = children.filter(({ name, variablesReference }) => /^[xy]$/i.test(name) && !variablesReference);
    const fields: Fields = Object.create(null);
    // A point's other fields often lead on to the whole mesh.
    for (const child of coordinates.length === 2 ? coordinates : children) {
      const value = await this.read(child, depth + 1);
      if (value === undefined) return undefined;
      fields[child.name] = value;
    }
    return fields;
  }

  private async readPages(list: Variable, claimed: number, depth: number, first?: Variable[]): Promise<Value[]> {
    const items: Value[] = [];
    let previous: string | undefined;
    for (let start = 0; ; start += PAGE) {
      const page =
        (start === 0 && first) || (await this.children(list, start, Math.min(PAGE, claimed - start || PAGE)));
      const elements = page.filter(({ name }) => INDEX.test(name) || RANGE.test(name));
      // An adapter that does not page gives the same children whatever is asked.
      if (elements.length === 0 || elements[0].name === previous) break;
      previous = elements[0].name;
      if (!(await this.readElements(elements, depth, items))) return items;
      if (page.some(({ name }) => MORE.test(name)))
        this.cut ??= `Cut off: the debugger lists only the first ${items.length} items.`;
      if (elements.length !== PAGE || items.length >= claimed) break;
      if (this.ended()) return items;
    }
    if (items.length < claimed) this.cut = `Cut off: the debugger gave ${items.length} of ${claimed} items.`;
    else if (Number.isNaN(claimed) && SILENT_CAPS.includes(items.length))
      this.cut ??= `May be cut off: the debugger gave ${items.length} items, a common limit, and no length.`;
    return items;
  }

  /** False when the walk ended among them. */
  private async readElements(elements: Variable[], depth: number, items: Value[]): Promise<boolean> {
    for (let at = 0; at < elements.length; at += AT_ONCE) {
      const batch = elements.slice(at, at + AT_ONCE);
      const values = await Promise.all(batch.map((element) => this.read(element, depth + 1)));
      for (const [i, value] of values.entries()) {
        if (value === undefined) return false;
        for (const item of RANGE.test(batch[i].name) && Array.isArray(value) ? value : [value]) items.push(item);
      }
      if (depth === 0) this.options.onProgress?.(items.length);
    }
    return true;
  }

  private async children(parent: Variable, start: number, count: number): Promise<Variable[]> {
    const { variablesReference, indexedVariables } = parent;
    const args = { variablesReference, start, count, filter: indexedVariables ? 'indexed' : undefined };
    const { variables } = await this.debuggee.request<{ variables: Variable[] }>('variables', args);
    this.count += variables.length;
    return variables.filter(({ name }) => !NOT_DATA.test(name));
  }

  private ended(): boolean {
    const { signal, mostVariables = 400_000 } = this.options;
    if (signal?.aborted) this.cut = 'Cut off: reading was cancelled.';
    else if (this.count >= mostVariables)
      this.cut = `Cut off: only the first ${mostVariables.toLocaleString('en')} variables were read.`;
    else return false;
    return true;
  }
}
