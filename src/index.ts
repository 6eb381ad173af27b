// The public library. Everything exported here is kept working in every later release.

export { readShapes } from './format/read';
export { writeShapes } from './format/write';
export { judge, type Finding, type Judgement, type JudgeOptions } from './judge';
export type { Shape, ShapeKind } from './geometry/shape';
export { findDefects, repair, type PolygonInput } from './repair/api';
export type { Defect, DefectKind, Diagnosis, Repair } from './repair';
export { SightlineError, type ErrorCode, type ErrorDetails } from './geometry/errors';
export type { Limits, Point, Ring, Viewpoint } from './geometry/types';
export { createIndex } from './library/create-index';
export { METHODS } from './visibility/methods/catalogue';
export { createRayShooter } from './library/ray-shooter';
export type {
  Arc,
  CompactView,
  ExplainedView,
  IndexOptions,
  IndexStats,
  MethodInfo,
  MethodName,
  Path,
  RayHit,
  RayShooter,
  RayShooterOptions,
  View,
  ViewBatch,
  VisibilityIndex,
} from './visibility/options/types';
