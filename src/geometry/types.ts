// Geometry as callers write it. Every id is the file's own.

export type Point = readonly [number, number];
export type Ring = readonly Point[];

/** A point, a vertex, or the exact point (1 - t)·start + t·end of an edge. */
export type Viewpoint = { point: Point } | { vertex: number } | { edge: number; t: number };

/** What a polygon may have in it. Ids go on through these, in this order. */
export interface Furnishing {
  holes?: readonly Ring[];
  /** Segments without thickness, each as its two ends. A longer list is a chain of them. They may cross anything. */
  walls?: readonly Ring[];
  /** Simple rings, which may overlap each other and the boundary. */
  obstacles?: readonly Ring[];
}

/** How far and how wide a viewpoint sees. Angles are in degrees. */
export interface Limits {
  range?: number;
  /** Counter-clockwise from +x. Default 0. */
  facing?: number;
  /** Centred on `facing`: above 0, at most 360. */
  fov?: number;
}
