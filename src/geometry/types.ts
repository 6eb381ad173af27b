// Geometry as callers write it. Every id is the file's own.

export type Point = readonly [number, number];
export type Ring = readonly Point[];

/** A point, a vertex, or the exact point (1 - t)·start + t·end of an edge. */
export type Viewpoint = { point: Point } | { vertex: number } | { edge: number; t: number };
