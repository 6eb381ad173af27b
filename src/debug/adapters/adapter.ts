// The ways of one debug adapter. What is not given follows the protocol as written.

import type { ReadOptions } from '../reading/request';
import type { Debuggee, Snapshot } from '../value';

export interface Variable {
  name: string;
  value: string;
  type?: string;
  variablesReference: number;
  indexedVariables?: number;
}

export interface Adapter {
  /** The types of its debug sessions. */
  types: RegExp;
  /** Reads a whole value in one request. Undefined if that cannot be done here, so that it is walked instead. */
  read?(debuggee: Debuggee, expression: string, options: ReadOptions): Promise<Snapshot | undefined>;
  /** A variable as the walk should see it. */
  tidy?(variable: Variable): Variable;
  /** Whether its programs have C's pointers, casts and base classes. */
  native?: boolean;
  /** Whether it prints every floating-point number so that it reads back the same. */
  printsExactly?: boolean;
  /** Whether a list of this type and length may be longer than it says. */
  mayCap?(type: string, length: number): boolean;
}
