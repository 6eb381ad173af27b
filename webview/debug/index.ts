// The watches of a paused program: their panel, the scrubber under the canvas, and a view that follows their growth.

import './debug.css';
import { watchLayerId, type WatchList } from '../../src/protocol/debug';
import type { Box } from '../../src/scene/scene';
import type { App } from '../app';
import { host } from '../host';
import { Signal, watch } from '../signal';
import { installWatchPanel } from './panel';
import { installScrubber } from './scrubber';

export function installDebug(app: App): void {
  const list = new Signal<WatchList | undefined>(undefined);
  host.handle('debug.list', (next) => void (list.value = next));
  installWatchPanel(app, list);
  installScrubber(app, list);
  if (!app.editable) followQueriedRing(app, list);

  // A user who could see everything still can after a step. One who has zoomed in is left there.
  let before: Box | undefined;
  list.on(() => {
    const { extent } = app.layers;
    const view = app.camera.view.value.box;
    if (!extent) return;
    const wasPoint = before && before.minX === before.maxX && before.minY === before.maxY;
    if (wasPoint || (before && contains(view, before) && !contains(view, extent))) app.fit();
    before = extent;
  });
}

/** On the watches' own canvas the polygon is one of them: it has that watch's labels, and is hidden with it. */
function followQueriedRing(app: App, list: Signal<WatchList | undefined>): void {
  const { layers } = app;
  watch([list, layers.toggles], () => {
    if (!list.value) return;
    if (!('polygon.labels' in layers.toggles.value)) layers.setVisible('polygon.labels', false);
    const queried = list.value.rows.find(({ ring }) => ring?.queried);
    const shown = !queried || layers.isVisible({ id: watchLayerId(queried.expression) });
    for (const id of ['polygon.interior', 'polygon.boundary', 'polygon.vertices'])
      if (layers.isVisible({ id }) !== shown) layers.setVisible(id, shown);
  });
}

const contains = (outer: Box, inner: Box): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;
