// Where a line through a passage first meets the far side, in O(log n) from O(n) space. Seen from infinitely far back,
// each element is in view over an interval of directions: a persistent set holds the view for every direction, and
// a search among its vertices finds the wall between the two that the line passes.

import { ARRAY_OVERHEAD, bytesOf, IntList } from '../geometry/buffers';
import { swing } from '../geometry/predicates';
import { PersistentSetBuilder, type PersistentSet } from '../structures/persistent-set';
import type { Cones } from './cones';
import type { Ray } from './ray';

const found = new IntList();

export class Landings {
  private readonly views: PersistentSet;
  /**
   * For each version, two vertices that give the direction at which it starts; then the first version of each section;
   * then a tournament of the vertex keys by depth, with the winner of nodes 2i and 2i + 1 at i.
   */
  private readonly table: Int32Array;
  private readonly sectionsAt: number;
  private readonly tournamentAt: number;

  constructor(
    xy: Float64Array,
    readonly cones: Cones,
  ) {
    const { sections, count } = cones;
    const builder = new PersistentSetBuilder(count, true);
    const table = new IntList(2 * count + 8);
    const firstVersions = [];
    const near = (line: number): number => (line & 1 ? cones.from(line) : cones.to(line));
    const far = (line: number): number => (line & 1 ? cones.to(line) : cones.from(line));
    const compare = (i: number, j: number): number => swing(xy, near(j), far(j), near(i), far(i));
    for (let section = 0; section + 1 < sections.length; section++) {
      const first = sections[section];
      const last = sections[section + 1] - 1;
      const inner = [];
      for (let line = first + 1; line < last; line++) inner.push(line);
      inner.sort(compare);
      firstVersions.push(table.length / 2);
      // An even line starts the intervals of the two keys that it bounds, and an odd one ends them.
      builder.toggle(first);
      for (let i = 0, line = first; ;) {
        builder.commit();
        table.push(near(line));
        table.push(far(line));
        if (i === inner.length) break;
        for (line = inner[i]; i < inner.length && compare(line, inner[i]) === 0; i++) {
          builder.toggle(inner[i] - 1);
          builder.toggle(inner[i]);
        }
      }
      builder.toggle(last - 1);
    }
    this.views = builder.finish();
    this.sectionsAt = table.length;
    for (const version of [...firstVersions, this.views.versions]) table.push(version);
    const vertices = count >> 1;
    this.tournamentAt = table.extend(vertices);
    this.table = table.toArray();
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
    const { table, views } = this;
    const section = this.sectionsAt + this.sectionOf(ray);
    let version = table[section];
    for (let last = table[section + 1] - 1; version < last;) {
      const middle = (version + last + 1) >> 1;
      if (ray.headsLeftOf(table[2 * middle], table[2 * middle + 1])) version = middle;
      else last = middle - 1;
    }
    ray.cones = this.cones;
    views.search(version, ray);
    found.length = 0;
    views.report(version, views.before + 1, views.after - 1, found);
    return found.data[0];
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
