// The solver for viewpoints on the boundary (section 7). An element can only be seen from the stretch of boundary between
// its cone's two chords, so a persistent tree along the boundary holds every candidate. A version can also hold hidden
// elements, but never between the keys of the two ray hits.

import { ARRAY_OVERHEAD, bytesOf, IntList } from '../../geometry/buffers';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { turn } from '../../geometry/predicates';
import { ON_VERTEX, type Stance } from '../../geometry/stance';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import type { Shelf, Stored } from '../budget';
import type { Cones } from '../cones';
import type { Landings } from '../landings';
import type { Passage, Passages } from '../passage';
import { JUST_LEFT, JUST_RIGHT, Ray } from '../ray';
import { AT_VERTEX, Chords, IN_EDGE, type Chord } from './chords';
import { landingsShelf, shelfOf, type Site, type Solver } from './solver';

/** Measured, with room to spare. */
const BYTES_PER_KEY = 70;

export class Intervals implements Stored {
  readonly views: PersistentSet;
  /** For each version but the first, the chord at which it starts: its place, and its line's far and near vertex. */
  readonly starts: Int32Array;
  /** Places are counted from this vertex, the passage's last, so that they rise along the viewers' boundary. */
  readonly origin: number;

  constructor(mesh: Mesh, cones: Cones, passage: Passage, chords: Chords) {
    const places = 4 * mesh.polygon.n;
    this.origin = cones.to(cones.count);
    const builder = new PersistentSetBuilder(cones.count, false);
    // An even line starts the intervals of the two keys that it bounds, and an odd one ends them.
    const toggle = (line: number): void => {
      if (line > 0) builder.toggle(line - 1);
      if (line < cones.count) builder.toggle(line);
    };
    const ends: { line: number; place: number; chord: Chord }[] = [];
    passage.halfEdges.forEach((h, section) => {
      for (let line = cones.sections[section]; line < cones.sections[section + 1]; line++) {
        const [from, to, opens] = [cones.from(line), cones.to(line), line % 2 === 0];
        // A line through the half-edge's own end cuts no viewer off.
        if (turn(mesh.xy, from, to, opens ? mesh.end(h) : mesh.corner[h]) !== 0) {
          const chord = opens ? chords.follow(from, to, mesh.twin[h]) : chords.follow(to, from, mesh.twin[h]);
          ends.push({ line, place: (chord.place + places - 4 * this.origin) % places, chord });
        } else if (opens) toggle(line);
      }
    });
    const compare = (a: (typeof ends)[number], b: (typeof ends)[number]): number =>
      a.place - b.place || chords.compare(a.chord, b.chord);
    const starts = new IntList();
    ends.sort(compare).forEach((end, i) => {
      if (i === 0 || compare(ends[i - 1], end) !== 0) {
        builder.commit();
        starts.push3(end.place, end.chord.far, end.chord.near);
      }
      toggle(end.line);
    });
    builder.commit();
    this.views = builder.finish();
    this.starts = starts.toArray();
  }

  get bytes(): number {
    return this.views.bytes + bytesOf(this.starts);
  }

  get versions(): number {
    return this.views.versions;
  }

  /** The version for an eye at a place, counted from `origin`. */
  locate(eye: Eye, place: number): number {
    const { starts } = this;
    let version = 0;
    for (let last = starts.length / 3; version < last; eye.steps++) {
      const middle = (version + last) >> 1;
      const gap = place - starts[3 * middle] || eye.side(starts[3 * middle + 1], starts[3 * middle + 2]);
      if (gap > 0) version = middle + 1;
      else last = middle;
    }
    return version;
  }
}

export class IntervalSolver implements Solver {
  readonly shelf: Shelf<Intervals>;
  private readonly landings: Shelf<Landings>;
  private readonly ray: Ray;

  /** Building shoots rays along `diagonals`, a whole balanced decomposition; leave it out if the route is one. */
  constructor(
    private readonly site: Site,
    private readonly stance: Stance,
    diagonals?: Passages,
  ) {
    const { mesh } = site.passages;
    this.landings = landingsShelf(site);
    this.ray = new Ray(site.eye);
    const chords = new Chords(
      mesh,
      diagonals ? landingsShelf({ passages: diagonals, budget: site.budget }, true) : this.landings,
    );
    this.shelf = shelfOf(site, (cones, passage) => ({
      bytes: 2 * ARRAY_OVERHEAD + BYTES_PER_KEY * cones.count,
      build: () => new Intervals(mesh, cones, passage, chords),
    }));
  }

  look(passage: number, right: number, left: number): void {
    const { ray } = this;
    const { sight, eye } = this.site;
    const { mesh, kind, halfEdge } = this.stance;
    const structure = this.shelf.get(passage);
    const landings = this.landings.get(passage);
    const { cones } = landings;
    const { views } = structure;
    const { n } = mesh.polygon;
    const vertices = (mesh.corner[halfEdge] + n - structure.origin) % n;
    const version = structure.locate(eye, 4 * vertices + (kind === ON_VERTEX ? AT_VERTEX : IN_EDGE));
    sight.observer?.lookedUp(passage, cones, right, left, { solver: 'intervals', structure, version });
    const low = landings.land(ray.aimAt(right, JUST_LEFT));
    const high = landings.land(ray.aimAt(left, JUST_RIGHT));
    // A viewpoint can be on a concave side itself. It is then before every chord of the half-edges that precede it,
    // and after every chord of the others: the first version serves those, and the last, which was found, these.
    const split = keysBehind(cones, vertices, structure.origin, n);
    sight.keys.length = 0;
    if (low < split) views.report(0, low, Math.min(high, split - 1), sight.keys, sight.room());
    views.report(version, Math.max(low, split), high, sight.keys, sight.room());
    sight.addKeys(cones, right, left);
  }
}

/** The number of keys in the sections that start before a vertex, which is counted from `origin`. */
function keysBehind(cones: Cones, vertex: number, origin: number, n: number): number {
  const { sections } = cones;
  let low = 0;
  for (let high = sections.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if ((cones.from(sections[middle]) + n - origin) % n < vertex) low = middle + 1;
    else high = middle;
  }
  return sections[low];
}
