// A cell of an arrangement: its lines and what generates each, its elements, and the cells next to it.

import { sequence } from '../geometry/buffers';
import { SightlineError } from '../geometry/errors';
import { turn } from '../geometry/predicates';
import { type CellDetails, nameItem } from '../protocol/inspect';
import { boxOf, type Mark, type XY } from '../scene/scene';
import type { CellViews } from '../visibility/cells/cell-views';
import { closeUpsOf } from './close-ups';
import { centreOf, chordOf, type HalfPlane } from './convex';
import { at, fileId, itemOf, layersIn } from './items';
import { entriesOf, passageLayer, placeLayers } from './look-layers';
import { cellShape, cellSides, cut, extentOf } from './places';
import type { Look } from './recording';
import { nameTileSide } from './tiles';
import { changeBetween, contentLayers, keysOf, treeOf } from './versions';

/** More lines than this only shade the picture. Those nearest the cell are drawn. */
const MAX_LINES = 300;
const MAX_NAMED = 6;

/** `cameFrom` is a cell of the arrangement of `before`, which may be another tile's. */
export function cellDetails(look: Look, cell: number, cameFrom?: number, before = look): CellDetails {
  const { mesh, finding } = look;
  if (finding.solver !== 'arrangement')
    throw new SightlineError('unsupported-query', 'This look-up has no arrangement.');
  const { structure } = finding;
  const { arrangement } = structure;
  const { views, read } = treeOf(look, cell);
  const { ends } = arrangement.data;
  const count = ends.length / 2;
  const { corners, sides } = cellShape(look, structure, cell);
  const bounding = sides.filter((side) => side >= 0 && side < count);
  const extent = cut(mesh, extentOf(look, structure)).corners;
  const drawn = [...new Set([...bounding, ...nearest(cellSides(look, structure, cell), centreOf(corners))])];
  const lines = drawn.map((line): Mark => {
    const [u, v] = ends.subarray(2 * line, 2 * line + 2);
    const xy = chordOf(extent, at(mesh, u), at(mesh, v));
    return { kind: 'segments', id: String(line), xy, tooltip: describeLine(look, structure, u, v) };
  });
  const change = cameFrom === undefined ? undefined : changeBetween(look, keysOf(before, cameFrom), views.keys(cell));
  const signs = arrangement.sidesOf(cell);
  const layer = layersIn('This cell');
  return {
    layers: [
      ...layer(
        'lines',
        "The arrangement's lines",
        { stroke: 'muted', width: 1, opacity: drawn.length > 80 ? 0.45 : 0.7 },
        lines,
      ),
      ...placeLayers(layer, look, cell),
      ...passageLayer(layer, look),
      ...contentLayers(layer, look, cell, change),
    ],
    box: boxOf(corners),
    closeUps: closeUpsOf(look, cell),
    entries: entriesOf(look, views.keys(cell), cell === read),
    cells: structure.cells,
    lines: count,
    linesDrawn: drawn.length,
    linesInAll: structure.extent?.all.length,
    sides: bounding.map((line) => ({
      through: [fileId(mesh, ends[2 * line]), fileId(mesh, ends[2 * line + 1])],
      across: arrangement.cellWith(signs.with(line, -signs[line])),
    })),
    tileSides: sides.flatMap((side) => {
      const name = structure.extent && side >= count ? nameTileSide(look, side - count) : undefined;
      return name ? [{ side: side - count, name }] : [];
    }),
    change,
  };
}

function nearest(lines: HalfPlane[], [x, y]: XY): number[] {
  const distances = lines.map(
    ([, [ax, ay], [bx, by]]) => Math.abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / Math.hypot(bx - ax, by - ay),
  );
  return [...lines.keys()].sort((i, j) => distances[i] - distances[j]).slice(0, MAX_LINES);
}

/** The arrangement keeps one of each set of equal lines, and that one bounds the cones of them all. */
function describeLine({ mesh, cones }: Look, { extent }: CellViews, u: number, v: number): string {
  const keys = new Set<number>();
  for (const line of extent?.crossing ?? sequence(cones.count + 1)) {
    if (turn(mesh.xy, u, v, cones.from(line)) !== 0 || turn(mesh.xy, u, v, cones.to(line)) !== 0) continue;
    for (const key of [line - 1, line]) if (key >= 0 && key < cones.count) keys.add(key);
  }
  const names = [...keys].slice(0, MAX_NAMED).map((key) => nameItem(itemOf(mesh, cones, key)));
  const more = keys.size > MAX_NAMED ? ` and ${keys.size - MAX_NAMED} more` : '';
  return `Line through vertices ${fileId(mesh, u)} and ${fileId(mesh, v)}\nbounds the cones of ${names.join(', ')}${more}`;
}
