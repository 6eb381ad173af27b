// The controls. This is the only file that imports the toolkit, which is no longer maintained and may need replacing.

import {
  type Button,
  type Checkbox,
  type Dropdown,
  provideVSCodeDesignSystem,
  type TextField,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';
import { type Attributes, type Child, h, icon } from './dom';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeTextField(),
);

export type { Button, Checkbox, Dropdown, TextField };

function control<T>(tag: string, attributes: Attributes, ...children: Child[]): T {
  return h(tag as 'div', attributes, ...children) as T;
}

export function button(text: string, onclick: () => void, appearance: 'primary' | 'secondary' = 'secondary'): Button {
  return control('vscode-button', { appearance, onclick }, text);
}

/** `name` is a codicon. The key, if there is one, is only shown: see `Keys`. */
export function iconButton(name: string, label: string, onclick: () => void, key?: string): Button {
  const title = key ? `${label} (${key})` : label;
  return control('vscode-button', { appearance: 'icon', 'aria-label': label, title, onclick }, icon(name));
}

/** Shows an icon button as switched on or off. */
export function setPressed(toggle: Button, pressed: boolean): void {
  toggle.setAttribute('aria-pressed', String(pressed));
}

export function checkbox(checked: boolean, changed: (checked: boolean) => void, ...label: Child[]): Checkbox {
  const box = control<Checkbox>('vscode-checkbox', { checked }, ...label);
  // The toolkit also fires when it first applies the attribute.
  box.addEventListener('change', () => box.checked !== checked && changed((checked = box.checked)));
  return box;
}

export function dropdown(
  label: string,
  options: readonly { value: string; text: string; title?: string }[],
  changed: (value: string) => void,
): Dropdown {
  const list: Dropdown = control(
    'vscode-dropdown',
    { 'aria-label': label, title: label, onchange: () => changed(list.value) },
    ...options.map(({ value, text, title }) =>
      control<HTMLElement>('vscode-option', { value, title, 'aria-label': text }, text),
    ),
  );
  return list;
}

/** Writes a note beside an option in the open list. The closed list shows the option's own text alone. */
export function describeOption(list: Dropdown, value: string, note: string, discouraged: boolean): void {
  const option = list.querySelector(`vscode-option[value="${value}"]`)!;
  option.setAttribute('aria-description', note);
  option.classList.toggle('discouraged', discouraged);
}

export function textField(label: string, placeholder: string, entered: (text: string) => void): TextField {
  const name = h('span', { class: 'for-screen-readers' }, label);
  const field = control<TextField>('vscode-text-field', { placeholder, title: label }, name);
  field.addEventListener('keydown', (event) => event.key === 'Enter' && entered(field.value));
  return field;
}
