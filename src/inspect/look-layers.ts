// The layers that pictures of a look-up have in common. Each thing has one look wherever it appears.

import { sideVertices } from '../decomposition/psi';
import type { Mesh } from '../geometry/mesh';
import { CELL_FINDER, type Entry, nameItem } from '../protocol/inspect';
import { type Box, boxOf, type Layer, type Mark, type Style, type XY } from '../scene/scene';
import { counted } from '../protocol/wording';
import { centreOf } from './convex';
import { coordinates, entryOf, fileId, itemOf, keyShapes, layersIn, region } from './items';
import { cellShape, coneOfKey, cut, cuttingCell, extentOf, intervalCount, intervalPath, intervalStart } from './places';
import type { Look } from './recording';

export type AddLayer = ReturnType<typeof layersIn>;

/** A polygon with no more vertices than this has room for labels of its own. */
const LABELLED = 150;
/** A cell smaller than this share of the polygon is ringed, so that it can be found. */
const SMALL_CELL = 0.03;

const PLACE = { series: 2 };
export const CELL: Style = { stroke: PLACE, fill: PLACE, fillOpacity: 0.4, width: 2 };
const TILE: Style = { stroke: 'foreground', width: 1.5, dash: 'dashed' };
export const FOUND: Style = { stroke: { series: 1 }, width: 3.5, radius: 4 };
export const DROPPED: Style = { stroke: 'missing', width: 3, dash: 'dashed', radius: 4 };

/** The entries for some keys. `clipped` marks those that the query kept. */
export function entriesOf(look: Look, keys: ArrayLike<number>, clipped: boolean): Entry[] {
  const kept = new Set(look.kept);
  return Array.from(keys, (key) => ({
    ...entryOf(look.mesh, look.cones, key),
    ...(clipped && { kept: kept.has(key) }),
  }));
}

export function passageLayer(layer: AddLayer, { mesh, passage }: Look): Layer[] {
  const vertices = sideVertices(mesh, passage.halfEdges);
  const apexes = [vertices[0], vertices.at(-1)!];
  const pointLabels = mesh.polygon.n > LABELLED ? apexes.map((v) => String(fileId(mesh, v))) : undefined;
  return layer('passage', `The ${passage.role} looked through`, { stroke: 'selection', width: 3 }, [
    { kind: 'path', xy: coordinates(mesh, vertices) },
    { kind: 'points', xy: coordinates(mesh, apexes), pointLabels },
  ]);
}

/** The viewpoints that a version serves: a cell of the arrangement, or an interval of the boundary. */
export function placeShapes(look: Look, version: number): Mark[] {
  const { finding } = look;
  if (finding.solver === 'arrangement') return [region(cellShape(look, finding.structure, version).corners)];
  if (finding.solver !== 'intervals') return [];
  return [{ kind: 'path', xy: intervalPath(look, finding.structure, version).flat() }];
}

function cellLayer(layer: AddLayer, { polygon }: Mesh, cell: number, corners: XY[]): Layer[] {
  const span = ({ minX, minY, maxX, maxY }: Box): number => Math.max(maxX - minX, maxY - minY);
  const small = corners.length > 0 && span(boxOf(corners)!) < SMALL_CELL * span(polygon.box);
  const ring: Mark = {
    kind: 'points',
    id: CELL_FINDER,
    xy: centreOf(corners),
    label: `cell ${cell}`,
    style: { marker: 'ring', radius: 17 },
  };
  return layer('cell', `Cell ${cell}`, CELL, [region(corners), ...(small ? [ring] : [])]);
}

/** Where a look-up placed the viewpoint in its structure; or with `version`, another place there. */
export function placeLayers(layer: AddLayer, look: Look, version?: number): Layer[] {
  const { mesh, finding } = look;
  if (finding.solver === 'arrangement') {
    const cell = version ?? finding.version;
    const { structure } = finding;
    const tile = structure.extent ? cut(mesh, extentOf(look, structure)).corners : [];
    return [
      ...cellLayer(layer, mesh, cell, cellShape(look, structure, cell).corners),
      ...layer('tile', 'Its tile', TILE, [region(tile)]),
    ];
  }
  if (finding.solver === 'intervals') {
    const { structure } = finding;
    const interval = version ?? finding.version;
    const ends = Array.from({ length: intervalCount(structure) + 1 }, (_, i) => intervalStart(look, structure, i)[0]);
    return [
      ...layer('interval', `Interval ${interval}`, { stroke: PLACE, width: 6 }, placeShapes(look, interval)),
      ...layer('intervals', 'Ends of the intervals', { stroke: PLACE, marker: 'diamond' }, [
        { kind: 'points', xy: ends.flat() },
      ]),
    ];
  }
  if (finding.solver !== 'cutting') return [];
  const cells = finding.cells.map((cell, level) => ({
    ...region(cuttingCell(look, finding.structure, cell)),
    style: cell.tree ? CELL : undefined,
    tooltip: `Cell at level ${level} of the cutting\ninside ${counted(cell.inside.length, 'more cone')}, crossed by ${cell.crossing}`,
  }));
  return layer('cutting', "The cutting's cells", { ...CELL, fillOpacity: 0.02, width: 1 }, cells);
}

/** One element, lit, with its cone. */
export function entryLayers(look: Look, key: number): Layer[] {
  const { mesh, cones } = look;
  const layer = layersIn('Element');
  const name = nameItem(itemOf(mesh, cones, key));
  const cone: Style = { stroke: 'visible', fill: 'visible', fillOpacity: 0.22 };
  const shapes = keyShapes(mesh, cones, [key]).map((shape) => ({ ...shape, label: name }));
  return [
    ...layer('entry.cone', '', cone, [region(coneOfKey(look, key))]),
    ...layer(
      'entry',
      '',
      { stroke: 'visible', width: 6, radius: 7 },
      shapes.filter(({ xy }) => xy.length > 0),
    ),
  ].map((lit) => ({ ...lit, order: lit.order! + 1 }));
}
