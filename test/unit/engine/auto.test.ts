import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { generate, nastyViewpoints, seeded, transform, TRANSFORMS } from '../../../src/fuzz/generators';
import { runs } from '../../support/cases';
import { expectView, sameCycle } from '../../support/expect-view';

/** Interior points, each with a cluster round it, so that boxes fill quickly. */
function crowd(polygon, count: number, seed: number) {
  const random = seeded(seed);
  const centres = nastyViewpoints(polygon, 20, seed, ['interior', 'in-line', 'diagonal']).map(({ point }) => point!);
  return Array.from({ length: count }, (_, i) => {
    const [a, b] = [centres[i % centres.length], centres[Math.floor(random() * centres.length)]];
    const t = i % 7 === 0 ? 0 : random() ** 4;
    return { point: [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])] as const };
  });
}

/** A room so open that most of it is in view, with every point of its ragged lattice walls a vertex. */
function raggedRoom(side: number, seed: number) {
  const random = seeded(seed);
  const wall = () => Array.from({ length: side }, (_, i) => [i, i < 2 ? 0 : -Math.floor(3 * random() ** 2)]);
  const turns = [
    ([x, y]) => [x, y],
    ([x, y]) => [side - y, x],
    ([x, y]) => [side - x, side - y],
    ([x, y]) => [y, side - x],
  ];
  return { vertices: turns.flatMap((turn) => wall().map(turn)), holes: [] };
}

test.each(['coast', 'hourglass', 'hall', 'ragged room'])(
  'what auto learns about a %s never changes an answer',
  (family) => {
    let recalled = 0;
    fc.assert(
      fc.property(fc.noBias(fc.nat()), fc.constantFrom(...TRANSFORMS), (seed, disguise) => {
        const polygon = transform(
          family === 'ragged room' ? raggedRoom(60, seed) : generate(family, 240, seed),
          disguise,
          seed,
        );
        const [auto, direct] = ['auto', 'direct'].map((method) =>
          createIndex(polygon.vertices, { method, deferBuilding: true }),
        );
        crowd(polygon, 1500, seed).forEach((viewpoint, i) => {
          const [view, reference] = [auto.explain(viewpoint), direct.explain(viewpoint)];
          while (auto.improve());
          if (view?.used === 'box outlook') recalled++;
          if (i % 100 === 99 || !sameCycle(view?.edges ?? [], reference?.edges ?? []))
            expectView(polygon, viewpoint, view);
          else if (view && !(sameCycle(view.points, reference!.points) && sameCycle(view.walls, reference!.walls)))
            expect(view).toEqual(reference);
        });
      }),
      runs(4),
    );
    expect(recalled).toBeGreaterThan(300);
  },
);

const inTube = (size: number, count: number, seed: number) => {
  const random = seeded(seed);
  return Array.from({ length: count }, () => ({
    point: [-10 + 9.9 * random(), (random() - 0.5) / (2 * size)] as const,
  }));
};

test('auto learns to jump down a corridor, and that carries over to new viewpoints', () => {
  const polygon = generate('hall', 2000, 1);
  const index = createIndex(polygon.vertices);
  const first = index.explain({ point: [-9.5, 0] })!;
  index.queryBatch(inTube(2000, 20_000, 1));
  const later = index.explain({ point: [-9.4, 1e-6] })!;
  expect([first.used, later.used]).toEqual(['direct', 'corridor jumps']);
  expect(later.steps).toBeLessThan(first.steps / 3);
  for (const viewpoint of [...inTube(2000, 10, 2), { vertex: 0 }, { edge: 0, t: 0.3 }])
    expectView(polygon, viewpoint, index.query(viewpoint));
});

test('the same queries build the same index', () => {
  const polygon = generate('coast', 500, 1);
  const [first, second] = [0, 1].map(() => {
    const index = createIndex(polygon.vertices);
    index.queryBatch(crowd(polygon, 30_000, 1));
    return { ...index.stats(), buildMs: 0 };
  });
  expect(first).toEqual(second);
  expect(first.cells).toBeGreaterThan(10);
});

test('building waits until queries have paid for it, and then grows with what it saves', () => {
  const polygon = generate('coast', 5000, 1);
  const index = createIndex(polygon.vertices);
  const { bytes } = index.stats();
  const viewpoints = crowd(polygon, 9000, 1);
  index.queryBatch(viewpoints.splice(0, 1000));
  expect(index.stats().bytes).toBe(bytes);
  const [early, late] = [2000, 6000].map((count) => {
    for (const viewpoint of viewpoints.splice(0, count)) index.query(viewpoint);
    return index.stats().cells;
  });
  expect(early).toBeGreaterThan(0);
  expect(early).toBeLessThan(late / 5);
});

test('with deferBuilding, only improve builds', () => {
  const polygon = generate('coast', 500, 1);
  const index = createIndex(polygon.vertices, { deferBuilding: true });
  const { bytes } = index.stats();
  for (let round = 0; round < 8; round++) index.queryBatch(crowd(polygon, 100, round));
  expect(index.stats().bytes).toBe(bytes);
  for (let round = 0; round < 8; round++) {
    while (index.improve());
    index.queryBatch(crowd(polygon, 100, round));
  }
  expect(index.stats().cells).toBeGreaterThan(0);
});

test('auto stays inside the budget, and answers under any', () => {
  const polygon = generate('coast', 1000, 1);
  const bytesAfterWork = (memoryBudgetMb: number) => {
    const index = createIndex(polygon.vertices, { memoryBudgetMb });
    const viewpoints = crowd(polygon, 20_000, 1);
    index.queryBatch(viewpoints);
    expectView(polygon, viewpoints[0], index.query(viewpoints[0]));
    return index.stats().bytes;
  };
  expect(bytesAfterWork(100)).toBeGreaterThan(2 ** 19);
  expect(bytesAfterWork(0.5)).toBeLessThanOrEqual(2 ** 19);
  expect(bytesAfterWork(0.001)).toBe(createIndex(polygon.vertices, { method: 'direct' }).stats().bytes);
});
