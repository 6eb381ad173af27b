// Walls and obstacles on a small grid, where they cross, touch, dangle and overlap in every way.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex, createRayShooter } from '../../../src';
import { below, pick, seeded } from '../../../src/fuzz/generators';
import { gridTriangle } from '../../../src/fuzz/generators/grids';
import { times } from '../../../src/fuzz/generators/random';
import { isValid } from '../../../src/geometry/validity';
import { runs } from '../../support/cases';
import { sameCycle } from '../../support/expect-view';
import { planOracle } from '../../support/plan-oracle';

const ROOM = [
  [0, 0],
  [6, 0],
  [6, 6],
  [0, 6],
];

function planOf(seed: number, scale = 1) {
  const random = seeded(seed);
  const point = () => [below(random, 9) - 1, below(random, 7)];
  const wall = () => {
    const [[x, y], [dx, dy], length] = [
      point(),
      pick(random, [
        [1, 0],
        [0, 1],
        [1, 1],
        [1, -1],
        [-1, 0],
        [2, 1],
      ]),
      1 + below(random, 4),
    ];
    return random() < 0.15
      ? [
          [x, y],
          [x + dx, y + dy],
          [x + dx + 1, y + dy - 3],
        ]
      : [
          [x, y],
          [x + length * dx, y + length * dy],
        ];
  };
  const box = ([x, y]) =>
    pick(random, [
      [
        [x, y],
        [x + 2, y],
        [x + 2, y + 1],
        [x, y + 1],
      ],
      gridTriangle(3, random).map(([a, b]) => [x + a, y + b]),
    ]);
  const scaled = (lists) => lists.map((list) => list.map(([x, y]) => [scale * x, scale * y]));
  const [vertices, ...holes] = scaled([
    pick(random, [ROOM, ROOM.toReversed()]),
    ...(random() < 0.3
      ? [
          [
            [2, 2],
            [3, 2],
            [3, 4],
          ],
        ]
      : []),
  ]);
  const obstacles = times(below(random, 4), () => box(point())).filter((ring) =>
    isValid({ vertices: ring, holes: [] }),
  );
  const plan = { vertices, holes, walls: scaled(times(1 + below(random, 6), wall)), obstacles: scaled(obstacles) };
  const count = [[vertices], holes, plan.walls, obstacles].flat(2).length;
  const place = () =>
    pick(random, [
      { point: point().map((value) => scale * value) },
      { point: [6 * scale * random(), 6 * scale * random()] },
      { vertex: below(random, count) },
      { edge: below(random, count), t: pick(random, [0.5, 0.25, 0.3]) },
    ]);
  return { plan, random, place, index: createIndex(vertices, plan), brute: planOracle(plan) };
}
const forSeeds = (count: number, check: (seed: number) => void) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), runs(count));
/** On this scale nearly all crossings are whole numbers, so nothing is rounded. */
const WHOLE = 27_720;

test('a view has the area of brute force, from anywhere and with limits', () =>
  forSeeds(150, (seed) => {
    const { index, brute, place, random } = planOf(seed, WHOLE);
    expect(index.crossings().flat().every(Number.isInteger)).toBe(true);
    for (const from of times(6, place)) {
      const range = pick(random, [Infinity, 2 * WHOLE]);
      const [view, expected] = [index.query(from, { range }), brute.view(from, range)];
      expect(view === null).toBe(expected === null);
      if (view) expect(view.area / WHOLE ** 2).toBeCloseTo(expected.area / WHOLE ** 2, 8);
      if (view && range === Infinity) expect(index.queryCompact(from).area / view.area).toBeCloseTo(1, 8);
    }
  }));

test('no sight leaks through a rounded crossing', () =>
  forSeeds(150, (seed) => {
    const { plan, random } = planOf(seed);
    const turned = (list) => list.map(([x, y]) => [0.8 * x - 0.6 * y + 0.1, 0.6 * x + 0.8 * y]);
    const rounded = {
      vertices: turned(plan.vertices),
      holes: plan.holes.map(turned),
      walls: plan.walls.map(turned),
      obstacles: plan.obstacles.map(turned),
    };
    const [index, brute] = [createIndex(rounded.vertices, rounded), planOracle(rounded)];
    const [a, b] = turned(times(2, () => [6 * random(), 6 * random()])).map((point) => ({ point }));
    expect(index.query(a)?.area ?? -1).toBeCloseTo(brute.view(a)?.area ?? -1, 8);
    expect(index.sees(a, b)).toBe(brute.sees(a, b));
    // Aimed straight at a crossing, a sight line is stopped.
    for (const [x, y] of index.crossings()) {
      const beyond = { point: [2 * x - a.point[0], 2 * y - a.point[1]] };
      if (index.sees(a, beyond)) expect(brute.sees(a, beyond)).toBe(true);
    }
  }));

test('sight and the graph are those of brute force, also along walls', () =>
  forSeeds(120, (seed) => {
    const { index, brute, place } = planOf(seed, WHOLE);
    for (const [a, b] of times(40, () => [place(), place()]))
      expect(index.sees(a, b), JSON.stringify([a, b])).toBe(brute.sees(a, b));
    expect([...index.visibilityGraph()]).toEqual(brute.graph());
  }));

test('a path is as short as one through points just off the corners', () =>
  forSeeds(60, (seed) => {
    const { plan, index, random } = planOf(seed);
    const edges = [
      ...[plan.vertices, ...plan.holes, ...plan.obstacles].map((ring) => [...ring, ring[0]]),
      ...plan.walls,
    ].flatMap((list) => list.slice(1).map((point, i) => [list[i], point]));
    const side = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    const isClear = (p, q) =>
      edges.every(([a, b]) => side(p, q, a) * side(p, q, b) > 0 || side(a, b, p) * side(a, b, q) > 0);
    const [from, to] = times(2, () => [6 * random(), 6 * random()]);
    const nodes = [
      from,
      to,
      ...edges
        .flat()
        .flatMap(([x, y]) =>
          times(8, (i) => [x + 1e-7 * Math.cos(0.1 + 0.785 * i), y + 1e-7 * Math.sin(0.1 + 0.785 * i)]),
        ),
    ];
    const [lengths, open] = [
      nodes.map((_, i) => (i === 0 && index.query({ point: from }) ? 0 : Infinity)),
      new Set(nodes.keys()),
    ];
    while (open.size > 0) {
      const here = [...open].reduce((best, i) => (lengths[i] < lengths[best] ? i : best));
      open.delete(here);
      for (const i of open) {
        const length = lengths[here] + Math.hypot(nodes[i][0] - nodes[here][0], nodes[i][1] - nodes[here][1]);
        if (length < lengths[i] && isClear(nodes[here], nodes[i])) lengths[i] = length;
      }
    }
    expect(index.shortestPath({ point: from }, { point: to })?.length ?? Infinity).toBeCloseTo(lengths[1], 4);
  }));

test('a ray stops at the first thing that it touches', () =>
  forSeeds(150, (seed) => {
    const { plan, index, random } = planOf(seed);
    const shooter = createRayShooter(plan.vertices, plan);
    const edges = [
      ...[plan.vertices, ...plan.holes, ...plan.obstacles].map((ring) => [...ring, ring[0]]),
      ...plan.walls,
    ].flatMap((list) => list.slice(1).map((point, i) => [list[i], point]));
    for (let shot = 0; shot < 20; shot++) {
      const [[x, y], [dx, dy]] = [
        [below(random, 13) / 2, below(random, 13) / 2],
        pick(random, [
          [1, 0],
          [0, -1],
          [1, 1],
          [-1, 1],
          [-2, -1],
          [1, 3],
        ]),
      ];
      const hit = shooter.shoot({ point: [x, y] }, [x + dx, y + dy]);
      expect(hit === null).toBe(index.query({ point: [x, y] }) === null);
      const spans = edges
        .flatMap(([a, b]) => {
          const [s, t] = [a, b].map((p) => dx * (p[1] - y) - dy * (p[0] - x));
          const [u, v] = [a, b].map((p) => (dx * (p[0] - x) + dy * (p[1] - y)) / (dx * dx + dy * dy));
          return s * t > 0
            ? []
            : s === t
              ? [[Math.min(u, v), Math.max(u, v)]]
              : [times(2, () => (u * t - v * s) / (t - s))];
        })
        .filter(([, high]) => high > 1e-9);
      const first = Math.max(0, Math.min(...spans.map(([low]) => low)));
      const isInward = index.query({ point: [x + 1e-3 * dx, y + 1e-3 * dy] }) !== null;
      // A start that is on a bent edge only before rounding is no fair question.
      if (
        !hit ||
        (index
          .crossings()
          .flat()
          .some((value) => !Number.isInteger(4 * value)) &&
          edges.some(([a, b]) => (b[0] - a[0]) * (y - a[1]) === (b[1] - a[1]) * (x - a[0])))
      )
        continue;
      expect(hit.point[0]).toBeCloseTo(isInward ? x + first * dx : x, 9);
      expect(hit.point[1]).toBeCloseTo(isInward ? y + first * dy : y, 9);
    }
  }));

test.each(['holes', 'walls', 'obstacles'])('what auto learns among %s never changes an answer', (kind) => {
  let recalled = 0;
  forSeeds(6, (seed) => {
    const random = seeded(seed);
    const jitter = pick(random, [() => 0, () => 0.1 * random()]);
    const lists = times(64, (i) =>
      gridTriangle(4, random).map(([x, y]) => [
        5 * (i % 8) + x / 3 + 2 + jitter(),
        5 * (i >> 3) + y / 3 + 2 + jitter(),
      ]),
    ).filter((ring) => isValid({ vertices: ring, holes: [] }));
    const [auto, direct] = ['auto', 'direct'].map((method) =>
      createIndex(
        ROOM.map(([x, y]) => [7 * x, 7 * y]),
        { method, deferBuilding: true, [kind]: lists },
      ),
    );
    for (let i = 0; i < 3000; i++) {
      const from = {
        point: i % 9 === 0 ? [below(random, 80) / 4, below(random, 80) / 4] : [20 * random(), 20 * random()],
      };
      const [view, expected] = [auto.explain(from), direct.explain(from)];
      while (auto.improve());
      expect(view === null || sameCycle(view.edges, expected.edges)).toBe(true);
      expect(view?.area ?? 0).toBeCloseTo(expected?.area ?? 0, 8);
      recalled += Number(view?.used === 'box outlook');
    }
  });
  expect(recalled).toBeGreaterThan(3000);
});

test('ids go on through walls and obstacles, and a viewpoint on a wall sees both sides', () => {
  const index = createIndex(ROOM, {
    walls: [
      [
        [3, -1],
        [3, 7],
      ],
    ],
    obstacles: [
      [
        [4, 1],
        [5, 1],
        [5, 2],
      ],
    ],
  });
  expect([...new Set(index.query({ point: [1, 1] }).edges)].sort()).toEqual([0, 2, 3, 4]);
  expect([...index.query({ point: [4.5, 0.5] }).edges]).toContain(6);
  expect(index.crossings().sort()).toEqual([
    [3, 0],
    [3, 6],
  ]);
  expect(index.query({ edge: 4, t: 0.5 }).area).toBeGreaterThan(30);
  expect([index.query({ vertex: 4 }), index.shortestPath({ vertex: 0 }, { vertex: 1 })]).toEqual([null, null]);
});

test.each([
  [{ walls: [[0, 0, 1, 1]] }, 'Wall 0 is not a list of 2 or more points'],
  [
    {
      walls: [
        [
          [0, 0],
          [1, NaN],
        ],
      ],
    },
    'Point 1 of wall 0',
  ],
  [
    {
      obstacles: [
        [
          [0, 0],
          [2, 2],
          [2, 0],
          [0, 2],
        ],
      ],
    },
    /Obstacle 0 is not a simple ring.*cross/,
  ],
  [{ obstacles: [ROOM] }, 'cover the whole polygon'],
  [
    {
      walls: [
        [
          [1, 1],
          [2, 2],
        ],
      ],
      method: 'psi',
    },
    'has walls or obstacles',
  ],
])('%j is refused', (options, message) => expect(() => createIndex(ROOM, options)).toThrow(message));
