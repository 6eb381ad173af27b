// What some viewpoints see together, and what none of them sees, from the overlay of their views.

import { type PolygonFile, type SavedQuery, toPoints } from '../format';
import { flattenRings } from '../geometry/shape';
import { findDifferences } from '../judge/difference';
import { slackOf } from '../judge/slack';
import { WeightedEdges } from '../overlay/weighted-edges';
import type { Coverage } from '../protocol/sight';
import { rounded } from '../protocol/wording';
import { withChords } from '../visibility/limits/arcs';
import type { VisibilityIndex } from '../visibility/options/types';

/** Arcs count as chords of this many degrees. */
const CHORD = 0.25;

export function coverageOf(index: VisibilityIndex, file: PolygonFile, queries: readonly SavedQuery[]): Coverage {
  const views = queries.flatMap(({ viewpoint, limits, name }) => {
    const view = index.explain(viewpoint, limits);
    return view ? { ...withChords(view, CHORD), name } : [];
  });
  // The polygon has the weight 1, and all that lies over it 2.
  const edges = new WeightedEdges().addPolygon(file, 1);
  for (const vertices of file.obstacles ?? []) edges.addPolygon({ vertices, holes: [] }, 2);
  const bare = (): ReturnType<typeof findDifferences>['faults'] =>
    findDifferences(edges, (winding) => winding === 1 || undefined, slackOf(file.vertices)).faults;
  const whole = bare().reduce((sum, { area }) => sum + area, 0);
  for (const { points } of views) edges.addRing(toPoints(points), 2);
  const unseen = bare();
  const unseenArea = unseen.reduce((sum, { area }) => sum + area, 0);
  return {
    lit: views.map(({ points }) => ({ kind: 'region', xy: points })),
    viewpoints: views.map(({ at, name }) => ({ kind: 'points', xy: at, label: name })),
    unseen: unseen.map(({ rings, area }) => ({
      kind: 'region',
      ...flattenRings(rings),
      tooltip: `Seen by none: area ${rounded(area)}`,
    })),
    unseenArea,
    share: unseenArea / whole,
  };
}
