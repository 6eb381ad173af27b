// What passes between the search and a rewritten program, in either language.

/** Names a JSON file of `Orders`. Without it, nothing is rewritten. */
export const ORDERS_VARIABLE = 'SIGHTLINE_BLAME';

export interface Orders {
  /** The program adds a line of JSON to this file for each `Event`. */
  report: string;
  /** The keys of the evaluations to correct. */
  correct: 'all' | string[];
}

/** Line and column count from 1, in the user's own source. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface WrongSign {
  /** The same for the same place and the same operands, in any run. */
  key: string;
  /** The arithmetic that was rounded, or the comparison if both its sides were. */
  place: Place & { expression: string };
  test: Place & { expression: string };
  /** The left side less the right. */
  computed: number;
  exact: number;
  /** The numbers that it was made from, each with its text in the source. */
  leaves: [text: string, value: number][];
  /** Where a breakpoint with this condition stops the unchanged program at this evaluation. */
  stop: Place & { condition: string };
}

export type Language = 'javascript' | 'python';

/** A file was rewritten, a first sum was tested, or a test went the wrong way. */
export type Event = { loaded: Language } | { tested: Language } | WrongSign;
