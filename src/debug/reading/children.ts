// Lists a variable's children, whichever way the adapter hands them out.

import type { Adapter, Variable } from '../adapters/adapter';
import type { Debuggee } from '../value';

const PAGE = 500;
export const INDEX = /^\[?\d+\]?$/;
const MORE = /^\[?(\.\.\.|…|more(\.\.\.|…)?)\]?$/i;
const RANGE = /^\[\d+(\.\.\.?|…)\d+\]$/;
const NOT_DATA =
  /^(\[raw( view)?\]|raw view|\[\[.*\]\]|\[(capacity|allocator|size|comparator)\]|__proto__|len\(\)|\w+ variables|static members|_vptr.*|__vfptr)$/i;
/** Only where a summary begins with it, or follows a type's name. Later on it may be one of a struct's fields. */
const LENGTH =
  /^(?:\{ ?size=(\d+) ?\}|size=(\d+)|Count = (\d+)|\S+ (?:size=|len: )(\d+)|std::\w+ (?:of length|with) (\d+))/;

/** What the adapter says, which a formatter may have capped. */
export function claimedLength({ indexedVariables, value }: Variable): number | undefined {
  const digits = LENGTH.exec(value.trim())?.slice(1).find(Boolean);
  return indexedVariables || (digits === undefined ? undefined : Number(digits));
}

export class Children {
  /** How many have been listed. */
  count = 0;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly adapter: Adapter,
  ) {}

  /**
   * In batches. A range is asked for only within `indexedVariables`: some adapters throw for any other. Entries that
   * stand for more are opened, and one that cannot be is given as `unlisted`.
   */
  async *of(parent: Variable): AsyncGenerator<Variable[] | 'unlisted'> {
    const { variablesReference, indexedVariables: total = 0 } = parent;
    let previous: string | undefined;
    for (let start = 0; start === 0 || start < total; start += PAGE) {
      const range = total > 0 ? { filter: 'indexed', start, count: Math.min(PAGE, total - start) } : {};
      const page = await this.ask({ variablesReference, ...range });
      // An adapter that does not page gives the same children whatever is asked.
      if (page.length === 0 || page[0].name === previous) return;
      previous = page[0].name;
      yield* this.opened(page);
      if (page.length !== range.count) return;
    }
  }

  private async *opened(first: Variable[]): AsyncGenerator<Variable[] | 'unlisted'> {
    for (let page: Variable[] | undefined = first; page;) {
      const more: Variable | undefined = page.find(({ name }) => MORE.test(name));
      yield page.filter((one) => one !== more && !RANGE.test(one.name));
      for (const range of page) if (RANGE.test(range.name)) yield* this.of(range);
      if (more && !more.variablesReference) yield 'unlisted';
      page = more?.variablesReference ? await this.ask({ variablesReference: more.variablesReference }) : undefined;
    }
  }

  private async ask(args: object): Promise<Variable[]> {
    const { variables } = await this.debuggee.request<{ variables: Variable[] }>('variables', args);
    this.count += variables.length;
    return variables.map((one) => this.adapter.tidy?.(one) ?? one).filter(({ name }) => !NOT_DATA.test(name));
  }
}
