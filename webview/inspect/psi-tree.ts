// Ψ drawn as a tree beside the polygon. Only what is unfolded is fetched, and the query's route and the selection unfold it.

import type { Row, TreeInfo } from '../../src/protocol/inspect';
import { toFailure } from '../../src/protocol/rpc';
import { callWorker, host } from '../host';
import { explainFailure, offerMethod } from '../query/failures';
import { latestWins, watch } from '../signal';
import { fill, h, icon, link } from '../ui/dom';
import { iconButton, setPressed } from '../ui/toolkit';
import { branch, diagram, joinLitLines } from './diagram';
import { type Inspection, showExcuse } from './inspection';

/** A tree with no more nodes than this starts unfolded, but for its buckets. */
const SMALL = 60;

interface Marks {
  info: TreeInfo;
  /** The nodes that the query visited, and the rows whose line to their parent it went up. */
  visited: Set<string>;
  route: Set<string>;
  /** The rows above the route and above the selected node. */
  leading: Set<string>;
  selected?: Row;
}

export function installPsiTree(inspection: Inspection): void {
  const { app, selection, currentNode } = inspection;
  const panel = app.layout.addPanel({ id: 'psi', title: 'Ψ tree', order: 7, wide: true, closable: true });
  const excuse = h('div', { class: 'excuse', role: 'status', hidden: true });
  const caption = h('p', { class: 'caption' });
  const picture = h('div', { class: 'scroll' });
  fill(panel.body, excuse, caption, picture);

  const fetched = new Map<string, Row[]>();
  /** The user's own folding and unfolding. */
  const unfolded = new Map<string, boolean>();
  let inView = '';
  const rowsUnder = async (id: string): Promise<Row[]> => {
    const rows = fetched.get(id) ?? (await callWorker('inspect.rows', id));
    fetched.set(id, rows);
    return rows;
  };
  const select = (id: string): void => {
    selection.value = id;
    host.notify('inspect.selected', id, false);
  };

  const draw = async (row: Row, marks: Marks): Promise<HTMLElement> => {
    const { id, node } = row;
    const foldable = !node || node.children > 0;
    const open =
      foldable &&
      (unfolded.get(id) ??
        ((node !== undefined && marks.info.size <= SMALL) || marks.leading.has(id) || id === 'node:0'));
    const fold = (): void => {
      unfolded.set(id, !open);
      refresh();
    };
    const label = h(
      'button',
      {
        'data-row': id,
        title: row.tooltip,
        'aria-pressed': node && String(marks.selected?.id === id),
        onclick: node ? () => select(id) : fold,
      },
      node ? String(node.id) : row.label.replaceAll('Node ', ''),
    );
    const twistie = {
      'data-fold': id,
      'aria-expanded': String(open),
      'aria-label': `Children of ${row.label}`,
      onclick: fold,
    };
    const classes = [
      'node',
      marks.visited.has(id) && 'visited',
      node?.border && 'border',
      node && node.id === currentNode.value && 'current',
    ];
    const content = h(
      'div',
      { class: classes.filter(Boolean).join(' ') },
      label,
      foldable && h('button', twistie, icon(open ? 'remove' : 'add')),
    );
    const children = open ? await rowsUnder(node ? `children:${node.id}` : id) : [];
    return branch(content, await Promise.all(children.map((child) => draw(child, marks))), marks.route.has(id));
  };

  const render = async (): Promise<void> => {
    const { viewpoint } = inspection;
    const info = await callWorker('inspect.tree', 'psi');
    // Ψ is worth showing even when the query fails, and the canvas says why it did.
    const trace = viewpoint && info.inUse ? await inspection.trace(viewpoint).catch(() => undefined) : undefined;
    const paths = trace?.route ?? [];
    const path = selection.value ? await callWorker('inspect.path', selection.value) : [];
    const depth = path.findLastIndex((row) => row.node);
    const chosen: Row | undefined = path[depth];
    const marks: Marks = {
      info,
      selected: chosen,
      visited: new Set(paths.map((ids) => ids.at(-1)!)),
      route: new Set(paths[0]?.slice(paths.at(-1)!.length)),
      leading: new Set([...(paths[0]?.slice(0, -1) ?? []), ...path.slice(0, Math.max(0, depth)).map(({ id }) => id)]),
    };
    const roots = await Promise.all((await rowsUnder('psi')).map((row) => draw(row, marks)));
    const focused = ['data-row', 'data-fold'].map(
      (name) => `[${name}="${document.activeElement?.getAttribute(name)}"]`,
    );
    caption.hidden = picture.hidden = false;
    fill(picture, diagram('Ψ', roots));
    joinLitLines(picture);
    picture.querySelector<HTMLElement>(focused.join())?.focus({ preventScroll: true });
    const usePsi = link('Use psi to see a route', offerMethod(app, 'psi').run);
    const route = trace?.inside ? 'The route is lit.' : 'Place a viewpoint to light its route.';
    const about = h('span', { class: 'quiet' }, `${info.summary}. `, info.inUse ? route : usePsi);
    fill(caption, chosen ? `${chosen.label}: ${chosen.detail}` : about);
    const wanted =
      chosen?.id ?? (currentNode.value === undefined ? paths[0]?.at(-1) : `node:${currentNode.value}`) ?? '';
    if (wanted !== inView)
      picture.querySelector(`[data-row="${wanted}"]`)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    inView = wanted;
  };
  const refresh = latestWins(async () => {
    if (!panel.showing.value) return;
    const failure =
      inspection.polygonExcuse ??
      (await render().catch((error) => explainFailure(app, toFailure(error), refresh))) ??
      undefined;
    showExcuse(excuse, failure);
    caption.hidden = picture.hidden = failure !== undefined;
  });
  inspection.invalidated.on(() => fetched.clear());
  // A new route or selection must not stay out of sight.
  const unhide = (): void => unfolded.forEach((open, id) => open || unfolded.delete(id));
  for (const source of [selection, app.viewpoint]) source.on(unhide);
  watch([panel.showing, inspection.invalidated, app.viewpoint, selection, currentNode], refresh);

  const toggle = (): void => (panel.showing.value ? void (panel.present.value = false) : panel.reveal());
  const button = iconButton('type-hierarchy-sub', 'Show Ψ as a tree', toggle);
  watch([panel.showing], () => setPressed(button, panel.showing.value));
  app.layout.toolbar.features.append(button);
  host.handle('inspect.showPsi', () => panel.reveal());
}
