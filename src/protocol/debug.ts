// Watches on a paused program, as the canvas lists and changes them.

export const WATCH_KINDS = ['auto', 'points', 'segments', 'path', 'ring', 'polygon'] as const;
/** `ring` closes each list of points by itself; `polygon` takes the lists after the first as its holes. */
export type WatchKind = (typeof WATCH_KINDS)[number];

export interface Watch {
  /** Also identifies the watch. */
  expression: string;
  kind: WatchKind;
  /** In the palette's series. */
  color: number;
  labels: boolean;
  arrows: boolean;
}

export interface Remark {
  severity: 'info' | 'warning' | 'error';
  text: string;
}

export interface WatchRow extends Watch {
  summary: string;
  remarks: Remark[];
  /** Present when the value is one whole ring or polygon. */
  ring?: { queried: boolean };
}

export interface WatchList {
  rows: WatchRow[];
  /** The stop that is shown, as an index into those that are kept. */
  stop?: { index: number; count: number; number: number; place: string };
}

export const watchLayerId = (expression: string): string => `debug.${expression}`;

declare module './calls' {
  interface WorkerCalls {
    /** The first thing that keeps these rings from being a polygon. */
    'debug.validate'(xy: Float64Array, ringStarts: number[]): { defect?: string };
  }
  interface HostCalls {
    'debug.add'(expression: string): void;
    'debug.change'(expression: string, change: Partial<Omit<Watch, 'expression'>>): void;
    'debug.remove'(expression: string): void;
    'debug.scrub'(index: number): void;
    /** Makes this ring the one that clicks look into. */
    'debug.query'(expression: string): void;
    'debug.save'(expression: string): void;
  }
  interface ViewCalls {
    /** Without a list, the watches have moved to another canvas. */
    'debug.list'(list?: WatchList): void;
  }
}
