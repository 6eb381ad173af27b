// Boost.Geometry's models.

import { isFields, numbersIn } from '../value';
import { type Library, rectangle, shape, typeLike } from './library';

export const boost: Library = {
  translate(value, tell) {
    const name = typeLike(value, /^boost::geometry::model::(?:d2::)?(\w+)<(?!.*>::\w+$)/);
    if (!name) return undefined;
    tell.how(`Boost.Geometry's ${name}`);
    if (Array.isArray(value))
      return name === 'ring'
        ? shape('polygon', [...value])
        : name === 'linestring'
          ? shape('path', [...value])
          : undefined;
    if (name.startsWith('point')) return numbersIn(value.m_values);
    if (name === 'polygon' && Array.isArray(value.m_outer) && Array.isArray(value.m_inners))
      return shape('polygon', [...value.m_outer], {
        holes: value.m_inners.map((ring) => (Array.isArray(ring) ? [...ring] : ring)),
      });
    if (name === 'segment') return shape('segments', [value.first, value.second]);
    const [[left, bottom], [right, top]] = [value.m_min_corner, value.m_max_corner].map((corner) =>
      numbersIn(isFields(corner) ? (corner.m_values ?? corner) : corner),
    );
    return name === 'box' ? rectangle(left, bottom, right, top) : undefined;
  },
};
