import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orient } from '../../../src/geometry/predicates';
import { fitting, Projection } from '../../../src/scene/projection';

const [WIDTH, HEIGHT] = [400, 300];
const viewAt = (x, y, scale) => new Projection({ x, y, px: WIDTH / 2, py: HEIGHT / 2, scale }, WIDTH, HEIGHT);

/** The winding number of a closed ring round a point, by exact signs. */
function winding(ring: ArrayLike<number>, x: number, y: number) {
  let count = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const [ax, ay, bx, by] = [0, 1, 2, 3].map((step) => ring[(i + step) % ring.length]);
    const side = orient(ax, ay, bx, by, x, y);
    if (ay <= y && by > y && side > 0) count++;
    if (ay > y && by <= y && side < 0) count--;
  }
  return count;
}

function distanceToPath(path: number[], x: number, y: number) {
  let least = Infinity;
  for (let i = 2; i < path.length; i += 2) {
    const [ax, ay, dx, dy] = [path[i - 2], path[i - 1], path[i] - path[i - 2], path[i + 1] - path[i - 1]];
    const t = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(ax + t * dx - x, ay + t * dy - y));
  }
  return least;
}

test('a traced ring winds round every pixel that is not on it as the ring itself does', () => {
  const step = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 }));
  const walk = fc.array(step, { minLength: 3, maxLength: 300, size: 'max' });
  let inside = 0;
  const property = fc.property(walk, fc.constantFrom(0.05, 1, 8, 100), (steps, scale) => {
    let [x, y] = [0, 0];
    const xy = steps.flatMap(([dx, dy]) => [(x += dx), (y += dy)]);
    const view = viewAt(0.3, 0.7, scale);
    const traced = view.trace(xy, 0, steps.length - 1, true);
    for (let sx = 7; sx < WIDTH; sx += 41) {
      for (let sy = 5; sy < HEIGHT; sy += 37) {
        if (distanceToPath(traced, sx, sy) < 2) continue;
        const expected = winding(xy, ...view.toWorld([sx, sy]));
        expect(0 - winding(traced, sx, sy)).toBe(expected);
        inside += Math.abs(expected);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(inside).toBeGreaterThan(1000);
});

test('a long side passes on the right side of single doubles', () => {
  const ulp = 2 ** -53;
  const xy = [-12.1, -11.9, 24.3, 23.7, -12.1, 24];
  const y = xy[1] + ((0.6 - xy[0]) * (xy[3] - xy[1])) / (xy[2] - xy[0]);
  const view = viewAt(0.6, y, 4 / ulp);
  const traced = view.trace(xy, 0, 2, true);
  const seen = new Set();
  for (let i = -35; i <= 35; i++) {
    for (let j = -35; j <= 35; j++) {
      const point = [0.6 + i * ulp, y + j * ulp] as const;
      const expected = winding(xy, ...point);
      expect(0 - winding(traced, ...view.toScreen(point))).toBe(expected);
      seen.add(expected);
    }
  }
  expect(seen).toEqual(new Set([0, 1]));
});

test('the work of tracing follows the pixels, not the points', () => {
  const n = 200_000;
  const xy = Float64Array.from({ length: 2 * n }, (_, i) =>
    (i % 2 ? Math.sin : Math.cos)(((i >> 1) / n) * 2 * Math.PI),
  );
  const whole = viewAt(0, 0, 100).trace(xy, 0, n - 1, true);
  expect(whole.length / 2).toBeLessThan(1500);
  for (let i = 0; i < n; i += 997) {
    expect(distanceToPath(whole, ...viewAt(0, 0, 100).toScreen([xy[2 * i], xy[2 * i + 1]]))).toBeLessThan(0.1);
  }
  expect(viewAt(0, 1, 1e6).trace(xy, 0, n - 1, true).length / 2).toBeLessThan(100);
});

test('points that are not finite are passed over', () => {
  expect(viewAt(0, 0, 1).trace([0, 0, NaN, 5, Infinity, 0, 10, 0], 0, 3, false)).toEqual([200, 150, 210, 150]);
});

test('a box with no width, or no size, still gets a finite placement', () => {
  expect(fitting({ minX: 2, maxX: 2, minY: 0, maxY: 10 }, WIDTH, HEIGHT).scale).toBe(30);
  expect(fitting({ minX: 0, maxX: 0, minY: 0, maxY: 0 }, WIDTH, HEIGHT).scale).toBe(HEIGHT);
});
