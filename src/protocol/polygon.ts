// A polygon file as the canvas knows it, and the answer to a query. Every id is the file's own.

import type { TextRange } from '../format/types';
import { lastAtMost } from '../geometry/rings';
import type { Limits, Viewpoint } from '../geometry/types';
import type { Defect } from '../repair/defect';
import type { ExplainedView, MethodName } from '../visibility/options/types';
import type { Sheet } from './sheet';
import type { Box, XY } from '../scene/scene';

export { METHODS } from '../visibility/methods/catalogue';
export { checkLimits, directionAt } from '../visibility/limits/field';
export type { ExplainedView, Limits, MethodName, Viewpoint };

export type Element = { vertex: number } | { edge: number };

export type TextSpan = TextRange;

export interface SavedQuery {
  name?: string;
  viewpoint: Viewpoint;
  limits?: Limits;
  /** Whether it has an `expected` or an `actual`. */
  compared: boolean;
}

/** Something wrong with the geometry. */
export interface DefectMark extends Omit<Defect, 'extent'> {
  headline: string;
  /** What to zoom to: small enough that the defect can be made out. */
  box: Box;
  /** Missing in the preview of a gesture, which has no text yet. */
  span?: TextSpan;
}

export interface Diagnosis {
  /** Errors first. */
  defects: DefectMark[];
  /** Whether the list was cut short. */
  moreDefects: boolean;
  /** Whether the polygon can be queried. */
  valid: boolean;
}

export interface Polygon extends Diagnosis {
  /** The version of the text that it was read from. */
  version: number;
  /** Whether it is the file's `vertices`, which alone can be edited and have saved queries. */
  own: boolean;
  name?: string;
  /** The outer ring and then the holes, so that vertex i is point i. */
  xy: Float64Array;
  /** The first vertex of each ring. */
  ringStarts: number[];
  queries: SavedQuery[];
  /** Whether it has walls or obstacles in it. They are among the sheet's shapes. */
  furnished?: boolean;
}

/** Why a text could not be read, or what is wrong with one of its queries. */
export interface TextProblem {
  message: string;
  span: TextSpan;
  /** Counted from 1. */
  line?: number;
}

/** `sheet` is missing when the text cannot be read; the first problem then says why. */
export interface Reading {
  version: number;
  sheet?: Sheet;
  /** The one that queries look inside, if any. */
  polygon?: Polygon;
  problems: TextProblem[];
  /** The text is blank. */
  empty: boolean;
}

export interface EngineOptions {
  method: MethodName;
  epsilon: number;
  r: number;
  memoryBudgetMb: number;
  /** Leave the holes, walls and obstacles out, for the methods and structures that need a simple polygon. */
  outerRingOnly: boolean;
}

export const DEFAULT_OPTIONS: EngineOptions = {
  method: 'auto',
  epsilon: 0.25,
  r: 8,
  memoryBudgetMb: 1024,
  outerRingOnly: false,
};

export interface Answer {
  viewpoint: Viewpoint;
  limits?: Limits;
  /** Null when the viewpoint is outside. */
  view: ExplainedView | null;
  /** The time spent on answering, and that spent on building since the answer before. */
  ms: number;
  buildMs: number;
}

type Rings = Pick<Polygon, 'xy' | 'ringStarts'>;

export const vertexCount = (polygon: Rings): number => polygon.xy.length / 2;

export const vertexAt = ({ xy }: Rings, vertex: number): XY => [xy[2 * vertex], xy[2 * vertex + 1]];

/** The ring that a vertex is in: 0 for the outer one. */
export function ringOf(polygon: Rings, vertex: number): { ring: number; first: number; size: number } {
  const ring = lastAtMost(polygon.ringStarts, vertex);
  const first = polygon.ringStarts[ring];
  return { ring, first, size: (polygon.ringStarts[ring + 1] ?? vertexCount(polygon)) - first };
}

/** The vertex one step on, or back, round its ring. */
export function neighbour(polygon: Rings, vertex: number, step: 1 | -1 = 1): number {
  const { first, size } = ringOf(polygon, vertex);
  return first + ((vertex - first + size + step) % size);
}

export function edgeEnds(polygon: Rings, edge: number): [XY, XY] {
  return [vertexAt(polygon, edge), vertexAt(polygon, neighbour(polygon, edge))];
}

/** Whether the ids in a viewpoint or an element exist. */
export function exists(polygon: Rings, place: Viewpoint | Element): boolean {
  if ('point' in place) return true;
  const id = 'vertex' in place ? place.vertex : place.edge;
  return id >= 0 && id < vertexCount(polygon);
}

/** Where a viewpoint is, rounded to doubles. */
export function positionOf(polygon: Rings, viewpoint: Viewpoint): XY {
  if ('point' in viewpoint) return viewpoint.point;
  if ('vertex' in viewpoint) return vertexAt(polygon, viewpoint.vertex);
  const [[ax, ay], [bx, by]] = edgeEnds(polygon, viewpoint.edge);
  return [ax + viewpoint.t * (bx - ax), ay + viewpoint.t * (by - ay)];
}
