// Jumps a cone over a long corridor of triangles by shooting its two bounds. The ray-shooting structure is only built
// once corridors have cost about as much as it does, and then only the parts that cones ask for.

import { Balanced } from '../../decomposition/balanced';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { findCones } from '../cones/cones';
import type { Shortcut } from '../expansion/expansion';
import { Landings } from '../rays/landings';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { BalancedRoute } from '../routes/balanced';
import type { Workshop } from './workshop';

/** Triangles without a vertex before a corridor counts as long, and before a jump once jumping is possible. */
const LONG = 256;
const EAGER = 16;
/** Triangles walked in long corridors, for each vertex of the polygon, that pay for building. */
const PRICE = 8;
/** In the workshop's units: building for one vertex of the polygon, or for one key of a diagonal. */
const BUILDING_PRICE = 60;
/** Two landings take about as long as walking this many triangles. */
const HOP_COST = 80;
/** Levels of the decomposition that one jump crosses. */
const STRIDE = 4;
/** Patience is reviewed after this many jumps. */
const REVIEW = 64;

export class Corridors implements Shortcut {
  patience = LONG;
  /** Jumps that got anywhere. */
  jumps = 0;
  private walked = 0;
  private ordered = false;
  private route: BalancedRoute | undefined;
  /** Null for one that has been ordered, or that did not fit. */
  private readonly landings = new Map<number, Landings | null>();
  private ray: Ray | undefined;
  private tries = 0;
  private profit = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly workshop: Workshop,
  ) {}

  skip(eye: Eye, start: number, right: number, left: number): number {
    if (!this.route) {
      this.countWalk();
      return start;
    }
    const ray = this.ray?.eye === eye ? this.ray : (this.ray = new Ray(eye));
    let h = start;
    let profit = 0;
    let landings = this.landingsAt(h);
    for (; landings; landings = this.landingsAt(h)) {
      const low = landings.land(ray.aimAt(right, JUST_LEFT));
      const high = landings.landFurtherLeft(ray.aimAt(left, JUST_RIGHT));
      const key = low === high ? low : landings.divider(low, high);
      h = landings.cones.halfEdge(key);
      profit += landings.cones.depth(key) - HOP_COST;
      if (low !== high) break;
    }
    if (h !== start) this.jumps++;
    this.workshop.noteSaving(profit);
    // A jump that stopped for a part that cannot be paid for yet says nothing of what jumps are worth.
    if (landings === undefined && this.mesh.twin[h] >= 0 && !this.workshop.solvent) return h;
    this.profit += profit;
    if (++this.tries === REVIEW) this.review();
    return h;
  }

  private countWalk(): void {
    const { mesh, workshop } = this;
    const price = PRICE * mesh.polygon.n;
    if (this.ordered || (this.walked += this.patience) < price || !workshop.solvent) return;
    this.ordered = true;
    workshop.order(() => {
      workshop.pay(BUILDING_PRICE * mesh.polygon.n);
      // The decomposition has nine bytes for each half-edge.
      if (!workshop.claim(9 * mesh.twin.length + 1024)) return;
      this.route = new BalancedRoute(new Balanced(mesh), STRIDE);
      this.patience = EAGER;
    });
  }

  private landingsAt(h: number): Landings | null | undefined {
    const { mesh, workshop, landings } = this;
    const known = landings.get(h);
    if (known !== undefined || mesh.twin[h] < 0 || workshop.busy || !workshop.solvent) return known;
    if (!workshop.claim(64)) return undefined;
    landings.set(h, null);
    workshop.order(() => {
      const cones = findCones(mesh, this.route!.passage(h)!);
      workshop.pay(BUILDING_PRICE * cones.count);
      if (!workshop.hasRoom(Landings.bytesFor(cones))) return;
      const built = new Landings(mesh.xy, cones);
      if (workshop.claim(built.bytes)) landings.set(h, built);
    });
    return undefined;
  }

  /** Waits longer while jumps lose on the whole, and less long while they win by far. */
  private review(): void {
    if (this.profit < 0) this.patience = Math.min(2 * this.patience, 4 * LONG);
    else if (this.profit > 4 * REVIEW * this.patience) this.patience = Math.max(this.patience >> 1, EAGER);
    this.tries = this.profit = 0;
  }
}
