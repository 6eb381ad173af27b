// The list of watches, each with its toggle, colour, kind and remarks.

import { WATCH_KINDS, type WatchAction, type WatchKind, type WatchList, type WatchRow } from '../../src/protocol/debug';
import type { App } from '../app';
import { theme } from '../canvas/theme';
import { host } from '../host';
import { type Signal, watch } from '../signal';
import { fill, h, icon, link } from '../ui/dom';
import type { Action } from '../ui/layout';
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
    iconButton('debug-continue', 'Continue until a rule breaks', () =>
      host.notify('command', 'sightline.continueUntilBroken'),
    ),
    iconButton('law', 'Judge shapes…', () => host.notify('command', 'sightline.judge')),
    iconButton('multiple-windows', 'Move to another canvas', () => host.notify('command', 'sightline.showWatches')),
  );

  let listed: string | undefined;
  watch([list, theme], () => {
    const watches = list.value?.rows ?? [];
    panel.present.value = list.value !== undefined;
    waiting.hidden = list.value?.stop !== undefined;
    app.layout.notice('watches', doubtsIn(watches));
    const asking = watches.find(({ question }) => question);
    app.layout.notice(
      'question',
      asking && {
        kind: 'warning',
        text: `“${asking.expression}”. ${asking.question!.text}`,
        actions: answersOf(asking),
      },
    );
    const signature = JSON.stringify([theme.value.kind, watches]);
    if (signature === listed) return;
    listed = signature;
    const controls = (): HTMLElement[] => [...rows.querySelectorAll<HTMLElement>('[aria-label]')];
    const focused = controls().indexOf(document.activeElement as HTMLElement);
    fill(rows, ...watches.map((row) => rowOf(row)));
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

function answersOf({ expression, question }: WatchRow): Action[] {
  return (question?.choices ?? []).map(({ text, change }) => ({
    text,
    run: () =>
      change ? host.notify('debug.change', expression, change) : host.notify('debug.act', expression, 'points'),
  }));
}

function rowOf(row: WatchRow): HTMLElement {
  const { expression, color, ring } = row;
  const act = (action: WatchAction) => (): void => host.notify('debug.act', expression, action);
  const change = (to: Partial<WatchRow>): void => host.notify('debug.change', expression, to);
  const toggle = (name: string, label: string, pressed: boolean, press: () => void): HTMLElement => {
    const button = iconButton(name, label, press);
    setPressed(button, pressed);
    return button;
  };

  const name = h('code', { title: expression }, expression);
  const shown = checkbox(!row.hidden, (visible) => change({ hidden: !visible }), name);
  const swatch = iconButton('circle-large-filled', 'Next colour', () => change({ color: color + 1 }));
  swatch.style.color = theme.value.color({ series: color });
  // A native list opens over the panel's edge, where the toolkit's would be clipped.
  const kind: HTMLSelectElement = h(
    'select',
    { 'aria-label': 'Draw as', title: 'Draw as', onchange: () => change({ kind: kind.value as WatchKind }) },
    ...WATCH_KINDS.map((value) => h('option', { selected: value === row.kind }, value)),
  );
  const remove = iconButton('close', 'Remove watch', act('remove'));
  return h(
    'div',
    { class: 'watch', 'data-watch': expression },
    h('div', { class: 'group' }, shown, swatch, remove),
    h('p', { class: 'quiet summary' }, row.summary),
    row.how &&
      h(
        'p',
        { class: 'quiet how' },
        row.how,
        ' ',
        (row.stride !== undefined || row.pointsFrom !== undefined) && link('Ask again', act('forget')),
      ),
    row.question &&
      h(
        'p',
        { class: 'remark' },
        icon('question'),
        h('span', {}, row.question.text, ...answersOf(row).map(({ text, run }) => link(text, run))),
      ),
    !row.how && row.pointsFrom !== undefined && h('p', {}, link('Ask again', act('forget'))),
    ...row.remarks.map(({ severity, text }) => h('p', { class: 'remark' }, icon(severity), h('span', {}, text))),
    h(
      'div',
      { class: 'group controls' },
      kind,
      toggle('symbol-numeric', 'Index labels', row.labels, () => change({ labels: !row.labels })),
      toggle('arrow-right', 'Direction arrows', row.arrows, () => change({ arrows: !row.arrows })),
      ring && toggle('eye', 'Look inside this ring', ring.queried, act('look')),
      toggle('checklist', 'Rules…', Boolean(row.rules?.length), act('rules')),
      iconButton('symbol-field', 'Choose fields…', act('fields')),
      row.whole && iconButton('copy', 'Copy as…', act('copy')),
      row.whole && iconButton('save', 'Save as .poly.json', act('save')),
    ),
  );
}
