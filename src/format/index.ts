// Reading and writing geometry in every format, and minimally editing .poly.json files.

export { RingIds, sizeOf, toPoints } from '../geometry/rings';
export { decodeText } from './decode';
export type { Drawing } from './drawing';
export { isEditable } from './editing/editor';
export {
  addQuery,
  addRing,
  addShapes,
  deleteVertex,
  insertVertex,
  moveVertex,
  removeQuery,
  replaceRings,
  setExpected,
} from './editing/edits';
export { applyEdits } from './editing/splice';
export { FormatError, counted, excerpt } from './errors';
export { LIMITS } from './limits';
export {
  choosePolygon,
  describePolygon,
  describeShapes,
  notesOnUse,
  type Part,
  partsOf,
  polygonsIn,
  readPolygon,
} from './polygons';
export { type Content, readDrawing, readShapes } from './read';
export { furnishingOf, isFurnished, roomIn } from './rooms';
export { LIST_KINDS, settle } from './settle';
export { actualOf } from './readers/poly-json';
export { looksLikeWkt, parseWkt } from './readers/wkt';
export type * from './types';
export { lossesIn, OUTPUT_FORMATS, outputFormat, writeShapes } from './write';
export { writePolyJson } from './writers/poly-json';
