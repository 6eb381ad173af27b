// The list of a text's shapes, with what was assumed in reading it, and the choices that the user has about each.

import type { Choices, ListKind, Sheet } from '../../src/protocol/sheet';
import { counted } from '../../src/protocol/wording';
import { styleOfShape } from '../../src/scene/shape-marks';
import type { App } from '../app';
import { theme } from '../canvas/theme';
import { host } from '../host';
import { Signal, watch } from '../signal';
import { fill, h, link } from '../ui/dom';
import { swatch } from '../ui/legend';
import { List, type Row } from '../ui/list';
import { button, checkbox, dropdown, iconButton, setPressed } from '../ui/toolkit';
import { boxAround, colorOf, isShown, layerIdOf, summaryOf, titleOf } from './sheet';

const LIST_KINDS: ListKind[] = ['points', 'path', 'polygon', 'segments'];

export function installShapePanel(
  app: App,
  selected: Signal<number | undefined>,
  indexed: Signal<boolean>,
  choose: (choices: Choices) => Promise<void>,
): void {
  const panel = app.layout.addPanel({ id: 'shapes', title: 'Shapes', order: 8 });
  const list = new List(
    'Shapes',
    (index) => {
      selected.value = index;
      const box = boxAround(app.sheet.value!.shapes[index]);
      if (box) app.camera.fit(box);
    },
    'two-line',
  );
  const [summary, detail, notes] = [
    h('p', { class: 'quiet' }),
    h('div', { class: 'shape-detail' }),
    h('ul', { class: 'assumed' }),
  ];
  panel.body.append(summary, list.element, detail, notes);
  const labels = iconButton('symbol-numeric', 'Index labels', () => (indexed.value = !indexed.value));
  watch([indexed], () => setPressed(labels, indexed.value));
  panel.actions.append(
    labels,
    iconButton('law', 'Judge shapes…', () => host.notify('command', 'sightline.judge')),
    iconButton('copy', 'Copy as…', () => host.notify('command', 'sightline.copyAs')),
  );
  if (!app.editable)
    panel.actions.append(
      iconButton('save', 'Save as .poly.json', () => host.notify('command', 'sightline.saveShapes')),
    );

  const rowOf = (sheet: Sheet, index: number): Row => {
    const shape = sheet.shapes[index];
    const { defect } = shape;
    const inUse = index === sheet.inside;
    const lead = (): HTMLElement => {
      const style = inUse
        ? { stroke: 'wall' as const, fill: 'wall' as const }
        : styleOfShape(shape, colorOf(sheet, index));
      const sample = swatch({ id: '', style, shapes: [{ kind: shape.kind === 'points' ? 'points' : 'path', xy: [] }] });
      const toggle = checkbox(
        inUse || isShown(app, sheet, index),
        (on) => app.layers.setVisible(layerIdOf(sheet, index), on),
        sample,
      );
      toggle.disabled = inUse;
      // The toolkit sets a label of its own when the row joins the page.
      queueMicrotask(() => (toggle.ariaLabel = `Show ${titleOf(sheet, index)}`));
      toggle.addEventListener('click', (event) => event.stopPropagation());
      return toggle;
    };
    const marks = [
      ...(inUse ? [{ icon: 'eye', title: 'Queries look inside this' }] : []),
      ...(defect === undefined
        ? []
        : [defect ? { icon: defect.severity, title: defect.message } : { icon: 'check', title: 'Valid' }]),
    ];
    return { text: titleOf(sheet, index), detail: summaryOf(shape), lead, marks };
  };

  watch([app.sheet, theme], () => {
    const sheet = app.sheet.value;
    const shapes = sheet?.shapes ?? [];
    // A lone polygon that was read as it stands needs no list.
    panel.present.value = shapes.length > Number(sheet?.hasOwnPolygon) || Boolean(sheet?.notes.length);
    if (selected.value !== undefined && !shapes[selected.value]) selected.value = undefined;
    list.setRows(shapes.map((_, index) => rowOf(sheet!, index)));
    const invalid = shapes.filter(({ defect }) => defect?.severity === 'error').length;
    summary.textContent = `${counted(shapes.length, 'shape')}${invalid > 0 ? `, ${invalid} not valid` : ''}`;
    summary.hidden = shapes.length < 5;
    // The side bar may be closed. The polygon in use has a banner of its own.
    const [broken, ...others] = [...shapes.keys()].filter(
      (index) => index !== sheet?.inside && shapes[index].defect?.severity === 'error',
    );
    const warning =
      broken !== undefined &&
      `${titleOf(sheet!, broken)} ${others.length > 0 ? `and ${others.length} more are` : 'is'} not valid.`;
    app.layout.note('invalid', warning, warning && link('Show', () => void choose({ inside: broken })));
    fill(notes, ...(sheet?.notes ?? []).map((note) => h('li', {}, note)));
  });

  watch([app.sheet, theme, selected], () => {
    const sheet = app.sheet.value;
    const index = selected.value ?? (sheet?.shapes.length === 1 ? 0 : undefined);
    const shape = sheet?.shapes[index ?? -1];
    list.select(shape && selected.value);
    detail.hidden = !shape;
    if (!sheet || !shape || index === undefined) return;
    const kinds = LIST_KINDS.filter((kind) => kind !== 'segments' || shape.xy.length % 4 === 0);
    const readAs = dropdown(
      'Read as',
      kinds.map((kind) => ({ value: kind, text: `Read as ${kind}` })),
      (kind) => void choose({ kinds: { [index]: kind as ListKind } }),
    );
    readAs.value = shape.kind;
    const encloses =
      ['polygon', 'mesh', 'segments', 'path'].includes(shape.kind) && shape.xy.length >= 6 && !shape.solid;
    fill(
      detail,
      shape.defect && index !== sheet.inside ? h('p', {}, shape.defect.message) : undefined,
      encloses && index !== sheet.inside && button('Look inside', () => void choose({ inside: index })),
      shape.loose && readAs,
    );
  });

  // While the panel is out of sight, a banner tells of notes that the user has not seen.
  const seen = new Signal('');
  watch([app.sheet, panel.showing, seen], () => {
    const all = app.sheet.value?.notes ?? [];
    const markSeen = (): void => void (seen.value = all.join('\n'));
    if (panel.showing.value) markSeen();
    const actions = [
      { text: all.length > 1 ? counted(all.length - 1, 'more note') : 'Shapes', run: () => panel.reveal() },
      { text: 'Dismiss', run: markSeen },
    ];
    const unseen = all.length > 0 && seen.value !== all.join('\n');
    app.layout.notice('notes', unseen ? { kind: 'info', text: all[0], actions } : undefined);
  });
}
