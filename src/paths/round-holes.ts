// The shortest path among holes: A* over the corners that a taut path can bend round, with each corner's neighbours
// found by triangular expansion when the search gets there. Which legs are clear is exact; their lengths are rounded.
// A corner is a wedge of the interior, not a point, so no path slips through where two rings touch.

import FlatQueue from 'flatqueue';
import { Eye } from '../geometry/eye';
import { following, preceding } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import { turn } from '../geometry/predicates';
import type { Stance } from '../geometry/stance';
import { END, START } from './ends';

const CORNERS = new WeakMap<Mesh, Corners>();

/**
 * The vertices on the path between two places that do not see each other, or undefined if rings that touch leave no
 * way through. `monitor` is called for each corner, with at most the share done, and may throw.
 */
export function pathRoundHoles(from: Stance, to: Stance, monitor?: (done: number) => void): number[] | undefined {
  const { mesh } = from;
  const { xy, corner } = mesh;
  const corners = CORNERS.get(mesh) ?? CORNERS.set(mesh, new Corners(mesh)).get(mesh)!;
  const away = (eye: Eye, wedge: number): number =>
    Math.hypot(xy[2 * corner[wedge]] - eye.x, xy[2 * corner[wedge] + 1] - eye.y);
  const seeEnd = new Set<number>();
  corners.lookOut(to.eye, to.facing(), (wedge) => seeEnd.add(wedge));

  const lengths = new Map<number, number>();
  const parents = new Map<number, number>();
  const settled = new Set<number>();
  const queue = new FlatQueue<number>();
  const offer = (wedge: number, parent: number, length: number): void => {
    if (settled.has(wedge) || length >= (lengths.get(wedge) ?? Infinity)) return;
    lengths.set(wedge, length);
    parents.set(wedge, parent);
    queue.push(wedge, length + (wedge === END ? 0 : away(to.eye, wedge)));
  };
  corners.lookOut(from.eye, from.facing(), (wedge) => offer(wedge, START, away(from.eye, wedge)));
  const eye = new Eye(mesh.polygon);
  while (queue.length > 0 && queue.peek() !== END) {
    const here = queue.pop()!;
    if (settled.has(here)) continue;
    monitor?.(settled.size / mesh.polygon.n);
    settled.add(here);
    const length = lengths.get(here)!;
    if (seeEnd.has(here)) offer(END, here, length + away(to.eye, here));
    eye.moveTo(xy[2 * corner[here]], xy[2 * corner[here] + 1]);
    corners.lookOut(eye, mesh.fan(here), (wedge) => offer(wedge, here, length + away(eye, wedge)), here);
  }
  if (!parents.has(END)) return undefined;
  const path: number[] = [];
  for (let wedge = parents.get(END)!; wedge !== START; wedge = parents.get(wedge)!) path.push(corner[wedge]);
  return path.reverse();
}

class Corners {
  /** For each half-edge the wedge that it leaves its vertex in, and for each wedge the vertex before it on the boundary. */
  private readonly wedgeOf: Int32Array;
  private readonly before: Int32Array;
  /** 1 for a wedge of half a turn or more. */
  private readonly isCorner: Uint8Array;

  constructor(private readonly mesh: Mesh) {
    const { twin, corner } = mesh;
    this.wedgeOf = new Int32Array(twin.length);
    this.before = new Int32Array(twin.length);
    this.isCorner = new Uint8Array(twin.length);
    for (let wall = 0; wall < twin.length; wall++) {
      if (twin[wall] >= 0) continue;
      for (let h = wall; h >= 0; h = twin[preceding(h)]) {
        this.wedgeOf[h] = wall;
        this.before[wall] = corner[preceding(h)];
      }
      this.isCorner[wall] = Number(turn(mesh.xy, this.before[wall], corner[wall], mesh.end(wall)) <= 0);
    }
  }

  /**
   * Visits the corners that the eye sees through some half-edges with no vertex in between, and that a straight line
   * from it only touches. From the corner `own`, directions in which no taut path leaves it are mostly passed over.
   */
  lookOut(eye: Eye, facing: number[], visit: (wedge: number) => void, own?: number): void {
    const { mesh, before } = this;
    const { corner, twin } = mesh;
    const meet = (h: number): void => {
      const wedge = this.wedgeOf[h];
      if (this.isCorner[wedge] && eye.turn(corner[h], before[wedge]) * eye.turn(corner[h], mesh.end(wedge)) >= 0)
        visit(wedge);
    };
    const slack = (vertex: number): boolean =>
      own !== undefined && eye.turn(vertex, before[own]) >= 0 && eye.turn(mesh.end(own), vertex) >= 0;
    const cones: number[] = [];
    for (const h of facing) {
      meet(h);
      meet(following(h));
      cones.push(h, corner[h], mesh.end(h));
    }
    while (cones.length > 0) {
      let left = cones.pop()!;
      const right = cones.pop()!;
      let h = cones.pop()!;
      for (let wanted = !(slack(right) && slack(left)); wanted && twin[h] >= 0;) {
        const entry = twin[h];
        const apex = mesh.apex(entry);
        h = eye.turn(right, apex) <= 0 ? preceding(entry) : following(entry);
        if (h === preceding(entry) || eye.turn(apex, left) <= 0) continue;
        meet(preceding(entry));
        cones.push(preceding(entry), apex, left);
        left = apex;
        wanted = !(slack(right) && slack(left));
      }
    }
  }
}
