import { expect, it } from 'vitest';
import { differences } from '../../../bench/measure';
import { plot } from '../../../bench/plot';
import { against, exponent, tally } from '../../../bench/report';

it('fits exponents', () => {
  expect(exponent([10, 20, 40].map((n) => [n, 3 * n ** 1.5]))).toBeCloseTo(1.5, 12);
});

it('counts a figure that could not be measured as a missed target', () => {
  expect([16, 14, NaN].map((value) => against('speed', value, '≥', 15))).toEqual([
    '16× (≥ 15 met)',
    '14× (≥ 15 MISSED)',
    '– (≥ 15 MISSED)',
  ]);
  expect([tally.met, tally.missed.length]).toEqual([1, 2]);
});

it('notices answers that differ in area or in edges, or are missing', () => {
  const reference = { areas: [1, 2, 3, 4], edgeHashes: [7, 7, 7, 7] };
  expect(differences({ areas: [1 + 1e-12, 2.001, 3, null], edgeHashes: [7, 7, 8, 7] }, reference)).toEqual([1, 2, 3]);
});

it('plots what a logarithmic axis can hold', () => {
  const chart = (points) => ({ title: 'a < b', xLabel: 'n', yLabel: 'steps', series: [{ name: 'vertex', points }] });
  const svg = plot(
    [
      chart([
        [10, 0],
        [20, 5],
        [40, 9],
      ]),
      chart([]),
    ],
    2,
  );
  expect(svg.match(/<circle/g)).toHaveLength(2);
  expect(svg).not.toMatch(/NaN|Infinity|a < b/);
});
