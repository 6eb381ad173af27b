// The table of places that a rewritten file carries, for naming a sign that turns out wrong.

import type { Place } from '../signs';

/** A site's number is its file's times this, plus its own place in the file's table. */
export const SITES_A_FILE = 2 ** 18;

export interface Site {
  /** Line and column, of the expression and of the statement that a debugger would stop at. */
  at: [number, number];
  stop: [number, number];
  /** Only if a source map leads to another file than the table's. */
  file?: string;
  expression: string;
  /** The text of each operand. One that is itself a sum or a product is empty. */
  operands: string[];
}

export interface SiteTable {
  file: string;
  sites: Site[];
}

export const placeOf = ({ file }: SiteTable, site: Site, [line, column] = site.at): Place => ({
  file: site.file ?? file,
  line,
  column,
});
