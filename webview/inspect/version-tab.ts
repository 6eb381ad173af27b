// One version of a persistent tree, against another.

import type { Box } from '../../src/scene/scene';
import { counted } from '../../src/protocol/wording';
import { callWorker } from '../host';
import { fill, h, link } from '../ui/dom';
import { iconButton } from '../ui/toolkit';
import { CELL_PADDING } from './cell-tab';
import { Chips } from './entries';
import type { Inspection, Tab } from './inspection';
import { LookPicker } from './look-picker';
import { NAMED_KEYS, tallyOf, versionDiagram } from './version-diagram';

export function versionTab(inspection: Inspection): Tab {
  const { app } = inspection;
  const picker = new LookPicker(inspection, false);
  let box: Box | undefined;
  /** The tile that is shown, and the version that was typed to compare with. */
  let tile: string | undefined;
  let pinned: { passage: number; tile?: string; version: number } | undefined;
  inspection.invalidated.on(() => (pinned = undefined));
  const input = (type: string, label: string, changed: (version: number | undefined) => void): HTMLInputElement => {
    const field = h('input', { type, min: 0, 'aria-label': label });
    const typed = (): number => Math.max(0, Math.min(Number(field.max), Math.round(Number(field.value))));
    field.addEventListener('input', () => changed(field.value === '' ? undefined : typed()));
    return field;
  };
  const show = (version?: number): void => void (version === undefined || inspection.showCell({ version, tile }));
  const slider = input('range', 'Scrub through versions', show);
  const number = input('number', 'Version', show);
  const against = input('number', 'Compare with version', (version) => {
    pinned = version === undefined ? undefined : { passage: inspection.choice.passage!, tile, version };
    inspection.changed.fire();
  });
  const zoom = iconButton(
    'zoom-in',
    'Zoom to where this version holds',
    () => box && app.camera.fit(box, CELL_PADDING),
  );
  const versions = h(
    'div',
    { class: 'controls wrapping' },
    slider,
    number,
    h('span', { class: 'quiet' }, 'against'),
    against,
  );
  const body = h('div', { class: 'scroll' });
  return {
    title: 'Tree version',
    element: h(
      'div',
      { 'data-tab': 'version', hidden: true },
      h('div', { class: 'controls' }, picker.element, zoom),
      versions,
      body,
    ),
    async update(viewpoint) {
      const chosen = await picker.choose(viewpoint);
      if ('text' in chosen) return chosen;
      const { ref, passage, stored, own } = chosen;
      const { version } = ref;
      tile = ref.tile;
      if (pinned?.passage !== passage || pinned.tile !== tile) [pinned, against.value] = [undefined, ''];
      const { root, change, other, ...picture } = await callWorker('inspect.version', ref, pinned?.version);
      const last = String(picture.versions - 1);
      for (const field of [slider, number, against]) field.max = last;
      versions.style.setProperty('--digits', String(Math.max(2, last.length)));
      // A later choice, made while this one was fetched, must stay in the fields.
      if ((inspection.choice.cell ?? stored).version === version) slider.value = number.value = String(version);
      against.placeholder = String(other);
      const chips = new Chips(app, viewpoint, ref.look);
      const place = stored.in === 'arrangement' ? 'cell' : 'interval';
      box = picture.box;
      body.classList.toggle('compact', (root?.size ?? 0) > NAMED_KEYS);
      fill(
        body,
        h(
          'p',
          { class: 'sentence' },
          `Version ${version} holds the ${counted(root?.size ?? 0, 'element')} of ${own ? `the viewpoint's ${place}` : `${place} ${version}`}. `,
          own
            ? 'What the query kept after clipping is filled in.'
            : link("Back to the viewpoint's", () => inspection.showCell()),
          !box && ` Its ${place} lies far outside the polygon, so it is not drawn.`,
        ),
        tile && h('p', { class: 'quiet tiled' }, "The tree and its versions' numbers are this tile's own."),
        tallyOf(root),
        chips.change(change),
        root ? versionDiagram(`Version ${version}`, root, chips, change) : undefined,
      );
      return picture;
    },
  };
}
