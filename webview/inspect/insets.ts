// Magnified insets for a tile or a cell that is too small to make out on the canvas. A click zooms the canvas there.

import { CELL_FINDER, type CloseUp } from '../../src/protocol/inspect';
import { vertexAt, vertexCount } from '../../src/protocol/polygon';
import { fitting, Projection } from '../../src/scene/projection';
import type { XY } from '../../src/scene/scene';
import { rounded } from '../../src/protocol/wording';
import type { App } from '../app';
import { ulpAt } from '../canvas/camera';
import { paintLayer } from '../canvas/paint';
import { theme } from '../canvas/theme';
import type { Signal } from '../signal';
import { fill, h } from '../ui/dom';

/** An inset's side, as a share of the canvas's width or height, and its limits in pixels. */
const SHARE = 0.36;
const [SMALLEST, LARGEST] = [84, 180];
/** An inset spans at least this many doubles. */
const FEWEST_ULPS = 8;
const MARGIN = 12;
/** Vertices that are tried for being under the insets. */
const SAMPLE = 2000;

export function installInsets(app: App, closeUps: Signal<CloseUp[]>): void {
  const row = h('div', { class: 'insets' });
  app.layout.stage.after(row);
  let frame: number | undefined;
  const paint = (): void => {
    frame = undefined;
    const { width, height, placement } = app.camera.view.value;
    const size = Math.round(Math.max(SMALLEST, Math.min(LARGEST, SHARE * Math.min(width, height))));
    const insets = closeUps.value.flatMap((closeUp, i) => {
      const view = viewOf(closeUp, size, placement.yDown);
      const needed = closeUp.width * placement.scale < closeUp.pixels && view.placement.scale > 1.5 * placement.scale;
      return needed ? [inset(app, closeUp, view, i === closeUps.value.length - 1)] : [];
    });
    fill(row, ...insets);
    if (insets.length > 0) row.dataset.corner = emptiestCorner(app, insets.length * (size + MARGIN), size + 2 * MARGIN);
  };
  for (const source of [closeUps, app.camera.view, app.layers.changed, theme])
    source.on(() => (closeUps.value.length > 0 || row.firstChild) && (frame ??= requestAnimationFrame(paint)));
}

/** Where insets of this size cover the least of the polygon, and never the viewpoint if that can be helped. */
function emptiestCorner({ camera, polygon, answer }: App, wide: number, high: number): string {
  const view = camera.view.value;
  const covered: Record<string, number> = { 'bottom right': 0, 'bottom left': 0, 'top right': 0, 'top left': 0 };
  const count = (point: XY, weight: number): void => {
    const [x, y] = view.toScreen(point);
    const near = { left: x < wide, right: x > view.width - wide, top: y < high, bottom: y > view.height - high };
    for (const corner in view.shows(x, y) ? covered : {})
      if (corner.split(' ').every((side) => near[side as keyof typeof near])) covered[corner] += weight;
  };
  const vertices = polygon.value ? vertexCount(polygon.value) : 0;
  for (let i = 0; i < vertices; i += Math.ceil(vertices / SAMPLE)) count(vertexAt(polygon.value!, i), 1);
  if (answer.value?.view) count(answer.value.view.at, SAMPLE);
  return Object.keys(covered).reduce((best, corner) => (covered[corner] < covered[best] ? corner : best));
}

function viewOf({ box }: CloseUp, size: number, yDown?: boolean): Projection {
  const placement = fitting(box, size, size);
  const finest = size / (FEWEST_ULPS * ulpAt([placement.x, placement.y]));
  return new Projection(
    { ...placement, yDown, scale: box.maxX > box.minX ? Math.min(placement.scale, finest) : finest },
    size,
    size,
  );
}

function inset(app: App, { title }: CloseUp, view: Projection, closest: boolean): HTMLElement {
  const pixels = Math.round(view.width * window.devicePixelRatio);
  const canvas = h('canvas', { width: pixels, height: pixels });
  canvas.style.width = canvas.style.height = `${view.width}px`;
  const context = canvas.getContext('2d')!;
  context.scale(pixels / view.width, pixels / view.height);
  for (const layer of app.layers.visible) {
    const shapes = layer.shapes.filter(({ id }) => !closest || id !== CELL_FINDER);
    paintLayer(context, { ...layer, shapes }, view, theme.value);
  }
  const times = rounded(view.placement.scale / app.camera.view.value.placement.scale, 2);
  const label = `Zoom to ${title.toLowerCase()}`;
  const attributes = { 'aria-label': label, title: label, onclick: () => app.camera.fit(view.box, 16) };
  return h('button', attributes, canvas, h('span', {}, `${title} · ${times}×`));
}
