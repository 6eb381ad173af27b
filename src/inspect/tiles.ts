// Going from one tile of an arrangement to another.

import { SightlineError } from '../geometry/errors';
import type { CellRef } from '../protocol/inspect';
import type { Rational } from '../structures/frame';
import { Height } from '../structures/lines';
import type { CellViews } from '../visibility/cells/cell-views';
import type { Tiling } from '../visibility/cells/tiling';
import { isStraight } from '../visibility/cells/viewing-slab';
import { tileBounds } from './places';
import type { Look } from './recording';

/** In place of the version that a query read, in a tile that does not hold its viewpoint. */
const NOT_READ = -1;
const DIRECTIONS = ['right', 'upper', 'left', 'lower'];

const compare = ([a, b]: Rational, [c, d]: Rational): number => Number(a * d > c * b) - Number(a * d < c * b);

function tiled({ finding }: Look): { structure: CellViews; tiling: Tiling } {
  if (finding.solver === 'arrangement' && finding.tiling)
    return { structure: finding.structure, tiling: finding.tiling };
  throw new SightlineError('unsupported-query', 'This look-up has no tiles.');
}

/** The same look-up, in the tile with this path. Without one, in the viewpoint's own. */
export function lookIn(look: Look, path: string | undefined): Look {
  if (path === undefined || path === tiled(look).structure.extent!.tile.path) return look;
  const { tiling } = tiled(look);
  const structure = tiling.at(path);
  if (!structure) throw new SightlineError('invalid-input', `There is no tile ${path}.`);
  return { ...look, finding: { solver: 'arrangement', structure, tiling, version: NOT_READ } };
}

/** A word for where a side of the tile is in the picture. Undefined if the arrangement ends there. */
export function nameTileSide(look: Look, side: number): string | undefined {
  const { structure, tiling } = tiled(look);
  const { frame } = tiling.lines;
  const [own, outermost] = [structure.extent!.tile, tiling.root].map((tile) => tileBounds(frame, tile)[side].at);
  const onPassage = side === 0 && own[0] === 0n && isStraight(look.mesh.xy, look.cones);
  if (onPassage || compare(own, outermost) === 0) return undefined;
  return DIRECTIONS[(Math.round(Math.atan2(frame.dy, frame.dx) / (Math.PI / 2)) + side + 7) % 4];
}

/** The cell of the next tile that meets the middle of a cell's stretch of one side of its own. */
export function crossTileSide(look: Look, cell: number, side: number): CellRef {
  const { structure, tiling } = tiled(look);
  const { frame } = tiling.lines;
  const bounds = tileBounds(frame, structure.extent!.tile);
  const { axis, at, keep } = bounds[side];
  const { ends } = structure.arrangement.data;
  // Along the side, each line leaves the cell where rate · t + rest > 0.
  let [low, high] = (axis === 'height' ? [bounds[3], bounds[1]] : [bounds[0], bounds[2]]).map((bound) => bound.at);
  structure.arrangement.sidesOf(cell).forEach((sign, line) => {
    const { offset, slope, weight } = frame.exactLine(ends[2 * line], ends[2 * line + 1]);
    const [along, fixed] = axis === 'height' ? [-weight, slope] : [slope, -weight];
    const [rate, rest] = [along * at[1], offset * at[1] + fixed * at[0]].map((value) => value * BigInt(sign));
    if (rate > 0n && compare([-rest, rate], low) > 0) low = [-rest, rate];
    if (rate < 0n && compare([rest, -rate], high) < 0) high = [rest, -rate];
  });
  const middle: Rational = [low[0] * high[1] + high[0] * low[1], 2n * low[1] * high[1]];
  const point = axis === 'height' ? { height: at, across: middle } : { height: middle, across: at };
  const next = tiling.holding(
    (other, { exact }) => (compare(point[other], exact!) || (other === axis ? -keep : 1)) > 0,
  );
  // No line of the next tile passes through the point: it would go on into the cell.
  const [height, across] = [Height.of(point.height), Height.of(point.across)];
  const sides = Int8Array.from(next.extent!.order, (line) => tiling.lines.compareAcross(line, height, across));
  return { tile: next.extent!.tile.path, version: next.arrangement.cellWith(sides) };
}
