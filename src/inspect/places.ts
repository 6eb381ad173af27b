// The part of the plane, or of the boundary, that a piece of a solver's structure stands for.

import type { Mesh } from '../geometry/mesh';
import type { XY } from '../scene/scene';
import type { Cutting, CuttingCell } from '../structures/cutting';
import type { Frame } from '../structures/frame';
import type { Tile } from '../structures/tile';
import { IN_EDGE } from '../visibility/boundary/chords';
import type { Intervals } from '../visibility/boundary/intervals';
import type { CellViews } from '../visibility/cells/cell-views';
import { viewingSlab } from '../visibility/cells/viewing-slab';
import { type Bound, boxRound, type Convex, cutBox, type FrameBound, type HalfPlane, leftOf, opposite } from './convex';
import { at } from './items';
import type { Look } from './recording';

const ORIGIN: XY = [0, 0];

const lineOf = (mesh: Mesh, ends: Int32Array, line: number): HalfPlane =>
  leftOf(at(mesh, ends[2 * line]), at(mesh, ends[2 * line + 1]));

export const cut = ({ polygon }: Mesh, bounds: Bound[]): Convex => cutBox(boxRound(polygon), bounds);

/** An arrangement exists only between these two lines, where viewpoints can be. */
function slabOf({ mesh, cones, passage }: Look): HalfPlane[] {
  const { lines, straight, bottom, top } = viewingSlab(mesh.xy, cones, passage);
  const from = straight ? at(mesh, cones.from(0)) : ORIGIN;
  const to: XY = straight ? at(mesh, cones.to(cones.count)) : [lines.frame.dx, lines.frame.dy];
  return [[at(mesh, bottom.vertex), from, to], opposite([at(mesh, top.vertex), from, to])];
}

/** A tile's sides, counter-clockwise from the one at its lowest height. */
export function tileBounds(frame: Frame, { bottom, right, top, left }: Tile): FrameBound[] {
  return [bottom, right, top, left].map(({ exact }, side) => ({
    frame,
    axis: side % 2 === 0 ? 'height' : 'across',
    at: exact!,
    keep: side === 0 || side === 3 ? 1 : -1,
  }));
}

/** Where an arrangement exists: in its tile, or else in its slab. */
export function extentOf(look: Look, { arrangement, extent }: CellViews): Bound[] {
  return extent ? tileBounds(arrangement.data.frame, extent.tile) : slabOf(look);
}

/** One half-plane for each of the arrangement's lines, on the side of the cell. */
export function cellSides({ mesh }: Look, { arrangement }: CellViews, cell: number): HalfPlane[] {
  return Array.from(arrangement.sidesOf(cell), (side, line) => {
    const left = lineOf(mesh, arrangement.data.ends, line);
    return side > 0 ? left : opposite(left);
  });
}

/** A cell's sides are numbered as the arrangement's lines, and then as the bounds of its extent. */
export const cellShape = (look: Look, structure: CellViews, cell: number): Convex =>
  cut(look.mesh, [...cellSides(look, structure, cell), ...extentOf(look, structure)]);

export function cuttingCell(look: Look, { ends }: Cutting, cell: CuttingCell): XY[] {
  const { mesh } = look;
  const levels = slabOf(look).map((like, i): Bound => {
    const { first, second } = i === 0 ? cell.bottom : cell.top;
    return first < 0 ? like : { like, through: [lineOf(mesh, ends, first), lineOf(mesh, ends, second)] };
  });
  return cut(mesh, [
    ...levels,
    ...(cell.left < 0 ? [] : [opposite(lineOf(mesh, ends, cell.left))]),
    ...(cell.right < 0 ? [] : [lineOf(mesh, ends, cell.right)]),
  ]).corners;
}

/** The viewpoints that would see a key through its passage, if nothing on their own side were in the way. */
export function coneOfKey({ mesh, cones }: Look, key: number): XY[] {
  const lines = [key, key + 1, cones.sections.findLast((first) => first <= key)!];
  const bounds = lines.map((line) => leftOf(at(mesh, cones.from(line)), at(mesh, cones.to(line))));
  return cut(mesh, bounds).corners;
}

/** The cone that a look-up was made for. */
export function coneOfLook({ mesh, passage, right, left }: Look, eye: XY): Convex {
  const bounds = [leftOf(eye, at(mesh, right)), leftOf(at(mesh, left), eye)];
  // A ray through the vertex that the eye stands on has no direction. The passage itself bounds the cone there.
  const standsOn = (vertex: number): boolean => at(mesh, vertex).every((value, axis) => value === eye[axis]);
  const h = passage.halfEdges.find((g) => standsOn(mesh.corner[g]) || standsOn(mesh.end(g)));
  if (h !== undefined && (standsOn(right) || standsOn(left)))
    bounds.push(leftOf(at(mesh, mesh.end(h)), at(mesh, mesh.corner[h])));
  return cut(mesh, bounds);
}

/** Where a basic interval starts, and how many vertices after the origin that is. The one after the last is its end. */
export function intervalStart(look: Look, { starts, origin }: Intervals, interval: number): [XY, number] {
  const { mesh, cones } = look;
  const { n, next } = mesh.polygon;
  if (interval === 0) return [at(mesh, origin), 0];
  if (interval > starts.length / 3) return [at(mesh, cones.from(0)), (cones.from(0) + n - origin) % n];
  const [place, far, near] = starts.subarray(3 * interval - 3, 3 * interval);
  const vertex = (origin + (place >> 2)) % n;
  if ((place & 3) !== IN_EDGE) return [at(mesh, vertex), place >> 2];
  const [[ax, ay], [bx, by], [fx, fy], [nx, ny]] = [vertex, next[vertex], far, near].map((v) => at(mesh, v));
  const [start, end] = [(nx - fx) * (ay - fy) - (ny - fy) * (ax - fx), (nx - fx) * (by - fy) - (ny - fy) * (bx - fx)];
  const share = Math.max(0, Math.min(1, start / (start - end) || 0));
  return [[ax + share * (bx - ax), ay + share * (by - ay)], place >> 2];
}

export const intervalCount = ({ starts }: Intervals): number => starts.length / 3 + 1;

/** The stretch of the boundary whose viewpoints read a version. For the two extra versions, the concave side itself. */
export function intervalPath(look: Look, intervals: Intervals, version: number): XY[] {
  const { mesh, passage } = look;
  if (version >= intervalCount(intervals))
    return [mesh.corner[passage.halfEdges[0]], ...passage.halfEdges.map((h) => mesh.end(h))].map((v) => at(mesh, v));
  const [[from, first], [to, last]] = [version, version + 1].map((i) => intervalStart(look, intervals, i));
  const between = Array.from({ length: last - first }, (_, i) => (intervals.origin + first + i + 1) % mesh.polygon.n);
  return [from, ...between.map((vertex) => at(mesh, vertex)), to];
}
