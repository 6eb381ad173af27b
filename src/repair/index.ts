// Finding a polygon's defects, and repairing them.

export { headline, type Defect, type DefectKind } from './defect';
export { findDefects, isQueryable, type Diagnosis } from './find-defects';
export { dropDuplicates, dropSpikes, type Repair } from './prune';
export { repairPolygon } from './repair';
export { partName, review, type Review } from './review';
