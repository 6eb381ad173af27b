// Seeded polygons and viewpoints, for the fuzzer, the tests and the benchmark.

export { FAMILIES, generate, SIMPLE_FAMILIES, type Family, type Generated, type SimpleFamily } from './families';
export { below, pick, seeded, type Random } from './random';
export { transform, TRANSFORMS, type Transform } from './transforms';
export { nastyViewpoints, VIEWPOINT_KINDS, type NastyViewpoint, type ViewpointKind } from './viewpoints';
