import { expect, test } from 'vitest';
import { cutBox, leftOf, opposite } from '../../../src/inspect/convex';

const BOX = { minX: -1, minY: -1, maxX: 1, maxY: 1 };

test('a cell that is thinner than an ulp keeps its corners, and one without area has none', () => {
  const up = leftOf([0, 0], [1, 0]);
  const level = (like, x: number) => ({ like, through: [leftOf([0, 0], [3, 1]), leftOf([x, 0], [x, 1])] });
  // A third of these two neighbouring doubles rounds to one and the same height.
  const [low, high] = [0.75 + 1 * 2 ** -53, 0.75 + 2 * 2 ** -53];
  const { corners, sides } = cutBox(BOX, [level(up, low), level(opposite(up), high)]);
  expect(sides.filter((side) => side >= 0).sort()).toEqual([0, 1]);
  for (const [x, y] of corners) expect([Math.abs(x), y]).toEqual([1, low / 3]);
  expect(high / 3).toBe(low / 3);
  expect(cutBox(BOX, [level(up, low), level(opposite(up), low)]).corners).toEqual([]);
});
