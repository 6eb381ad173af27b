// A method made of a route and a solver, which is what every index in the paper is.

import { IntList } from '../../geometry/buffers';
import { ON_VERTEX, ON_WALL, Stance } from '../../geometry/stance';
import type { Sink } from '../answer/answer';
import { Budget, type Footprint } from '../memory/budget';
import type { Settings } from '../options/settings';
import type { Method } from './method';
import type { Route } from '../routes/route';
import { Sight } from '../sight/sight';
import type { Site, Solver } from '../solvers/solver';

export class Routed implements Method {
  readonly stance: Stance;
  readonly sight: Sight;
  readonly solver: Solver;
  readonly budget: Budget;
  /** The eye counts them all. */
  readonly steps = 0;
  private readonly pieces = new IntList(768);

  /** Nothing is built until `budget.open()`. */
  constructor(
    readonly route: Route,
    private readonly settings: Settings,
    createSolver: (site: Site, stance: Stance) => Solver,
  ) {
    settings.monitor?.(2 / 3);
    const stance = (this.stance = new Stance(route.mesh));
    const budget = (this.budget = new Budget(settings, route.mesh.polygon.n));
    budget.reserve(stance.bytes + route.bytes);
    this.sight = new Sight(route.mesh, stance.eye);
    this.solver = createSolver({ passages: route, eye: stance.eye, sight: this.sight, budget, settings }, stance);
  }

  see(answer: Sink): void {
    this.walk();
    const { data, length } = this.soFar();
    answer.add(this.stance.mesh, this.stance.eye, data, 0, length);
  }

  /** Fills the sight for the stance. */
  protected walk(): void {
    const halfEdge = this.stance.lean();
    this.sight.clear();
    this.sight.observer?.located(halfEdge);
    const { monitor } = this.settings;
    this.route.walk(halfEdge, this.sight, monitor ? this.monitored(monitor) : this.solver);
  }

  /**
   * The solver for one query, reporting the share done before each look-up. Building for a look-up takes time in
   * proportion to its scope, and scopes grow geometrically up to n, which gives an estimate of what is left.
   */
  private monitored(monitor: (done: number) => void): Solver {
    const { route, solver } = this;
    let done = 0;
    return {
      look(passage, right, left) {
        const { scope } = route.passage(passage)!;
        monitor(done / (done + scope + 2 * Math.max(0, route.mesh.polygon.n - scope)));
        solver.look(passage, right, left);
        done += scope;
      },
    };
  }

  /** The sight as pieces for an `Answer`. In the middle of a walk, some of them are diagonals. */
  soFar(): IntList {
    const { kind, halfEdge } = this.stance;
    this.pieces.length = 0;
    this.sight.flatten(kind === ON_WALL || kind === ON_VERTEX ? halfEdge : -1, this.pieces);
    return this.pieces;
  }

  footprint(): Footprint {
    return this.budget.footprint;
  }
}
