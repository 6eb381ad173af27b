// A solver answers one question for every passage of a route: what is seen through it, inside a cone.

import type { Eye } from '../../geometry/eye';
import { Shelf, type Budget, type Estimate, type Plan, type Stored } from '../memory/budget';
import { findCones, type Cones } from '../cones/cones';
import { Landings } from '../rays/landings';
import type { Settings } from '../options/settings';
import type { Passage, Passages } from '../cones/passage';
import type { Sight } from '../sight/sight';

export interface Solver {
  /** Adds to the sight what is seen through a passage between the rays through two vertices. */
  look(passage: number, right: number, left: number): void;
}

/** What a solver is built from. */
export interface Site {
  passages: Passages;
  eye: Eye;
  sight: Sight;
  budget: Budget;
  settings: Settings;
}

/** A shelf with one structure for each passage. */
export function shelfOf<T extends Stored>(
  { passages, budget }: Pick<Site, 'passages' | 'budget'>,
  plan: (cones: Cones, passage: Passage) => Estimate<T>,
): Shelf<T> {
  const planFor = (id: number): Plan<T> | undefined => {
    const passage = passages.passage(id);
    if (!passage) return undefined;
    const cones = findCones(passages.mesh, passage);
    const { bytes, build } = plan(cones, passage);
    return { bytes, build, keys: cones.count };
  };
  return new Shelf(budget, passages.passageIds, planFor);
}

export function landingsShelf(site: Pick<Site, 'passages' | 'budget'>): Shelf<Landings> {
  const { xy } = site.passages.mesh;
  return shelfOf(site, (cones) => ({ bytes: Landings.bytesFor(cones), build: () => new Landings(xy, cones) }));
}
