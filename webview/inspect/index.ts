// The inspector in the webview: structure layers, the selected row, Ψ as a tree, and the panel that explains a query.

import './inspect.css';
import type { App } from '../app';
import { watch } from '../signal';
import { Inspection } from './inspection';
import { installPanel } from './panel';
import { installPsiTree } from './psi-tree';
import { installSelection } from './selection';
import { installStructures } from './structures';

export function installInspect(app: App): void {
  const inspection = new Inspection(app);
  for (const install of [installStructures, installSelection, installPanel, installPsiTree]) install(inspection);
  watch([app.polygon], () => (app.layout.toolbar.features.hidden = !app.polygon.value));
}
