// Reports each test that goes the wrong way, once, and says whether it is to be corrected.

import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import type { Event, Orders, WrongSign } from '../signs';
import { placeOf, type Site, SITES_A_FILE, type SiteTable } from './sites';
import { entryOf, NEGATE } from './tape';

const MOST_REPORTS = 100_000;

export type Operand = [value: number, ref: number];

export class Witness {
  private readonly tables = new Map<number, string | SiteTable>();
  private readonly reported = new Set<string>();
  private readonly chosen: Set<string> | undefined;

  constructor(private readonly orders: Orders) {
    this.chosen = orders.correct === 'all' ? undefined : new Set(orders.correct);
  }

  /** Written at once, since the program may hang or be ended. */
  tell(event: Event): void {
    appendFileSync(this.orders.report, `${JSON.stringify(event)}\n`);
  }

  /** The table is parsed only if it is needed. */
  addFile(id: number, table: string): void {
    if (this.tables.size === 0) this.tell({ loaded: 'javascript' });
    this.tables.set(id, table);
  }

  shouldCorrect(sides: Operand[], test: number, exact: number): boolean {
    const computed = sides.filter(([, ref]) => ref !== 0);
    let [[, top]] = computed;
    while (entryOf(top).operation === NEGATE && entryOf(top).operands[0][1] !== 0) top = entryOf(top).operands[0][1];
    const place = computed.length === 1 ? entryOf(top).site : test;
    const leaves = this.leavesOf(sides, test);
    // Every test of one evaluation is corrected together, whichever way it is turned.
    const key = createHash('sha1')
      .update(`${place} ${leaves.map(([, value]) => value).filter(Boolean)}`)
      .digest('hex');
    if (!this.reported.has(key) && this.reported.size < MOST_REPORTS && this.siteOf(test) && this.siteOf(place)) {
      this.reported.add(key);
      const isTurned =
        computed.length === 1 &&
        entryOf(computed[0][1]).operation === NEGATE &&
        sides.every(([value, ref]) => ref !== 0 || value === 0);
      const sense = (isTurned ? -1 : 1) * (sides[0][1] === 0 ? -1 : 1);
      const stop = this.stopAt(place, computed.length === 1 ? entryOf(top).operands : sides);
      this.tell({
        key,
        place: this.describe(place),
        test: this.describe(test),
        computed: sense * (sides[0][0] - sides[1][0]) + 0,
        exact: sense * exact + 0,
        leaves,
        stop,
      });
    }
    return this.chosen?.has(key) ?? true;
  }

  private siteOf(id: number): [SiteTable, Site] | undefined {
    const file = Math.floor(id / SITES_A_FILE);
    if (typeof this.tables.get(file) === 'string') this.tables.set(file, JSON.parse(this.tables.get(file) as string));
    const table = this.tables.get(file) as SiteTable | undefined;
    return table && [table, table.sites[id % SITES_A_FILE]];
  }

  private describe(id: number): WrongSign['place'] {
    const [table, site] = this.siteOf(id)!;
    return { ...placeOf(table, site), expression: site.expression };
  }

  private leavesOf(
    operands: Operand[],
    site: number,
    seen = new Set<number>(),
    leaves: WrongSign['leaves'] = [],
  ): WrongSign['leaves'] {
    operands.forEach(([value, ref], i) => {
      if (ref === 0) leaves.push([this.siteOf(site)?.[1].operands[i] ?? '', value]);
      else if (seen.size < seen.add(ref).size) this.leavesOf(entryOf(ref).operands, entryOf(ref).site, seen, leaves);
    });
    return leaves;
  }

  /** The condition names what the expression itself names, and not the inputs of those. */
  private stopAt(id: number, operands: Operand[]): WrongSign['stop'] {
    const terms = new Set<string>();
    const visit = (some: Operand[], site: number): void =>
      some.forEach(([value, ref], i) => {
        const text = this.siteOf(site)?.[1].operands[i];
        if (!text && ref !== 0) visit(entryOf(ref).operands, entryOf(ref).site);
        else if (text && !/^[\d.]|\+\+|--|\b(await|yield)\b/.test(text)) terms.add(`(${text}) === ${value}`);
      });
    visit(operands, id);
    const [table, site] = this.siteOf(id)!;
    return { ...placeOf(table, site, site.stop), condition: [...terms].join(' && ') };
  }
}
