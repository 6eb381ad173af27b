// Long work: how far it has got, and which calls stop being wanted when the method or the viewpoint changes.

import type { Viewpoint } from './polygon';

export interface Work {
  /** In lower case: "building the psi index". */
  task: string;
  /** The share done, from 0 to 1, where that is known. */
  done?: number;
}

/** The code with which a call fails when nobody wants its result any more. Whoever made it has already moved on. */
export const WITHDRAWN = 'withdrawn';

export const describeWork = ({ task, done }: Work): string =>
  `${task[0].toUpperCase()}${task.slice(1)}…${done === undefined ? '' : ` ${Math.round(100 * done)}%`}`;

/** Whether a worker's call is answered from the current method's index. */
export const readsIndex = (name: string): boolean => name === 'packedQuery' || name.startsWith('inspect.');

/** The viewpoint that such a call is about, if it is about one. It is always in the first argument. */
export function viewpointOf([first]: unknown[]): Viewpoint | undefined {
  if (typeof first !== 'object' || first === null) return undefined;
  if ('viewpoint' in first) return first.viewpoint as Viewpoint;
  return 'point' in first || 'vertex' in first || 'edge' in first ? (first as Viewpoint) : undefined;
}

// The places in the memory that a worker shares with its client.
/** Set to 1 to stop the call in hand. */
export const UNWANTED = 0;
/** The size of the worker's heap when it last spoke or built. */
export const HELD_MB = 1;
