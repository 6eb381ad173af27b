// Judging on the canvas: a saved case, or shapes that the user has picked.

import type { SavedCase } from '../format/types';
import type { PackedShape, ShapeKind } from '../geometry/shape';
import type { TestKind } from '../judge/as-test';

/** A shape of the canvas, or all the parts of a multipolygon. */
export interface Operand {
  name: string;
  kinds: ShapeKind[];
  summary: string;
}

/** Operands by their places in the list. */
export interface Question {
  task: string;
  inputs: number[];
  output: number;
}

/** What the program did when it was run again. */
export type Rerun = Pick<SavedCase, 'output' | 'failure' | 'stderr'>;

/** Without either, it is the file's case as saved. */
export interface Subject {
  question?: Question;
  rerun?: Rerun;
}

export interface Report {
  /** The question, or the task. */
  title: string;
  ok: boolean;
  findings: { kind: string; severity: 'error' | 'remark'; message: string; shapes: PackedShape[] }[];
  /** Empty where the answer is on the canvas already. */
  output: PackedShape[];
  /** What was assumed. */
  notes: string[];
  printed?: string;
  /** The stored command or function, for showing. */
  program?: string;
}

declare module './calls' {
  interface WorkerCalls {
    'judge.operands'(): Operand[];
    /** Undefined if there is nothing to judge. */
    'judge.case'(subject: Subject): SavedCase | undefined;
    /** These throw if the input is not valid. */
    'judge.report'(subject: Subject): Report | undefined;
    'judge.test'(subject: Subject, kind: TestKind): string;
    /** The canvas's shapes as a task's input. */
    'judge.input'(task: string): { input: object; notes: string[] };
  }
  interface ViewCalls {
    /** Shows the findings, and keeps them up to date. */
    'judge.show'(subject: Subject): void;
    'judge.subject'(): Subject;
  }
}
