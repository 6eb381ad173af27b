// Changes to a polygon file, as the canvas and the commands ask for them. The worker turns each into text edits.

import type { TextEdit, TextTarget } from '../format/types';
import type { PackedShape } from '../geometry/shape';
import {
  type Answer,
  type Diagnosis,
  edgeEnds,
  type Element,
  exists,
  type Limits,
  neighbour,
  type Polygon,
  positionOf,
  type TextSpan,
  vertexAt,
  vertexCount,
  type Viewpoint,
} from './polygon';
import type { XY } from '../scene/scene';

export type Reshape = { kind: 'move'; vertex: number; to: XY } | { kind: 'insert'; edge: number; to: XY };

export type Edit =
  | Reshape
  | { kind: 'delete'; vertex: number }
  | { kind: 'addHole'; points: XY[] }
  /** With the one polygon, or all the shapes, of a text in any format. */
  | { kind: 'replace' | 'addShapes'; text: string }
  | { kind: 'saveQuery'; viewpoint: Viewpoint; limits?: Limits; name?: string }
  /** These two store the exact answer as `expected`. */
  | { kind: 'saveTest'; viewpoint: Viewpoint; limits?: Limits }
  | { kind: 'recordExpected'; queries: number[] }
  | { kind: 'removeQuery'; index: number }
  /** `keep` adds the pieces that it drops as overlays. */
  | { kind: 'repair'; keep?: boolean }
  /** Without a vertex, all of them. */
  | { kind: 'dropDuplicates' | 'dropSpikes'; vertex?: number };

export interface RepairPreview {
  changes: string[];
  dropped: PackedShape[];
  /** How much those pieces come to. */
  summary: string;
}

export type RepairChoice = 'drop' | 'keep';

declare module './calls' {
  interface WorkerCalls {
    /** Text edits against the given version, and sentences on what a repair changes or a paste assumes. */
    plan(edit: Edit, version: number): { edits: TextEdit[]; changes: string[] };
    /** The defects and the answer that a gesture would lead to. */
    preview(reshape: Reshape, viewpoint?: Viewpoint, limits?: Limits): { diagnosis: Diagnosis; answer?: Answer };
    /** Undefined unless the worker holds that version. */
    spanOf(target: TextTarget, version: number): TextSpan | undefined;
    targetAt(offset: number, version: number): TextTarget | undefined;
    previewRepair(): RepairPreview;
    /** The repaired polygon as a new `.poly.json`. */
    repaired(keep: boolean): string;
  }
  interface HostCalls {
    /** Refused unless the text is still at that version. Ends after the new text has been read. */
    edit(edit: Edit, version: number): void;
    /** Moves the cursor of any editor that shows the text. */
    pointAt(target: TextTarget, version: number): void;
  }
  interface ViewCalls {
    /** The text cursor is on this. */
    follow(target: TextTarget): void;
    showDefect(index: number): void;
    /** Undefined if the user cancels, or the polygon changes meanwhile. */
    confirmRepair(preview: RepairPreview): RepairChoice | undefined;
  }
}

const same = (a: XY, b: XY): boolean => a[0] === b[0] && a[1] === b[1];

/** The polygon as a gesture would leave it, with its old defects until new ones are known. */
export function reshaped(polygon: Polygon, reshape: Reshape): Polygon {
  if (reshape.kind === 'insert') {
    const at = 2 * reshape.edge + 2;
    const xy = new Float64Array(polygon.xy.length + 2);
    xy.set(polygon.xy.subarray(0, at));
    xy.set(reshape.to, at);
    xy.set(polygon.xy.subarray(at), at + 2);
    return {
      ...polygon,
      xy,
      ringStarts: polygon.ringStarts.map((start) => (start > reshape.edge ? start + 1 : start)),
    };
  }
  const xy = polygon.xy.slice();
  const { vertex, to } = reshape;
  xy.set(to, 2 * vertex);
  // Repeats of the vertex next to it, such as a closing point, move with it.
  for (const step of [1, -1] as const) {
    let twin = neighbour(polygon, vertex, step);
    for (
      ;
      twin !== vertex && same(vertexAt(polygon, twin), vertexAt(polygon, vertex));
      twin = neighbour(polygon, twin, step)
    ) {
      xy.set(to, 2 * twin);
    }
  }
  return { ...polygon, xy };
}

/** The same vertex or edge after others have come or gone, whatever made the change. Undefined if it is gone itself. */
export function carryElement(element: Element, before: Polygon, after: Polygon): Element | undefined {
  if (!exists(before, element)) return undefined;
  if (vertexCount(before) === vertexCount(after)) return element;
  const ends = 'vertex' in element ? [vertexAt(before, element.vertex)] : edgeEnds(before, element.edge);
  for (let id = 0; id < vertexCount(after); id++) {
    if (after.xy[2 * id] !== ends[0][0] || after.xy[2 * id + 1] !== ends[0][1]) continue;
    if ('vertex' in element) return { vertex: id };
    if (same(edgeEnds(after, id)[1], ends[1])) return { edge: id };
  }
  return undefined;
}

/** A viewpoint whose vertex or edge is gone stays where it was, as a point. */
export function carryViewpoint(viewpoint: Viewpoint, before: Polygon, after: Polygon): Viewpoint {
  if ('point' in viewpoint || vertexCount(before) === vertexCount(after) || !exists(before, viewpoint))
    return viewpoint;
  const element = carryElement(viewpoint, before, after);
  return element ? { ...viewpoint, ...element } : { point: positionOf(before, viewpoint) };
}
