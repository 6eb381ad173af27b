// `ray-shooting`: a cone's two bounds are shot together through the geodesic triangles. Where they part, a vertex between them
// is seen, and the cone is split there. That is O(log n) for each vertex seen.

import { GeodesicTriangles } from '../../decomposition/geodesic-triangles';
import { IntList } from '../../geometry/buffers';
import { following, preceding, triangleOf } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { ON_VERTEX, ON_WALL, Stance } from '../../geometry/stance';
import { type Sink, VIEWPOINT } from '../answer/answer';
import { Budget, type Footprint } from '../memory/budget';
import type { Settings } from '../options/settings';
import { JUST_LEFT, JUST_RIGHT } from '../rays/ray';
import { RAY_BYTES_PER_VERTEX, RayIndex, Shot } from '../rays/shooter';
import type { Method } from './method';

/** Measured, with room to spare. */
const LOCATOR_BYTES_PER_VERTEX = 200;
const SMALL_PARTS = 4096;

/** One cone, as far as its bounds stay together. */
export interface Leg {
  right: number;
  left: number;
  triangles: number[];
  /** The vertices at which it is split, or the wall that it ends on. */
  corners: number[];
  wall?: number;
}

export class RayShots implements Method {
  readonly stance: Stance;
  readonly index: RayIndex;
  /** The eye counts them all. */
  readonly steps = 0;
  observer: ((leg: Leg) => void) | undefined;
  private readonly rightShot: Shot;
  private readonly leftShot: Shot;
  /** Cones that wait, the rightmost on top: the edge that each has reached, and its two bounds. */
  private readonly waiting = new IntList(192);
  private readonly pieces = new IntList(768);

  /** It is built whole, even when the settings are lazy. */
  constructor(plain: Mesh, settings: Settings) {
    const { n } = plain.polygon;
    new Budget(settings, n).expect(plain.bytes + (RAY_BYTES_PER_VERTEX + LOCATOR_BYTES_PER_VERTEX) * n + SMALL_PARTS);
    this.index = new RayIndex(new GeodesicTriangles(plain));
    settings.monitor?.(2 / 3);
    this.stance = new Stance(this.index.triangles.mesh);
    [this.rightShot, this.leftShot] = [0, 1].map(() => new Shot(this.index, this.stance.eye));
    if (!settings.lazy) settings.onProgress(1);
  }

  footprint(): Footprint {
    return { bytes: this.stance.bytes + this.index.bytes, cells: 0, versions: 0, laterMs: 0 };
  }

  see(answer: Sink): void {
    const { stance, waiting, pieces } = this;
    const { mesh, eye, kind } = stance;
    const h = stance.lean();
    const home = this.index.triangles.owner[triangleOf(h)];
    const ownWall = kind === ON_WALL || kind === ON_VERTEX ? stance.halfEdge : -1;
    pieces.length = 0;
    for (const g of [h, following(h), preceding(h)]) {
      this.follow(home, -1, mesh.corner[g], mesh.end(g));
      while (waiting.length > 0) {
        const { from, twin, triangleAt } = this.index.triangles;
        const edge = waiting.data[(waiting.length -= 3)];
        const right = waiting.data[waiting.length + 1];
        const left = waiting.data[waiting.length + 2];
        if (twin[edge] >= 0) this.follow(triangleAt[twin[edge]], twin[edge], right, left);
        else if (mesh.wallAt[from[edge]] === ownWall) pieces.push3(VIEWPOINT, 0, 0);
        // The moved eye also sees pieces that have no angle from where it really is.
        else if (eye.turn(right, left) !== 0) pieces.push3(mesh.wallAt[from[edge]], right, left);
      }
    }
    answer.add(mesh, eye, pieces.data, 0, pieces.length);
  }

  /** Takes a cone on from a triangle, until it meets a wall or must be split. */
  private follow(triangle: number, entry: number, right: number, left: number): void {
    const { waiting, observer } = this;
    const { twin, triangleAt, from, mesh } = this.index.triangles;
    const [rightShot, leftShot] = [this.rightShot.aimAt(right, JUST_LEFT), this.leftShot.aimAt(left, JUST_RIGHT)];
    const triangles = observer && [triangle];
    let first = rightShot.exit(triangle, entry);
    let last = leftShot.exit(triangle, entry);
    while (first === last && twin[first] >= 0) {
      entry = twin[first];
      triangle = triangleAt[entry];
      triangles?.push(triangle);
      first = rightShot.exit(triangle, entry);
      last = leftShot.exit(triangle, entry);
    }
    const before = waiting.length;
    this.spread(triangle, entry, first, last, right, left);
    if (!observer) return;
    const corners = [...waiting.data.subarray(before + 3, waiting.length)].filter((_, i) => i % 3 === 2).reverse();
    observer({
      right,
      left,
      triangles: triangles!,
      corners,
      wall: first === last ? mesh.wallAt[from[first]] : undefined,
    });
  }

  /** Divides a cone among the edges of a triangle that it reaches, from `first` to `last`. */
  private spread(triangle: number, entry: number, first: number, last: number, right: number, left: number): void {
    const { triangles } = this.index;
    const { from } = triangles;
    if (triangles.sideOf(first) === triangles.sideOf(last)) {
      for (let edge = last; edge >= first; edge--)
        this.waiting.push3(edge, edge === first ? right : from[edge], edge === last ? left : from[edge + 1]);
      return;
    }
    const corner = this.handover(triangle, first, last);
    const before = this.rightShot.aimAt(corner, JUST_RIGHT).exit(triangle, entry);
    const after = this.leftShot.aimAt(corner, JUST_LEFT).exit(triangle, entry);
    this.spread(triangle, entry, after, last, corner, left);
    this.spread(triangle, entry, first, before, right, corner);
  }

  /** The vertex at which the view passes from the side of `first` to the next: their apex, or a tangent to the one that hides it. */
  private handover(triangle: number, first: number, last: number): number {
    const { triangles } = this.index;
    const { from, sides } = triangles;
    const side = triangles.sideOf(first);
    const [apex, next] = [sides[4 * triangle + side + 1], (side + 1) % 3];
    const end = this.lastFacing(first, apex - 1) + 1;
    if (end < apex) return from[end];
    // Only from inside a triangle can all three sides be in one cone.
    const seen = triangles.sideOf(last) === next ? last : this.leftShot.aimAt(from[apex], JUST_LEFT).exit(triangle, -1);
    return from[this.lastFacing(seen, sides[4 * triangle + next])];
  }

  /** From an edge that faces the eye, along its side as far as `limit`, either way. */
  private lastFacing(edge: number, limit: number): number {
    const { from } = this.index.triangles;
    const way = Math.sign(limit - edge);
    while (edge !== limit) {
      const middle = edge + way * ((Math.abs(limit - edge) + 1) >> 1);
      if (this.stance.eye.side(from[middle], from[middle + 1]) > 0) edge = middle;
      else limit = middle - way;
    }
    return edge;
  }
}
