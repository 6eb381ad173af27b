// Ray shooting as a library call.

import { Balanced } from '../../decomposition/balanced';
import { IntList } from '../../geometry/buffers';
import { SightlineError } from '../../geometry/errors';
import { triangulate } from '../../geometry/mesh';
import { checkPair, checkRange, createPolygon, pointOf, requireSimple } from '../../geometry/polygon';
import { ON_VERTEX, Stance } from '../../geometry/stance';
import type { Point, Ring, Viewpoint } from '../../geometry/types';
import { Budget, type Shelf } from '../memory/budget';
import type { Landings } from '../rays/landings';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { BalancedRoute } from '../routes/balanced';
import { resolveSettings } from '../options/settings';
import { firstVertexTouched, shoot } from '../rays/shooter';
import { landingsShelf } from '../solvers/solver';
import type { RayHit, RayShooter, RayShooterOptions } from '../options/types';

/** Validates a polygon without holes and prepares it for rays. Throws a `SightlineError`. */
export function createRayShooter(vertices: Ring, options: RayShooterOptions = {}): RayShooter {
  const settings = { ...resolveSettings(options), method: 'ray-shooting' as const };
  const mesh = triangulate(createPolygon(vertices, (options as { holes?: Ring[] }).holes));
  requireSimple(mesh.polygon, 'Ray shooting');
  const stance = new Stance(mesh);
  const passages = new BalancedRoute(new Balanced(mesh));
  const budget = new Budget(settings, mesh.polygon.n);
  budget.reserve(stance.bytes + passages.bytes);
  const landings = landingsShelf({ passages, budget });
  budget.open();
  return new Shooter(stance, landings);
}

const theTarget = (): string => 'The point that the ray goes through';

class Shooter implements RayShooter {
  private readonly ray: Ray;
  private readonly around = new IntList();

  constructor(
    private readonly stance: Stance,
    private readonly landings: Shelf<Landings>,
  ) {
    this.ray = new Ray(stance.eye);
  }

  shoot(from: Viewpoint, through: Point): RayHit | null {
    const { stance, ray } = this;
    const { mesh, eye } = stance;
    checkPair(through, theTarget);
    checkRange(through, theTarget);
    if (!stance.place(from)) return null;
    const [x, y] = through;
    if (eye.headingTo(x, y) === 0)
      throw new SightlineError('invalid-input', `${theTarget()} is its own start, (${x}, ${y}).`);
    stance.surroundings(this.around);
    const walls: number[] = [];
    for (const nudge of [JUST_LEFT, JUST_RIGHT]) {
      const exit = this.exitFor(x, y, nudge);
      if (exit < 0)
        return stance.kind === ON_VERTEX
          ? this.atVertex(mesh.corner[stance.halfEdge])
          : { point: [eye.x, eye.y], edge: ~mesh.twin[stance.halfEdge] };
      walls.push(shoot(mesh, this.landings, ray.aimAtPoint(x, y, nudge), exit));
    }
    if (walls[0] !== walls[1]) return this.atVertex(firstVertexTouched(mesh, eye, x, y, walls));
    const [a, b] = [mesh.corner[walls[0]], mesh.end(walls[0])];
    const share = eye.exactShare(x, y, a, b);
    const [[ax, ay], [bx, by]] = [pointOf(mesh.polygon, a), pointOf(mesh.polygon, b)];
    return { point: [ax + share * (bx - ax), ay + share * (by - ay)], edge: ~mesh.twin[walls[0]] };
  }

  private atVertex(vertex: number): RayHit {
    const { polygon } = this.stance.mesh;
    return { point: pointOf(polygon, vertex), vertex: polygon.vertexIds[vertex] };
  }

  /** The half-edge by which the nudged ray leaves the viewpoint's own triangles, or -1 if it heads out of the polygon. */
  private exitFor(x: number, y: number, nudge: number): number {
    const { mesh, eye } = this.stance;
    for (let i = 0; i < this.around.length; i++) {
      const h = this.around.data[i];
      if (h < 0) continue;
      const start = eye.sideOfLine(x, y, mesh.corner[h]) || -nudge;
      if (start < 0 && (eye.sideOfLine(x, y, mesh.end(h)) || -nudge) > 0) return h;
    }
    return -1;
  }
}
