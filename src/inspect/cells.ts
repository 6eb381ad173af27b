// A cell of an arrangement: its lines and what generates each, its elements, and the cells next to it.

import { SightlineError } from '../geometry/errors';
import { Eye } from '../geometry/eye';
import { turn } from '../geometry/predicates';
import { type CellDetails, nameItem } from '../protocol/inspect';
import { boxOf, type Shape, type XY } from '../protocol/scene';
import type { CellViews } from '../visibility/cells/cell-views';
import { centreOf, chordOf, type HalfPlane, opposite } from './convex';
import { at, fileId, itemOf, layersIn } from './items';
import { cellLayer, entriesOf, passageLayer } from './look-layers';
import { cellBounds, cut, slabOf } from './places';
import type { Look } from './recording';
import { changeBetween, contentLayers, treeOf } from './versions';

/** More lines than this only shade the picture. Those nearest the cell are drawn. */
const MAX_LINES = 300;
const MAX_NAMED = 6;

export function cellDetails(look: Look, cell: number, cameFrom?: number): CellDetails {
  const { mesh, finding } = look;
  if (finding.solver !== 'arrangement')
    throw new SightlineError('unsupported-query', 'This look-up has no arrangement.');
  const { structure } = finding;
  const { views, read } = treeOf(look, cell);
  const { ends } = structure.arrangement.data;
  const count = ends.length / 2;
  const bounds = cellBounds(look, structure, cell);
  const { corners, sides } = cut(mesh, bounds);
  const bounding = sides.filter((side) => side >= 0 && side < count);
  const slab = cut(mesh, slabOf(look)).corners;
  const drawn = [...new Set([...bounding, ...nearest(bounds.slice(0, count), centreOf(corners))])];
  const lines = drawn.map((line): Shape => {
    const [u, v] = ends.subarray(2 * line, 2 * line + 2);
    const xy = chordOf(slab, at(mesh, u), at(mesh, v));
    return { kind: 'segments', id: String(line), xy, tooltip: describeLine(look, u, v) };
  });
  const change = cameFrom === undefined ? undefined : changeBetween(look, cameFrom, cell);
  const layer = layersIn('This cell');
  return {
    layers: [
      ...layer(
        'lines',
        "The arrangement's lines",
        { stroke: 'muted', width: 1, opacity: drawn.length > 80 ? 0.3 : 0.7 },
        lines,
      ),
      ...cellLayer(layer, mesh, cell, corners),
      ...passageLayer(layer, look),
      ...contentLayers(layer, look, cell, change),
    ],
    box: boxOf(corners),
    entries: entriesOf(look, views.keys(cell), cell === read),
    lines: count,
    linesDrawn: drawn.length,
    sides: bounding.map((line) => ({
      through: [fileId(mesh, ends[2 * line]), fileId(mesh, ends[2 * line + 1])],
      across: cellAcross(look, structure, cell, bounds, line),
    })),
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
function describeLine({ mesh, cones }: Look, u: number, v: number): string {
  const keys = new Set<number>();
  for (let line = 0; line <= cones.count; line++) {
    if (turn(mesh.xy, u, v, cones.from(line)) !== 0 || turn(mesh.xy, u, v, cones.to(line)) !== 0) continue;
    for (const key of [line - 1, line]) if (key >= 0 && key < cones.count) keys.add(key);
  }
  const names = [...keys].slice(0, MAX_NAMED).map((key) => nameItem(itemOf(mesh, cones, key)));
  const more = keys.size > MAX_NAMED ? ` and ${keys.size - MAX_NAMED} more` : '';
  return `Line through vertices ${fileId(mesh, u)} and ${fileId(mesh, v)}\nbounds the cones of ${names.join(', ')}${more}`;
}

/** Locates the middle of the cell across a line, and takes the result only if it differs by exactly that line. */
function cellAcross(
  { mesh }: Look,
  { arrangement }: CellViews,
  cell: number,
  bounds: HalfPlane[],
  line: number,
): number | undefined {
  const eye = new Eye(mesh.polygon);
  eye.moveTo(...centreOf(cut(mesh, bounds.with(line, opposite(bounds[line]))).corners));
  eye.lean(1, mesh.corner[0], mesh.corner[1], mesh.corner[2]);
  const found = arrangement.locate(eye);
  const sides = arrangement.sidesOf(cell);
  return arrangement.sidesOf(found).every((side, i) => (side === sides[i]) !== (i === line)) ? found : undefined;
}
