// Where a line through a passage first meets the far side, in O(log n) from O(n) space. Seen from infinitely far back,
// each element is in view over an interval of directions: a persistent set holds the view for every direction, and
// a search among its vertices finds the wall between the two that the line passes.

import { ARRAY_OVERHEAD, bytesOf, IntList } from '../../geometry/buffers';
import { swing } from '../../geometry/predicates';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import type { Cones } from '../cones/cones';
import type { Ray } from './ray';

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** An integer that rises, give or take rounding, as a direction through the line u → v turns left. */
function bearing(xy: Float64Array, u: number, v: number, dx: number, dy: number): number {
  const ex = xy[2 * v] - xy[2 * u];
  const ey = xy[2 * v + 1] - xy[2 * u + 1];
  single[0] = (ex * dx + ey * dy) / (ey * dx - ex * dy);
  return singleBits[0] ^ ((singleBits[0] >> 31) >>> 1);
}

export class Landings {
  private readonly views: PersistentSet;
  /**
   * For each version, the bearing at which it starts; then two vertices that give that direction exactly; then the first
   * version of each section; then a tournament of the vertex keys by depth, with the winner of nodes 2i and 2i + 1 at i.
   */
  private readonly table: Int32Array;
  private readonly sectionsAt: number;
  private readonly tournamentAt: number;
  private lastVersion = 0;

  constructor(
    xy: Float64Array,
    readonly cones: Cones,
  ) {
    const { sections, count } = cones;
    const builder = new PersistentSetBuilder(count, true);
    const table = IntList.borrow();
    const startLines: number[] = [];
    const firstVersions: number[] = [];
    const near = (line: number): number => (line & 1 ? cones.from(line) : cones.to(line));
    const far = (line: number): number => (line & 1 ? cones.to(line) : cones.from(line));
    const compare = (i: number, j: number): number => swing(xy, near(j), far(j), near(i), far(i));
    for (let section = 0; section + 1 < sections.length; section++) {
      const first = sections[section];
      const last = sections[section + 1] - 1;
      const inner = [];
      for (let line = first + 1; line < last; line++) inner.push(line);
      inner.sort(compare);
      firstVersions.push(startLines.length);
      // An even line starts the intervals of the two keys that it bounds, and an odd one ends them.
      builder.toggle(first);
      for (let i = 0, line = first; ;) {
        builder.commit();
        startLines.push(line);
        const [u, v] = [near(line), far(line)];
        table.push(
          bearing(xy, cones.from(first), cones.to(first), xy[2 * v] - xy[2 * u], xy[2 * v + 1] - xy[2 * u + 1]),
        );
        if (i === inner.length) break;
        for (line = inner[i]; i < inner.length && compare(line, inner[i]) === 0; i++) {
          builder.toggle(inner[i] - 1);
          builder.toggle(inner[i]);
        }
      }
      builder.toggle(last - 1);
    }
    this.views = builder.finish();
    for (const line of startLines) {
      table.push(near(line));
      table.push(far(line));
    }
    this.sectionsAt = table.length;
    for (const version of [...firstVersions, startLines.length]) table.push(version);
    const vertices = count >> 1;
    this.tournamentAt = table.extend(vertices);
    this.table = table.finish();
    for (let i = vertices - 1; i > 0; i--)
      this.table[this.tournamentAt + i] = this.shallower(this.winner(2 * i), this.winner(2 * i + 1));
  }

  /** Measured, with room to spare. */
  static bytesFor(cones: Cones): number {
    return cones.bytes + 2 * ARRAY_OVERHEAD + 90 * cones.count;
  }

  get bytes(): number {
    return this.cones.bytes + this.views.bytes + bytesOf(this.table);
  }

  /** The key of the wall that the ray meets. The ray must cross the passage from the viewer's side. */
  land(ray: Ray): number {
    const { table, cones } = this;
    const section = this.sectionOf(ray);
    const line = cones.sections[section];
    const sought = bearing(ray.eye.xy, cones.from(line), cones.to(line), ray.dx, ray.dy);
    let guess = table[this.sectionsAt + section];
    let steps = 0;
    for (let count = table[this.sectionsAt + section + 1] - guess; count > 1; count -= count >> 1, steps++) {
      guess += (count >> 1) & -+(table[guess + (count >> 1)] <= sought);
    }
    ray.eye.steps += steps;
    return this.landNear(ray, section, guess, false);
  }

  /** `land` for a ray from the same eye as the last one, and further left. A narrow cone then costs little more than one ray. */
  landFurtherLeft(ray: Ray): number {
    const section = this.sectionOf(ray);
    return this.landNear(ray, section, Math.max(this.lastVersion, this.table[this.sectionsAt + section]), true);
  }

  /** Finds the exact version from a guess, which `reached` says is known not to be too late. */
  private landNear(ray: Ray, section: number, guess: number, reached: boolean): number {
    let low = this.table[this.sectionsAt + section];
    let high = this.table[this.sectionsAt + section + 1] - 1;
    if (reached || guess === low || this.hasReached(ray, guess)) {
      let stride = 1;
      for (low = guess; low + stride <= high && this.hasReached(ray, low + stride); stride *= 2) low += stride;
      high = Math.min(high, low + stride - 1);
    } else high = guess - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.hasReached(ray, middle)) low = middle;
      else high = middle - 1;
    }
    ray.cones = this.cones;
    return this.views.findEven((this.lastVersion = low), ray);
  }

  private hasReached(ray: Ray, version: number): boolean {
    const at = this.views.versions + 2 * version;
    return ray.headsLeftOf(this.table[at], this.table[at + 1]);
  }

  /** Half-edges of a concave side that the ray could only cross backwards are all at one end of it. */
  sectionOf(ray: Ray): number {
    const { cones } = this;
    let section = 0;
    for (let last = cones.sections.length - 2; section < last;) {
      const middle = (section + last) >> 1;
      const line = cones.sections[middle];
      const backwards = ray.headsLeftOf(cones.from(line), cones.to(line));
      if (backwards ? ray.headsLeftOf(cones.from(0), cones.to(0)) : ray.passes(cones.to(line))) section = middle + 1;
      else last = middle;
    }
    return section;
  }

  /** The vertex key, between two wall keys, that is fewest triangles away. Whoever sees both walls sees it too. */
  divider(low: number, high: number): number {
    const vertices = this.cones.count >> 1;
    let best = low + 1;
    for (let from = vertices + (low >> 1), to = vertices + (high >> 1); from < to; from >>= 1, to >>= 1) {
      if (from & 1) best = this.shallower(best, this.winner(from++));
      if (to & 1) best = this.shallower(best, this.winner(--to));
    }
    return best;
  }

  private winner(node: number): number {
    const vertices = this.cones.count >> 1;
    return node >= vertices ? 2 * (node - vertices) + 1 : this.table[this.tournamentAt + node];
  }

  private shallower(a: number, b: number): number {
    return this.cones.depth(b) < this.cones.depth(a) ? b : a;
  }
}
