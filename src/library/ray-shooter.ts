// Ray shooting as a library call.

import { IntList } from '../geometry/buffers';
import { SightlineError } from '../geometry/errors';
import { preceding, triangleOf } from '../geometry/half-edges';
import { checkPair, checkRange, isOneRing, pointOf } from '../geometry/polygon';
import { ON_VERTEX, Stance } from '../geometry/stance';
import type { Point, Ring, Viewpoint } from '../geometry/types';
import { triangulatePlan } from '../overlay/floor-plan';
import { walkRay } from '../paths/ray-walk';
import { RayShots } from '../visibility/methods/ray-shots';
import { JUST_LEFT, JUST_RIGHT } from '../visibility/rays/ray';
import { resolveSettings } from '../visibility/options/settings';
import { firstVertexTouched, type RayIndex, Shot } from '../visibility/rays/shooter';
import type { RayHit, RayShooter, RayShooterOptions } from '../visibility/options/types';

/** Validates a polygon and prepares it for rays. Throws a `SightlineError`. */
export function createRayShooter(vertices: Ring, options: RayShooterOptions = {}): RayShooter {
  const settings = { ...resolveSettings(options), method: 'ray-shooting' as const };
  const mesh = triangulatePlan(vertices, options);
  if (!isOneRing(mesh.polygon)) return new Shooter(new Stance(mesh));
  const { stance, index } = new RayShots(mesh, settings);
  return new Shooter(stance, index);
}

const theTarget = (): string => 'The point that the ray goes through';

export class Shooter implements RayShooter {
  private readonly shot: Shot | undefined;
  private readonly around = new IntList();

  /** Without an index, rays walk through the triangles. */
  constructor(
    readonly stance: Stance,
    readonly index?: RayIndex,
  ) {
    this.shot = index && new Shot(index, stance.eye);
  }

  shoot(from: Viewpoint, through: Point): RayHit | null {
    const { stance } = this;
    const { mesh, eye } = stance;
    checkPair(through, theTarget);
    checkRange(through, theTarget);
    if (!stance.place(from)) return null;
    const [x, y] = through;
    if (Math.abs(x - eye.x) <= 2 * eye.blur && eye.headingTo(x, y) === 0)
      throw new SightlineError('invalid-input', `${theTarget()} is its own start, (${x}, ${y}).`);
    stance.surroundings(this.around);
    const exits = [JUST_LEFT, JUST_RIGHT].map((nudge) => this.exitFor(x, y, nudge));
    // Along a wall without thickness there is an exit on either side, and that wall is between them.
    const isAlongWall = exits[0] >= 0 && exits[0] !== exits[1] && stance.wedges().includes(preceding(exits[0]));
    if (exits.includes(-1) || isAlongWall)
      return stance.kind === ON_VERTEX
        ? this.atVertex(mesh.corner[stance.halfEdge])
        : { point: [eye.x, eye.y], edge: ~mesh.twin[stance.halfEdge] };
    const hit = this.shot ? this.land(this.shot, exits, x, y) : walkRay(stance, exits[0], x, y);
    if ('vertex' in hit) return this.atVertex(hit.vertex);
    const [a, b] = [mesh.corner[hit.wall], mesh.end(hit.wall)];
    const share = eye.exactShare(x, y, a, b);
    const [[ax, ay], [bx, by]] = [pointOf(mesh.polygon, a), pointOf(mesh.polygon, b)];
    return { point: [ax + share * (bx - ax), ay + share * (by - ay)], edge: ~mesh.twin[hit.wall] };
  }

  private land(shot: Shot, exits: number[], x: number, y: number): ReturnType<typeof walkRay> {
    const { mesh, eye } = this.stance;
    const { owner } = this.index!.triangles;
    const wall = mesh.wallAt[shot.aimAtPoint(x, y, JUST_LEFT).land(owner[triangleOf(exits[0])])];
    const other =
      shot.ray.grazed || exits[0] !== exits[1]
        ? mesh.wallAt[shot.aimAtPoint(x, y, JUST_RIGHT).land(owner[triangleOf(exits[1])])]
        : wall;
    return wall === other ? { wall } : { vertex: firstVertexTouched(mesh, eye, x, y, [wall, other]) };
  }

  /** A crossing has no id of the caller's, so one of its edges stands for it. */
  private atVertex(vertex: number): RayHit {
    const { polygon, twin, wallAt } = this.stance.mesh;
    const [point, id] = [pointOf(polygon, vertex), polygon.vertexIds[vertex]];
    return id < polygon.fromFile.length ? { point, vertex: id } : { point, edge: ~twin[wallAt[vertex]] };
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
