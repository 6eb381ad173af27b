// Layers about the whole polygon, which are worked out only while they are switched on: the visibility graph, and what
// the saved queries see together.

import { toFailure } from '../../src/protocol/rpc';
import { counted, rounded } from '../../src/protocol/wording';
import type { Layer } from '../../src/scene/scene';
import { graphLayer, litLayer, unseenLayer } from '../../src/scene/sight-layers';
import type { App } from '../app';
import { callWorker } from '../host';
import { latestWins, watch } from '../signal';

export function installOverview(app: App): void {
  /** `blank` are the layers as the legend lists them before there is anything to draw. */
  const offer = (id: string, blank: () => Layer[], find: () => Promise<[Layer[], string]>): void => {
    let shown: unknown;
    const wanted = (): unknown => blank().some((layer) => app.layers.isVisible(layer)) && app.polygon.value;
    const refresh = latestWins(async () => {
      const polygon = wanted();
      if (!polygon) return;
      app.layout.note(id, 'Working…');
      const [layers, note] = await find().catch((error): [Layer[], string] => {
        const { code, message } = toFailure(error);
        return [
          blank(),
          code === 'over-budget'
            ? 'The graph has over half a million edges, too many to draw. “sightline graph” lists them.'
            : message,
        ];
      });
      if (polygon !== wanted()) return;
      app.layers.set(id, layers);
      app.layout.note(id, note);
    });
    watch([app.polygon, app.layers.toggles], () => {
      if (shown === (shown = wanted()) && shown) return;
      app.layers.set(id, blank());
      app.layout.note(id);
      refresh();
    });
  };
  offer(
    'graph',
    () => (app.polygon.value?.valid ? [graphLayer([])] : []),
    async () => {
      const xy = await callWorker('sight.graph');
      return [[graphLayer(xy)], `The visibility graph has ${counted(xy.length / 4, 'edge')}.`];
    },
  );
  offer(
    'coverage',
    () => (app.polygon.value?.valid && app.polygon.value.queries.length > 0 ? [litLayer([], []), unseenLayer([])] : []),
    async () => {
      const { lit, viewpoints, unseen, unseenArea, share } = await callWorker('sight.coverage');
      const rest =
        unseen.length === 0
          ? 'everything is seen'
          : `an area of ${rounded(unseenArea, 4)} (${rounded(100 * share, 3)}%) is not seen, in ${counted(unseen.length, 'part')}`;
      return [[litLayer(lit, viewpoints), unseenLayer(unseen)], `From ${counted(lit.length, 'viewpoint')}, ${rest}.`];
    },
  );
}
