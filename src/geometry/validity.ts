// Whether the engine takes a polygon, for callers that try many and need no reason.

import { SightlineError } from './errors';
import { createPolygon } from './polygon';
import { tamedPolygon } from './rings';
import { sweep } from './sweep';
import type { Ring } from './types';

/** Coordinates that are too small for the engine count as 0. */
export const isSimple = (vertices: Ring, holes: readonly Ring[] = []): boolean =>
  isValid(tamedPolygon({ vertices, holes }));

export function isValid({ vertices, holes }: { vertices: Ring; holes: readonly Ring[] }): boolean {
  try {
    sweep(createPolygon(vertices, holes));
    return true;
  } catch (error) {
    if (error instanceof SightlineError) return false;
    throw error;
  }
}
