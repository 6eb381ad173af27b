// CGAL's kernel objects and polygons. An object of any Cartesian kernel is its coordinates in order, however they are wrapped.

import { type Fields, isFields, isNumber, numbersIn, type Value } from '../value';
import { type Library, pointsIn, rectangle, shape, type Telling, typeLike } from './library';

const OBJECT =
  /^CGAL::(?:Lazy<CGAL::)?(Point|Weighted_point|Vector|Segment|Triangle|Circle|Iso_rectangle|Line|Ray)(?:_2|C2)</;

/** An exact kernel keeps an interval round each coordinate. Its middle is used. */
function coordinates(value: Value, tell: Telling, found: number[] = []): number[] {
  if (isNumber(value)) found.push(value);
  else if (isFields(value) && typeLike(value, /^CGAL::Interval_nt</)) {
    const [negatedLow, high] = numbersIn(value);
    if (-negatedLow !== high)
      tell.rounded("Rounded: exact numbers are drawn at the middle of CGAL's intervals round them.");
    found.push((high - negatedLow) / 2 + 0);
  } else if (isFields(value) || Array.isArray(value)) {
    for (const [name, item] of Object.entries(value)) if (name !== 'count') coordinates(item, tell, found);
  }
  return found;
}

/** Two points on ax + by + c = 0, in CGAL's direction, from the one nearest to the origin. */
function line([a, b, c]: number[]): Fields {
  const [x, y] = [a, b].map((part) => (-part * c) / (a * a + b * b) + 0);
  return shape('line', [
    [x, y],
    [x + b, y - a],
  ]);
}

const OBJECTS: Record<string, [count: number, make: (numbers: number[]) => Value]> = {
  Point: [2, (numbers) => numbers],
  Vector: [2, (numbers) => numbers],
  Weighted_point: [3, (numbers) => numbers.slice(0, 2)],
  Segment: [4, (numbers) => shape('segments', pointsIn(numbers))],
  Ray: [4, (numbers) => shape('ray', pointsIn(numbers))],
  Triangle: [6, (numbers) => shape('polygon', pointsIn(numbers))],
  Iso_rectangle: [4, ([left, bottom, right, top]) => rectangle(left, bottom, right, top)],
  Circle: [3, ([x, y, squared]) => shape('circle', [[x, y]], { radius: Math.sqrt(squared) })],
  Line: [3, line],
};

export const cgal: Library = {
  // The rest of a lazy number is the whole history of its construction.
  kept: { type: /^CGAL::(Lazy_rep|Rep$|Depth_base)/, fields: /^(at|at_orig)$/ },
  handle: { type: /^CGAL::Lazy</, method: 'ptr' },
  translate(value, tell) {
    if (!isFields(value)) return undefined;
    if ('d_container' in value && typeLike(value, /Polygon_2\b/))
      return (tell.how("CGAL's Polygon_2"), shape('polygon', value.d_container));
    if (isFields(value.m_pgn) && Array.isArray(value.m_holes)) {
      tell.how("CGAL's Polygon_with_holes_2");
      return shape('polygon', value.m_pgn.d_container, {
        holes: value.m_holes.map((hole) => (hole as Fields).d_container),
      });
    }
    const name = typeLike(value, OBJECT);
    if (!name) return undefined;
    const [[count, make], numbers] = [OBJECTS[name], coordinates(value, tell)];
    if (numbers.length !== count)
      throw new Error(
        `This CGAL ${name}_2 does not show ${count} plain numbers. Epeck needs lldb-dap with its Python; for other number types, watch a copy in doubles.`,
      );
    tell.how(`CGAL's ${name}_2`);
    return make(numbers);
  },
};
