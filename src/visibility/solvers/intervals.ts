// The solver for viewpoints on the boundary: find the viewpoint's basic interval, and clip its version by two ray hits.

import { GeodesicTriangles } from '../../decomposition/geodesic-triangles';
import { ARRAY_OVERHEAD } from '../../geometry/buffers';
import { ON_VERTEX, type Stance } from '../../geometry/stance';
import { Shelf } from '../memory/budget';
import { AT_VERTEX, Chords, IN_EDGE } from '../boundary/chords';
import { Intervals } from '../boundary/intervals';
import type { Landings } from '../rays/landings';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../rays/ray';
import { RAY_BYTES_PER_VERTEX, RayIndex } from '../rays/shooter';
import { landingsShelf, shelfOf, type Site, type Solver } from './solver';

/** Measured, with room to spare. */
const BYTES_PER_KEY = 70;

export class IntervalSolver implements Solver {
  readonly shelf: Shelf<Intervals>;
  private readonly landings: Shelf<Landings>;
  private readonly ray: Ray;

  constructor(
    private readonly site: Site,
    private readonly stance: Stance,
  ) {
    const { mesh } = site.passages;
    this.landings = landingsShelf(site);
    this.ray = new Ray(site.eye);
    const { n } = mesh.polygon;
    const build = (): Chords => new Chords(mesh, new RayIndex(new GeodesicTriangles(mesh)));
    const chords = new Shelf(site.budget, 1, () => ({ bytes: RAY_BYTES_PER_VERTEX * n, keys: n, build }), true);
    this.shelf = shelfOf(site, (cones, passage) => ({
      bytes: 2 * ARRAY_OVERHEAD + BYTES_PER_KEY * cones.count,
      build: () => new Intervals(mesh, cones, passage, chords.get(0)),
    }));
  }

  look(passage: number, right: number, left: number): void {
    const { mesh, kind, halfEdge, eye } = this.stance;
    const structure = this.shelf.get(passage);
    const landings = this.landings.get(passage);
    const place = this.placeOf(mesh.corner[halfEdge], structure) + (kind === ON_VERTEX ? AT_VERTEX : IN_EDGE);
    if (place > this.placeOf(landings.cones.from(0), structure) + AT_VERTEX)
      this.lookFromSide(passage, place, right, left);
    else this.clip(passage, structure, landings, structure.locate(eye, place), right, left);
  }

  private placeOf(vertex: number, { origin }: Intervals): number {
    const { n } = this.stance.mesh.polygon;
    return 4 * ((vertex + n - origin) % n);
  }

  private clip(
    passage: number,
    structure: Intervals,
    landings: Landings,
    version: number,
    right: number,
    left: number,
  ): void {
    const { ray } = this;
    const { sight } = this.site;
    sight.observer?.lookedUp(passage, landings.cones, right, left, { solver: 'intervals', structure, version });
    const low = landings.land(ray.aimAt(right, JUST_LEFT));
    const high = landings.landFurtherLeft(ray.aimAt(left, JUST_RIGHT));
    sight.keys.length = 0;
    structure.views.report(version, low, high, sight.keys, sight.room());
    sight.addKeys(landings.cones, right, left);
  }

  /** A viewpoint on a concave side itself sees, under a positive angle, only through the half-edges that it touches. */
  private lookFromSide(passage: number, place: number, right: number, left: number): void {
    const structure = this.shelf.get(passage);
    const landings = this.landings.get(passage);
    const { cones } = landings;
    const { sections } = cones;
    let next = 0;
    for (let last = sections.length - 1; next < last; this.site.eye.steps++) {
      const middle = (next + last) >> 1;
      if (this.placeOf(cones.from(sections[middle]), structure) + AT_VERTEX < place) next = middle + 1;
      else last = middle;
    }
    const first = landings.sectionOf(this.ray.aimAt(right, JUST_LEFT));
    const last = landings.sectionOf(this.ray.aimAt(left, JUST_RIGHT));
    const lastTouched = (place & 3) === AT_VERTEX ? next : next - 1;
    for (let section = Math.max(first, next - 1); section <= Math.min(last, lastTouched); section++) {
      const from = section === first ? right : cones.from(sections[section]);
      const to = section === last ? left : cones.to(sections[section]);
      this.clip(passage, structure, landings, structure.versionOnSide(section === next), from, to);
    }
  }
}
