// Single-key shortcuts. Keys with Ctrl, Cmd or Alt belong to VS Code, and keys typed into a control belong to it.

const CONTROLS = 'input, textarea, vscode-text-field, vscode-dropdown';
const BUTTONS = 'button, vscode-button, vscode-checkbox';

export const isControl = (target: EventTarget | null): boolean =>
  target instanceof Element && !!target.closest(CONTROLS);

/** Returns false to pass the key on to earlier bindings. */
export type KeyAction = (event: KeyboardEvent) => boolean | void;

export class Keys {
  private readonly bindings: { keys: string[]; action: KeyAction }[] = [];

  constructor() {
    document.addEventListener('keydown', (event) => {
      const target = event.target as Element;
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isControl(target)) return;
      if ((event.key === 'Enter' || event.key === ' ') && target.closest(BUTTONS)) return;
      const key = event.key.toLowerCase();
      if (this.bindings.some(({ keys, action }) => keys.includes(key) && action(event) !== false)) {
        event.preventDefault();
      }
    });
  }

  /** Keys are named as in `KeyboardEvent.key`. The latest binding of a key is tried first. */
  bind(keys: string | string[], action: KeyAction): void {
    this.bindings.unshift({ keys: [keys].flat().map((key) => key.toLowerCase()), action });
  }
}
