// The polygon's defects: marked on the canvas, listed in a panel, and named in a banner when they stop queries.

import { type DefectMark, edgeEnds, exists, type Polygon } from '../../src/protocol/polygon';
import { type Layer, ORDER, type Mark } from '../../src/scene/scene';
import { counted } from '../../src/protocol/wording';
import type { App } from '../app';
import { host } from '../host';
import { watch } from '../signal';
import { h } from '../ui/dom';
import type { Notice } from '../ui/layout';
import { List } from '../ui/list';
import { iconButton } from '../ui/toolkit';

const COLORS = { error: 'error', warning: 'warning', info: 'muted' } as const;

export function installDefects(app: App): void {
  const panel = app.layout.addPanel({ id: 'defects', title: 'Problems', order: 10 });
  const list = new List('Problems', (index) => {
    show(index);
    const polygon = app.polygon.value;
    const vertex = polygon?.defects[index]?.anchor;
    if (polygon && vertex !== undefined) host.notify('pointAt', { kind: 'vertex', index: vertex }, polygon.version);
  });
  const detail = h('p');
  const more = h('p', { class: 'quiet' }, 'There are more than these.');
  const repair = (): void => host.notify('command', 'sightline.repair');
  panel.body.append(list.element, detail, more);
  panel.actions.append(iconButton('wand', 'Repair the polygon', repair));

  let shown = -1;
  const show = (index: number): void => {
    const defect = app.shown?.defects[index];
    if (!defect) return;
    list.select((shown = index));
    detail.textContent = defect.message;
    detail.hidden = false;
    app.camera.fit(defect.box);
  };
  host.handle('showDefect', show);

  const banner = ({ defects, moreDefects }: Polygon): Notice => {
    const errors = defects.filter(({ severity }) => severity === 'error').length;
    const others =
      errors > 1
        ? ` There ${errors > 2 ? 'are' : 'is'} ${moreDefects ? 'at least ' : ''}${counted(errors - 1, 'more error')}.`
        : '';
    const actions = [{ text: errors > 1 ? 'Show next' : 'Show', run: () => show((shown + 1) % errors) }];
    actions.push({ text: 'Repair', run: repair });
    return { kind: 'error', text: `This polygon cannot be queried. ${defects[0].message}${others}`, actions };
  };

  let listed: DefectMark[] | undefined;
  watch([app.polygon, app.draft], () => {
    const polygon = app.shown;
    const defects = polygon?.defects ?? [];
    app.layers.set('defects', polygon && defects.length > 0 ? [defectLayer(polygon)] : []);
    if (defects === listed) return;
    listed = defects;
    shown = -1;
    list.setRows(
      defects.map(({ headline, message, severity }) => ({ text: headline, detail: message, icon: severity })),
    );
    detail.hidden = true;
    more.hidden = !polygon?.moreDefects;
    panel.present.value = defects.length > 0;
    app.layout.notice('defects', polygon && !polygon.valid ? banner(polygon) : undefined);
  });
}

function defectLayer(polygon: Polygon): Layer {
  const { defects } = polygon;
  const edges = defects.flatMap((defect) => (defect.severity === 'error' ? defect.edges : []));
  const xy = [...new Set(edges)]
    .filter((edge) => exists(polygon, { edge }))
    .flatMap((edge) => edgeEnds(polygon, edge).flat());
  const markers = defects.toReversed().map(({ at, severity, message }): Mark => ({
    kind: 'points',
    xy: at,
    tooltip: message,
    style: {
      stroke: COLORS[severity],
      marker: 'ring',
      radius: severity === 'info' ? 5 : 9,
      width: severity === 'info' ? 1 : 2,
    },
  }));
  return {
    id: 'defects',
    title: 'Problems',
    group: 'Canvas',
    order: ORDER.defect,
    pickable: true,
    style: { stroke: 'error', width: 2 },
    shapes: [{ kind: 'segments', xy }, ...markers],
  };
}
