// A timeline of watches or of a log: its picture, its scrubber, and for watches their panel.

import './debug.css';
import { watchLayerId, type WatchList } from '../../src/protocol/debug';
import type { App } from '../app';
import { host } from '../host';
import { Signal } from '../signal';
import { installLog } from '../timeline/log';
import { installTrackPicture } from '../timeline/picture';
import { Scrubber } from '../timeline/scrubber';
import { icon } from '../ui/dom';
import { installWatchPanel } from './panel';

export function installDebug(app: App): void {
  const list = new Signal<WatchList | undefined>(undefined);
  const scrubber = new Scrubber(app);
  installWatchPanel(app, list);
  installTrackPicture(app);
  installLog(app, scrubber);
  host.handle('debug.list', (next) => {
    list.value = next;
    app.tracks.value = next?.tracks ?? [];
    scrubber.show(next?.stop, 'Stop', (index) => host.notify('debug.scrub', index));
    app.layout.note(
      'stale',
      next?.stale && icon('history'),
      next?.stale && `${next.stale} This is stop ${next.stop?.number}.`,
    );
    if (app.editable) return;
    app.layout.stage.classList.toggle('stale', Boolean(next?.stale));
    // The polygon here is one of the watches, which has labels of its own.
    if (!('polygon.labels' in app.layers.toggles.value)) app.layers.setVisible('polygon.labels', false);
  });

  // A click in a watched ring looks inside it.
  app.clickHooks.push(({ picked, at }) => {
    const row = list.value?.rows.find(({ expression, ring }) => ring && picked?.layer.id === watchLayerId(expression));
    if (!row || app.editable || app.polygon.value || app.tools.active.value.id !== 'query') return false;
    void host.call('debug.act', row.expression, 'look').then(() => (app.viewpoint.value = { point: at }));
    return true;
  });
}
