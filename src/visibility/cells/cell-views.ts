// The arrangement of a passage's cone lines, and a persistent tree with a version for each cell that holds the
// elements seen from there.

import { ARRAY_OVERHEAD } from '../../geometry/buffers';
import type { Arrangement } from '../../structures/arrangement';
import { buildArrangement } from '../../structures/build-arrangement';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import type { Slab } from '../../structures/slab';
import type { Cones } from '../cones/cones';
import type { Stored } from '../memory/budget';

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
