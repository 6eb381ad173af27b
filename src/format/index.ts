// Reading, writing and minimally editing polygon files.

export { decodeText } from './decode';
export { isEditable } from './editor';
export {
  addQuery,
  addRing,
  deleteVertex,
  insertVertex,
  moveVertex,
  removeQuery,
  replaceRings,
  setExpected,
} from './edits';
export { FormatError, counted, excerpt } from './errors';
export { LIMITS } from './limits';
export { actualOf } from './poly-json';
export { describePolygon, readPolygon, readPolygons } from './read';
export { RingIds, sizeOf, toPoints } from './rings';
export { applyEdits } from './splice';
export type * from './types';
export { looksLikeWkt, parseWkt, type WktGeometry } from './wkt';
export { writeGeoJson, writePolyJson, writeWkt } from './write';
