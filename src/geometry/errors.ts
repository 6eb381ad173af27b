// The one error type that the library throws on purpose.

export type ErrorCode = 'invalid-input' | 'invalid-polygon' | 'unsupported-query' | 'over-budget';

/** The place or the figures behind an error, for programs that want more than the message. */
export interface ErrorDetails {
  /** Offending edges, by the file's ids. */
  edges?: number[];
  /** Offending vertices, by the file's ids. */
  vertices?: number[];
  /** With `over-budget`: what the index would need, and the methods that would fit. */
  neededMb?: number;
  budgetMb?: number;
  fits?: string[];
  /** With `over-budget`: a budget in which the method answers every viewpoint, with `lazy`. */
  lazyMb?: number;
  /** The method or structure asked for does not take holes. */
  needsSimplePolygon?: boolean;
}

export class SightlineError extends Error {
  override readonly name = 'SightlineError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}
