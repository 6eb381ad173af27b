// The workbench's theme, as the canvas needs it.

import { cssColor } from '../../src/scene/palette';
import type { Color, ThemeKind } from '../../src/scene/scene';
import { Signal } from '../signal';

export interface Theme {
  kind: ThemeKind;
  font: string;
  color(color: Color): string;
}

function read(): Theme {
  const kind = (document.body.dataset.vscodeThemeKind?.replace('vscode-', '') ?? 'dark') as ThemeKind;
  const style = getComputedStyle(document.documentElement);
  const background = style.getPropertyValue('--vscode-editor-background');
  return {
    kind,
    font: style.getPropertyValue('--vscode-font-family') || 'sans-serif',
    color: (color) => (color === 'background' && background) || cssColor(color, kind),
  };
}

export const theme = new Signal(read());

new MutationObserver(() => (theme.value = read())).observe(document.body, {
  attributeFilter: ['data-vscode-theme-kind', 'data-vscode-theme-id'],
});
