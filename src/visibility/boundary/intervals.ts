// A passage's elements as intervals of the boundary (section 7). An element can only be seen from the stretch between
// its cone's two chords, so a persistent tree with a version for each basic interval holds every candidate.
// A version can also hold hidden elements, but never between the keys on which the viewer's two bounding rays land.

import { bytesOf, IntList } from '../../geometry/buffers';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { turn } from '../../geometry/predicates';
import { PersistentSetBuilder, type PersistentSet } from '../../structures/persistent-set';
import type { Stored } from '../memory/budget';
import type { Chord, Chords } from './chords';
import type { Cones } from '../cones/cones';
import type { Passage } from '../cones/passage';

interface End {
  line: number;
  place: number;
  chord: Chord;
}

export class Intervals implements Stored {
  /**
   * One version for each basic interval. A concave side has two more, for viewers on the side itself: the elements that
   * can be seen from the start of their half-edge, and those that can be seen from its end.
   */
  readonly views: PersistentSet;
  /** For each basic interval but the first, the chord at which it starts: its place, and its line's far and near vertex. */
  readonly starts: Int32Array;
  /** Places are counted from this vertex, the passage's last, so that they rise along the viewers' boundary. */
  readonly origin: number;

  constructor(mesh: Mesh, cones: Cones, { halfEdges }: Passage, chords: Chords) {
    const places = 4 * mesh.polygon.n;
    this.origin = cones.to(cones.count);
    const builder = new PersistentSetBuilder(cones.count, false);
    const present = new Uint8Array(cones.count);
    // An even line starts the intervals of the two keys that it bounds, and an odd one ends them.
    const toggle = (line: number): void => {
      for (let key = Math.max(0, line - 1); key <= line && key < cones.count; key++) {
        builder.toggle(key);
        present[key] ^= 1;
      }
    };
    const ends: End[] = [];
    const throughEnd = new Uint8Array(cones.count + 1);
    halfEdges.forEach((h, section) => {
      const [first, last] = [cones.sections[section], cones.sections[section + 1] - 1];
      for (let line = first; line <= last; line++) {
        const [from, to, opens] = [cones.from(line), cones.to(line), line % 2 === 0];
        throughEnd[line] = turn(mesh.xy, from, to, opens ? mesh.end(h) : mesh.corner[h]) === 0 ? 1 : 0;
        // Through an end of the whole passage a line need cut no viewer off, since a ray hit clips the keys there.
        const atRim = throughEnd[line] && section === (opens ? halfEdges.length - 1 : 0);
        if (line !== first && line !== last && !atRim) {
          const chord = opens ? chords.follow(from, to, mesh.twin[h]) : chords.follow(to, from, mesh.twin[h]);
          ends.push({ line, place: (chord.place + places - 4 * this.origin) % places, chord });
        } else if (opens) toggle(line);
      }
    });
    const compare = (a: End, b: End): number => a.place - b.place || chords.compare(a.chord, b.chord);
    const starts = IntList.borrow();
    ends.sort(compare).forEach((end, i) => {
      if (i === 0 || compare(ends[i - 1], end) !== 0) {
        builder.commit();
        starts.push3(end.place, end.chord.far, end.chord.near);
      }
      toggle(end.line);
    });
    builder.commit();
    for (const parity of halfEdges.length > 1 ? [1, 0] : []) {
      for (let key = 0; key < cones.count; key++) {
        const wanted = throughEnd[key + ((key ^ parity) & 1)];
        if (present[key] !== wanted) builder.toggle(key);
        present[key] = wanted;
      }
      builder.commit();
    }
    this.views = builder.finish();
    this.starts = starts.finish();
  }

  get bytes(): number {
    return this.views.bytes + bytesOf(this.starts);
  }

  get versions(): number {
    return this.views.versions;
  }

  /** The version for a viewer at the start, or else the end, of one of a concave side's half-edges. */
  versionOnSide(atStart: boolean): number {
    return this.views.versions - (atStart ? 2 : 1);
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
