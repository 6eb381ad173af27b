// The quadratic-space solver (sections 3.1 and 4.1): the arrangement of a passage's cone lines, and a persistent tree
// with a version for each cell that holds the elements seen from there. A look is a point location and two searches.

import { ARRAY_OVERHEAD } from '../../geometry/buffers';
import { Slab } from '../../structures/slab';
import type { Shelf } from '../memory/budget';
import { CellViews } from '../cells/cell-views';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { shelfOf, type Site, type Solver } from './solver';
import { viewingSlab } from '../cells/viewing-slab';

/** Measured, with room to spare. */
const BYTES_PER_CROSSING = 140;
const BYTES_PER_KEY = 130;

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
