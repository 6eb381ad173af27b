// What the parts of this folder share: how a shape is named, coloured and switched off, and finding one by its place.

import { type Sheet, type SheetShape, titleOf as titleOfShape } from '../../src/protocol/sheet';
import { counted } from '../../src/protocol/wording';
import { isInside, nearestSide } from '../../src/scene/pick';
import type { Box, Color, Mark, XY } from '../../src/scene/scene';
import { boxOfShape } from '../../src/scene/shape-marks';
import type { App } from '../app';

const EDGE_REACH = 5;
/** The legend's toggle for all the shapes of a saved case. */
export const INPUT_LAYER = 'case.input';

/** A file's overlays count from 0, after its own polygon. */
const numberOf = (sheet: Sheet, index: number): number => index - Number(sheet.hasOwnPolygon);

export const layerIdOf = (sheet: Sheet, index: number): string => `overlay.${numberOf(sheet, index)}`;

export const titleOf = (sheet: Sheet, index: number): string =>
  titleOfShape(sheet.shapes[index], numberOf(sheet, index));

export function colorOf(sheet: Sheet, index: number): Color {
  const { color, solid } = sheet.shapes[index];
  if (solid) return 'wall';
  return color ? { css: color } : { series: numberOf(sheet, index) + 1 };
}

/** `10 vertices, 1 hole`. */
export function summaryOf({ kind, xy, ringStarts, faces = [], radius }: SheetShape): string {
  const count = xy.length / 2;
  const vertices = counted(count, 'vertex', 'vertices');
  if (kind === 'polygon')
    return ringStarts.length > 1 ? `${vertices}, ${counted(ringStarts.length - 1, 'hole')}` : vertices;
  if (kind === 'path') return counted(count, 'point');
  if (kind === 'mesh') return `${counted(faces.length, 'face')}, ${vertices}`;
  if (kind === 'circle') return `radius ${radius}`;
  if (kind === 'points' || kind === 'segments')
    return kind === 'points' ? counted(count, 'point') : counted(count / 2, 'segment');
  return kind;
}

export const captionOf = (sheet: Sheet, index: number): string =>
  [titleOf(sheet, index), summaryOf(sheet.shapes[index])].filter(Boolean).join(': ');

export const isShown = (app: App, sheet: Sheet, index: number): boolean =>
  app.layers.isVisible({ id: layerIdOf(sheet, index) }) &&
  (!sheet.hasCase || app.layers.isVisible({ id: INPUT_LAYER }));

const boxes = new WeakMap<SheetShape, Box | undefined>();

export function boxAround(shape: SheetShape): Box | undefined {
  if (!boxes.has(shape)) boxes.set(shape, boxOfShape(shape));
  return boxes.get(shape);
}

/** The smallest polygon that is shown at a pixel, else one whose boundary is near it. */
export function polygonAt(app: App, sheet: Sheet, screen: XY): number | undefined {
  const view = app.camera.view.value;
  const [x, y] = view.toWorld(screen);
  const reach = EDGE_REACH / view.placement.scale;
  const near = sheet.shapes.flatMap((shape, index) => {
    const box = shape.kind === 'polygon' && !shape.solid ? boxAround(shape) : undefined;
    if (!box || Math.max(box.minX - x, x - box.maxX, box.minY - y, y - box.maxY) > reach) return [];
    const mark: Mark = { kind: 'region', xy: shape.xy, ringStarts: shape.ringStarts };
    const size = (box.maxX - box.minX) * (box.maxY - box.minY);
    return index === sheet.inside || isShown(app, sheet, index) ? { index, mark, size } : [];
  });
  near.sort((a, b) => Number(b.index === sheet.inside) - Number(a.index === sheet.inside) || a.size - b.size);
  // A click on the boundary of the polygon in use is a viewpoint there, though a neighbour may share that boundary.
  const touches = ({ mark }: { mark: Mark }): boolean => nearestSide(mark, view, screen, EDGE_REACH) >= 0;
  const holds = (one: (typeof near)[number]): boolean =>
    isInside(one.mark, view, screen) || (one.index === sheet.inside && touches(one));
  return (near.find(holds) ?? near.find(touches))?.index;
}
