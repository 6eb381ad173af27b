// A case as a C++17 program that exits with 0 if the answer is right. It needs no test framework.

import { fitted } from '../../format/writers/layout';
import type { Shape } from '../../geometry/shape';
import { blocks, type TestOutline } from './outline';

const HEAD = `#include <array>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using Point = std::array<double, 2>;
using Ring = std::vector<Point>;
using Polygon = std::vector<Ring>;
using MultiPolygon = std::vector<Polygon>;`;

const SHAPE =
  'struct Shape { std::string kind; Ring points; Polygon holes; std::vector<std::vector<int>> faces; double radius; };';

const CHECK = '#define CHECK(claim) if (!(claim)) return std::printf("failed, line %d: %s\\n", __LINE__, #claim), 1';

const REGION = `static double cross(Point o, Point a, Point b) { return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]); }

static double area(const MultiPolygon& polygons) {
  double total = 0;
  for (const Polygon& rings : polygons)
    for (const Ring& ring : rings) {
      double twice = 0;
      for (size_t i = 2; i < ring.size(); i++) twice += cross(ring[0], ring[i - 1], ring[i]);
      total += std::abs(twice) / (&ring == &rings[0] ? 2 : -2);
    }
  return total;
}

[[maybe_unused]] static int cover(const MultiPolygon& polygons, Point p) {
  int count = 0;
  for (const Polygon& rings : polygons) {
    bool inside = false;
    for (const Ring& ring : rings)
      for (size_t i = 0; i < ring.size(); i++) {
        Point a = ring[i], b = ring[(i + 1) % ring.size()];
        if (a[1] > b[1]) std::swap(a, b);
        inside ^= a[1] <= p[1] && p[1] < b[1] && cross(a, b, p) > 0;
      }
    count += inside;
  }
  return count;
}`;

const DISTANCE = 'static double between(Point a, Point b) { return std::hypot(a[0] - b[0], a[1] - b[1]); }';

const CIRCLE = `static bool inCircle(Point a, Point b, Point c, Point d, double slack) {
  auto lifted = [&](Point p, Point q, Point r) { return between(p, d) * between(p, d) * cross(d, q, r); };
  auto spread = [](Point p, Point q, Point r) { return between(p, q) * between(q, r) * between(r, p); };
  double depth = ((cross(a, b, c) > 0) - (cross(a, b, c) < 0)) * (lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b));
  bool thin = std::abs(cross(a, b, c)) <= 2 * slack * (between(a, b) + between(b, c) + between(c, a));
  return !thin && depth > slack * (spread(a, b, c) + spread(a, b, d) + spread(a, c, d) + spread(b, c, d));
}`;

const RESULTS = {
  triangles: 'std::vector<std::array<int, 3>>',
  ring: 'Ring',
  multipolygon: 'MultiPolygon',
  boolean: 'bool',
  path: 'Ring',
};

const TYPES: Record<string, string> = {
  vertices: 'Ring',
  points: 'Ring',
  holes: 'Polygon',
  point: 'Point',
  from: 'Point',
  to: 'Point',
  a: 'MultiPolygon',
  b: 'MultiPolygon',
  shapes: 'std::vector<Shape>',
};

const double = (value: number): string => String(value).replace(/^-?\d+$/, '$&.0');

/** `type` names what the braces make, where a list of two points could be taken for one. */
function literal(value: unknown, type: string, indent: string): string {
  if (type === 'Point') return `{${(value as number[]).slice(0, 2).map(double).join(', ')}}`;
  if (type === 'Shape') {
    const { kind, points, holes = [], faces = [], radius = 0 } = value as Shape;
    const lists = `{${faces.map((face) => `{${face.join(', ')}}`).join(', ')}}`;
    return `{"${kind}", ${literal(points, 'Ring', indent)}, ${literal(holes, 'Polygon', indent)}, ${lists}, ${double(radius)}}`;
  }
  const inner = { Ring: 'Point', Polygon: 'Ring', MultiPolygon: 'Polygon' }[type] ?? 'Shape';
  const items = (value as unknown[]).map((item, i) => (i === 0 ? inner : '') + literal(item, inner, `${indent}  `));
  return items.length === 0 ? '{}' : fitted('{', items, '}', indent);
}

export function writeCpp({ story, input, form, values, region, taut, emptyCircles, journey }: TestOutline): string {
  const given: Record<string, unknown> =
    'vertices' in input ? { vertices: input.vertices, holes: [], ...input } : input;
  const keys = Object.keys(TYPES).filter((key) => key in given);
  const polygons = {
    triangles: [
      ...('vertices' in input
        ? [
            'Ring points = vertices;',
            'for (const Ring& hole : holes) points.insert(points.end(), hole.begin(), hole.end());',
          ]
        : []),
      'MultiPolygon polygons;',
      'for (auto [i, j, k] : output) polygons.push_back({Ring{points.at(i), points.at(j), points.at(k)}});',
    ],
    ring: ['const MultiPolygon polygons{Polygon{output}};'],
    multipolygon: ['const MultiPolygon& polygons = output;'],
    boolean: [],
    path: ['double length = 0;'],
  }[form];
  const body = [
    ...keys.map((key) => `const ${TYPES[key]} ${key} = ${literal(given[key], TYPES[key], '  ')};`),
    `const auto output = solve(${keys.join(', ')});`,
    ...polygons,
    values && `CHECK(${values.map((value) => `output == ${value}`).join(' || ')});`,
    ...(region?.probes ?? []).map(
      ({ at, times }) => `CHECK(cover(polygons, ${literal(at, 'Point', '')}) == ${times});`,
    ),
    region && `CHECK(std::abs(area(polygons) - ${double(region.area)}) <= ${double(region.areaSlack)});`,
    journey === null && 'CHECK(output.empty() && length == 0);',
    journey
      ? `CHECK(!output.empty() && between(output.front(), from) + between(output.back(), to) <= ${double(journey.slack)});`
      : false,
    journey
      ? `for (size_t i = 1; i < output.size(); i++) length += between(output[i - 1], output[i]);\n  CHECK(std::abs(length - ${double(journey.length)}) <= ${double(journey.slack)});`
      : false,
    taut &&
      'double length = 0;\n  for (size_t i = 0; i < output.size(); i++) length += between(output[i], output[(i + 1) % output.size()]);',
    taut && `CHECK(length <= ${double(region!.length)} + ${double(region!.slack)} * 4 * points.size());`,
    emptyCircles &&
      `for (const Polygon& t : polygons)\n    for (Point p : points) CHECK(!inCircle(t[0][0], t[0][1], t[0][2], p, ${double(region!.slack)}));`,
  ];
  const solve = `// Define this with your own code.\n${RESULTS[form]} solve(${keys.map((key) => `const ${TYPES[key]}& ${key}`).join(', ')});`;
  const main = `// ${story}\nint main() {\n  ${blocks('\n  ', ...body)}\n}`;
  return `${blocks('\n\n', blocks('\n', HEAD, 'shapes' in input && SHAPE), solve, CHECK, region && REGION, Boolean(taut || emptyCircles || journey) && DISTANCE, emptyCircles && CIRCLE, main)}\n`;
}
