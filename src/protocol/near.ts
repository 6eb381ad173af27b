// What is too small to see: places where shapes almost meet, or meet exactly.

import type { PackedShape } from '../geometry/shape';
import type { Opened } from '../scene/near-layers';

export interface NearMiss extends Opened {
  /** A vertex against an edge, another vertex, the line through its neighbours, or a circle. */
  kind: 'edge' | 'vertex' | 'turn' | 'circle';
}

export interface NearMisses {
  /** The narrowest misses first, and then the contacts. */
  found: NearMiss[];
  /** How many there are of each, listed or not. */
  misses: number;
  contacts: number;
  /** The distance that was used. */
  reach: number;
  /** Whether the search was cut short. */
  truncated: boolean;
}

declare module './calls' {
  interface WorkerCalls {
    /** Among the worker's shapes with these indices, and the others given. Without a distance, a few ulps. */
    'near.find'(own: number[], others: PackedShape[], reach?: number): NearMisses;
  }
}
