// What the method pickers say of each method, for the polygon at hand.

import type { MethodInfo } from '../visibility/options/types';
import { type EngineOptions, type Polygon, vertexCount } from './polygon';

/** From here on, one of the paper's indexes takes long enough to build to be noticed. */
const SLOW_TO_START = 10_000;
/** Measured: the most that a lazy index keeps for good, and its largest part. */
const LAZY_BYTES_PER_VERTEX = 2500;

export interface Suitability {
  suits: boolean;
  text: string;
}

export const hasMoreThanRing = (polygon: Polygon | undefined): boolean =>
  polygon !== undefined && (polygon.ringStarts.length > 1 || polygon.furnished === true);

/** Whether the paper's methods would refuse the polygon. */
export const hasHolesInUse = (polygon: Polygon | undefined, { outerRingOnly }: EngineOptions): boolean =>
  !outerRingOnly && hasMoreThanRing(polygon);

export function suitability({ takesHoles }: MethodInfo, polygon: Polygon, options: EngineOptions): Suitability {
  const n = takesHoles ? 0 : (polygon.ringStarts[1] ?? vertexCount(polygon));
  if (!takesHoles && hasHolesInUse(polygon, options))
    return { suits: false, text: `takes no ${polygon.furnished ? 'walls' : 'holes'}` };
  if (n * LAZY_BYTES_PER_VERTEX > options.memoryBudgetMb * 2 ** 20)
    return { suits: false, text: 'may not fit the budget' };
  return { suits: true, text: n >= SLOW_TO_START ? 'suits, slow to start' : 'suits this polygon' };
}

export function describeBounds({ name, space, query, reached }: MethodInfo): string {
  const bounds = `space ${space}, query ${query}`;
  if (name === 'auto' || name === 'direct') return `Without holes: ${bounds}`;
  return reached ? `The paper's bounds: ${bounds}. Here: ${reached}` : `The paper's bounds, reached: ${bounds}`;
}
