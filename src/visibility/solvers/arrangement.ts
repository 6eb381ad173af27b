// The quadratic-space solver (sections 3.1 and 4.1): the arrangement of a passage's cone lines, and a persistent tree
// with a version for each cell that holds the elements seen from there. A look is a point location and two searches.
// A lazy index builds a large arrangement only in the tiles that hold its viewpoints.

import { Slab } from '../../structures/slab';
import { testFor } from '../../structures/tile';
import { BYTES_PER_CROSSING, CellViews } from '../cells/cell-views';
import { Tiling } from '../cells/tiling';
import { viewingSlab } from '../cells/viewing-slab';
import type { Cones } from '../cones/cones';
import type { Passage } from '../cones/passage';
import type { Estimate, Shelf } from '../memory/budget';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { shelfOf, type Site, type Solver } from './solver';

/** An arrangement is built whole if it has no more crossings than this many tiles may. */
const WHOLE = 4;

export class ArrangementSolver implements Solver {
  readonly shelf: Shelf<CellViews | Tiling>;
  private readonly ray: Ray;

  constructor(private readonly site: Site) {
    this.ray = new Ray(site.eye);
    this.shelf = shelfOf(site, (cones, passage) => this.plan(cones, passage));
  }

  private plan(cones: Cones, passage: Passage): Estimate<CellViews | Tiling> {
    const { passages, settings, budget } = this.site;
    const { xy, polygon } = passages.mesh;
    const { lines, straight, bottom, top } = viewingSlab(xy, cones, passage);
    const used: number[] = [];
    for (let line = 0; line < lines.count; line++) {
      if (!straight || lines.frame.rise(cones.from(line), cones.to(line)) !== 0) used.push(line);
    }
    // In a small budget, parts shrink so that several still fit.
    const fitting = Math.floor(budget.room / (4 * WHOLE * BYTES_PER_CROSSING));
    const limit = settings.lazy ? Math.min(settings.partSize, fitting) : Infinity;
    if (used.length <= limit) {
      const slab = new Slab(lines, used, bottom, top);
      const crossings = slab.countCrossings();
      if (crossings <= WHOLE * limit)
        return { bytes: CellViews.bytesFor(cones.count, crossings), build: () => new CellViews(cones, slab) };
    }
    return {
      bytes: Tiling.bytesFor(cones),
      build: () => new Tiling(cones, lines, Int32Array.from(used), polygon.box, limit, budget),
    };
  }

  look(passage: number, right: number, left: number): void {
    const { ray } = this;
    const { sight, eye } = this.site;
    const stored = this.shelf.get(passage);
    const tiling = stored instanceof Tiling ? stored : undefined;
    const structure = stored instanceof Tiling ? stored.holding(testFor(stored.lines.frame, eye)) : stored;
    const { cones, views } = structure;
    const version = structure.arrangement.locate(eye);
    sight.observer?.lookedUp(passage, cones, right, left, { solver: 'arrangement', structure, version, tiling });
    ray.cones = cones;
    views.search(version, ray.aimAt(right, JUST_LEFT));
    const low = views.before + 1;
    views.search(version, ray.aimAt(left, JUST_RIGHT));
    sight.keys.length = 0;
    views.report(version, low, views.after - 1, sight.keys);
    sight.addKeys(cones, right, left);
  }
}
