// The canvas's keys. Those that go by position, such as arrows, are handled here. Letters are VS Code's key bindings, and come
// back as actions. Keys with Ctrl, Cmd or Alt belong to VS Code, and keys typed into a control belong to it.

import type { Action } from '../../src/protocol/actions';
import { host } from '../host';

const CONTROLS = 'input, textarea, vscode-text-field, vscode-dropdown';
const BUTTONS = 'button, vscode-button, vscode-checkbox';

/** What the key is called on this keyboard. */
export const ALT = /Mac/.test(navigator.userAgent) ? 'Option' : 'Alt';

export const isControl = (target: EventTarget | null): boolean =>
  target instanceof Element && !!target.closest(CONTROLS);

/** Returns false to pass the key on to earlier bindings. */
export type KeyAction = (event: KeyboardEvent) => boolean | void;

export class Keys {
  /** How many actions have come, for scripts that must wait for one. */
  acted = 0;
  private readonly bindings: { keys: string[]; action: KeyAction }[] = [];
  private readonly actions = new Map<Action, () => unknown>();

  constructor() {
    document.addEventListener('keydown', (event) => {
      const target = event.target as Element;
      if (event.key.length === 1 && !event.repeat) host.notify('heardKey');
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      if (isControl(target)) {
        // VS Code hears every key that reaches the window, and cannot tell that this one is text.
        if (event.key.length === 1 && !target.matches('[type=range]')) event.stopPropagation();
        return;
      }
      if ((event.key === 'Enter' || event.key === ' ') && target.closest(BUTTONS)) return;
      if (this.bindings.some(({ keys, action }) => keys.includes(event.key) && action(event) !== false)) {
        event.preventDefault();
      }
    });
    host.handle('act', (action) => {
      this.actions.get(action)?.();
      this.acted++;
    });
  }

  /** Keys are named as in `KeyboardEvent.key`. The latest binding of a key is tried first. */
  bind(keys: string | string[], action: KeyAction): void {
    this.bindings.unshift({ keys: [keys].flat(), action });
  }

  on(action: Action, run: () => unknown): void {
    this.actions.set(action, run);
  }
}
