// What every way of reading a value is told, and the rules that they share for which fields to follow.

import type { TypeMappings } from '../../protocol/debug';

/** Numbers, lists and objects, all told. A point is three. */
export const MOST_VALUES = 3_000_000;
export const DEEPEST = 12;
/** The field that leads to the next node of a list, unless the user has chosen another. */
export const NEXT = '^(m_|_)?next_?$';

export interface ReadOptions {
  /**
   * The user's choices. In a type that has some, only the fields that they name are followed. In any other with numbers
   * `x` and `y`, none is, since they often lead on to the whole mesh.
   */
  mappings?: TypeMappings;
  /** Ends a walk early. What has been read is returned, marked as cut off. */
  signal?: AbortSignal;
  onProgress?(read: number, total?: number): void;
  /** An uninitialised vector can claim any length, and a graph of pointers has no end. */
  mostVariables?: number;
  /** Only this many items of the outermost list are wanted. */
  first?: number;
}

export const CUT_AT_LIMIT = `Cut off: only the first ${MOST_VALUES.toLocaleString('en')} values were read.`;
