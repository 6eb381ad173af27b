// Blame's verdict as the canvas shows it.

import type { XY } from '../scene/scene';
import type { NearMiss } from './near';

export interface BlameReport {
  headline: string;
  advice?: string;
  signs: { place: string; message: string; points: XY[]; miss?: NearMiss }[];
}

declare module './calls' {
  interface HostCalls {
    /** Opens a sign's line, or debugs the case as far as that evaluation. */
    'blame.act'(sign: number, action: 'reveal' | 'debug'): void;
  }
  interface ViewCalls {
    'blame.show'(report?: BlameReport): void;
  }
}
