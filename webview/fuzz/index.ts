// The webview's side of the fuzz feature.

import type { App } from '../app';

export function installFuzz(app: App): void {
  void app;
}
