// The list of watches, each with its toggle, colour, kind and remarks.

import { WATCH_KINDS, type WatchKind, watchLayerId, type WatchList, type WatchRow } from '../../src/protocol/debug';
import type { App } from '../app';
import { theme } from '../canvas/theme';
import { host } from '../host';
import { type Signal, watch } from '../signal';
import { fill, h, icon } from '../ui/dom';
import { checkbox, iconButton, setPressed, textField } from '../ui/toolkit';

export function installWatchPanel(app: App, list: Signal<WatchList | undefined>): void {
  const panel = app.layout.addPanel({ id: 'watches', title: 'Watches', order: 4 });
  const rows = h('div');
  const waiting = h('p', { class: 'quiet' }, 'Watches are drawn when the program pauses.');
  const field = textField('Expression to watch', 'Add an expression', (text) => {
    host.notify('debug.add', text);
    field.value = '';
  });
  panel.body.append(rows, waiting, field);
  panel.actions.append(
    iconButton('multiple-windows', 'Move to another canvas', () => host.notify('command', 'sightline.showWatches')),
  );

  let listed: string | undefined;
  watch([list, theme], () => {
    const watches = list.value?.rows ?? [];
    if (list.value && !panel.present.value) panel.reveal();
    panel.present.value = list.value !== undefined;
    waiting.hidden = list.value?.stop !== undefined;
    app.layout.notice('watches', doubtsIn(watches));
    const signature = JSON.stringify([theme.value.kind, watches]);
    if (signature === listed) return;
    listed = signature;
    const controls = (): HTMLElement[] => [...rows.querySelectorAll<HTMLElement>('[aria-label]')];
    const focused = controls().indexOf(document.activeElement as HTMLElement);
    fill(rows, ...watches.map((row) => rowOf(app, row)));
    if (focused >= 0 && document.hasFocus()) requestAnimationFrame(() => controls()[focused]?.focus());
  });
}

/** The panel can be closed, and a picture that is not the whole truth must still say so. */
function doubtsIn(rows: WatchRow[]): { kind: 'warning'; text: string } | undefined {
  const doubts = rows.flatMap(({ expression, remarks }) =>
    remarks.filter(({ severity }) => severity === 'warning').map(({ text }) => `“${expression}”. ${text}`),
  );
  return doubts.length > 0 ? { kind: 'warning', text: doubts.join(' ') } : undefined;
}

function rowOf(app: App, row: WatchRow): HTMLElement {
  const { expression, color, ring } = row;
  const id = watchLayerId(expression);
  const change = (to: Partial<WatchRow>): void => host.notify('debug.change', expression, to);
  const toggle = (name: string, label: string, pressed: boolean, press: () => void): HTMLElement => {
    const button = iconButton(name, label, press);
    setPressed(button, pressed);
    return button;
  };

  const name = h('code', { title: expression }, expression);
  const shown = checkbox(app.layers.isVisible({ id }), (visible) => app.layers.setVisible(id, visible), name);
  const swatch = iconButton('circle-large-filled', 'Next colour', () => change({ color: color + 1 }));
  swatch.style.color = theme.value.color({ series: color });
  // A native list opens over the panel's edge, where the toolkit's would be clipped.
  const kind: HTMLSelectElement = h(
    'select',
    { 'aria-label': 'Draw as', title: 'Draw as', onchange: () => change({ kind: kind.value as WatchKind }) },
    ...WATCH_KINDS.map((value) => h('option', { selected: value === row.kind }, value)),
  );
  const remove = iconButton('close', 'Remove watch', () => {
    app.layers.setVisible(id, true);
    host.notify('debug.remove', expression);
  });
  return h(
    'div',
    { class: 'watch', 'data-watch': expression },
    h('div', { class: 'group' }, shown, swatch, remove),
    h('p', { class: 'quiet summary' }, row.summary),
    ...row.remarks.map(({ severity, text }) => h('p', { class: 'remark' }, icon(severity), h('span', {}, text))),
    h(
      'div',
      { class: 'group' },
      kind,
      toggle('symbol-numeric', 'Index labels', row.labels, () => change({ labels: !row.labels })),
      toggle('arrow-right', 'Direction arrows', row.arrows, () => change({ arrows: !row.arrows })),
      ring && toggle('eye', 'Look inside this ring', ring.queried, () => host.notify('debug.query', expression)),
      ring && iconButton('save', 'Save as .poly.json', () => host.notify('debug.save', expression)),
    ),
  );
}
