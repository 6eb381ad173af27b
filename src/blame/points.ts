// The points that a test was about, from the numbers in it: by their names in the source, and else by the input's points.

import type { Point } from '../geometry/types';
import type { WrongSign } from './signs';

/** What the y of something called this could be called: `a.x`, `ax`, `x1`, `p[0]`, `xy[2 * i]`. */
function partnersOf(text: string): string[] {
  const letters = [...text.matchAll(/x/gi)].map(
    ({ 0: letter, index }) => text.slice(0, index) + (letter === 'x' ? 'y' : 'Y') + text.slice(index + 1),
  );
  return [
    ...letters.reverse(),
    text.replace(/\b0\]$/, '1]'),
    text.replace(/\]$/, '+1]'),
    text.replace(/\bfirst$/, 'second'),
  ].filter((partner) => partner !== text);
}

const withoutRepeats = (values: number[]): number[] => values.filter((value, i) => value !== values[i - 1]);

export function pointsAmong(leaves: WrongSign['leaves'], input: readonly Point[]): Point[] {
  const byText = new Map<string, number[]>();
  for (const [given, value] of leaves) {
    const text = given.replace(/\s/g, '');
    if (text && !/^[\d.]/.test(text) && !byText.get(text)?.push(value)) byText.set(text, [value]);
  }
  const points: Point[] = [];
  const paired = new Set<string>();
  for (const [text, xs] of byText) {
    const partner = paired.has(text) ? undefined : partnersOf(text).find((other) => byText.has(other));
    const ys = byText.get(partner ?? '') ?? [];
    // A helper that is called twice has two points under one name.
    const [across, up] = xs.length === ys.length ? [xs, ys] : [xs, ys].map(withoutRepeats);
    if (partner === undefined || across.length !== up.length) continue;
    paired.add(text).add(partner);
    points.push(...across.map((x, i): Point => [x, up[i]]));
  }
  const all = new Set([...byText.values()].flat());
  const left = new Set([...byText].flatMap(([text, values]) => (paired.has(text) ? [] : values)));
  points.push(...input.filter(([x, y]) => all.has(x) && all.has(y) && (left.has(x) || left.has(y))));
  return [...new Map(points.map((point) => [String(point), point])).values()];
}
