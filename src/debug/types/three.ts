// three.js: buffer attributes and geometries, shapes and paths.

import { type Fields, isFields, isNumber, type Value } from '../value';
import { inGroups, type Library, pointsIn, shape, type Telling } from './library';

function attribute(value: Value | undefined, tell: Telling): Value[] | undefined {
  if (!isFields(value) || !isNumber(value.itemSize)) return undefined;
  const { array, stride = value.itemSize } = isFields(value.data) ? value.data : value;
  if (!Array.isArray(array) || !isNumber(stride)) return undefined;
  if (value.itemSize < 2) return array;
  tell.how(`three.js's attribute, ${value.itemSize} numbers to a point`);
  const offset = isNumber(value.offset) ? value.offset : 0;
  if (value.itemSize > 2 && array.some((z, i) => i % stride === offset + 2 && z !== 0))
    tell.note('Third coordinates are left out.');
  return pointsIn(array, stride, offset);
}

export const three: Library = {
  // Only the library can flatten its curves. A geometry's normals and groups are of no use here.
  javascript: `(v) => v.isBufferGeometry ? { position: v.attributes.position, index: v.index, isBufferGeometry: true }
    : v.curves && typeof v.getPoints === 'function' ? { outline: v.getPoints(), holes: v.holes?.map((hole) => hole.getPoints()), curves: v.curves.some((one) => !one.isLineCurve) } : undefined`,
  translate(value, tell) {
    if (!isFields(value)) return undefined;
    if (Array.isArray(value.outline) && typeof value.curves === 'boolean') {
      const isShape = Array.isArray(value.holes);
      tell.how(`three.js's ${isShape ? 'Shape' : 'Path'}`);
      if (value.curves) tell.note('Curves are drawn as getPoints() flattens them.');
      return isShape ? shape('polygon', value.outline, { holes: value.holes }) : shape('path', value.outline);
    }
    if (value.isMesh === true)
      return (tell.note('The geometry is drawn without the transform of its mesh.'), value.geometry);
    if (value.isBufferGeometry !== true) return attribute(value, tell);
    const points = attribute(value.position, tell) ?? [];
    const indices = (isFields(value.index) ? (value.index as Fields).array : [...points.keys()]) as Value[];
    tell.how(`three.js's BufferGeometry, as triangles ${isFields(value.index) ? 'by its index' : 'of points in turn'}`);
    return shape('mesh', points, { faces: inGroups(indices, 3) });
  },
};
