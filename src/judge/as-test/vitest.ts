// A case as a test for Vitest.

import { writeValue } from '../../format/writers/layout';
import { blocks, type TestOutline } from './outline';

const REGION = `const sides = (ring) => ring.map((point, i) => [ring.at(i - 1), point]);
const cross = (o, a, b) => (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const area = (ring) => Math.abs(sum(sides(ring).map(([a, b]) => cross(ring[0], a, b)))) / 2;
const holds = (ring, p) =>
  sides(ring).filter(([a, b]) => a[1] > p[1] !== b[1] > p[1] && (a[1] < b[1] ? cross(a, b, p) : cross(b, a, p)) > 0).length % 2 === 1;
const cover = (polygons, p) => polygons.filter((rings) => rings.every((ring, i) => holds(ring, p) === (i === 0))).length;`;

const DISTANCE = 'const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);';

const CIRCLE = `function inCircle([a, b, c], d, slack) {
  const lifted = (p, q, r) => distance(p, d) ** 2 * cross(d, q, r);
  const spread = (p, q, r) => distance(p, q) * distance(q, r) * distance(r, p);
  const depth = Math.sign(cross(a, b, c)) * (lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b));
  const thin = Math.abs(cross(a, b, c)) <= 2 * slack * (distance(a, b) + distance(b, c) + distance(c, a));
  return !thin && depth > slack * (spread(a, b, c) + spread(a, b, d) + spread(a, c, d) + spread(b, c, d));
}`;

const POINTS = 'const points = input.points ?? [input.vertices, ...(input.holes ?? [])].flat();';

const POLYGONS = {
  triangles: [
    POINTS,
    'const corners = Array.from(output).flat().map((id) => points[id]);',
    'const polygons = corners.flatMap((_, i) => (i % 3 === 0 ? [[corners.slice(i, i + 3)]] : []));',
  ],
  ring: [
    POINTS,
    "const polygons = [[Array.from(output ?? [], (one) => (typeof one === 'number' ? points[one] : one))]];",
  ],
  multipolygon: ["const polygons = typeof output?.[0]?.[0]?.[0] === 'number' ? [output] : (output ?? []);"],
  boolean: [],
  path: ['const stops = Array.from(output ?? []);'],
};

function calling({ task, source: { call, run } }: TestOutline): [head: string, call: string] {
  const [, file, name] = /^(.+\.[cm]?[jt]sx?)#([\w$.]+)$/.exec(call ?? '') ?? [];
  if (file)
    return [
      `import * as subject from ${JSON.stringify(/^(\.{0,2}\/|\w:)/.test(file) ? file : `./${file}`)};`,
      `await subject.${name}(structuredClone(input))`,
    ];
  if (run === undefined)
    return [
      `// Put your own module and function here.\nimport { solve } from './${task}';`,
      'await solve(structuredClone(input))',
    ];
  return [
    "import { execSync } from 'node:child_process';",
    `JSON.parse(execSync(${JSON.stringify(run)}, { input: JSON.stringify(input) + '\\n' }).toString())`,
  ];
}

export function writeVitest(outline: TestOutline): string {
  const { task, story, input, form, values, region, taut, emptyCircles, journey } = outline;
  const [head, call] = calling(outline);
  const body = [
    `const input = ${writeValue(input, '  ')};`,
    `const output = ${call};`,
    ...POLYGONS[form],
    values && `expect(${JSON.stringify(values)}).toContain(output);`,
    ...(region?.probes ?? []).map(({ at, times }) => `expect(cover(polygons, [${at.join(', ')}])).toBe(${times});`),
    region &&
      'const total = sum(polygons.flatMap((rings) => rings.map((ring, i) => (i === 0 ? area(ring) : -area(ring)))));',
    region && `expect(Math.abs(total - ${region.area})).toBeLessThanOrEqual(${region.areaSlack});`,
    journey === null && 'expect(stops).toEqual([]);',
    journey
      ? `expect(distance(stops[0], input.from) + distance(stops.at(-1), input.to)).toBeLessThanOrEqual(${journey.slack});`
      : false,
    journey
      ? `expect(Math.abs(stops.slice(1).reduce((sum, stop, i) => sum + distance(stop, stops[i]), 0) - ${journey.length})).toBeLessThanOrEqual(${journey.slack});`
      : false,
    taut &&
      `expect(sum(sides(polygons[0][0]).map(([a, b]) => distance(a, b)))).toBeLessThanOrEqual(${region!.length} + ${region!.slack} * 4 * points.length);`,
    emptyCircles &&
      `for (const [triangle] of polygons) expect(points.filter((point) => inCircle(triangle, point, ${region!.slack}))).toEqual([]);`,
  ];
  const test = `// ${story}\ntest('${task} is right on a saved case', async () => {\n  ${blocks('\n  ', ...body)}\n});`;
  return `${blocks('\n\n', `import { expect, test } from 'vitest';\n${head}`, region && blocks('\n', REGION, (taut || emptyCircles) && DISTANCE), journey ? DISTANCE : false, emptyCircles && CIRCLE, test)}\n`;
}
