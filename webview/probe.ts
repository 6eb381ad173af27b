// A read-only window on the canvas, for tests and scripts that drive the workbench. A canvas has no DOM to query.

import type { XY } from '../src/scene/scene';
import type { App } from './app';

export function installProbe(app: App): void {
  const probe = {
    scene: () => app.scene,
    state: () => app.state,
    version: () => app.polygon.value?.version,
    hasShapes: () => app.sheet.value !== undefined,
    tracks: () => app.tracks.value,
    options: () => app.options.value,
    acted: () => app.keys.acted,
    labels: () => app.renderer.labels.map((label) => label.text),
    toScreen: (point: XY) => app.camera.view.value.toScreen(point),
    pixel(point: XY): number[] {
      const [x, y] = probe.toScreen(point).map((at) => Math.floor(at * window.devicePixelRatio));
      return [...app.renderer.snapshot().getContext('2d')!.getImageData(x, y, 1, 1).data.slice(0, 3)];
    },
  };
  Object.assign(window, { sightline: probe });
}
