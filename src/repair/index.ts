// Finding a polygon's defects, and repairing them.

export type { Defect, DefectKind } from './defect';
export { findDefects, type Diagnosis } from './find-defects';
export { dropDuplicates, dropSpikes, type Repair } from './prune';
export { repairPolygon } from './repair';
