// The library's front door: builds a method and wraps it in the calls that every method shares.

import { grown } from '../geometry/buffers';
import { SightlineError } from '../geometry/errors';
import { requireSimple } from '../geometry/polygon';
import { ON_VERTEX, ON_WALL } from '../geometry/stance';
import type { Limits, Point, Ring, Viewpoint } from '../geometry/types';
import { crossingsOf, triangulatePlan } from '../overlay/floor-plan';
import { Answer } from '../visibility/answer/answer';
import { Runs } from '../visibility/answer/runs';
import { Clipping } from '../visibility/limits/clipping';
import { checkLimits, Field } from '../visibility/limits/field';
import type { Method } from '../visibility/methods/method';
import { METHODS } from '../visibility/methods/catalogue';
import { buildMethod } from '../visibility/methods/registry';
import { type Controls, resolveSettings, type Settings } from '../visibility/options/settings';
import type {
  CompactView,
  ExplainedView,
  IndexOptions,
  IndexStats,
  MethodInfo,
  MethodName,
  Path,
  View,
  ViewBatch,
  VisibilityIndex,
} from '../visibility/options/types';
import { ViewPool } from '../visibility/answer/view-pool';
import { visibilityGraph } from './graph';
import { Pairs } from './pairs';

/** Validates the polygon and builds the index. Throws a `SightlineError`. */
export function createIndex(vertices: Ring, options: IndexOptions = {}): VisibilityIndex {
  return openIndex(vertices, options, {});
}

export function openIndex(vertices: Ring, options: IndexOptions, controls: Partial<Controls>): Index {
  const started = performance.now();
  const settings = { ...resolveSettings(options), ...controls };
  const info = METHODS.find(({ name }) => name === settings.method)!;
  const mesh = triangulatePlan(vertices, options);
  if (!info.takesHoles) requireSimple(mesh.polygon, `The method ${info.name}`);
  settings.monitor?.(1 / 3);
  const engine = buildMethod(mesh, settings);
  return new Index(info, engine, performance.now() - started, settings);
}

export class Index implements VisibilityIndex {
  readonly method: MethodName;
  private readonly scratch = new Answer();
  private readonly batch = new Answer();
  private readonly pool = new ViewPool();
  private runs: Runs | undefined;
  private pairs: Pairs | undefined;

  constructor(
    private readonly info: MethodInfo,
    readonly engine: Method,
    private readonly buildMs: number,
    private readonly settings: Settings,
  ) {
    this.method = info.name;
  }

  query(viewpoint: Viewpoint, given?: Limits | number): View | null {
    const limits = checkLimits(given);
    if (!this.engine.stance.place(viewpoint)) return null;
    if (!limits) {
      const answer = this.pool.lend();
      return this.pool.take(answer, this.answer(answer));
    }
    const { edges, points, area, arcs } = this.answerWithin(limits);
    return { edges, points, area, arcs };
  }

  queryCompact(viewpoint: Viewpoint): CompactView | null {
    const { stance } = this.engine;
    if (!stance.place(viewpoint)) return null;
    const runs = (this.runs ??= new Runs(stance.mesh));
    this.requireTaken();
    runs.edgeCount = 0;
    this.engine.see(runs);
    return { pieces: this.pool.copyOf(runs.records, runs.length), area: runs.area };
  }

  sees(a: Viewpoint, b: Viewpoint): boolean {
    return (this.pairs ??= new Pairs(this.engine.stance)).sees(a, b);
  }

  shortestPath(a: Viewpoint, b: Viewpoint): Path | null {
    return (this.pairs ??= new Pairs(this.engine.stance)).shortestPath(a, b);
  }

  visibilityGraph(): Int32Array {
    return visibilityGraph(this.engine.stance, this.settings);
  }

  crossings(): Point[] {
    return crossingsOf(this.engine.stance.mesh);
  }

  queryBatch(viewpoints: readonly Viewpoint[] | Float64Array, reuse?: ViewBatch): ViewBatch {
    const flat = viewpoints instanceof Float64Array;
    if (flat ? viewpoints.length % 2 !== 0 : !Array.isArray(viewpoints)) {
      throw new SightlineError('invalid-input', 'A batch is an array of viewpoints, or a Float64Array of x, y pairs.');
    }
    const count = flat ? viewpoints.length / 2 : viewpoints.length;
    const result = reuse ?? emptyBatch();
    const edgeStarts = (result.edgeStarts = grown(result.edgeStarts, count + 1));
    const pointStarts = (result.pointStarts = grown(result.pointStarts, count + 1));
    const areas = (result.areas = grown(result.areas, count));
    const { batch } = this;
    const { stance } = this.engine;
    batch.edges = result.edges;
    batch.points = result.points;
    result.count = batch.edgeCount = batch.pointCount = edgeStarts[0] = pointStarts[0] = 0;
    for (let i = 0; i < count; i++) {
      const inside = flat ? stance.placePoint(viewpoints[2 * i], viewpoints[2 * i + 1]) : stance.place(viewpoints[i]);
      areas[i] = inside ? this.answer(batch) : NaN;
      edgeStarts[i + 1] = batch.edgeCount;
      pointStarts[i + 1] = batch.pointCount;
    }
    result.count = count;
    result.edges = batch.edges;
    result.points = batch.points;
    return result;
  }

  explain(viewpoint: Viewpoint, given?: Limits | number): ExplainedView | null {
    const [limits, stepsBefore] = [checkLimits(given), this.steps()];
    const { stance } = this.engine;
    if (!stance.place(viewpoint)) return null;
    const view = limits ? { ...this.answerWithin(limits), range: limits.range } : this.answerWithWalls();
    return { ...view, at: [stance.eye.x, stance.eye.y], used: this.used(), steps: this.steps() - stepsBefore };
  }

  improve(): boolean {
    return this.engine.improve?.() ?? false;
  }

  stats(): IndexStats {
    const { laterMs, ...sizes } = this.engine.footprint();
    sizes.bytes += this.runs?.bytes ?? 0;
    return { method: this.method, used: this.used(), ...sizes, buildMs: this.buildMs + laterMs, steps: this.steps() };
  }

  private used(): string {
    return this.engine.used ?? this.method;
  }

  private steps(): number {
    return this.engine.steps + this.engine.stance.steps;
  }

  private answer(answer: Answer): number {
    this.requireTaken();
    answer.begin();
    this.engine.see(answer);
    return answer.end();
  }

  /** A method that cannot stop at the limits finds its whole view, which is then cut. */
  private answerWithin(limits: Required<Limits>): ReturnType<Clipping['finish']> {
    const { engine } = this;
    this.requireTaken();
    const field = new Field(engine.stance.eye, limits);
    const clipping = new Clipping(engine.stance, field);
    if (engine.seeWithin) engine.seeWithin(clipping, field);
    else engine.see(clipping);
    return clipping.finish();
  }

  private requireTaken(): void {
    const { viewpoints } = this.info;
    const { kind, eye } = this.engine.stance;
    if (viewpoints !== 'any' && kind !== ON_VERTEX && (kind !== ON_WALL || viewpoints === 'vertex')) {
      const takes = viewpoints === 'vertex' ? 'vertices' : 'viewpoints on the boundary';
      const place = kind === ON_WALL ? 'inside an edge' : 'in the interior';
      throw new SightlineError(
        'unsupported-query',
        `The method ${this.method} takes only ${takes}, and (${eye.x}, ${eye.y}) is ${place}.`,
      );
    }
  }

  private answerWithWalls(): Pick<ExplainedView, 'edges' | 'points' | 'area' | 'walls'> {
    const { scratch } = this;
    const noted: number[] = (scratch.walls = []);
    try {
      scratch.edgeCount = scratch.pointCount = 0;
      const area = this.answer(scratch);
      const points = scratch.points.slice(0, scratch.pointCount);
      return { edges: scratch.edges.slice(0, scratch.edgeCount), points, area, walls: this.ringWalls(points, noted) };
    } finally {
      scratch.walls = undefined;
    }
  }

  /** Completes the walls that the answer noted: the two sides at a boundary viewpoint start along its own edges. */
  private ringWalls(points: Float64Array, noted: number[]): Int32Array {
    const walls = Int32Array.from({ length: points.length / 2 }, (_, i) => noted[i] ?? -1);
    const { stance } = this.engine;
    const own = stance.ownEdges();
    for (let i = 0, wedge = 0; i < walls.length && wedge < own.length; i++)
      if (points[2 * i] === stance.eye.x && points[2 * i + 1] === stance.eye.y)
        [walls[(i || walls.length) - 1], walls[i]] = own[wedge++];
    return walls;
  }
}

function emptyBatch(): ViewBatch {
  const [edges, edgeStarts, pointStarts] = [new Int32Array(0), new Int32Array(0), new Int32Array(0)];
  return { count: 0, edges, edgeStarts, points: new Float64Array(0), pointStarts, areas: new Float64Array(0) };
}
