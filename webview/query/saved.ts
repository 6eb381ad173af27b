// The file's saved queries: a list to choose from. The chosen one follows edits to the file.

import { describeLimits, describeViewpoint } from '../../src/protocol/wording';
import type { App } from '../app';
import { commit } from '../editing/commit';
import { host, remembered } from '../host';
import { watch } from '../signal';
import { h } from '../ui/dom';
import { List } from '../ui/list';
import { iconButton } from '../ui/toolkit';

export function installSavedQueries(app: App): void {
  const choose = (index: number): void => {
    app.selectQuery(index);
    host.notify('pointAt', { kind: 'query', index }, app.polygon.value!.version);
  };
  host.handle('selectQuery', (index) => app.selectQuery(index));

  const list = new List('Saved queries', choose);
  const none = h('p', { class: 'quiet' }, 'None yet. Place the viewpoint, then press + to keep it in the file.');
  const panel = app.layout.addPanel({ id: 'queries', title: 'Saved queries', order: 20 });
  const save = iconButton('add', 'Save query', () => host.notify('command', 'sightline.saveQuery'));
  panel.body.append(list.element, none);
  const remove = iconButton('trash', 'Remove query', () => {
    const index = app.savedQuery.value!;
    app.savedQuery.value = undefined;
    void commit(app, { kind: 'removeQuery', index }, app.polygon.value!.version);
  });
  watch([app.savedQuery], () => (remove.hidden = app.savedQuery.value === undefined));
  const record = iconButton('beaker', 'Record expected', () => host.notify('command', 'sightline.recordExpected'));
  panel.actions.append(remove, record, save);
  watch(
    [app.sheet],
    () => (panel.present.value = app.editable && (!app.sheet.value || app.polygon.value?.own === true)),
  );

  const opened = remembered('opened', false);
  app.polygon.on((polygon) => {
    const queries = polygon?.queries ?? [];
    list.setRows(
      queries.map(({ name, viewpoint, limits, compared }) => ({
        text: name ?? describeViewpoint(viewpoint),
        detail:
          [name !== undefined && describeViewpoint(viewpoint), describeLimits(limits)].filter(Boolean).join(', ') ||
          undefined,
        icon: compared ? 'beaker' : 'eye',
      })),
    );
    none.hidden = queries.length > 0;
    if (!polygon) return;
    // The first look at a file shows its first query. Later, the viewpoint follows its query if the edit moved it.
    const index = opened.value ? (matching(app) ?? app.savedQuery.value) : 0;
    opened.value = true;
    app.savedQuery.value = index !== undefined && index < queries.length ? index : undefined;
    if (app.savedQuery.value !== undefined) app.lookAs(app.savedQuery.value);
    list.select(app.savedQuery.value);
  });
  for (const source of [app.viewpoint, app.limits]) source.on(() => (app.savedQuery.value = matching(app)));
  app.savedQuery.on((index) => list.select(index));
  watch([app.viewpoint], () => (save.disabled = record.disabled = !app.viewpoint.value));
}

/** The saved query that is at the viewpoint: the chosen one, if it is. */
function matching(app: App): number | undefined {
  const queries = app.polygon.value?.queries ?? [];
  const here = app.viewpoint.value && describeViewpoint(app.viewpoint.value);
  const matches = (index: number): boolean =>
    index in queries &&
    describeViewpoint(queries[index].viewpoint) === here &&
    describeLimits(queries[index].limits) === describeLimits(app.limits.value);
  return [app.savedQuery.value ?? -1, ...queries.keys()].find(matches);
}
