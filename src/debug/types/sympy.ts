// SymPy's plane geometry. Its numbers may be any expressions, and are drawn as the nearest doubles.

import type { ShapeKind } from '../../geometry/shape';
import { isFields } from '../value';
import { type Library, shape, typeLike } from './library';

const KINDS: Record<string, ShapeKind> = {
  Polygon: 'polygon',
  Segment2D: 'segments',
  Ray2D: 'ray',
  Line2D: 'line',
  Circle: 'circle',
  Point2D: 'points',
};

export const sympy: Library = {
  python: `def hook(v, names):
    if 'sympy.GeometryEntity' not in names:
        return None
    points = [v] if 'sympy.Point' in names else getattr(v, 'vertices', None) or getattr(v, 'points', None) or [v.center]
    numbers = [number for point in points for number in point.args[:2]] + [getattr(v, 'radius', 0) if 'sympy.Circle' in names else 0]
    exact = all(getattr(number, 'is_Float', False) or getattr(number, 'q', 0) and float(number).as_integer_ratio() == (number.p, number.q) for number in numbers if number != 0)
    return {'points': [[float(point[0]), float(point[1])] for point in points], 'radius': float(numbers[-1]), 'exact': bool(exact)}`,
  translate(value, tell) {
    const name = typeLike(value, /^sympy\.(Polygon|Segment2D|Ray2D|Line2D|Circle|Point2D|Ellipse)$/);
    if (!name || !isFields(value) || !Array.isArray(value.points)) return undefined;
    if (!KINDS[name]) throw new Error(`SymPy's ${name} is not drawn.`);
    tell.how(`SymPy's ${name}`);
    if (!value.exact) tell.rounded('Rounded: its exact numbers are drawn as the nearest doubles.');
    return name === 'Point2D'
      ? value.points[0]
      : shape(KINDS[name], value.points, name === 'Circle' ? { radius: value.radius } : {});
  },
};
