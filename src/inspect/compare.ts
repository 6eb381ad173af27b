// One method's answer to a viewpoint, beside a reference: whether they agree, and what it took.

import { SightlineError } from '../geometry/errors';
import type { Viewpoint } from '../geometry/types';
import type { Comparison } from '../protocol/inspect';
import type { MethodName, View, VisibilityIndex } from '../visibility/options/types';

/** A query is repeated for about this long, and the fastest batch counts. */
const TIMING_MS = 40;
const BATCH = 8;
/** Methods may bound a piece by different vertices on one ray, which rounds the area differently. */
const AREA_TOLERANCE = 1e-9;

/** The same edges in the same cyclic order, and the same area. */
export function sameView(a: View | null, b: View | null): boolean {
  if (!a || !b) return a === b;
  const sameEdges = a.edges.length === b.edges.length && `,${a.edges},${a.edges},`.includes(`,${b.edges},`);
  return sameEdges && Math.abs(a.area - b.area) <= AREA_TOLERANCE * a.area;
}

export function compareMethod(
  method: MethodName,
  build: () => VisibilityIndex,
  viewpoint: Viewpoint,
  reference: View | null,
): Comparison {
  try {
    const index = build();
    // The first query's steps, as in a trace: a repeated one finds its triangle remembered.
    const view = index.explain(viewpoint);
    const agrees = sameView(view, reference);
    const { bytes } = index.stats();
    let ms = Infinity;
    for (let now = performance.now(), end = now + TIMING_MS; now < end;) {
      for (let i = 0; i < BATCH; i++) index.query(viewpoint);
      const started = now;
      ms = Math.min(ms, ((now = performance.now()) - started) / BATCH);
    }
    return { method, agrees, ms, steps: view?.steps ?? 0, bytes };
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    return { method, refused: briefly(method, error), reason: error.message };
  }
}

function briefly(method: MethodName, { code, details, message }: SightlineError): string {
  if (code === 'over-budget') return `over budget: needs ${details.neededMb} MB`;
  if (code === 'unsupported-query') return method === 'vertex' ? 'vertices only' : 'boundary viewpoints only';
  return details.needsSimplePolygon ? 'takes no holes' : message;
}
