// Keeps the picture up to date, at most once a frame. Layers are split among stacked canvases by their order, so that
// dragging the viewpoint repaints the region and the handles but not the polygon.

import { type Label, LABEL_SIZE, LabelPlacer } from '../../src/scene/labels';
import type { Projection } from '../../src/scene/projection';
import { type Layer, ORDER } from '../../src/scene/scene';
import { noteTime } from '../timing';
import { h } from '../ui/dom';
import type { Camera } from './camera';
import { gridLabels, paintGrid } from './grid';
import { type Layers, orderOf } from './layers';
import { paintLayer } from './paint';
import { theme } from './theme';

export const GRID = {
  id: 'grid',
  title: 'Grid',
  group: 'Canvas',
  style: { stroke: 'muted', width: 1 },
  shapes: [],
} as const;

/** Where each canvas's share of the drawing order ends. */
const SHEET_ENDS = [ORDER.region, ORDER.region + 5, ORDER.handle, Infinity];
/** The labels of all layers go on the one under the handles, which a drag leaves alone. */
const LABEL_SHEET = 2;

interface Sheet {
  context: CanvasRenderingContext2D;
  /** What it was last painted from. */
  inputs: unknown[];
}

export class Renderer {
  /** The labels that found room in the last frame. */
  labels: readonly Label[] = [];
  private readonly sheets: Sheet[];
  private frame: number | undefined;

  constructor(
    private readonly stage: HTMLElement,
    private readonly layers: Layers,
    private readonly camera: Camera,
  ) {
    this.sheets = SHEET_ENDS.map(() => ({ context: stage.appendChild(h('canvas')).getContext('2d')!, inputs: [] }));
    layers.set('grid', [GRID]);
    for (const source of [layers.changed, camera.view, theme]) source.on(() => this.schedule());
    new ResizeObserver(() => this.paint()).observe(stage);
    this.followPixelRatio();
  }

  /** The picture as one bitmap, at the screen's resolution, on the theme's background. */
  snapshot(): HTMLCanvasElement {
    this.paint();
    const { width, height } = this.sheets[0].context.canvas;
    const context = h('canvas', { width, height }).getContext('2d')!;
    context.fillStyle = theme.value.color('background');
    context.fillRect(0, 0, width, height);
    for (const sheet of this.sheets) context.drawImage(sheet.context.canvas, 0, 0);
    return context.canvas;
  }

  private schedule(): void {
    this.frame ??= requestAnimationFrame(() => this.paint());
  }

  /** The ratio changes without a resize when the window moves to another screen. */
  private followPixelRatio(): void {
    const changed = (): void => {
      this.schedule();
      this.followPixelRatio();
    };
    matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
  }

  private paint(): void {
    const started = performance.now();
    const { clientWidth, clientHeight } = this.stage;
    const shown = clientWidth > 0 && clientHeight > 0;
    if (shown) this.camera.resize(clientWidth, clientHeight);
    cancelAnimationFrame(this.frame ?? 0);
    this.frame = undefined;
    if (!shown) return;
    const view = this.camera.view.value;
    const visible = this.layers.visible;
    const labelled = visible.filter(({ shapes }) => shapes.some((shape) => shape.label || shape.pointLabels));
    const grid = this.layers.isVisible(GRID);
    this.sheets.forEach((sheet, index) => {
      const hasLabels = index === LABEL_SHEET;
      const own = visible.filter((layer) => SHEET_ENDS.findIndex((end) => orderOf(layer) < end) === index);
      const inputs = [view, theme.value, window.devicePixelRatio, grid, ...own, ...(hasLabels ? labelled : [])];
      if (inputs.length === sheet.inputs.length && inputs.every((input, i) => input === sheet.inputs[i])) return;
      sheet.inputs = inputs;
      clear(sheet.context, view);
      if (index === 0 && grid) paintGrid(sheet.context, view, theme.value);
      for (const layer of own) paintLayer(sheet.context, layer, view, theme.value);
      if (hasLabels) this.paintLabels(sheet.context, labelled, view, grid);
    });
    noteTime('paint', started);
  }

  private paintLabels(context: CanvasRenderingContext2D, layers: Layer[], view: Projection, grid: boolean): void {
    context.font = `${LABEL_SIZE}px ${theme.value.font}`;
    const placer = new LabelPlacer(view, (text) => context.measureText(text).width);
    placer.addLayers(layers);
    this.labels = [...placer.labels];
    if (grid) for (const label of gridLabels(view)) placer.add({ ...label, color: 'muted' });
    context.textBaseline = 'top';
    context.lineJoin = 'round';
    context.lineWidth = 3;
    context.strokeStyle = theme.value.color('background');
    for (const { text, x, y, color } of placer.labels) {
      context.fillStyle = theme.value.color(color);
      // Coloured text needs a firmer rim than grey to be read over a lit region.
      context.globalAlpha = color === 'wall' || color === 'muted' ? 0.35 : 0.85;
      context.strokeText(text, Math.round(x), Math.round(y) + 1);
      context.globalAlpha = 1;
      context.fillText(text, Math.round(x), Math.round(y) + 1);
    }
  }
}

function clear(context: CanvasRenderingContext2D, { width, height }: Projection): void {
  const { canvas } = context;
  const [columns, rows] = [width, height].map((size) => Math.round(size * window.devicePixelRatio));
  if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
  context.setTransform(columns / width, 0, 0, rows / height, 0, 0);
  context.clearRect(0, 0, width, height);
}
