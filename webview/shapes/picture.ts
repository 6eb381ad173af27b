// Draws a text's shapes, but for the polygon that queries look inside. Where too many are in view to draw one by one,
// all are drawn as plain outlines.

import type { Sheet } from '../../src/protocol/sheet';
import { type Box, boxOf, type Layer, ORDER } from '../../src/scene/scene';
import { followsView, marksOf, mergedMarks, styleOfShape } from '../../src/scene/shape-marks';
import type { App } from '../app';
import { type Signal, watch } from '../signal';
import { boxAround, captionOf, colorOf, isShown, layerIdOf, polygonAt } from './sheet';

const MAX_APART = 1500;
/** Up to this many shapes in view, they get names, markers and indices. */
const MAX_LETTERED = 24;

const meet = (a: Box, b: Box): boolean => a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export function installShapePicture(app: App, selected: Signal<number | undefined>, indexed: Signal<boolean>): void {
  let shown: number[] = [];
  let merged: Layer | undefined;
  /** What was drawn last, as far as it depends on the view. */
  let drawn = '';
  const draw = (force: boolean): void => {
    const sheet = app.sheet.value;
    if (!sheet) return app.layers.set('overlays', []);
    const view = app.camera.view.value;
    const { box } = view;
    const inView = shown.filter((index) => {
      const shape = sheet.shapes[index];
      const around = boxAround(shape);
      return shape.kind === 'ray' || shape.kind === 'line' || (around !== undefined && meet(around, box));
    });
    const crowded = inView.length > MAX_APART;
    const listed = crowded ? [] : shown.length > MAX_APART ? inView : shown;
    const lettered = inView.length <= MAX_LETTERED;
    const state = `${crowded} ${lettered} ${listed === shown || listed}`;
    if (!force && state === drawn && !listed.some((index) => followsView(sheet.shapes[index]))) return;
    drawn = state;
    const layers = listed.map((index): Layer => {
      const shape = sheet.shapes[index];
      const detailed = (lettered && !shape.solid) || index === selected.value;
      const style = styleOfShape(shape, colorOf(sheet, index));
      if (!detailed && shape.kind !== 'points' && shape.kind !== 'label')
        Object.assign(style, { width: shape.solid ? 1.5 : 1, marker: 'none' });
      if (index === selected.value) style.width = 3;
      const lettering = {
        title: captionOf(sheet, index),
        named: detailed,
        indexed: detailed && indexed.value,
      };
      // The view from inside one polygon is drawn over its neighbours, and under a file's overlays.
      const order = shape.solid
        ? ORDER.boundary
        : shape.kind === 'polygon' && !sheet.hasOwnPolygon
          ? ORDER.structure - 1
          : ORDER.overlay;
      return { id: layerIdOf(sheet, index), order, pickable: true, style, shapes: marksOf(shape, view, lettering) };
    });
    if (crowded)
      merged ??= {
        id: 'shapes.all',
        style: { stroke: { series: 1 }, width: 1, radius: 2 },
        shapes: mergedMarks(
          shown.map((index) => sheet.shapes[index]),
          view,
        ),
      };
    app.layers.set('overlays', crowded ? [merged!] : layers);
  };

  watch([app.sheet, app.layers.toggles], () => {
    const sheet = app.sheet.value;
    const isPolygonInUse = (index: number): boolean =>
      index === sheet!.inside && sheet!.shapes[index].kind === 'polygon' && !sheet!.shapes[index].solid;
    shown = [...(sheet?.shapes.keys() ?? [])].filter((index) => !isPolygonInUse(index) && isShown(app, sheet!, index));
    merged = undefined;
    app.layers.set('shapes.extent', sheet ? extentLayers(sheet, shown) : []);
    draw(true);
  });
  watch([selected, indexed], () => draw(true));
  app.camera.view.on(() => draw(false));
  app.tooltipHooks.push(({ screen }) => {
    const sheet = app.sheet.value;
    const index = sheet && drawn.startsWith('true') ? polygonAt(app, sheet, screen) : undefined;
    return index === undefined ? undefined : captionOf(sheet!, index);
  });
}

/** Nothing to see: it tells "Fit" how far the shapes reach, which for rays and culled shapes their marks cannot. */
function extentLayers({ shapes }: Sheet, shown: number[]): Layer[] {
  const corners = ({ minX, minY, maxX, maxY }: Box): number[] => [minX, minY, maxX, maxY];
  const box = boxOf(shown.flatMap((index) => boxAround(shapes[index]) ?? []).map(corners));
  return box
    ? [{ id: 'shapes.extent', fit: true, style: { stroke: 'none' }, shapes: [{ kind: 'points', xy: corners(box) }] }]
    : [];
}
