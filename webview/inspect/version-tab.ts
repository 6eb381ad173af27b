// One version of a persistent tree, against another.

import type { VersionNode } from '../../src/protocol/inspect';
import type { Box } from '../../src/protocol/scene';
import { counted } from '../../src/protocol/wording';
import { callWorker } from '../host';
import { fill, h, link } from '../ui/dom';
import { iconButton } from '../ui/toolkit';
import { CELL_PADDING } from './cell-tab';
import { branch, diagram } from './diagram';
import { Chips, shortName } from './entries';
import type { Inspection, Tab } from './inspection';
import { LookPicker } from './look-picker';

/** Past this many keys, further subtrees are folded until they are asked for. */
const KEYS_AT_ONCE = 400;

/** Past this many, keys shrink to marks, so that the tree's shape fits the panel. */
const NAMED_KEYS = 40;

const STATUSES = { shared: 'shared', changed: 'changed in place', new: 'new' };

const nodesOf = (node: VersionNode): VersionNode[] => [node, ...(node.children ?? []).flatMap(nodesOf)];

export function versionTab(inspection: Inspection): Tab {
  const { app } = inspection;
  const picker = new LookPicker(inspection, false);
  let box: Box | undefined;
  let pinned: { passage: number; version: number } | undefined;
  inspection.invalidated.on(() => (pinned = undefined));
  const input = (type: string, label: string, changed: (version: number | undefined) => void): HTMLInputElement => {
    const field = h('input', { type, min: 0, 'aria-label': label });
    const typed = (): number => Math.max(0, Math.min(Number(field.max), Math.round(Number(field.value))));
    field.addEventListener('input', () => changed(field.value === '' ? undefined : typed()));
    return field;
  };
  const slider = input('range', 'Scrub through versions', (version) => inspection.showVersion(version));
  const number = input('number', 'Version', (version) => version === undefined || inspection.showVersion(version));
  const against = input('number', 'Compare with version', (version) => {
    pinned = version === undefined ? undefined : { passage: inspection.choice.passage!, version };
    inspection.changed.fire();
  });
  const zoom = iconButton(
    'zoom-in',
    'Zoom to where this version holds',
    () => box && app.camera.fit(box, CELL_PADDING),
  );
  const body = h('div', { class: 'scroll' });
  return {
    title: 'Tree version',
    element: h(
      'div',
      { 'data-tab': 'version', hidden: true },
      h('div', { class: 'controls' }, picker.element, zoom),
      h('div', { class: 'controls' }, slider, number, h('span', { class: 'quiet' }, 'against'), against),
      body,
    ),
    async update(viewpoint) {
      const chosen = await picker.choose(viewpoint);
      if ('text' in chosen) return chosen;
      const { ref, passage, stored } = chosen;
      const { version } = ref;
      if (pinned?.passage !== passage) [pinned, against.value] = [undefined, ''];
      const other = pinned?.version ?? (version > 0 ? version - 1 : Math.min(1, stored.versions - 1));
      for (const field of [slider, number, against]) field.max = String(stored.versions - 1);
      slider.value = number.value = String(version);
      against.placeholder = String(other);
      const { root, change, ...picture } = await callWorker('inspect.version', ref, other);
      const chips = new Chips(app, viewpoint, ref.look);
      const nodes = root ? nodesOf(root) : [];
      const own = version === stored.version;
      const place = stored.in === 'arrangement' ? 'cell' : 'interval';
      const tally = Object.entries(STATUSES).map(([status, text]) =>
        h('span', { class: `node ${status}` }, `${nodes.filter((node) => node.status === status).length} ${text}`),
      );
      const entered = new Set(change.entered.map(({ key }) => key));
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
            : link("Back to the viewpoint's", () => inspection.showVersion(undefined)),
          !box && ` Its ${place} lies far outside the polygon, so it is not drawn.`,
        ),
        h('p', { class: 'tally' }, ...tally),
        chips.change(change),
        (root && diagram(`Version ${version}`, [drawNode(root, chips, entered)])) || undefined,
      );
      return picture.layers;
    },
  };
}

function drawNode(node: VersionNode, chips: Chips, entered: Set<number>, room = { keys: KEYS_AT_ONCE }): HTMLElement {
  const { id, status, size, split, pivot, children, entries } = node;
  const attributes = { class: `node ${status}`, 'data-node': id };
  if (entries) {
    room.keys -= size;
    const keys = chips.list(entries, ({ key }) => (entered.has(key) ? 'entered' : ''));
    const range = h(
      'div',
      { class: 'range' },
      [...new Set([entries[0], entries.at(-1)!])].map(({ item }) => shortName(item)).join(' … '),
    );
    return branch(h('div', { ...attributes, title: `Leaf, ${STATUSES[status]}` }, range, keys));
  }
  if (room.keys <= 0) {
    const unfold = link(`${size} keys…`, () => folded.replaceWith(drawNode(node, chips, entered)));
    const folded = branch(h('div', attributes, unfold));
    return folded;
  }
  const title = `Branch, ${STATUSES[status]}: keys below ${split} are in its upper subtree`;
  const content = h('div', { ...attributes, title }, pivot ? chips.one(pivot, 'pivot') : `<${split}`);
  const subtrees = children!.map((child) => drawNode(child, chips, entered, room));
  return branch(content, subtrees);
}
