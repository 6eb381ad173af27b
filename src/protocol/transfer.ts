// Shapes in and out, in other formats.

import type { Limits, Viewpoint } from './polygon';

/** Every shape, the polygon that queries look inside, or a view. */
export type Subject = 'all' | 'polygon' | { visibleFrom: Viewpoint; limits?: Limits };

declare module './calls' {
  interface WorkerCalls {
    /** From any format, with notes on what was assumed, and the number of polygons in it. */
    toPolyJson(content: string | Uint8Array): { text: string; notes: string[]; polygons: number };
    /** The notes say what the format cannot hold. */
    export(format: string, subject: Subject): { text: string; notes: string[] };
  }
}
