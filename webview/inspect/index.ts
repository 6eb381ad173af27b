// The webview's side of the inspect feature.

import type { App } from '../app';

export function installInspect(app: App): void {
  void app;
}
