// The inspector's panel: one tab at a time draws on the canvas, with a key to its colours under the picture.

import { type CloseUp, INSPECTOR_TABS, type InspectorTab, type Picture } from '../../src/protocol/inspect';
import { toFailure } from '../../src/protocol/rpc';
import type { Layer } from '../../src/scene/scene';
import { viewLayers } from '../../src/scene/view-layers';
import { describeWork } from '../../src/protocol/work';
import { theme } from '../canvas/theme';
import { host, remembered } from '../host';
import { explainFailure } from '../query/failures';
import { latestWins, Signal, watch } from '../signal';
import { fill, h } from '../ui/dom';
import { swatch } from '../ui/legend';
import { iconButton, setPressed } from '../ui/toolkit';
import { cellTab } from './cell-tab';
import { compareTab } from './compare-tab';
import { hiddenTab } from './hidden-tab';
import { installInsets } from './insets';
import { type Excuse, type Inspection, showExcuse, type Tab } from './inspection';
import { traceTab } from './trace-tab';
import { versionTab } from './version-tab';

export function installPanel(inspection: Inspection): void {
  const { app, tab, showing } = inspection;
  const panel = app.layout.addPanel({ id: 'inspector', title: 'Inspector', order: 6, wide: true, closable: true });
  const wasOpen = remembered('inspect.open', false);
  panel.present.value = wasOpen.value;
  panel.present.on((present) => (wasOpen.value = present));
  const hidden = hiddenTab(inspection);
  const tabs: Record<InspectorTab, Tab> = {
    trace: traceTab(inspection),
    cell: cellTab(inspection),
    version: versionTab(inspection),
    hidden,
    compare: compareTab(inspection),
  };
  const buttons = INSPECTOR_TABS.map((name) =>
    h('button', { role: 'tab', onclick: () => (tab.value = name) }, tabs[name].title),
  );
  const excuse = h('div', { class: 'excuse', role: 'status', hidden: true });
  const elements = INSPECTOR_TABS.map((name) => tabs[name].element);
  fill(panel.body, h('div', { class: 'tabs', role: 'tablist' }, ...buttons), excuse, ...elements);

  const drawn = new Signal<Layer[]>([]);
  const closeUps = new Signal<CloseUp[]>([]);
  /** Undefined when the work for it has been withdrawn. */
  const contentOf = async (open: Tab): Promise<Picture | Excuse | undefined> => {
    const { viewpoint, polygonExcuse } = inspection;
    if (polygonExcuse) return polygonExcuse;
    if (app.draft.value) return { text: 'The index is built again when the edit ends.' };
    if (!viewpoint) return { text: 'Click in the polygon to place a viewpoint.' };
    return open.update(viewpoint).catch((error) => explainFailure(app, toFailure(error), refresh));
  };
  const show = (open: Tab | undefined, content: Picture | Excuse): void => {
    const picture = 'layers' in content ? content : undefined;
    showExcuse(excuse, 'layers' in content ? undefined : content);
    for (const element of elements) element.hidden = !picture || element !== open?.element;
    app.layers.set('inspect.entry', []);
    drawn.value = picture?.layers ?? [];
    closeUps.value = picture?.closeUps ?? [];
  };
  let waiting = false;
  const refresh = latestWins(async () => {
    const open = showing.value && tabs[showing.value];
    waiting = true;
    const content = open ? await contentOf(open) : { layers: [] };
    waiting = false;
    if (content) show(open, content);
  });
  // What is shown while the tab waits is of an earlier viewpoint or method, or nothing at all.
  app.work.on((work) => waiting && work && show(undefined, { text: describeWork(work) }));
  installInsets(app, closeUps);
  watch([tab, panel.showing], () => {
    buttons.forEach((button, i) => button.setAttribute('aria-selected', String(INSPECTOR_TABS[i] === tab.value)));
    showing.value = panel.showing.value ? tab.value : undefined;
  });
  watch([showing, inspection.changed, inspection.invalidated, app.viewpoint, app.draft], refresh);
  drawTab(inspection, drawn, () => !showing.value || tabs[showing.value].keepsAnswer === true);

  const toggle = (): void => (panel.showing.value ? void (panel.present.value = false) : panel.reveal());
  const button = iconButton('inspect', 'Inspect the query', toggle, 'I');
  watch([panel.showing], () => setPressed(button, panel.showing.value));
  app.layout.toolbar.features.append(button);
  app.keys.on('toggleInspector', toggle);
  host.handle('inspect.open', (name, at) => {
    if (name === 'hidden') hidden.ask(at ?? undefined);
    else if (at) app.viewpoint.value = at;
    tab.value = name;
    panel.reveal();
  });
}

function drawTab({ app, showing }: Inspection, drawn: Signal<Layer[]>, keepsAnswer: () => boolean): void {
  const key = app.layout.bars.appendChild(h('div', { class: 'bar key', 'aria-label': 'Key' }));
  watch([drawn, theme, showing], () => {
    key.hidden = !showing.value || showing.value === 'compare';
    fill(key, ...drawn.value.map((layer) => h('span', {}, swatch(layer), layer.title)));
    // They change with every step, so they are listed in the key and not in the legend.
    const unlisted = drawn.value.map((layer) => ({
      ...layer,
      id: layer.id.replace(/^view\./, 'inspect.'),
      title: undefined,
    }));
    app.layers.set('inspect.tab', unlisted);
  });
  // The whole answer would cover the part of it that a step has reached.
  let muted = false;
  watch([drawn, app.answer, app.polygon], () => {
    const wasMuted = muted;
    muted = drawn.value.length > 0 && !keepsAnswer();
    if (!app.polygon.value || !(muted || wasMuted)) return;
    app.layers.set('query', viewLayers((!muted && app.answer.value?.view) || undefined));
  });
}
