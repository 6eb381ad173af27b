// The webview's side of the debug feature.

import type { App } from '../app';

export function installDebug(app: App): void {
  void app;
}
