// An arrangement that is too large to build whole, built one tile at a time. Inside a tile only the lines that cross it
// matter, so its cells are the whole arrangement's, cut at its sides, and hold the same elements; only their numbers
// are its own. A tile is quartered until its lines cross seldom, which does not depend on the queries or their order.

import { bytesOf } from '../../geometry/buffers';
import type { Polygon } from '../../geometry/polygon';
import { Lines } from '../../structures/lines';
import { Slab } from '../../structures/slab';
import { type PointTest, Tile } from '../../structures/tile';
import type { Cones } from '../cones/cones';
import type { Budget, Estimate, Stored } from '../memory/budget';
import { CellViews } from './cell-views';

/** Measured: a tile's own objects in V8, with those that will build its quarters. */
const TILE_BYTES = 3000;

/** A tile with an arrangement, or else with quarters. */
interface Patch extends Stored {
  tile: Tile;
  arranged?: CellViews;
  quarters?: (() => Patch)[];
}

export class Tiling implements Stored {
  readonly root: Tile;
  private readonly top: Patch;

  /** `used` are the lines to arrange, and `limit` is the most crossings in a tile. */
  constructor(
    readonly cones: Cones,
    readonly lines: Lines,
    private readonly used: Int32Array,
    { minX, minY, maxX, maxY }: Polygon['box'],
    private readonly limit: number,
    private readonly budget: Budget,
  ) {
    // prettier-ignore
    this.root = Tile.round(lines.frame, [[minX, minY], [maxX, minY], [maxX, maxY], [minX, maxY]]);
    this.top = this.quartered(this.root, used);
    lines.forget();
  }

  /** Without the tiles, which are counted and dropped one by one. */
  static bytesFor(cones: Cones): number {
    return cones.bytes + Lines.bytesFor(cones.count + 1) + 4 * cones.count + TILE_BYTES;
  }

  get bytes(): number {
    return Tiling.bytesFor(this.cones);
  }

  /** The arrangement of the tile that holds a point. */
  holding(point: PointTest): CellViews {
    return this.descend((tile) => tile.quarterHolding(point));
  }

  /** The arrangement of the tile with this path, if there is such a tile. */
  at(path: string): CellViews | undefined {
    const found = this.descend((tile) => Number(path[tile.path.length]) & 3);
    return found.extent!.tile.path === path ? found : undefined;
  }

  private descend(choose: (tile: Tile) => number): CellViews {
    let patch = this.top;
    while (patch.quarters) patch = patch.quarters[choose(patch.tile)]();
    return patch.arranged!;
  }

  private quartered(tile: Tile, crossing: Int32Array): Patch {
    const quarters = [0, 1, 2, 3].map((which) => this.budget.defer(() => this.plan(tile.quarter(which), crossing)));
    return { tile, quarters, bytes: TILE_BYTES + bytesOf(crossing) };
  }

  private plan(tile: Tile, among: Int32Array): Estimate<Patch> {
    const { cones, lines, limit } = this;
    const crossing = among.filter((line) => tile.isCrossedBy(lines, line));
    // Lines through one point cross in pairs however small the tile, but make only twice as many cells as they are.
    const pencil = lines.isPencil(crossing);
    const slab =
      pencil || 4 * crossing.length <= limit ? new Slab(lines, [...crossing], tile.bottom, tile.top) : undefined;
    const crossings = pencil ? 0 : (slab?.countCrossings() ?? Infinity);
    const own = TILE_BYTES + 2 * bytesOf(crossing);
    if (!slab || crossings > limit) {
      lines.forget();
      return { bytes: own, build: () => this.quartered(tile, crossing) };
    }
    const build = (): Patch => {
      const arranged = new CellViews(cones, slab, {
        tile,
        crossing,
        all: this.used,
        order: Int32Array.from(slab.order),
      });
      lines.forget();
      return { tile, arranged, bytes: own + arranged.bytes, cells: arranged.cells, versions: arranged.versions };
    };
    // The first version can have a leaf and a branch for every 32 keys.
    return { bytes: own + CellViews.bytesFor(crossing.length, crossings) + 2 * cones.count, build };
  }
}
