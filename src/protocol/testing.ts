// Saved queries as tests, and the picture of a wrong answer.

import type { Verdict } from '../judge/visibility/verdict';
import type { SavedCase } from '../format/types';
import type { Mark } from '../scene/scene';

export type { Verdict };

/** A query that has an `expected`, or the file's case. */
export interface QueryTest {
  index: number | 'case';
  name?: string;
  /** The viewpoint, or the task. */
  about: string;
  /** Of the query in the text, from 1. */
  line: number;
  column: number;
}

/** How a saved query's `expected`, or else its `actual`, stands to the exact answer. */
export interface Comparison {
  version: number;
  /** Which of the two it is about. */
  of: 'expected' | 'actual';
  /** Missing when they agree. */
  difference?: { message: string; missing: Mark[]; extra: Mark[]; first: Mark[] };
}

declare module './calls' {
  interface WorkerCalls {
    /** These two read the file that they are given, and leave the worker's own polygon alone. */
    'testing.list'(content: string | Uint8Array): QueryTest[];
    'testing.run'(content: string | Uint8Array, queries: number[]): Verdict[];
    /** The same for its case, with the verdict on the saved output. */
    'testing.case'(content: string | Uint8Array): { saved: SavedCase; verdict: Verdict };
    /** Undefined if the query has nothing to compare. */
    'testing.compare'(query: number): Comparison | undefined;
  }
}
