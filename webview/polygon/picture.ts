// Draws the polygon that queries look inside, and the element that is selected or under the pointer.

import { edgeEnds, type Element, exists, type Polygon, vertexAt } from '../../src/protocol/polygon';
import { type Layer, ORDER, type Mark } from '../../src/scene/scene';
import type { App } from '../app';
import { watch } from '../signal';
import { outlineOf } from './snap';

/** Vertices get markers while no more than this many are in view. */
const MAX_MARKED = 250;

export function installPicture(app: App): void {
  let marked = false;
  const crowded = (): boolean => app.camera.view.value.visiblePoints(app.shown?.xy ?? []).length > MAX_MARKED;
  const draw = (): void => {
    marked = !crowded();
    app.layers.set('polygon', app.shown ? polygonLayers(app.shown, app.options.value.outerRingOnly, marked) : []);
  };
  watch([app.polygon, app.draft, app.options], draw);
  app.camera.view.on(() => marked === crowded() && draw());

  watch([app.polygon, app.draft, app.selection], () => highlight(app, 'selection', app.selection.value, 1));
  watch([app.polygon, app.hover], () => highlight(app, 'hover', app.hover.value?.element, 0.6));
}

/** The part of a polygon that queries see. */
export function outlineInUse(polygon: Polygon, outerRingOnly: boolean): Mark {
  if (!outerRingOnly || polygon.ringStarts.length < 2) return outlineOf(polygon);
  return { kind: 'region', xy: polygon.xy.slice(0, 2 * polygon.ringStarts[1]) };
}

function polygonLayers(polygon: Polygon, outerRingOnly: boolean, marked: boolean): Layer[] {
  const outline = outlineOf(polygon);
  const inUse = outlineInUse(polygon, outerRingOnly);
  const leftOut: Mark[] = inUse.xy === outline.xy ? [] : [{ ...outline, style: { stroke: 'muted', dash: 'dotted' } }];
  return [
    {
      id: 'polygon.interior',
      order: ORDER.interior,
      style: { stroke: 'none', fill: 'interior', fillOpacity: 0.8 },
      shapes: [inUse],
    },
    {
      id: 'polygon.boundary',
      order: ORDER.boundary,
      fit: true,
      style: { stroke: 'wall' },
      shapes: [...leftOut, inUse],
    },
    {
      id: 'polygon.vertices',
      order: ORDER.overlay - 1,
      style: { stroke: 'wall', radius: 2.25 },
      shapes: marked ? [{ kind: 'points', xy: polygon.xy }] : [],
    },
    {
      id: 'polygon.labels',
      title: 'Vertex labels',
      group: 'Canvas',
      order: ORDER.boundary,
      style: { stroke: 'wall', marker: 'dot', radius: 3.5 },
      shapes: [{ ...outline, pointLabels: { from: 0 }, style: { width: 0, marker: 'none' } }],
    },
  ];
}

function highlight(app: App, id: string, element: Element | undefined, opacity: number): void {
  const polygon = app.shown;
  if (!polygon || !element || !exists(polygon, element)) return app.layers.set(id, []);
  const shape: Mark =
    'vertex' in element
      ? { kind: 'points', xy: vertexAt(polygon, element.vertex), style: { marker: 'ring', radius: 6, width: 2 } }
      : { kind: 'segments', xy: edgeEnds(polygon, element.edge).flat(), style: { width: 3.5 } };
  app.layers.set(id, [{ id, order: ORDER.handle, style: { stroke: 'selection', opacity }, shapes: [shape] }]);
}
