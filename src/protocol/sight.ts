// The questions about a whole polygon, or two places in it, that do not depend on the method.

import type { Layer, Mark } from '../scene/scene';
import type { Viewpoint } from './polygon';

export interface Way {
  /** Whether the places see each other, what is in the way if not, and the path. */
  text: string;
  layers: Layer[];
}

export interface Coverage {
  /** A region for each saved query that is inside, and their viewpoints. */
  lit: Mark[];
  viewpoints: Mark[];
  unseen: Mark[];
  unseenArea: number;
  /** Of the polygon, less its obstacles. */
  share: number;
}

declare module './calls' {
  interface WorkerCalls {
    'sight.way'(from: Viewpoint, to: Viewpoint): Way;
    /** The ends of each of its edges. */
    'sight.graph'(): Float64Array;
    'sight.coverage'(): Coverage;
  }
}
