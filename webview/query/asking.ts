// Keeps the answer in step with the viewpoint, the polygon and the options. The latest request wins.

import { unpackView } from '../../src/protocol/packed-view';
import { checkLimits, exists, METHODS, type Polygon, positionOf, type Viewpoint } from '../../src/protocol/polygon';
import { toFailure } from '../../src/protocol/rpc';
import type { App } from '../app';
import { callWorker, host } from '../host';
import { outlineInUse } from '../polygon/picture';
import { elementNear, viewpointOn } from '../polygon/snap';
import { latestWins } from '../signal';
import { noteTime } from '../timing';
import { explainFailure } from './failures';

/** How long a new viewpoint waits for the answer to the last one, before it is announced all the same. */
const ANNOUNCE_MS = 100;

export function installAsking(app: App): void {
  let announced: Viewpoint | undefined;
  let announcing: number | undefined;
  /** The extension stops work on any other viewpoint when it hears of this one. */
  const announce = (): void => {
    clearTimeout(announcing);
    announcing = undefined;
    if (app.viewpoint.value !== announced) host.notify('viewpointChanged', (announced = app.viewpoint.value));
  };
  const ask = latestWins(async () => {
    const polygon = app.polygon.value;
    const viewpoint = app.viewpoint.value;
    const limits = checkLimits(app.limits.value) && app.limits.value;
    announce();
    if (!polygon?.valid || !viewpoint) {
      app.answer.value = undefined;
      app.layout.notice('query', undefined);
      return;
    }
    try {
      const started = performance.now();
      const { view, ms, buildMs, version } = await callWorker('packedQuery', viewpoint, limits);
      // If the worker has moved on to a newer text, its reading is on the way, and will ask again.
      if (version !== polygon.version || polygon !== app.polygon.value) return;
      app.answer.value = {
        viewpoint,
        limits,
        view: view && 'codes' in view ? unpackView(view, polygon, viewpoint) : view,
        ms,
        buildMs,
      };
      noteTime('query', started);
      app.layout.notice('query', undefined);
    } catch (error) {
      app.answer.value = undefined;
      app.layout.notice('query', explainFailure(app, toFailure(error), ask));
    }
  });

  const refresh = (): void => {
    const polygon = app.polygon.value;
    const viewpoint = app.viewpoint.value;
    const usable = polygon && viewpoint && exists(polygon, viewpoint) ? allowed(app, polygon, viewpoint) : undefined;
    if (polygon && usable !== viewpoint) app.viewpoint.value = usable;
    else {
      announcing ??= window.setTimeout(announce, ANNOUNCE_MS);
      ask();
    }
  };
  for (const source of [app.polygon, app.options, app.viewpoint, app.limits]) source.on(refresh);
  // A refusal speaks of the options that it was made under.
  app.options.on(() => app.layout.notice('query', undefined));
  // While there is a draft, the gesture supplies the answers.
  app.draft.on((draft) => draft || refresh());
}

/** Where the current method lets a viewpoint be. */
export function viewpointsAllowed(app: App): 'any' | 'boundary' | 'vertex' {
  return METHODS.find(({ name }) => name === app.options.value.method)!.viewpoints;
}

/** The viewpoint itself, or the nearest one that the method takes. */
function allowed(app: App, polygon: Polygon, viewpoint: Viewpoint): Viewpoint {
  const kind = viewpointsAllowed(app);
  if (kind === 'any' || 'vertex' in viewpoint || (kind === 'boundary' && 'edge' in viewpoint)) return viewpoint;
  const view = app.camera.view.value;
  const at = positionOf(polygon, viewpoint);
  const element = elementNear(outlineInUse(polygon, app.options.value.outerRingOnly), view, view.toScreen(at), kind);
  return element ? viewpointOn(polygon, element, at, view.placement.scale) : viewpoint;
}
