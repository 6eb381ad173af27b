// Listens to debuggers from the start, and loads watches and logs when there first are any.

import { showFailure } from '../messages';
import { once, type Sightline } from '../sightline';
import { FileSource } from '../viewer';
import { DEBUG_COMMANDS, STORED_WATCHES } from './names';
import { Pauses } from './pauses';

export function registerDebug(sightline: Sightline): void {
  const pauses = new Pauses();
  const loaded = once(async () => (await import('./commands')).startDebug(sightline, pauses));
  sightline.lazyCommands(DEBUG_COMMANDS, async () => (await loaded()).commands);
  sightline.own(
    pauses,
    pauses.onDidPrint((printed) => loaded().then(({ logs }) => logs.take(printed))),
    sightline.canvases.onDidOpen((canvas) => {
      const { source } = canvas;
      if (!(source instanceof FileSource)) return;
      const show = (): Promise<unknown> =>
        loaded()
          .then(({ showLog }) => showLog(canvas, source.uri.fsPath))
          .catch(showFailure);
      canvas.subscriptions.push(source.onDidFindLog(show));
    }),
  );
  if (sightline.context.workspaceState.get(STORED_WATCHES, []).length > 0) loaded().catch(showFailure);
}
