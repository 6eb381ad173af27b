// The quadratic-space solver (sections 3.1 and 4.1): the arrangement of a passage's cone lines, and a persistent tree
// with a version for each cell that holds the elements seen from there. A look is a point location and two searches.

import { ARRAY_OVERHEAD } from '../../geometry/buffers';
import type { Arrangement } from '../../structures/arrangement';
import { buildArrangement } from '../../structures/build-arrangement';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import { Slab } from '../../structures/slab';
import type { Shelf, Stored } from '../memory/budget';
import type { Cones } from '../cones/cones';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { shelfOf, type Site, type Solver } from './solver';
import { viewingSlab } from '../cells/viewing-slab';

/** Measured, with room to spare. */
const BYTES_PER_CROSSING = 140;
const BYTES_PER_KEY = 130;

/** Cell c of the arrangement sees the keys in version c of the tree. */
export class CellViews implements Stored {
  readonly arrangement: Arrangement;
  readonly views: PersistentSet;

  constructor(
    readonly cones: Cones,
    slab: Slab,
  ) {
    const builder = new PersistentSetBuilder(cones.count, true);
    // For each key, the bounds of its cone that the tour is outside of. For each distinct line, the keys that it bounds:
    // as they are if the cone is on its left, as complements if on its right.
    const unmet = new Int32Array(cones.count);
    const bounded = slab.order.map((): number[] => []);
    const bound = (key: number, line: number): void => {
      if (slab.placeOf[line] < 0) return;
      const onLeft = slab.lines.ends[2 * line] === cones.from(line);
      bounded[slab.placeOf[line]].push(onLeft ? key : ~key);
      if (!onLeft) unmet[key]++;
    };
    for (let key = 0, section = 0; key < cones.count; key++) {
      if (key === cones.sections[section + 1]) section++;
      bound(key, key);
      bound(key, key + 1);
      // Two bounding lines also meet behind their own diagonal, where a concave side's viewers can be.
      if (key > cones.sections[section] && key + 2 < cones.sections[section + 1]) bound(key, cones.sections[section]);
      if (unmet[key] === 0) builder.toggle(key);
    }
    this.arrangement = buildArrangement(slab, {
      cross(line, rightwards) {
        for (const entry of bounded[line]) {
          const key = entry < 0 ? ~entry : entry;
          if (entry < 0 === rightwards ? --unmet[key] === 0 : unmet[key]++ === 0) builder.toggle(key);
        }
      },
      visit: () => builder.commit(),
    });
    this.views = builder.finish();
  }

  get bytes(): number {
    return this.cones.bytes + this.arrangement.bytes + this.views.bytes + ARRAY_OVERHEAD;
  }

  get cells(): number {
    return this.arrangement.data.cells;
  }

  get versions(): number {
    return this.views.versions;
  }
}

export class ArrangementSolver implements Solver {
  readonly shelf: Shelf<CellViews>;
  private readonly ray: Ray;

  constructor(private readonly site: Site) {
    const { xy } = site.passages.mesh;
    this.ray = new Ray(site.eye);
    this.shelf = shelfOf(site, (cones, passage) => {
      const { lines, straight, bottom, top } = viewingSlab(xy, cones, passage);
      const used: number[] = [];
      for (let line = 0; line < lines.count; line++) {
        if (!straight || lines.frame.rise(cones.from(line), cones.to(line)) !== 0) used.push(line);
      }
      const slab = new Slab(lines, used, bottom, top);
      const bytes = 8 * ARRAY_OVERHEAD + BYTES_PER_KEY * cones.count + BYTES_PER_CROSSING * slab.countCrossings();
      return { bytes, build: () => new CellViews(cones, slab) };
    });
  }

  look(passage: number, right: number, left: number): void {
    const { ray } = this;
    const { sight, eye } = this.site;
    const structure = this.shelf.get(passage);
    const { cones, views } = structure;
    const version = structure.arrangement.locate(eye);
    sight.observer?.lookedUp(passage, cones, right, left, { solver: 'arrangement', structure, version });
    ray.cones = cones;
    views.search(version, ray.aimAt(right, JUST_LEFT));
    const low = views.before + 1;
    views.search(version, ray.aimAt(left, JUST_RIGHT));
    sight.keys.length = 0;
    views.report(version, low, views.after - 1, sight.keys);
    sight.addKeys(cones, right, left);
  }
}
