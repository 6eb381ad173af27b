// Reading, writing and minimally editing polygon files.

export { decodeText } from './decode';
export { isEditable } from './editing/editor';
export {
  addQuery,
  addRing,
  deleteVertex,
  insertVertex,
  moveVertex,
  removeQuery,
  replaceRings,
  setExpected,
} from './editing/edits';
export { FormatError, counted, excerpt } from './errors';
export { LIMITS } from './limits';
export { actualOf } from './readers/poly-json';
export { describePolygon, readPolygon, readPolygons } from './read';
export { RingIds, sizeOf, toPoints } from '../geometry/rings';
export { applyEdits } from './editing/splice';
export type * from './types';
export { looksLikeWkt, parseWkt, type WktGeometry } from './readers/wkt';
export { writeGeoJson, writePolyJson, writeWkt } from './write';
