// A case as a test for pytest.

import { writeValue } from '../../format/writers/layout';
import { blocks, type TestOutline } from './outline';

const REGION = `def sides(ring):
    return [(ring[i - 1], ring[i]) for i in range(len(ring))]


def cross(o, a, b):
    return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0])


def area(ring):
    return abs(sum(cross(ring[0], a, b) for a, b in sides(ring))) / 2


def holds(ring, p):
    rising = [(a, b) if a[1] < b[1] else (b, a) for a, b in sides(ring)]
    return sum(bool(a[1] <= p[1] < b[1] and cross(a, b, p) > 0) for a, b in rising) % 2 == 1


def cover(polygons, p):
    return sum(all(holds(ring, p) == (i == 0) for i, ring in enumerate(rings)) for rings in polygons if rings)`;

const CIRCLE = `def in_circle(a, b, c, d, slack):
    depth = sum(math.dist(p, d) ** 2 * cross(d, q, r) for p, q, r in [(a, b, c), (b, c, a), (c, a, b)])
    triples = [(a, b, c), (a, b, d), (a, c, d), (b, c, d)]
    spread = sum(math.dist(p, q) * math.dist(q, r) * math.dist(r, p) for p, q, r in triples)
    thin = abs(cross(a, b, c)) <= 2 * slack * (math.dist(a, b) + math.dist(b, c) + math.dist(c, a))
    return not thin and math.copysign(1, cross(a, b, c)) * depth > slack * spread`;

const PARTS = `def parts(shape):
    shape = getattr(shape, "__geo_interface__", shape) or []
    if isinstance(shape, dict):
        own = shape["coordinates"] if "Polygon" in shape["type"] else []
        return parts(own) + [part for member in shape.get("geometries", []) for part in parts(member)]
    return [shape] if shape and shape[0] and not hasattr(shape[0][0][0], "__len__") else list(shape)`;

const POINTS = 'points = case.get("points") or sum(case.get("holes", []), case["vertices"])';

const POLYGONS = {
  triangles: [
    POINTS,
    'corners = [points[i] for item in output for i in (item if hasattr(item, "__len__") else [item])]',
    'polygons = [[corners[i : i + 3]] for i in range(0, len(corners), 3)]',
  ],
  ring: [
    POINTS,
    'polygons = [[[one if hasattr(one, "__len__") else points[one] for one in ([] if output is None else output)]]]',
  ],
  multipolygon: ['polygons = parts(output)'],
  boolean: [],
  path: ['stops = [] if output is None else list(output)'],
};

function calling({ task, source: { call, run } }: TestOutline): [head: string, call: string] {
  const [, file, name] = /^(.+\.py)#([\w.]+)$/.exec(call ?? '') ?? [];
  const [first, ...rest] = name?.split('.') ?? [];
  if (file && /^(\.\/)?([a-z_]\w*\/)*[a-z_]\w*\.py$/i.test(file))
    return [
      `\nfrom ${file.replace(/^\.\/|\.py$/g, '').replaceAll('/', '.')} import ${first}`,
      `${name}(json.loads(text))`,
    ];
  if (file)
    return [
      'import runpy',
      `${[`runpy.run_path(${JSON.stringify(file)})["${first}"]`, ...rest].join('.')}(json.loads(text))`,
    ];
  if (run === undefined)
    return [`\n# Put your own module and function here.\nfrom ${task}_code import solve`, 'solve(json.loads(text))'];
  return [
    'import subprocess',
    `json.loads(subprocess.check_output(${JSON.stringify(run)}, shell=True, text=True, input=json.dumps(case) + "\\n"))`,
  ];
}

export function writePytest(outline: TestOutline): string {
  const { task, story, input, form, values, region, taut, emptyCircles, journey } = outline;
  const [head, call] = calling(outline);
  const body = [
    `# ${story}`,
    // In JSON a quotation mark is escaped, so three cannot come in a row.
    `text = r"""${writeValue(input, '    ')}"""`,
    'case = json.loads(text)',
    `output = ${call}`,
    ...POLYGONS[form],
    values && `assert output in [${values.map((value) => (value ? 'True' : 'False')).join(', ')}]`,
    ...(region?.probes ?? []).map(({ at, times }) => `assert cover(polygons, (${at.join(', ')})) == ${times}`),
    region && 'total = sum(-area(ring) if i else area(ring) for rings in polygons for i, ring in enumerate(rings))',
    region && `assert abs(total - ${region.area}) <= ${region.areaSlack}`,
    journey === null && 'assert stops == []',
    journey ? `assert math.dist(stops[0], case["from"]) + math.dist(stops[-1], case["to"]) <= ${journey.slack}` : false,
    journey ? `assert abs(sum(map(math.dist, stops, stops[1:])) - ${journey.length}) <= ${journey.slack}` : false,
    taut &&
      `assert sum(math.dist(a, b) for a, b in sides(polygons[0][0])) <= ${region!.length} + ${region!.slack} * 4 * len(points)`,
    emptyCircles && `assert [(t, p) for (t,) in polygons for p in points if in_circle(*t, p, ${region!.slack})] == []`,
  ];
  const imports = blocks('\n', 'import json', Boolean(taut || emptyCircles || journey) && 'import math', head);
  return `${blocks('\n\n\n', imports, region && REGION, emptyCircles && CIRCLE, form === 'multipolygon' && PARTS, `def test_${task}_saved_case():\n    ${blocks('\n    ', ...body)}`)}\n`;
}
