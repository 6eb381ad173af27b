// A program that uses every export of release e4eba2b. It must keep compiling, and giving the same results.

import {
  createIndex,
  createRayShooter,
  type ErrorCode,
  type ErrorDetails,
  type ExplainedView,
  type IndexOptions,
  type IndexStats,
  type MethodInfo,
  type MethodName,
  METHODS,
  type Point,
  type RayHit,
  type RayShooter,
  type RayShooterOptions,
  type Ring,
  SightlineError,
  type View,
  type ViewBatch,
  type Viewpoint,
  type VisibilityIndex,
} from '../../../src';

// prettier-ignore
const ROOM: Ring = [[0, 0], [6, 0], [6, 3], [3, 3], [3, 6], [0, 6]];
const CORNER: Viewpoint = { vertex: 1 };

export function look(method: MethodName) {
  const options: IndexOptions = {
    method,
    holes: [],
    epsilon: 0.5,
    r: 2,
    memoryBudgetMb: 64,
    lazy: true,
    deferBuilding: true,
    onProgress: (share: number) => share,
  };
  const index: VisibilityIndex = createIndex(ROOM, options);
  const view: View = index.query(CORNER)!;
  const explained: ExplainedView = index.explain(CORNER)!;
  const batch: ViewBatch = index.queryBatch([CORNER, CORNER], index.queryBatch([CORNER]));
  const stats: IndexStats = index.stats();
  const info: MethodInfo | undefined = METHODS.find(({ name }) => name === method);
  return {
    areas: [view.area, explained.area, batch.areas[batch.count - 1]],
    edges: [...view.edges].sort(),
    sizes: [view.points.length, 2 * explained.walls.length, batch.pointStarts[1], batch.edgeStarts[1]],
    at: explained.at,
    names: [stats.method, info?.name],
    numbers: [stats.bytes, stats.cells, stats.versions, stats.buildMs, stats.steps, explained.steps],
    isImproving: index.improve(),
  };
}

export function shoot(through: Point): RayHit | null {
  const options: RayShooterOptions = { memoryBudgetMb: 64, lazy: true, onProgress: () => undefined };
  const shooter: RayShooter = createRayShooter(ROOM, options);
  return shooter.shoot({ point: [1, 1] }, through);
}

export function refusal(vertices: Ring): [ErrorCode, ErrorDetails] | undefined {
  try {
    createIndex(vertices);
  } catch (error) {
    if (error instanceof SightlineError) return [error.code, error.details];
  }
  return undefined;
}
