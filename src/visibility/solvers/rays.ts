// The solver that only shoots rays. When a cone's two bounds land on different walls, the nearest vertex between them
// is seen: the cone is split there, and a ray shot past each side of it. That is O(log n) for each vertex seen.

import type { Shelf } from '../memory/budget';
import type { Landings } from '../rays/landings';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { landingsShelf, type Site, type Solver } from './solver';

export class RaySolver implements Solver {
  private readonly landings: Shelf<Landings>;
  private readonly ray: Ray;
  /** Pairs: a vertex key, and the wall at the left end of the part of the cone that is left of it. */
  private readonly waiting: number[] = [];

  constructor(private readonly site: Site) {
    this.landings = landingsShelf(site);
    this.ray = new Ray(site.eye);
  }

  look(passage: number, right: number, left: number): void {
    const { ray, waiting } = this;
    const { sight } = this.site;
    const { keys } = sight;
    const landings = this.landings.get(passage);
    const { cones } = landings;
    let low = landings.land(ray.aimAt(right, JUST_LEFT));
    let high = landings.landFurtherLeft(ray.aimAt(left, JUST_RIGHT));
    for (keys.length = 0; ;) {
      while (low < high) {
        const divider = landings.divider(low, high);
        waiting.push(divider, high);
        high = landings.land(ray.aimAt(cones.vertex(divider), JUST_RIGHT));
      }
      keys.push(low);
      if (waiting.length === 0) break;
      high = waiting.pop()!;
      const divider = waiting.pop()!;
      keys.push(divider);
      low = landings.land(ray.aimAt(cones.vertex(divider), JUST_LEFT));
    }
    sight.observer?.lookedUp(passage, cones, right, left, {
      solver: 'rays',
      dividers: [...keys.toArray()].filter((key) => key & 1),
    });
    sight.addKeys(cones, right, left);
  }
}
