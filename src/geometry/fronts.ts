// Triangulation behind a sweep line (Hertel and Mehlhorn). Each stretch of the line inside the polygon has a front:
// the chain, bottom to top, behind which everything is triangles. A front has no convex corner left to cut.

import { IntList } from './buffers';
import { turn } from './predicates';

interface Link {
  vertex: number;
  up: Link | null;
  down: Link | null;
}

export interface Front {
  bottom: Link;
  top: Link;
  /** The rightmost link, which every point of the stretch sees. */
  latest: Link;
}

export class Fronts {
  readonly corners: IntList;

  constructor(
    private readonly xy: Float64Array,
    vertices: number,
  ) {
    this.corners = new IntList(3 * vertices);
  }

  open(vertex: number): Front {
    const link: Link = { vertex, up: null, down: null };
    return { bottom: link, top: link, latest: link };
  }

  extendBottom(front: Front, vertex: number): void {
    let link = front.bottom;
    for (; link.up && turn(this.xy, link.vertex, vertex, link.up.vertex) > 0; link = link.up) {
      this.corners.push3(link.vertex, vertex, link.up.vertex);
    }
    front.bottom = front.latest = link.down = { vertex, up: link, down: null };
  }

  extendTop(front: Front, vertex: number): void {
    let link = front.top;
    for (; link.down && turn(this.xy, link.vertex, link.down.vertex, vertex) > 0; link = link.down) {
      this.corners.push3(link.vertex, link.down.vertex, vertex);
    }
    front.top = front.latest = link.up = { vertex, up: null, down: link };
  }

  /** Divides a front at a vertex inside its stretch. `front` becomes the lower part; the upper is returned. */
  split(front: Front, vertex: number): Front {
    const { latest } = front;
    const copy: Link = { vertex: latest.vertex, up: latest.up, down: null };
    if (copy.up) copy.up.down = copy;
    const upper: Front = { bottom: copy, top: front.top === latest ? copy : front.top, latest: copy };
    front.top = latest;
    this.extendTop(front, vertex);
    this.extendBottom(upper, vertex);
    return upper;
  }

  /** Joins two fronts that have both just been extended to the same vertex. `lower` becomes the whole. */
  merge(lower: Front, upper: Front): void {
    const rest = upper.bottom.up!;
    lower.top.up = rest;
    rest.down = lower.top;
    lower.top = upper.top;
  }
}
