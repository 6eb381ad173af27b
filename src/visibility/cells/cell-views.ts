// The arrangement of a passage's cone lines, and a persistent tree with a version for each cell that holds the
// elements seen from there.

import { ARRAY_OVERHEAD } from '../../geometry/buffers';
import type { Arrangement } from '../../structures/arrangement';
import { buildArrangement, type Tourist } from '../../structures/build-arrangement';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import type { Slab } from '../../structures/slab';
import type { Tile } from '../../structures/tile';
import type { Cones } from '../cones/cones';
import type { Stored } from '../memory/budget';

/** Measured, with room to spare. */
export const BYTES_PER_CROSSING = 140;
const BYTES_PER_LINE = 130;

/** The part of the plane that an arrangement covers, when that is not its whole slab. */
export interface Extent {
  tile: Tile;
  /** The cones' lines that cross the tile, and all that the whole arrangement would have. */
  crossing: Int32Array;
  all: Int32Array;
  /** For each line of the tile's arrangement, one of the cones' lines that lies on it. */
  order: Int32Array;
}

/** Cell c of the arrangement sees the keys in version c of the tree. */
export class CellViews implements Stored {
  readonly arrangement: Arrangement;
  readonly views: PersistentSet;

  constructor(
    readonly cones: Cones,
    slab: Slab,
    readonly extent?: Extent,
  ) {
    const builder = new PersistentSetBuilder(cones.count, true);
    // For each key, the bounds of its cone that the tour is outside of. For each distinct line, the keys that it bounds:
    // as they are if the cone is on its left, as complements if on its right.
    const unmet = new Int32Array(cones.count);
    const bounded = slab.order.map((): number[] => []);
    const coneIsLeftOf = (line: number): boolean => slab.lines.ends[2 * line] === cones.from(line);
    const bound = (key: number, line: number): void => {
      if (slab.placeOf[line] < 0) return;
      bounded[slab.placeOf[line]].push(coneIsLeftOf(line) ? key : ~key);
      if (!coneIsLeftOf(line)) unmet[key]++;
    };
    // A line that misses the tile has all of it on one side. If that is the wrong one, its keys are in no version.
    const shutsOut = new Uint8Array(cones.count + 1);
    for (const line of extent?.all ?? [])
      if (slab.placeOf[line] < 0 && extent!.tile.isLeftOf(slab.lines, line) !== coneIsLeftOf(line)) shutsOut[line] = 1;
    for (let key = 0, section = 0; key < cones.count; key++) {
      if (key === cones.sections[section + 1]) section++;
      // Two bounding lines also meet behind their own diagonal, where a concave side's viewers can be.
      const diagonal =
        key > cones.sections[section] && key + 2 < cones.sections[section + 1] ? cones.sections[section] : -1;
      if (shutsOut[key] || shutsOut[key + 1] || (diagonal >= 0 && shutsOut[diagonal])) continue;
      bound(key, key);
      bound(key, key + 1);
      if (diagonal >= 0) bound(key, diagonal);
      if (unmet[key] === 0) builder.toggle(key);
    }
    const tourist: Tourist = {
      cross(line, rightwards) {
        for (const entry of bounded[line]) {
          const key = entry < 0 ? ~entry : entry;
          if (entry < 0 === rightwards ? --unmet[key] === 0 : unmet[key]++ === 0) builder.toggle(key);
        }
      },
      visit: () => builder.commit(),
    };
    this.arrangement = buildArrangement(slab, tourist, extent?.tile);
    this.views = builder.finish();
  }

  static bytesFor(lines: number, crossings: number): number {
    return 8 * ARRAY_OVERHEAD + BYTES_PER_LINE * lines + BYTES_PER_CROSSING * crossings;
  }

  /** A tile shares its cones, and does not count them. */
  get bytes(): number {
    return (this.extent ? 0 : this.cones.bytes) + this.arrangement.bytes + this.views.bytes + ARRAY_OVERHEAD;
  }

  get cells(): number {
    return this.arrangement.data.cells;
  }

  get versions(): number {
    return this.views.versions;
  }
}
