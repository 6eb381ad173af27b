import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inTube } from '../../../bench/families';
import { createIndex, createRayShooter } from '../../../src';
import { below, generate, nastyViewpoints, seeded } from '../../../src/fuzz/generators';
import { IntList } from '../../../src/geometry/buffers';
import { PersistentSetBuilder } from '../../../src/structures/persistent-set';
import { radixSort } from '../../../src/structures/radix-sort';
import { runs } from '../../support/cases';
import { expectView } from '../../support/expect-view';

describe('the persistent set', () => {
  test('keeps every version, and searches and reports in each', () => {
    const key = fc.nat(299);
    fc.assert(
      fc.property(fc.array(fc.array(key, { maxLength: 4 }), { size: 'medium' }), key, key, (changes, low, high) => {
        const builder = new PersistentSetBuilder(300, true);
        const present = new Set<number>();
        const versions = changes.map((keys) => {
          for (const k of keys) {
            builder.toggle(k);
            if (!present.delete(k)) present.add(k);
          }
          builder.commit();
          return [...present].sort((a, b) => a - b);
        });
        const set = builder.finish();
        versions.forEach((keys, version) => {
          const found = new IntList();
          set.report(version, low, high, found);
          expect([...found.toArray()]).toEqual(keys.filter((k) => low <= k && k <= high));
          if (keys.length === 0) return;
          set.search(version, { isBefore: (k) => k < low });
          const odd = keys.filter((k) => k % 2 === 1);
          expect([set.before, set.after]).toEqual([
            odd.findLast((k) => k < low) ?? -1,
            odd.find((k) => k >= low) ?? 300,
          ]);
        });
      }),
      runs(100),
    );
  });

  test('takes no more space for a change in a large universe than in a small one', () => {
    const bytesPerChange = (universe: number) => {
      const random = seeded(1);
      const builder = new PersistentSetBuilder(universe, false);
      for (let i = 0; i < 40_000; i++) {
        builder.toggle(below(random, universe));
        builder.commit();
      }
      return builder.finish().bytes / 40_000;
    };
    // Path copying would take 24 bytes for each of 5 and of 15 levels.
    for (const universe of [2 ** 10, 2 ** 20]) expect(bytesPerChange(universe)).toBeLessThan(72);
  });
});

test('radix sort sorts just the range that it is given', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(2 ** 20), { size: 'medium' }), (values) => {
      const array = Int32Array.from([7, ...values, 3]);
      radixSort(array, 1, array.length - 1, Math.max(0, ...values));
      expect([...array]).toEqual([7, ...values.toSorted((a, b) => a - b), 3]);
    }),
    runs(100),
  );
});

/** The findings of many queries, each answer held against the oracle. */
function findings(polygon, options, kinds?) {
  const index = createIndex(polygon.vertices, options);
  const all = [];
  index.engine.sight.observer = {
    located() {},
    clipped() {},
    merged() {},
    lookedUp: (_id, _cones, _right, _left, finding) => all.push(finding),
  };
  for (const { viewpoint } of nastyViewpoints(polygon, 40, 1, kinds))
    expectView(polygon, viewpoint, index.query(viewpoint));
  return { all, index };
}

describe('each method answers from its own structure', () => {
  const polygon = generate('hourglass', 300, 1);

  test.each([
    ['balanced', 'arrangement'],
    ['psi', 'arrangement'],
    ['optimal', 'arrangement'],
    ['quadratic', 'arrangement'],
    ['near-linear', 'partition-tree'],
    ['tradeoff', 'cutting'],
    ['boundary', 'intervals'],
    ['boundary-optimal', 'intervals'],
  ])('%s: %s', (method, solver) => {
    const { all } = findings(polygon, { method }, ['vertex', 'edge']);
    expect(new Set(all.map((finding) => finding.solver))).toEqual(new Set([solver]));
  });

  test('ray-shooting: rays through a logarithmic number of geodesic triangles', () => {
    const index = createIndex(polygon.vertices, { method: 'ray-shooting' });
    const legs = [];
    index.engine.observer = (leg) => legs.push(leg);
    for (const { viewpoint } of nastyViewpoints(polygon, 20, 1)) expectView(polygon, viewpoint, index.query(viewpoint));
    expect(legs.length).toBeGreaterThan(100);
    expect(Math.max(...legs.map(({ triangles }) => triangles.length))).toBeLessThanOrEqual(2 * Math.log2(300));
  });

  test('near-linear reports whole canonical subsets', () => {
    const { all } = findings(polygon, { method: 'near-linear' });
    expect(
      all.flatMap(({ subsets }) => subsets).filter(({ canonical, keys }) => canonical && keys.length > 8).length,
    ).toBeGreaterThan(20);
  });

  test('tradeoff cuts until no more than a share 1/r of the cones cross a cell', () => {
    const [coarse, fine] = [2, 16].map((r) => findings(polygon, { method: 'tradeoff', r }));
    const most = ({ all }) => Math.max(...all.map(({ cells }) => cells.at(-1).crossing));
    expect(most(fine)).toBeLessThanOrEqual(Math.ceil((2 * 300) / 16));
    expect(most(coarse)).toBeGreaterThan(most(fine));
    expect(Math.max(...fine.all.map(({ cells }) => cells.length))).toBeGreaterThan(3);
    expect(fine.index.stats().bytes).toBeGreaterThan(coarse.index.stats().bytes);
  });

  test('an arrangement has a version for each cell, and quadratically many cells where cones cross', () => {
    const [small, large] = [100, 200].map((size) =>
      createIndex(generate('hourglass', size, 1).vertices, { method: 'balanced' }).stats(),
    );
    expect(large.versions).toBe(large.cells);
    expect(large.cells / small.cells).toBeGreaterThan(3);
  });

  test('vertex stores small views and walks for large ones', () => {
    const stored = (family: string) => {
      const index = createIndex(generate(family, 300, 1).vertices, { method: 'vertex' });
      index.query({ vertex: 5 });
      return index.engine.answeredFromStore;
    };
    expect([stored('spiral'), stored('convex')]).toEqual([true, false]);
  });
});

test('a ray down the hall takes steps that grow as log n, from bytes a vertex that do not grow', () => {
  const [small, medium, large] = [1000, 8000, 64_000].map((size) => {
    const { vertices } = generate('hall', size, 1);
    const [random, sampler] = [seeded(2), inTube({ vertices }, 'point')];
    const shooter = createRayShooter(vertices);
    for (let i = 0; i < 200; i++) shooter.shoot({ point: sampler.draw(random) }, [0, sampler.draw(random)[1]]);
    return { steps: shooter.stance.eye.steps / 200 / Math.log2(size), bytes: shooter.index.bytes / vertices.length };
  });
  expect(small.steps).toBeGreaterThan(1);
  for (const key of ['steps', 'bytes']) expect(Math.max(medium[key], large[key]), key).toBeLessThan(1.3 * small[key]);
});
