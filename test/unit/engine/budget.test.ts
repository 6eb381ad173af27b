import { expect, test } from 'vitest';
import { createIndex, METHODS } from '../../../src';
import { generate, nastyViewpoints } from '../../../src/fuzz/generators';
import { sameView } from '../../../src/inspect/compare';
import { expectView } from '../../support/expect-view';

const MB = 2 ** 20;
const indexed = METHODS.filter(({ name }) => name !== 'auto' && name !== 'direct').map(({ name }) => name);

/** `ray-shooting` takes linear space, and is built whole. */
const inParts = indexed.filter((name) => name !== 'ray-shooting');

function refusal(build: () => unknown) {
  try {
    build();
  } catch (error) {
    expect(error.code).toBe('over-budget');
    return error;
  }
  throw new Error('It was built.');
}

test.each(indexed)('%s says what it needs before it builds, and that is enough', (method) => {
  for (const family of ['hourglass', 'coast', 'lattice', 'spiral', 'hall', 'convex']) {
    const { vertices } = generate(family, 250, 1);
    const progress: number[] = [];
    const { message, details } = refusal(() =>
      createIndex(vertices, { method, memoryBudgetMb: 0.1, onProgress: (done) => progress.push(done) }),
    );
    expect(progress).toEqual([]);
    expect(message).toContain(`${method} needs about ${details.neededMb} MB`);
    expect(message).toContain('auto, direct');
    const { bytes } = createIndex(vertices, {
      method,
      memoryBudgetMb: details.neededMb,
      onProgress: (done) => progress.push(done),
    }).stats();
    expect(bytes / MB).toBeLessThanOrEqual(details.neededMb);
    expect(bytes / MB).toBeGreaterThan(details.neededMb / 5);
    expect(progress).toEqual(progress.toSorted());
    expect(progress.at(-1)).toBe(1);
  }
});

test('the methods that a refusal names do fit', () => {
  for (const family of ['hourglass', 'hall']) {
    const { vertices } = generate(family, 2000, 1);
    const { fits } = refusal(() => createIndex(vertices, { method: 'psi', memoryBudgetMb: 20 })).details;
    expect(fits).toContain('near-linear');
    for (const method of fits)
      expect(createIndex(vertices, { method, memoryBudgetMb: 20 }).stats().bytes).toBeLessThan(20 * MB);
  }
});

test.each(inParts)('lazy %s builds on first touch and drops what it has not used', (method) => {
  const polygon = generate('random', 300, 1);
  const empty = createIndex(polygon.vertices, { method, lazy: true }).stats().bytes;
  const full = createIndex(polygon.vertices, { method }).stats().bytes;
  const budget = empty + (full - empty) / 4;
  const index = createIndex(polygon.vertices, { method, lazy: true, memoryBudgetMb: budget / MB });
  const sizes = nastyViewpoints(polygon, 200, 1, ['vertex']).map(({ viewpoint }, i) => {
    const view = index.query(viewpoint);
    if (i % 5 === 0) expectView(polygon, viewpoint, view);
    return index.stats().bytes;
  });
  expect(sizes[0]).toBeGreaterThan(empty);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(budget);
  expect(sizes.some((size, i) => size < sizes[i - 1])).toBe(true);
});

test.each(inParts)('%s advises lazy only where that answers, and names a budget in which it does', (method) => {
  for (const family of ['hourglass', 'convex', 'coast', 'hall']) {
    const polygon = generate(family, 1500, 1);
    const open = (options) => createIndex(polygon.vertices, { method, ...options });
    const { message, details } = refusal(() => open({ memoryBudgetMb: 0.1 }));
    expect(message).not.toContain('lazy');
    expect(refusal(() => open({ memoryBudgetMb: 0.1, lazy: true })).message).toContain(`Mb to ${details.lazyMb} or`);
    expect(refusal(() => open({ memoryBudgetMb: details.lazyMb })).message).toContain('set lazy');
    const index = open({ memoryBudgetMb: details.lazyMb, lazy: true });
    const direct = createIndex(polygon.vertices, { method: 'direct' });
    for (const { viewpoint } of nastyViewpoints(
      polygon,
      6,
      1,
      method.match(/vertex|boundary/) ? ['vertex'] : undefined,
    ))
      expect(sameView(index.query(viewpoint), direct.query(viewpoint))).toBe(true);
  }
});

test('ray-shooting needs the same with lazy, and does not advise it', () => {
  const { vertices } = generate('coast', 1500, 1);
  const open = (options) => createIndex(vertices, { method: 'ray-shooting', ...options });
  const { details } = refusal(() => open({ memoryBudgetMb: 0.1, lazy: true }));
  expect(refusal(() => open({ memoryBudgetMb: details.neededMb - 0.02 })).message).not.toContain('lazy');
  expect(open({ memoryBudgetMb: details.lazyMb, lazy: true }).stats().bytes).toBe(open({}).stats().bytes);
});

test('a lazy index refuses a part that cannot fit, and goes on answering elsewhere', () => {
  const hourglass = generate('hourglass', 1000, 1).vertices;
  // A narrow zigzag off the far wall, whose end sees nothing of the chambers.
  const [x, y] = hourglass[250];
  // prettier-ignore
  const vertices = hourglass.toSpliced(251, 0, [x - 1, y], [x - 1, y - 1], [x - 2, y - 1], [x - 2, y - 1.001], [x - 0.999, y - 1.001], [x - 0.999, y - 0.001]);
  const open = (memoryBudgetMb?: number) => createIndex(vertices, { method: 'balanced', lazy: true, memoryBudgetMb });
  const tight = open().stats().bytes / MB + 0.03;
  const index = open(tight);
  expect(refusal(() => index.query({ point: [-1, 0.01] })).details.neededMb).toBeGreaterThan(tight);
  expectView({ vertices }, { vertex: 253 }, index.query({ vertex: 253 }));
});
