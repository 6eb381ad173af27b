// The library's front door: builds a method and wraps it in the calls that every method shares.

import { grown } from '../../geometry/buffers';
import { SightlineError } from '../../geometry/errors';
import { triangulate } from '../../geometry/mesh';
import { createPolygon, requireSimple } from '../../geometry/polygon';
import { ON_VERTEX, ON_WALL } from '../../geometry/stance';
import type { Ring, Viewpoint } from '../../geometry/types';
import { Answer } from '../answer/answer';
import type { Method } from '../methods/method';
import { METHODS } from '../methods/catalogue';
import { buildMethod } from '../methods/registry';
import { type Controls, resolveSettings } from '../options/settings';
import type {
  ExplainedView,
  IndexOptions,
  IndexStats,
  MethodInfo,
  MethodName,
  View,
  ViewBatch,
  VisibilityIndex,
} from '../options/types';
import { ViewPool } from '../answer/view-pool';

/** Validates the polygon and builds the index. Throws a `SightlineError`. */
export function createIndex(vertices: Ring, options: IndexOptions = {}): VisibilityIndex {
  return openIndex(vertices, options, {});
}

export function openIndex(vertices: Ring, options: IndexOptions, controls: Partial<Controls>): Index {
  const started = performance.now();
  const settings = { ...resolveSettings(options), ...controls };
  const info = METHODS.find(({ name }) => name === settings.method)!;
  const mesh = triangulate(createPolygon(vertices, options.holes ?? []));
  if (!info.takesHoles) requireSimple(mesh.polygon, `The method ${info.name}`);
  settings.monitor?.(1 / 3);
  const engine = buildMethod(mesh, settings);
  return new Index(info, engine, performance.now() - started);
}

export class Index implements VisibilityIndex {
  readonly method: MethodName;
  private readonly scratch = new Answer();
  private readonly batch = new Answer();
  private readonly pool = new ViewPool();

  constructor(
    private readonly info: MethodInfo,
    readonly engine: Method,
    private readonly buildMs: number,
  ) {
    this.method = info.name;
  }

  query(viewpoint: Viewpoint): View | null {
    if (!this.engine.stance.place(viewpoint)) return null;
    return this.pool.copyOf(this.scratch, this.answerAlone());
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

  explain(viewpoint: Viewpoint): ExplainedView | null {
    const stepsBefore = this.steps();
    const { scratch } = this;
    const { stance } = this.engine;
    if (!stance.place(viewpoint)) return null;
    const noted: number[] = (scratch.walls = []);
    try {
      const area = this.answerAlone();
      const points = scratch.points.slice(0, scratch.pointCount);
      return {
        edges: scratch.edges.slice(0, scratch.edgeCount),
        points,
        area,
        at: [stance.eye.x, stance.eye.y],
        walls: this.ringWalls(points, noted),
        used: this.used(),
        steps: this.steps() - stepsBefore,
      };
    } finally {
      scratch.walls = undefined;
    }
  }

  improve(): boolean {
    return this.engine.improve?.() ?? false;
  }

  stats(): IndexStats {
    const { laterMs, ...sizes } = this.engine.footprint();
    return { method: this.method, used: this.used(), ...sizes, buildMs: this.buildMs + laterMs, steps: this.steps() };
  }

  private used(): string {
    return this.engine.used ?? this.method;
  }

  private steps(): number {
    return this.engine.steps + this.engine.stance.steps;
  }

  private answerAlone(): number {
    this.scratch.edgeCount = this.scratch.pointCount = 0;
    return this.answer(this.scratch);
  }

  private answer(answer: Answer): number {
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
    answer.begin();
    this.engine.see(answer);
    return answer.end();
  }

  /** Completes the walls that the answer noted: the two sides at a boundary viewpoint start along its own edges. */
  private ringWalls(points: Float64Array, noted: number[]): Int32Array {
    const walls = Int32Array.from({ length: points.length / 2 }, (_, i) => noted[i] ?? -1);
    const { kind, eye, mesh, halfEdge } = this.engine.stance;
    if (kind !== ON_WALL && kind !== ON_VERTEX) return walls;
    const wedges = (kind === ON_VERTEX && mesh.contacts.get(mesh.corner[halfEdge])) || [halfEdge];
    for (let i = 0, wedge = 0; i < walls.length && wedge < wedges.length; i++) {
      if (points[2 * i] !== eye.x || points[2 * i + 1] !== eye.y) continue;
      const ended = wedges.at(wedge - 1)!;
      walls[(i || walls.length) - 1] = ~mesh.twin[kind === ON_WALL ? ended : mesh.wallBefore(ended)];
      walls[i] = ~mesh.twin[wedges[wedge++]];
    }
    return walls;
  }
}

function emptyBatch(): ViewBatch {
  const [edges, edgeStarts, pointStarts] = [new Int32Array(0), new Int32Array(0), new Int32Array(0)];
  return { count: 0, edges, edgeStarts, points: new Float64Array(0), pointStarts, areas: new Float64Array(0) };
}
