import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readShapes, SightlineError } from '../../../src';
import { readPolygon } from '../../../src/format';

// Every case holds this ring, unless it says otherwise.
const RING = [
  [1, 2],
  [9.5, 2],
  [9.5, 7],
  [-3, 8],
];
const HOLE = [
  [4, 3],
  [5, 3],
  [5, 4],
];

// prettier-ignore
const RINGS = {
  'JavaScript objects': 'const p2 = [{x: 1, y: 2}, {y: 2, x: 9.5}, {x: 9.5, y: 7, id: 3}, {x: -3, y: 8},];',
  'TypeScript, annotated': 'export const ring: Array<[number, number]> = [[1, 2], [9.5, 2], [9.5, 7], [-3, 8]] as const;',
  'a typed array': 'let coords = new Float64Array([1, 2, 9.5, 2, 9.5, 7, -3, 8]); // 4 points',
  'three.js': 'const s = new THREE.Shape();\ns.moveTo(1, 2);\ns.lineTo(9.5, 2);\ns.lineTo(9.5, 7).lineTo(-3, 8);',
  'three.js vectors': 'const c = [new THREE.Vector2(1, 2), new THREE.Vector2(9.5, 2), new THREE.Vector2(9.5, 7), new THREE.Vector2(-3, 8)]',
  'ClipperLib': 'var subj = [[{X:1,Y:2},{X:9.5,Y:2},{X:9.5,Y:7},{X:-3,Y:8}]];',
  'Turf': 'const a = turf.polygon([[[1, 2], [9.5, 2], [9.5, 7], [-3, 8], [1, 2]]], { name: "a1" });',
  'Node printing': '[\n  Point { x: 1, y: 2 },\n  Point { x: 9.5, y: 2 },\n  Point { x: 9.5, y: 7 },\n  Point { x: -3, y: 8 }\n]',
  'Node printing a typed array': 'Float64Array(8) [\n    1, 2, 9.5, 2,\n  9.5, 7,  -3, 8\n]',
  'Chrome': '(4) [Array(2), Array(2), Array(2), Array(2)]\n0: (2) [1, 2]\n1: (2) [9.5, 2]\n2: (2) [9.5, 7]\n3: (2) [-3, 8]\nlength: 4\n[[Prototype]]: Array(0)',
  'Python, with comments': 'pts = [  # 4 corners\n (1., 2.), # (0, 0)\n (9.5, 2), (19/2, 7),\n (-3, 8)]',
  'a Python prompt': '>>> p = Polygon([(1, 2), (9.5, 2),\n...   (9.5, 7), (-3, 8)])\n>>> p.is_valid\nTrue',
  'NumPy with a type': 'v = np.array([[1, 2], [9.5, 2], [9.5, 7], [-3, 8]], dtype=np.float64)',
  'NumPy scalars': '[(np.float64(1.0), np.float64(2.0)), (np.float64(9.5), np.float64(2.0)), (np.float64(9.5), np.float64(7.0)), (np.float64(-3.0), np.float64(8.0))]',
  'NumPy printing exponents': '[[ 1.0e+00  2.0e+00]\n [ 9.5e+00  2.0e+00]\n [ 9.5e+00  7.0e+00]\n [-3.0e+00  8.0e+00]]',
  'NumPy reshaping': 'np.array([1, 2, 9.5, 2, 9.5, 7, -3, 8]).reshape(-1, 2)',
  'NumPy transposing': 'np.array([[1, 9.5, 9.5, -3], [2, 2, 7, 8]]).T',
  'columns': 'xs = [1, 9.5, 9.5, -3]\nys = [2, 2, 7, 8]\nplt.plot(xs, ys)',
  'Python fractions': '[(Fraction(1), Fraction(2, 1)), (Fraction(19, 2), 2), (Fraction("19/2"), 7), (-3, 8)]',
  'Python data classes': '[Point(x=1, y=2), Point(x=9.5, y=2), Point(x=9.5, y=7), Point(x=-3, y=8)]',
  'Python appends': 'p = []\np.append((1, 2))\np.append((9.5, 2))\np.append((9.5, 7))\np.append((-3, 8))',
  'a tensor': "tensor([[ 1.0000,  2.0000],\n [ 9.5000,  2.0000],\n [ 9.5000,  7.0000],\n [-3.0000,  8.0000]], device='cuda:0')",
  'OpenCV contours': 'array([[[1, 2]], [[9.5, 2]], [[9.5, 7]], [[-3, 8]]], dtype=float32)',
  'a C array': 'static const double pts[4][2] = { {1, 2}, {9.5, 2}, {9.5, 7}, {-3, 8} };',
  'C designators': 'struct pt r[] = {{.x = 1, .y = 2}, {.x = 9.5, .y = 2}, {.y = 7, .x = 9.5}, {.x = -3, .y = 8}};',
  'C++ templates': 'std::vector<std::array<double, 2>> ring{{1.f, 2.f}, {9.5f, 2.0}, {0x1.3p+3, 7L}, {-3, 8u}};',
  'CGAL': 'Polygon_2 P;\nP.push_back(Point_2(1, 2));\nP.push_back(Point_2(9.5, 2)); /* 3, 4 */\nP.push_back(Point_2(9.5, 7));\nP.push_back(Point_2(-3, 8));',
  'CGAL, named points': 'Point_2 p1(1, 2), p2(9.5, 2), p3(9.5, 7), p4(-3, 8);',
  'emplace_back': 'v.emplace_back(1, 2); v.emplace_back(9.5, 2); v.emplace_back(9.5, 7); v.emplace_back(-3, 8);',
  'poly2tri': 'polyline.push_back(new p2t::Point(1, 2));\npolyline.push_back(new p2t::Point(9.5, 2));\npolyline.push_back(new p2t::Point(9.5, 7));\npolyline.push_back(new p2t::Point(-3, 8));',
  'Clipper': 'subj[0] << IntPoint(1, 2) << IntPoint(9.5, 2) <<\n IntPoint(9.5, 7) << IntPoint(-3, 8);',
  'Clipper2': 'PathsD subject;\nsubject.push_back(MakePathD({ 1,2, 9.5,2, 9.5,7, -3,8 }));',
  'Boost': 'bg::append(poly.outer(), point_t(1, 2));\nbg::append(poly.outer(), point_t(9.5, 2));\nbg::append(poly.outer(), point_t(9.5, 7));\nbg::append(poly.outer(), point_t(-3, 8));',
  'Box2D': 'b2Vec2 vs[4];\nvs[0].Set(1.0f, 2.0f);\nvs[1].Set(9.5f, 2.0f);\nvs[2].Set(9.5f, 7.0f);\nvs[3].Set(-3.0f, 8.0f);',
  'Eigen': 'Eigen::MatrixXd V(4, 2);\nV << 1, 2,\n 9.5, 2,\n 9.5, 7,\n -3, 8;',
  'fields one by one': 'p[0].x = 1; p[0].y = 2;\np[1].x = 9.5; p[1].y = 2;\np[3].x = -3; p[3].y = 8;\np[2].y = 7; p[2].x = 9.5;',
  'a whole function': '#include <vector>\nint main() {\n  std::vector<P> a = {{1, 2}, {9.5, 2}, {9.5, 7}, {-3, 8}};\n  for (int i = 0; i < 4; ++i) { f(a[i], 2); }\n  return 0;\n}',
  'C#': 'var v = new List<Vector2>\n{\n new Vector2(1f, 2f), new(9.5f, 2f), new Vector2(9.5F, 7), new Vector2 { X = -3, Y = 8 }\n};',
  'C# arrays': 'double[,] a = new double[4, 2] { { 1d, 2d }, { 9.5m, 2 }, { 9.5, 7 }, { -3, 8 } };',
  'JTS': 'Coordinate[] c = new Coordinate[] { new Coordinate(1, 2), new Coordinate(9.5d, 2), new Coordinate(9.5, 7), new Coordinate(-3, 8) };',
  'JTS printing': '[(1.0, 2.0, NaN), (9.5, 2.0, NaN), (9.5, 7.0, NaN), (-3.0, 8.0, NaN)]',
  'Java lists': 'List<Point2D> l = Arrays.asList(new Point2D.Double(1, 2), new Point2D.Double(9.5, 2), new Point2D.Double(9.5, 7), new Point2D.Double(-3, 8));',
  'Java printing': '[Point2D.Double[1.0, 2.0], Point2D.Double[9.5, 2.0], Point2D.Double[9.5, 7.0], Point2D.Double[-3.0, 8.0]]',
  'Kotlin': 'val r = listOf(Pt(1.0, 2.0), Pt(9.5, 2.0), Pt(9.5, 7.0), Pt(-3.0, 8.0))',
  'Swift': 'let r: [CGPoint] = [CGPoint(x: 1, y: 2), CGPoint(x: 9.5, y: 2), CGPoint(x: 9.5, y: 7), CGPoint(x: -3, y: 8)]',
  'Rust': 'let r: Vec<[f64; 2]> = vec![[1_f64, 2.], [9.5f64, 2.0], [9.5, 7.0], [-3.0, 8.0]];',
  'Rust geo': 'let p = polygon![(x: 1., y: 2.), (x: 9.5, y: 2.), (x: 9.5, y: 7.), (x: -3., y: 8.)];',
  'Rust printing': 'Polygon { exterior: LineString([Coord { x: 1.0, y: 2.0 }, Coord { x: 9.5, y: 2.0 }, Coord { x: 9.5, y: 7.0 }, Coord { x: -3.0, y: 8.0 }, Coord { x: 1.0, y: 2.0 }]), interiors: [] }',
  'lyon': 'builder.begin(point(1.0, 2.0));\nbuilder.line_to(point(9.5, 2.0));\nbuilder.line_to(point(9.5, 7.0));\nbuilder.line_to(point(-3.0, 8.0));\nbuilder.end(true);',
  'Go': 'ring := [][2]float64{{1, 2}, {9.5, 2}, {9.5, 7}, {-3, 8}}',
  'Go structs': 'var r = []geom.Point{{X: 1, Y: 2}, {X: 9.5, Y: 2}, {X: 9.5, Y: 7}, {X: -3, Y: 8}}',
  'Go printing': '[{1 2} {9.5 2} {9.5 7} {-3 8}]',
  'Go printing fields': '[{X:1 Y:2} {X:9.5 Y:2} {X:9.5 Y:7} {X:-3 Y:8}]',
  'MATLAB': 'P = [1 2; 9.5 2; 9.5 7; -3 8]; % 4 x 2',
  'MATLAB columns': 'pgon = polyshape([1 9.5 9.5 -3], [2 2 7 8]);',
  'MATLAB printing': 'P =\n\n    1.0000    2.0000\n    9.5000    2.0000\n    9.5000    7.0000\n   -3.0000    8.0000\n',
  'R': 'x <- c(1, 9.5, 9.5, -3)\ny <- c(2, 2, 7, 8)',
  'Julia': 'ring = Point2f[(1, 2), (9.5, 2), (9.5, 7), (-3, 8)]',
  'Mathematica': 'Polygon[{{1, 2}, {19/2, 2}, {19/2, 7}, {-3, 8}}]',
  'Lua': 'local t = {1,2, 9.5,2, 9.5,7, -3,8}',
  'OpenSCAD': 'polygon(points=[[1,2],[9.5,2],[9.5,7],[-3,8]]);',
  'Godot': 'PackedVector2Array(1, 2, 9.5, 2, 9.5, 7, -3, 8)',
  'PostgreSQL': "SELECT '((1,2),(9.5,2),(9.5,7),(-3,8))'::polygon;",
  'YAML': 'points:\n  - [1, 2]\n  - [9.5, 2]\n  - [9.5, 7]\n  - [-3, 8]',
  'gdb': '$12 = std::vector of length 4, capacity 8 = {{x = 1, y = 2}, {x = 9.5, y = 2}, {x = 9.5, y = 7}, {x = -3, y = 8}}',
  'lldb': '(std::vector<P>) v = size=4 {\n  [0] = (x = 1, y = 2)\n  [1] = (x = 9.5, y = 2)\n  [2] = (x = 9.5, y = 7)\n  [3] = (x = -3, y = 8)\n}',
  'Visual Studio': '+\t\t[0]\t{x=1.0 y=2.0 }\tPoint\n+\t\t[1]\t{x=9.5 y=2.0 }\tPoint\n+\t\t[2]\t{x=9.5 y=7.0 }\tPoint\n+\t\t[3]\t{x=-3.0 y=8.0 }\tPoint',
  'Delve': '[]main.P len: 4, cap: 4, [{X: 1, Y: 2},{X: 9.5, Y: 2},{X: 9.5, Y: 7},{X: -3, Y: 8}]',
  'a log': '[12:00:01] vertex 0: (1, 2)\n[12:00:01] vertex 1: (9.5, 2)\n[12:00:02] vertex 2: (9.5, 7)\n[12:00:02] vertex 3: (-3, 8)',
  'prose': 'Version 2.1.3 fails on (1, 2), (9.5, 2), (9.5, 7), (-3, 8) after 3 tries.',
  'a report': 'It fails in v1.2 (3, 4 and 5 too):\n```js\nearcut([1,2, 9.5,2, 9.5,7, -3,8]);\n```\n```\nat f (a.js:10:5)\n```',
  'a data frame': '     x    y\n0  1.0  2.0\n1  9.5  2.0\n2  9.5  7.0\n3 -3.0  8.0\n',
  'WKT in joined strings': 'String wkt = "POLYGON ((1 2, 9.5 2, " +\n  "9.5 7" + ", -3 8, 1 2))";',
  'rows, then edges': '1 2\n9.5 2\n9.5 7\n-3 8\n\n0 1\n1 2\n2 3\n3 0\n',
  'rows, then faces': '1 2 0\n9.5 2 0\n9.5 7 0\n-3 8 0\n\n1 2 3\n1 3 4\n',
  'Unicode signs': '[(1, 2), (9.5, 2), (9.5, 7), (\u22123, 8)]',
};

describe('one ring', () => {
  test.each(Object.entries(RINGS))('%s', (_, text) => {
    expect(readShapes(text).shapes).toHaveLength(1);
    const { vertices, holes } = readPolygon(text);
    expect({ vertices: vertices.slice(0, 4), holes }).toEqual({ vertices: RING, holes: [] });
    expect(vertices.slice(4)).toEqual(vertices.length > 4 ? [RING[0]] : []);
  });
});

const [ring, hole] = [JSON.stringify(RING), JSON.stringify(HOLE)];
const braces = (text) => text.replaceAll('[', '{').replaceAll(']', '}');

describe('a ring with a hole', () => {
  test.each([
    `Polygon(shell=${ring}, holes=[${hole}])`,
    `outer = ${ring}\nhole = ${hole}`,
    `ext = ${ring}\nh1 = ${hole}\np = Polygon(ext, [h1])`,
    `earcut(${JSON.stringify([...RING, ...HOLE].flat())}, [4], 2)`,
    `std::vector<std::vector<Pt>> polygon = ${braces(`[${ring},${hole}]`)};`,
    `{'type': 'Polygon', 'coordinates': (${ring}, ${hole})}`,
    `Polygon::new(LineString::from(vec!${ring}), vec![LineString::from(vec!${hole})])`,
    `{"contour": ${ring}, "holes": [${hole}]}`,
  ])('%s', (text) => {
    expect(readPolygon(text)).toMatchObject({ vertices: RING, holes: [HOLE] });
  });
});

const summary = (text) =>
  readShapes(text).shapes.map(({ name, kind, points }) => `${name ?? ''} ${kind} ${points.length}`.trim());

describe('several shapes', () => {
  test.each([
    [
      `subject = ${ring}\nclip = ${hole}\nresult = ${hole}`,
      ['subject polygon 4', 'clip polygon 3', 'result polygon 3'],
    ],
    [`const a = [${ring}], b = [${hole}];`, ['a polygon 4', 'b polygon 3']],
    [`{"a": ${ring}, "b": ${hole}}`, ['a polygon 4', 'b polygon 3']],
    [`polygon = ${ring}\nq = Point(3, 4)`, ['polygon polygon 4', 'q points 1']],
    [`points = ${ring}\ntriangles = [[0, 1, 2], [0, 2, 3]]`, ['triangles mesh 4']],
    [`const points = ${ring};\nconst triangles = new Uint32Array([0, 1, 2, 0, 2, 3]);`, ['triangles mesh 4']],
    [`result = martinez.union([${ring}], [${hole}])`, ['polygon 4', 'polygon 3']],
    [`hull = convexHull(${ring})`, ['points 4']],
    [`walls = [((0, 0), (1, 1)), ((2, 0), (3, 1))]`, ['walls segments 4']],
    [
      `a = wkt.loads("POLYGON ((0 0, 1 0, 1 1, 0 0))")\nb = wkt.loads('LINESTRING (0 0, 2 2, 3 0)')`,
      ['a polygon 3', 'b path 3'],
    ],
    [`c = { center: { x: 1, y: 2 }, radius: 3 }; route = ${ring}`, ['c circle 1', 'route path 4']],
    [
      'a.push_back({0,0}); b.push_back({5,5}); a.push_back({1,0}); b.push_back({6,5}); a.push_back({1,1}); b.push_back({6,6});',
      ['a polygon 3', 'b polygon 3'],
    ],
  ])('%s', (text, expected) => {
    expect(summary(text)).toEqual(expected);
  });
});

describe('numbers', () => {
  test.each([
    ['0.1', 0.1],
    ['5e-324', 5e-324],
    ['-0.0', -0],
    ['1.2676506002282294e+30', 2 ** 100],
    ['0x1.921fb54442d18p+1', Math.PI],
    ['-0x1p-1074', -5e-324],
    ['0x10', 16],
    ['1_000.5', 1000.5],
    ["1'000", 1000],
    ['1/3', 1 / 3],
    ['.5', 0.5],
    ['1.e3', 1000],
    ['0.1f', Math.fround(0.1)],
    ['12LL', 12],
  ])('%s', (written, value) => {
    expect(readShapes(`p = [(${written}, 1), (2, 2), (3, 0)]`).shapes[0].points[0][0]).toBe(value);
  });
});

describe('what cannot be read as it stands is refused, at its place', () => {
  test.each([
    ['p = [(0, 0), (w, 0), (4, 4)]', /"w" is not a number, and nothing is evaluated/],
    ['p = [(0, 0), (2 * 3, 0), (4, 4)]', /"2 \* 3" is not a number/],
    ['p = [(0, 0), (Math.sqrt(2), 0), (4, 4)]', /Math.sqrt\(2\)" is not/],
    ['p = [(0, 0), (1, 0), (4, 4), origin]', /"origin" is not a point/],
    ['np.array([[0, 0], [1, 0], [4, 4]]) * 2', /nothing is evaluated/],
    ['[[0. 0.]\n [1. 0.]\n [2. 5.]\n ...\n [4. 4.]]', /cut short/],
    ['[ [ 0, 0 ], [ 1, 0 ], [ 4, 4 ], ... 20 more items ]', /cut short/],
    ['$1 = {{x = 0, y = 0}, {x = 1, y = 0}, {x = 4, y = 4}...}', /cut short/],
    ['{{x = 0, y = 0} <repeats 12 times>, {x = 1, y = 0}, {x = 4, y = 4}}', /cut short/],
    ['p = [(0, 0), (1, 0), (4, 4), (5,', /never closed/],
    ['p = [(0, 0), (nan, 0), (4, 4)]', /not a finite number/],
    ['polygon = [0, 0, 1, 0, 4, 4, 5]', /7 numbers/],
    ['xs = [0, 1, 4, 5]\nys = [0, 0, 4]', /4 x values, but 3 y values/],
    ['p[0] = P(0, 0); p[1] = P(1, 0); p[3] = P(4, 4);', /Item 2 of this list is missing/],
    ['w = "POLYGON ((0 0, 1" + "5 0, 1 1, 0 0))"', /is not a number/],
    ['x y\n0 0 0\n1 4 0\n2 4 3', /row number/],
    ['process.exit(1)', /No geometry/],
  ])('%s', (text, message) => {
    expect(() => readShapes(text)).toThrow(SightlineError);
    expect(() => readShapes(text)).toThrow(message);
    expect(() => readShapes(text)).toThrow(/^Line \d+, column \d+/);
  });
});

test('any run of tokens gives shapes or a SightlineError', () => {
  const words =
    "a b p.x p[0] p[i] holes Point Polygon push append lineTo set xs ys triangles type 'Polygon' kind = += << : , , ; . - * / ... 0 1 2.5 \n".split(
      ' ',
    );
  const { soup } = fc.letrec((tie) => ({
    soup: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(...words, ring, '(1, 2)'),
          fc.constantFrom(...words),
          tie('bracketed'),
        ),
        { maxLength: 9 },
      )
      .map((parts) => parts.join(' ').replace(/ ([.([])/g, '$1')),
    bracketed: fc
      .tuple(fc.constantFrom('()', '[]', '{}'), tie('soup'))
      .map(([pair, inside]) => pair[0] + inside + pair[1]),
  }));
  let read = 0;
  const survives = fc.property(fc.array(soup, { maxLength: 4 }), (lines) => {
    try {
      read += readShapes(lines.join('\n')).shapes.length;
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
    }
  });
  fc.assert(survives, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 5000), examples: [[['a += b', 'a += 1']]] });
  expect(read).toBeGreaterThan(100);
});
