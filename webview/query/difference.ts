// Shades where the chosen query's `expected`, or a program's answer to it, differs from what is visible.

import { hasMoreThanRing } from '../../src/protocol/methods';
import { toFailure } from '../../src/protocol/rpc';
import { boxOf, type Layer, ORDER } from '../../src/scene/scene';
import type { Comparison } from '../../src/protocol/testing';
import type { App } from '../app';
import { callWorker, host } from '../host';
import { latestWins } from '../signal';
import { icon } from '../ui/dom';
import type { Notice } from '../ui/layout';

type Difference = NonNullable<Comparison['difference']>;

export function installDifference(app: App): void {
  const show = (comparison: Comparison | undefined): void => {
    const difference = comparison?.difference;
    const agrees = comparison && !difference;
    app.layers.set('difference', difference ? layersOf(difference) : []);
    app.layout.notice('difference', difference && noticeOf(app, comparison.of, difference));
    app.layout.note('difference', agrees && icon('pass'), agrees && `“${comparison.of}” is right`);
    if (difference) app.camera.refit();
  };
  const refresh = latestWins(async () => {
    const [polygon, index] = [app.polygon.value, app.savedQuery.value];
    const query = polygon?.valid && index !== undefined ? polygon.queries[index] : undefined;
    const withoutHoles = app.options.value.outerRingOnly && hasMoreThanRing(polygon);
    if (!query?.compared || withoutHoles || app.draft.value) return show(undefined);
    try {
      const comparison = await callWorker('testing.compare', index!);
      if (!comparison || comparison.version === polygon!.version) show(comparison);
    } catch (error) {
      show(undefined);
      const { code, message } = toFailure(error);
      if (code !== 'cancelled') app.layout.notice('difference', { kind: 'warning', text: `Not compared. ${message}` });
    }
  });
  for (const source of [app.polygon, app.savedQuery, app.options, app.draft]) source.on(refresh);
}

function noticeOf(app: App, of: Comparison['of'], { message, missing, extra }: Difference): Notice {
  const box = boxOf([...missing, ...extra].map(({ xy }) => xy));
  const actions = [
    ...(box ? [{ text: 'Zoom to it', run: () => app.camera.fit(box) }] : []),
    ...(of === 'expected'
      ? [{ text: 'Record expected', run: () => host.notify('command', 'sightline.recordExpected') }]
      : []),
  ];
  return { kind: 'error', text: message, actions };
}

function layersOf({ missing, extra, first }: Difference): Layer[] {
  const common = { group: 'Difference', order: ORDER.overlay + 1, pickable: true };
  const layers: Layer[] = [
    {
      ...common,
      id: 'difference.missing',
      title: 'Visible, but missing',
      style: { stroke: 'missing', fill: 'missing', fillOpacity: 0.35, hatch: 'rising', width: 1 },
      shapes: missing,
    },
    {
      ...common,
      id: 'difference.extra',
      title: 'Hidden, but included',
      style: { stroke: 'extra', fill: 'extra', fillOpacity: 0.35, hatch: 'falling', width: 1 },
      shapes: extra,
    },
    {
      ...common,
      id: 'difference.first',
      title: 'First difference',
      style: { stroke: 'error', width: 4 },
      shapes: first,
    },
  ];
  return layers.filter(({ shapes }) => shapes.length > 0);
}
