// The webview's side of the testing feature.

import type { App } from '../app';

export function installTesting(app: App): void {
  void app;
}
