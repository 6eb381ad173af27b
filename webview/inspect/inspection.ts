// What the inspector's parts share: the current query's trace, the selected row, and the chosen look-up.

import type { CellRef, InspectorTab, LookSummary, Picture, TraceSummary } from '../../src/protocol/inspect';
import { exists, type Viewpoint } from '../../src/protocol/polygon';
import type { App } from '../app';
import { callWorker, remembered } from '../host';
import { Emitter, Signal } from '../signal';
import { fill, h } from '../ui/dom';
import type { Notice } from '../ui/layout';
import { button } from '../ui/toolkit';

/** Why there is nothing to show, and the ways out. */
export type Excuse = Pick<Notice, 'text' | 'actions'>;

export interface Tab {
  title: string;
  /** Kept between updates, so that its controls keep the focus. */
  element: HTMLElement;
  /** Whether the answer stays on the canvas under the tab's own layers. */
  keepsAnswer?: boolean;
  /** Fills the element, and returns what to draw. */
  update(viewpoint: Viewpoint): Promise<Picture | Excuse>;
}

export class Inspection {
  /** The worker's index has been replaced, and with it every id. */
  readonly invalidated = new Emitter();
  /** Something that the open tab shows has changed. */
  readonly changed = new Emitter();
  readonly tab = remembered<InspectorTab>('inspect.tab', 'trace');
  /** The tab that can be seen, if one can. */
  readonly showing = new Signal<InspectorTab | undefined>(undefined);
  /** A row of Ψ or of the balanced decomposition. */
  readonly selection = new Signal<string | undefined>(undefined);
  /** The node of Ψ at the step that is shown. */
  readonly currentNode = new Signal<number | undefined>(undefined);
  /** The look-up that the cell and version tabs are on, and a version of it other than the query's. */
  choice: { look?: number; passage?: number; cell?: CellRef } = {};
  private latest: { viewpoint: Viewpoint; trace: Promise<TraceSummary> } | undefined;

  constructor(readonly app: App) {
    const invalidate = (): void => {
      this.latest = undefined;
      this.choice = {};
      this.invalidated.fire();
    };
    app.polygon.on(invalidate);
    app.options.on(invalidate);
    app.viewpoint.on(() => (this.choice.cell = undefined));
  }

  get viewpoint(): Viewpoint | undefined {
    const [polygon, viewpoint] = [this.app.polygon.value, this.app.viewpoint.value];
    return polygon && viewpoint && exists(polygon, viewpoint) ? viewpoint : undefined;
  }

  /** Why the polygon cannot be inspected, if it cannot. */
  get polygonExcuse(): Excuse | undefined {
    const polygon = this.app.polygon.value;
    if (!polygon) return { text: 'There is no polygon to inspect yet.' };
    return polygon.valid ? undefined : { text: 'The polygon is not valid, so no index can be built. Repair it first.' };
  }

  trace(viewpoint: Viewpoint): Promise<TraceSummary> {
    if (this.latest?.viewpoint !== viewpoint) {
      this.latest = { viewpoint, trace: callWorker('inspect.trace', viewpoint) };
      this.latest.trace.catch(() => (this.latest = undefined));
    }
    return this.latest.trace;
  }

  choose(look: number, { passage }: LookSummary): void {
    this.choice = { look, passage };
  }

  /** Without a cell, goes back to the viewpoint's. */
  showCell(cell?: CellRef): void {
    this.choice.cell = cell;
    this.changed.fire();
  }
}

export const OUTSIDE: Excuse = { text: 'The viewpoint is outside the polygon, so the query consulted nothing.' };

/** Fills an element with an excuse, or hides it. */
export function showExcuse(element: HTMLElement, excuse: Excuse | undefined): void {
  element.hidden = !excuse;
  const actions = (excuse?.actions ?? []).map(({ text, run }, i) => button(text, run, i ? 'secondary' : 'primary'));
  fill(element, h('p', {}, excuse?.text), h('div', { class: 'controls' }, ...actions));
}
