// Holds someone's answer against the exact one, as regions.

import { toPoints } from '../../format';
import type { Point, Ring } from '../../geometry/types';
import { roughly, showPoint } from '../../repair/wording';
import { withChords } from '../../visibility/limits/arcs';
import { ARC, type ExplainedView } from '../../visibility/options/types';
import type { Border } from '../../overlay/patches';
import { WeightedEdges } from '../../overlay/weighted-edges';
import { type Difference, findDifferences } from '../difference';
import { DEFAULT_TOLERANCE, isNear, slackOf } from '../slack';

export type Patch = Difference<'missing' | 'extra'>;

/** The exact ring has the weight 1. Rounded, it can wind round a sliver the wrong way, but never this often. */
const THEIR_WEIGHT = 1024;

export interface Mismatch {
  /** Visible, but not in their answer. */
  missing: Patch[];
  /** In their answer, but hidden. */
  extra: Patch[];
  /** The first side of the exact answer that theirs departs from, counting from the lowest edge seen. */
  first?: { name: string; from: Point; to: Point };
  /** Goes on from a name for their answer. */
  finding: string;
}

/** Undefined when they agree. Null, on either side, says that the viewpoint is outside. */
export function compareAnswer(
  given: ExplainedView | null,
  theirs: Ring | null,
  vertices: Ring,
  tolerance = DEFAULT_TOLERANCE,
): Mismatch | undefined {
  const view = given && withChords(given);
  if (!view && !theirs) return undefined;
  const slack = slackOf(vertices, tolerance);
  const exact = view ? toPoints(view.points) : [];
  const edges = new WeightedEdges().addRing(exact, 1).addRing(theirs ?? [], THEIR_WEIGHT);
  const { faults } = findDifferences(edges, labelOf, slack);
  const [missing, extra] = ['missing', 'extra'].map((wanted) => faults.filter(({ label }) => label === wanted));
  if (!view) return { missing, extra, finding: 'is a ring, but the viewpoint is outside the polygon.' };
  if (!theirs) return { missing, extra, finding: 'is null, but the viewpoint is inside the polygon.' };
  if (missing.length + extra.length === 0) return undefined;

  const borders = faults.flatMap(({ walks }) => walks.flat()).filter(({ edge }) => edge < exact.length);
  const first = firstDeparture(view, exact, theirs, borders, slack);
  const area = (patches: Patch[]): string => roughly(patches.reduce((sum, patch) => sum + patch.area, 0));
  const parts = [
    missing.length > 0 && `misses a visible area of ${area(missing)}`,
    extra.length > 0 && `takes in a hidden area of ${area(extra)}`,
  ];
  const place = first
    ? `The first difference is at ${first.name}, from ${showPoint(first.from)} to ${showPoint(first.to)}.`
    : `It lies apart from the visible region, at ${showPoint((extra[0] ?? missing[0]).rings[0][0])}.`;
  return { missing, extra, first, finding: `${parts.filter(Boolean).join(' and ')}. ${place}` };
}

function labelOf(winding: number): Patch['label'] | undefined {
  const [visible, included] = [winding % THEIR_WEIGHT !== 0, Math.round(winding / THEIR_WEIGHT) !== 0];
  return visible === included ? undefined : visible ? 'missing' : 'extra';
}

function firstDeparture(
  { walls, range }: ExplainedView,
  exact: Ring,
  theirs: Ring,
  borders: Border[],
  slack: number,
): Mismatch['first'] {
  const count = walls.length;
  const start = walls.reduce((best, edge, i) => (edge >= 0 && (walls[best] < 0 || edge < walls[best]) ? i : best), 0);
  const ordered = borders.toSorted((a, b) => ((a.edge - start + count) % count) - ((b.edge - start + count) % count));
  // A patch can trail off into a sliver, along sides that they have right but for rounding.
  const departs = ({ from, to }: Border): boolean =>
    !isNear([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], theirs, 2 * slack);
  const side = (ordered.find(departs) ?? ordered.at(0))?.edge;
  if (side === undefined) return undefined;
  if (walls[side] < 0 && range !== undefined)
    return { name: walls[side] === ARC ? 'an arc' : 'a window', from: exact[side], to: exact[(side + 1) % count] };
  const nearestWall = (step: number): number => {
    let at = side;
    while (walls[at] < 0) at = (at + step + count) % count;
    return walls[at];
  };
  const name =
    walls[side] >= 0 ? `edge ${walls[side]}` : `the window between edges ${nearestWall(-1)} and ${nearestWall(1)}`;
  return { name, from: exact[side], to: exact[(side + 1) % count] };
}
