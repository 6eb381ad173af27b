// Lawson's flips: turns a triangulation into the constrained Delaunay one, whose fat triangles make walks short.

import { IntList } from './buffers';
import { following, pair, preceding } from './half-edges';
import { inCircle } from './predicates';

/**
 * Two long facing rows of vertices can be a quadratic number of flips away from Delaunay. Answers are exact on any
 * triangulation, so flipping stops at this allowance and loading stays near-linear.
 */
const flipAllowance = (halfEdges: number): number => 4_000_000 + 8 * halfEdges;

export function makeDelaunay(xy: Float64Array, corner: Int32Array, twin: Int32Array): void {
  const suspects = new IntList();
  let flipsLeft = flipAllowance(twin.length);
  for (let start = 0; start < twin.length; start++) {
    if (twin[start] > start) suspects.push(start);
    while (suspects.length > 0) {
      const h = suspects.data[--suspects.length];
      const g = twin[h];
      if (g < 0) continue;
      const hBefore = preceding(h);
      const gBefore = preceding(g);
      if (!inCircle(xy, corner[h], corner[g], corner[hBefore], corner[gBefore])) continue;
      if (flipsLeft-- === 0) return;
      corner[h] = corner[gBefore];
      corner[g] = corner[hBefore];
      pair(twin, h, twin[gBefore]);
      pair(twin, g, twin[hBefore]);
      pair(twin, hBefore, gBefore);
      suspects.push3(h, g, following(h));
      suspects.push(following(g));
    }
  }
}
