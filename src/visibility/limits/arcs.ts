// A view with its arcs as chords, for what takes only rings.

import { ARC, type ExplainedView } from '../options/types';
import { directionAt } from './field';

/** An arc gets a corner at each multiple of `step` degrees. */
export function withChords<View extends Pick<ExplainedView, 'points' | 'walls' | 'at' | 'arcs' | 'range'>>(
  view: View,
  step = 1,
): View {
  const { at, arcs = [], range = NaN } = view;
  if (arcs.length === 0) return view;
  const [points, walls]: number[][] = [[], []];
  let next = 0;
  view.walls.forEach((wall, side) => {
    points.push(view.points[2 * side], view.points[2 * side + 1]);
    walls.push(wall);
    if (arcs[next]?.side !== side) return;
    const { from, to } = arcs[next++];
    for (let count = Math.floor(from / step) + 1; count * step < to; count++) {
      const [x, y] = directionAt(count * step);
      points.push(at[0] + (range * x) / Math.hypot(x, y), at[1] + (range * y) / Math.hypot(x, y));
      walls.push(ARC);
    }
  });
  return { ...view, points: Float64Array.from(points), walls: Int32Array.from(walls), arcs: [] };
}
