// Tools decide what the pointer does. One is active at a time; the first one added is where Escape leads.

import type { Action } from '../../src/protocol/actions';
import type { Element, Viewpoint } from '../../src/protocol/polygon';
import type { XY } from '../../src/scene/scene';
import { Signal, watch } from '../signal';
import type { Keys } from '../ui/keys';
import { iconButton, setPressed } from '../ui/toolkit';
import type { Picked } from '../../src/scene/pick';

export interface Pointer {
  screen: XY;
  /** In the plane, with no more digits than the zoom can show. */
  at: XY;
  /** The polygon's vertex or edge under the pointer. */
  element?: Element;
  /** The topmost shape of a pickable layer under the pointer. */
  picked?: Picked;
  /** Whether snapping is on, and not held off with Alt. */
  snapping: boolean;
  /** The place snapped to `element` while snapping, else `at`. */
  viewpoint: Viewpoint;
}

export interface Drag {
  move(pointer: Pointer): void;
  end?(pointer: Pointer): void;
  /** Escape was pressed. */
  cancel?(): void;
}

export interface Tool {
  id: string;
  /** Says what to do, at the foot of the canvas. */
  hint?: string;
  /** Without a button, a tool is started from code: a pick mode. */
  button?: { icon: string; title: string; key: string; action: Action };
  /** A CSS cursor. Default `crosshair`. */
  cursor?(pointer: Pointer): string | undefined;
  click?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Gets the pointer as it was when pressed. Without a drag, the view pans. */
  drag?(start: Pointer): Drag | undefined;
  /** Another tool became active. */
  leave?(): void;
}

export class Tools {
  readonly active = new Signal<Tool>({ id: 'none' });
  private readonly all: Tool[] = [];

  constructor(
    private readonly slot: HTMLElement,
    private readonly keys: Keys,
  ) {
    keys.bind('Escape', () => this.active.value !== this.all[0] && this.use());
  }

  add(tool: Tool): void {
    this.all.push(tool);
    if (this.all.length === 1) this.use();
    if (!tool.button) return;
    const { icon, title, key, action } = tool.button;
    const toggle = iconButton(icon, title, () => this.use(tool), key);
    watch([this.active], () => setPressed(toggle, this.active.value === tool));
    this.slot.append(toggle);
    this.keys.on(action, () => this.use(tool));
  }

  /** Takes a tool, which need not have been added, or the id of one that has. Without either, goes back to the first. */
  use(tool?: Tool | string): void {
    const next = (typeof tool === 'string' ? this.all.find(({ id }) => id === tool) : tool) ?? this.all[0];
    const previous = this.active.value;
    if (next === previous) return;
    this.active.value = next;
    previous.leave?.();
  }
}
