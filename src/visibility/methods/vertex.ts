// `vertex` (the corollary of section 7): a view of at most log² n pieces is stored outright. A larger one comes from the
// boundary structure, whose log² n is then no more than the size of the answer.

import { ARRAY_OVERHEAD, bytesOf } from '../../geometry/buffers';
import type { Sink } from '../answer/answer';
import { Shelf, type Stored } from '../memory/budget';
import type { Settings } from '../options/settings';
import type { Route } from '../routes/route';
import { IntervalSolver } from '../solvers/intervals';
import { Routed } from './routed';

/** Measured, with room to spare: most stored views are far below the limit, and large ones take nothing. */
const SHARE_OF_LIMIT = 0.3;

interface StoredView extends Stored {
  /** Undefined when the view is too large to store. */
  pieces: Int32Array | undefined;
}

export class VertexViews extends Routed {
  /** Whether the last answer was a stored one. */
  answeredFromStore = false;
  private readonly views: Shelf<StoredView>;

  constructor(route: Route, settings: Settings) {
    super(route, settings, (site, stance) => new IntervalSolver(site, stance));
    const { n } = route.mesh.polygon;
    const limit = Math.ceil(Math.log2(n) ** 2);
    const bytes = ARRAY_OVERHEAD + 12 * SHARE_OF_LIMIT * limit;
    this.views = new Shelf(this.budget, n, (vertex) => ({ bytes, keys: 1, build: () => this.record(vertex, limit) }));
  }

  override see(answer: Sink): void {
    const { mesh, eye, halfEdge } = this.stance;
    const { pieces } = this.views.get(mesh.corner[halfEdge]);
    this.answeredFromStore = pieces !== undefined;
    if (pieces) answer.add(mesh, eye, pieces, 0, pieces.length);
    else super.see(answer);
  }

  private record(vertex: number, limit: number): StoredView {
    const { sight } = this;
    const { observer } = sight;
    this.stance.placeOnVertex(vertex);
    sight.observer = undefined;
    sight.limit = limit;
    try {
      this.walk();
    } finally {
      sight.limit = Infinity;
      sight.observer = observer;
    }
    const pieces = sight.overflowed ? undefined : this.soFar().toArray();
    return { pieces, bytes: pieces ? bytesOf(pieces) : 48 };
  }
}
