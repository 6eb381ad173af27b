// What a command is: its options, and a function from arguments to text and an exit status.

import type { Arguments, Option } from './arguments';

export { type Option, UsageError } from './arguments';

export const EXIT = {
  success: 0,
  /** A check failed, or a bug was found. */
  failed: 1,
  /** Bad usage, or input that cannot be used. */
  unusable: 2,
} as const;

/** Each call writes one line. */
export interface Output {
  out(line: string): void;
  error(line: string): void;
}

export interface Command {
  name: string;
  summary: string;
  /** What follows the command's name. */
  usage: string;
  options: readonly Option[];
  /** Shown under the options. */
  notes?: string;
  run(args: Arguments, output: Output): number | Promise<number>;
}

/** A file cannot be read or written. The message names it. */
export class FileError extends Error {}
