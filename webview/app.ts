// Everything that the webview's features share: the page, the canvas, the polygon and the current query.

import type { BlameReport } from '../src/protocol/blame';
import type { Report } from '../src/protocol/judging';
import type { ViewState } from '../src/protocol/calls';
import type { Track } from '../src/protocol/debug';
import type { Answer, Element, EngineOptions, Limits, Polygon, Viewpoint } from '../src/protocol/polygon';
import { DEFAULT_OPTIONS, exists, positionOf } from '../src/protocol/polygon';
import type { Scene, XY } from '../src/scene/scene';
import type { Sheet } from '../src/protocol/sheet';
import type { Work } from '../src/protocol/work';
import { Camera } from './canvas/camera';
import { roundToPixel } from './canvas/grid';
import { Layers } from './canvas/layers';
import { pick } from '../src/scene/pick';
import { Renderer } from './canvas/renderer';
import { theme } from './canvas/theme';
import { type Drag, type Pointer, Tools } from './canvas/tools';
import { remembered } from './host';
import { elementNear, outlineOf, viewpointOn } from './polygon/snap';
import { Signal } from './signal';
import { Keys } from './ui/keys';
import { Layout } from './ui/layout';

export class App {
  /** False on a canvas that has no document. */
  readonly editable = document.body.dataset.editable === 'true';
  readonly layout = new Layout();
  readonly keys = new Keys();
  readonly camera = new Camera(() => this.layout.covered);
  readonly layers = new Layers();
  readonly renderer = new Renderer(this.layout.stage, this.layers, this.camera);
  readonly tools = new Tools(this.layout.toolbar.tools, this.keys);

  /** Of the latest text, whether or not it could be read. */
  textVersion = 0;
  /** The last shapes that could be read, and the polygon among them that queries look inside. */
  readonly sheet = new Signal<Sheet | undefined>(undefined);
  readonly polygon = new Signal<Polygon | undefined>(undefined);
  /** The shapes of a watch list or of a log, at the step that is shown. */
  readonly tracks = new Signal<readonly Track[]>([]);
  /** A saved case's output, and why it fails. */
  readonly output = new Signal<Report['output']>([]);
  readonly blame = new Signal<BlameReport | undefined>(undefined);
  /** The polygon as a gesture in progress would leave it. */
  readonly draft = new Signal<Polygon | undefined>(undefined);
  readonly options = new Signal<EngineOptions>(DEFAULT_OPTIONS);
  /** Set this to query. */
  readonly viewpoint = remembered<Viewpoint | undefined>('viewpoint', undefined);
  readonly limits = remembered<Limits | undefined>('limits', undefined);
  /** The index of the saved query that the viewpoint came from. */
  readonly savedQuery = remembered<number | undefined>('savedQuery', undefined);
  /** Follows the viewpoint, the polygon and the options, a moment behind. */
  readonly answer = new Signal<Answer | undefined>(undefined);
  /** Set while the engine is taking long. */
  readonly work = new Signal<Work | undefined>(undefined);
  readonly selection = new Signal<Element | undefined>(undefined);
  readonly snapping = remembered('snapping', true);
  /** Undefined while the pointer is off the canvas, or dragging. */
  readonly hover = new Signal<Pointer | undefined>(undefined);

  /** Tried before the active tool. A hook that returns true takes the click. */
  readonly clickHooks: ((pointer: Pointer) => boolean)[] = [];
  /** Tried before the active tool's own drag. */
  readonly handles: ((pointer: Pointer) => Drag | undefined)[] = [];
  /** Each may add lines to the tooltip. */
  readonly tooltipHooks: ((pointer: Pointer) => string | undefined)[] = [];

  /** What is drawn: the draft during a gesture, else the polygon. */
  get shown(): Polygon | undefined {
    return this.draft.value ?? this.polygon.value;
  }

  get scene(): Scene {
    const { box, width, height, placement } = this.camera.view.value;
    return { layers: this.layers.visible, view: box, width, height, theme: theme.value.kind, yDown: placement.yDown };
  }

  get state(): ViewState {
    const { viewpoint, savedQuery, selection, answer } = this;
    return {
      version: this.polygon.value?.version,
      viewpoint: viewpoint.value,
      limits: this.limits.value,
      savedQuery: savedQuery.value,
      selection: selection.value,
      answer: answer.value,
    };
  }

  fit(): void {
    const { extent } = this.layers;
    if (extent) this.camera.fit(extent);
  }

  selectQuery(index: number): void {
    const polygon = this.polygon.value;
    const query = polygon?.queries[index];
    if (!polygon || !query) return;
    this.lookAs(index);
    if (exists(polygon, query.viewpoint)) this.camera.reveal(positionOf(polygon, query.viewpoint));
  }

  /** Takes a saved query's viewpoint and limits. */
  lookAs(index: number): void {
    const { viewpoint, limits } = this.polygon.value!.queries[index];
    this.limits.value = limits;
    this.viewpoint.value = viewpoint;
    this.savedQuery.value = index;
  }

  click(pointer: Pointer): void {
    if (!this.clickHooks.some((hook) => hook(pointer))) this.tools.active.value.click?.(pointer);
  }

  pointerAt(screen: XY, withoutSnapping = false): Pointer {
    const view = this.camera.view.value;
    const { scale } = view.placement;
    const [x, y] = view.toWorld(screen);
    const at: XY = [roundToPixel(x, scale), roundToPixel(y, scale)];
    const polygon = this.polygon.value;
    const element = polygon && elementNear(outlineOf(polygon), view, screen);
    const snapping = this.snapping.value && !withoutSnapping;
    const viewpoint = element && snapping ? viewpointOn(polygon, element, [x, y], scale) : { point: at };
    const layers = this.layers.visible;
    return {
      screen,
      at,
      element,
      snapping,
      viewpoint,
      // Found only when asked for, which a drag never does.
      get picked() {
        return Object.defineProperty(this, 'picked', { value: pick(layers, view, screen) }).picked;
      },
    };
  }
}
