// Runs a query with an observer on it, and keeps what the observer was told, in the engine's ids. Everything that the
// inspector shows of a query comes from one of these.

import { triangleOf } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import type { Viewpoint } from '../geometry/types';
import type { XY } from '../scene/scene';
import { Answer, VIEWPOINT } from '../visibility/answer/answer';
import type { Cones } from '../visibility/cones/cones';
import type { Index } from '../library/create-index';
import { type Leg, RayShots } from '../visibility/methods/ray-shots';
import { Routed } from '../visibility/methods/routed';
import { VertexViews } from '../visibility/methods/vertex';
import type { Finding, Observer } from '../visibility/sight/observer';
import type { Passage } from '../visibility/cones/passage';
import { PsiRoute } from '../visibility/routes/psi';
import type { ExplainedView } from '../visibility/options/types';

export interface Look {
  mesh: Mesh;
  passage: Passage;
  cones: Cones;
  /** The viewpoint, rounded. */
  eye: XY;
  /** The vertices whose rays bound the cone. */
  right: number;
  left: number;
  finding: Finding;
  kept: Int32Array;
}

/** The view between two merges: its ring, and the diagonals in it that have yet to be looked through. */
export interface Progress {
  ring: Float64Array;
  openings: number[];
}

type Happening =
  | { kind: 'locate'; halfEdge: number; triangle?: number }
  | { kind: 'look-up' | 'clip'; look: Look }
  /** `diagonal` is -1 for the first view. `looks` are those whose findings are merged. */
  | { kind: 'merge'; diagonal: number; looks: Look[] }
  | { kind: 'shoot'; leg: Leg; rings: Int32Array[] }
  | { kind: 'outside' | 'expand' | 'recall' | 'report' };

export type Event = Happening & { cost: number; node?: number; progress?: Progress };

export interface Recording {
  mesh: Mesh;
  /** Set when the query walked Ψ. */
  route?: PsiRoute;
  view: ExplainedView | null;
  events: Event[];
  looks: Look[];
}

export function psiRouteOf({ engine }: Index): PsiRoute | undefined {
  return engine instanceof Routed && engine.route instanceof PsiRoute ? engine.route : undefined;
}

export function record(index: Index, viewpoint: Viewpoint): Recording {
  const { engine } = index;
  const { stance } = engine;
  if (engine instanceof RayShots) return recordShots(index, engine, viewpoint);
  // A lazy index builds on first touch, and that is no part of a query's cost.
  if (engine instanceof Routed) index.query(viewpoint);
  const route = psiRouteOf(index);
  const recorder = engine instanceof Routed ? new Recorder(engine, route) : undefined;
  const locatorSteps = stance.locator.steps;
  let view: ExplainedView | null;
  try {
    if (engine instanceof Routed) engine.sight.observer = recorder;
    view = index.explain(viewpoint);
  } finally {
    if (engine instanceof Routed) engine.sight.observer = undefined;
  }
  const { events = [], looks = [] } = recorder ?? {};
  const locating = stance.locator.steps - locatorSteps;
  if (!view) return { mesh: stance.mesh, route, view, looks, events: [{ kind: 'outside', cost: locating }] };
  if (engine instanceof VertexViews && engine.answeredFromStore) events.push({ kind: 'recall', cost: view.steps });
  if (!recorder) {
    events.push({ kind: 'locate', halfEdge: stance.halfEdge, cost: locating });
    events.push({ kind: 'expand', cost: view.steps - locating });
  }
  events.push({ kind: 'report', cost: events.reduce((rest, { cost }) => rest - cost, view.steps) });
  return { mesh: stance.mesh, route, view, events, looks };
}

function recordShots(index: Index, engine: RayShots, viewpoint: Viewpoint): Recording {
  const { stance } = engine;
  const [events, located]: [Event[], number] = [[], stance.locator.steps];
  let steps = stance.eye.steps;
  engine.observer = (leg) => {
    const rings = leg.triangles.map((triangle) => engine.index.triangles.verticesOf(triangle));
    events.push({ kind: 'shoot', leg, rings, cost: stance.eye.steps - steps });
    steps = stance.eye.steps;
  };
  try {
    const [view, cost] = [index.explain(viewpoint), stance.locator.steps - located];
    const all: Event[] = view
      ? [
          { kind: 'locate', halfEdge: stance.halfEdge, cost },
          ...events,
          { kind: 'report', cost: stance.eye.steps - steps },
        ]
      : [{ kind: 'outside', cost }];
    return { mesh: stance.mesh, view, events: all, looks: [] };
  } finally {
    engine.observer = undefined;
  }
}

class Recorder implements Observer {
  readonly events: Event[] = [];
  readonly looks: Look[] = [];
  private looksMerged = 0;
  private steps: number;
  private node: number | undefined;
  private progress: Progress | undefined;

  constructor(
    private readonly engine: Routed,
    private readonly route: PsiRoute | undefined,
  ) {
    this.steps = engine.stance.steps;
  }

  located(halfEdge: number): void {
    const triangle = this.route?.psi.triangles[this.route.psi.owner[triangleOf(halfEdge)]];
    this.node = triangle?.node;
    this.add({ kind: 'locate', halfEdge, triangle: triangle?.id });
  }

  lookedUp(id: number, cones: Cones, right: number, left: number, finding: Finding): void {
    const { route } = this.engine;
    const passage = route.passage(id)!;
    const { x, y } = this.engine.stance.eye;
    const look: Look = { mesh: route.mesh, passage, cones, eye: [x, y], right, left, finding, kept: new Int32Array(0) };
    if (passage.role === 'diagonal') this.node = undefined;
    else this.node = passage.role === 'gate' ? passage.owner : this.route!.psi.triangles[passage.owner].node;
    this.looks.push(look);
    this.add({ kind: 'look-up', look });
  }

  clipped(keys: Int32Array): void {
    const look = this.looks.at(-1)!;
    look.kept = keys.slice();
    this.add({ kind: 'clip', look });
  }

  merged(diagonal: number): void {
    const { sight } = this.engine;
    const openings = sight.openings.map((piece) => sight.pieces.data[piece]);
    this.progress = { ring: ringSoFar(this.engine), openings };
    const looks = this.looks.slice(this.looksMerged);
    this.looksMerged = this.looks.length;
    // A side with nothing behind it is passed without a look-up, so the gate itself says how far the walk has got.
    const left = this.route?.psi.nodes[this.node ?? -1];
    if (left && left.gate === diagonal) {
      const top = this.route!.layers.top[left.id];
      this.node = top === left.id ? left.parent : top;
    }
    this.add({ kind: 'merge', diagonal, looks });
  }

  private add(happening: Happening): void {
    const { steps } = this.engine.stance;
    this.events.push({ ...happening, cost: steps - this.steps, node: this.node, progress: this.progress });
    this.steps = steps;
  }
}

/** An opening that the viewpoint lies on is no piece, and leaves a gap: there the ring goes through the viewpoint. */
function ringSoFar(engine: Routed): Float64Array {
  const { mesh, eye } = engine.stance;
  const pieces = engine.soFar().toArray();
  const heading = (vertex: number): string => String([mesh.xy[2 * vertex] > eye.x, mesh.xy[2 * vertex + 1] > eye.y]);
  const answer = new Answer();
  answer.begin();
  for (let i = 0; i < pieces.length; i += 3) {
    answer.add(mesh, eye, pieces, i, i + 3);
    const next = (i + 3) % pieces.length;
    if (pieces[i] === VIEWPOINT || pieces[next] === VIEWPOINT) continue;
    const [left, right] = [pieces[i + 2], pieces[next + 1]];
    if (eye.turn(left, right) !== 0 || heading(left) !== heading(right))
      answer.add(mesh, eye, Int32Array.of(VIEWPOINT, 0, 0), 0, 3);
  }
  answer.end();
  return answer.points.slice(0, answer.pointCount);
}

/** The keys that a look-up found, before clipping, in order. */
export function foundKeys({ finding }: Look): Int32Array {
  if ('version' in finding) return finding.structure.views.keys(finding.version);
  return Int32Array.from(finding.subsets.flatMap((subset) => [...subset.keys])).sort();
}
