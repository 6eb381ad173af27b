// The step of a log that the extension sends, with its links to the log's line and to the source.

import type { App } from '../app';
import { host } from '../host';
import { h, link } from '../ui/dom';
import { iconButton } from '../ui/toolkit';
import type { Scrubber } from './scrubber';

export function installLog(app: App, scrubber: Scrubber): void {
  const save = iconButton('save', 'Save this step as .poly.json', () => host.notify('command', 'sightline.saveShapes'));
  host.handle('log.step', ({ tracks, position, line, source, remarks, checked }) => {
    app.layout.toolbar.view.prepend(save);
    app.layout.notice('text', undefined);
    const old = new Map(app.tracks.value.map((track) => [track.name, track]));
    const words = (severity: string): string =>
      remarks.flatMap((remark) => (remark.severity === severity ? remark.text : [])).join(' ');
    const unchecked =
      position && checked < position.count && `Checking rules: ${Math.floor((100 * checked) / position.count)}%`;
    app.layout.notice(
      'log',
      words('warning')
        ? { kind: 'warning', text: words('warning') }
        : position
          ? undefined
          : { kind: 'info', text: 'There is no step yet.' },
    );
    app.layout.note('log', [words('info'), unchecked].filter(Boolean).join(' '));
    // Shapes that the canvas has are not sent again.
    app.tracks.value = tracks.map((track) =>
      old.get(track.name)?.key === track.key ? { ...track, shapes: old.get(track.name)!.shapes } : track,
    );
    const links = [
      link(`line ${line}`, () => host.notify('log.reveal', 'line')),
      source && link(`${source.file.split(/[\\/]/).at(-1)}:${source.line}`, () => host.notify('log.reveal', 'source')),
    ];
    scrubber.show(
      position,
      'Step',
      (index) => host.notify('log.scrub', index),
      h('span', { class: 'links' }, ...links),
    );
  });
}
