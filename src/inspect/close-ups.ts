// The parts of a look-up's picture that can be too small to make out, for the canvas to show in insets.

import type { CloseUp } from '../protocol/inspect';
import { boxOf, type XY } from '../scene/scene';
import { centreOf } from './convex';
import { cellShape, cut, extentOf } from './places';
import type { Look } from './recording';

/** The pixels that a tile and a cell need: enough for its lines, and for its shape. */
const TILE_PIXELS = 110;
const CELL_PIXELS = 14;
/** An inset shows no more of a sliver's length than this many times its width. */
const MOST_SLENDER = 16;

/** The least distance between two parallel lines that hold a convex ring. One of them lies along a side. */
function widthOf(corners: XY[]): number {
  const widths = corners.flatMap(([ax, ay], i) => {
    const [dx, dy] = [corners.at(i - 1)![0] - ax, corners.at(i - 1)![1] - ay];
    const heights = corners.map(([x, y]) => Math.abs(dx * (y - ay) - dy * (x - ax)) / Math.hypot(dx, dy));
    return dx === 0 && dy === 0 ? [] : [Math.max(...heights)];
  });
  return widths.length > 0 ? Math.min(...widths) : 0;
}

function closeUp(title: string, corners: XY[], pixels: number, margin: number, focus?: XY): CloseUp[] {
  const box = boxOf(corners);
  if (!box) return [];
  const width = widthOf(corners);
  const length = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const whole = length <= MOST_SLENDER * width;
  const [x, y] = whole ? [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2] : (focus ?? centreOf(corners));
  const reach = (margin * (whole ? length : MOST_SLENDER * width)) / 2;
  return [{ title, box: { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach }, width, pixels }];
}

/** Without a cell, for the one that the query read. */
export function closeUpsOf(look: Look, cell?: number): CloseUp[] {
  const { mesh, finding, eye } = look;
  if (finding.solver !== 'arrangement') return [];
  const { structure, version } = finding;
  const shown = cell ?? version;
  const tile = structure.extent ? cut(mesh, extentOf(look, structure)).corners : [];
  const { corners } = cellShape(look, structure, shown);
  return [
    ...closeUp('Tile', tile, TILE_PIXELS, 1.1),
    ...closeUp(`Cell ${shown}`, corners, CELL_PIXELS, 1.5, shown === version ? eye : undefined),
  ];
}
