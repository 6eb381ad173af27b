// A view in about a quarter of the bytes, with nothing lost, for the trip to the webview on every frame of a drag.
// Most of its points are vertices, which the webview has already, and most of its edges follow the one before.

import type { ExplainedView } from './polygon';

/** Differences between neighbours. One that does not fit a byte is `JUMP`, and the value itself is in `jumps`. */
interface PackedIds {
  steps: Int8Array;
  jumps: Int32Array;
}

export interface PackedView extends Omit<ExplainedView, 'edges' | 'walls' | 'points'> {
  edges: PackedIds;
  walls: PackedIds;
  /** For each point, which of its `guess`es it is; `GUESSES` if it is none, and so the next pair in `others`. */
  sources: Uint8Array;
  others: Float64Array;
}

const JUMP = -128;
const GUESSES = 4;

/** An end of the wall that leaves point i, or of the one that arrives there. It need not be a vertex at all. */
const guess = (walls: Int32Array, i: number, which: number): number => walls[i - (which >> 1)] + (which & 1);

/** `xy` holds the polygon's vertices. */
export function packView(view: ExplainedView, xy: Float64Array): PackedView {
  const { edges, walls, points, ...rest } = view;
  const others: number[] = [];
  const sources = new Uint8Array(walls.length).map((_, i) => {
    for (let which = 0; which < GUESSES; which++) {
      const at = 2 * guess(walls, i, which);
      if (Object.is(xy[at], points[2 * i]) && Object.is(xy[at + 1], points[2 * i + 1])) return which;
    }
    others.push(points[2 * i], points[2 * i + 1]);
    return GUESSES;
  });
  return { ...rest, edges: packIds(edges), walls: packIds(walls), sources, others: Float64Array.from(others) };
}

export function unpackView({ sources, others, ...packed }: PackedView, xy: Float64Array): ExplainedView {
  const walls = unpackIds(packed.walls);
  const points = new Float64Array(2 * sources.length);
  for (let i = 0, other = 0; i < sources.length; i++) {
    const from = sources[i] === GUESSES ? others : xy;
    const at = 2 * (from === others ? other++ : guess(walls, i, sources[i]));
    points[2 * i] = from[at];
    points[2 * i + 1] = from[at + 1];
  }
  return { ...packed, edges: unpackIds(packed.edges), walls, points };
}

function packIds(ids: Int32Array): PackedIds {
  const jumps: number[] = [];
  const steps = new Int8Array(ids.length).map((_, i) => {
    if (i > 0 && Math.abs(ids[i] - ids[i - 1]) < -JUMP) return ids[i] - ids[i - 1];
    jumps.push(ids[i]);
    return JUMP;
  });
  return { steps, jumps: Int32Array.from(jumps) };
}

function unpackIds({ steps, jumps }: PackedIds): Int32Array {
  let [id, jump] = [0, 0];
  return new Int32Array(steps.length).map((_, i) => (id = steps[i] === JUMP ? jumps[jump++] : id + steps[i]));
}
