// A part of the benchmark, and what it is told.

import type { Input } from './workload';

export interface Setup {
  /** The files named on the command line. */
  files: Input[];
  /** Fewer viewpoints, rounds and sizes: for trying things out, not for quoting. */
  quick: boolean;
  rounds: number;
  /** How many viewpoints `auto` answers before it is timed. */
  warmUp: number;
  /** Whether to leave out the generated polygons where files can stand in for them. */
  filesOnly: boolean;
  plots: boolean;
}

export interface Section {
  name: string;
  title: string;
  run(setup: Setup): void | Promise<void>;
}

/** Enough viewpoints for a steady figure, in a few seconds of the slowest contender; a whole number of batches. */
export function viewpointCount({ quick }: Setup, size: number): number {
  return 16 * Math.ceil(Math.min(20_000, Math.max(384, 2e7 / size)) / (quick ? 64 : 16));
}
