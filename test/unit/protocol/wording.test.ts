import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cssColor } from '../../../src/scene/palette';
import { describeViewpoint, parseViewpoint } from '../../../src/protocol/wording';

test('every viewpoint reads back exactly as it is shown', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const viewpoint = fc.oneof(
    fc.record({ point: fc.tuple(number, number) }),
    fc.record({ vertex: fc.nat() }),
    fc.record({ edge: fc.nat(), t: fc.double({ min: 0, max: 1, noNaN: true }) }),
  );
  const property = fc.property(
    viewpoint,
    (shown) => void expect(parseViewpoint(describeViewpoint(shown))).toEqual(shown),
  );
  fc.assert(property, { seed: 1 });
});

test.each([
  ['[3, -1.5]', { point: [3, -1.5] }],
  [' (−2 .5) ', { point: [-2, 0.5] }],
  ['V4', { vertex: 4 }],
  ['e2', { edge: 2, t: 0.5 }],
  ['e2 1.5', undefined],
  ['1e999, 0', undefined],
  ['1,5 2,5', undefined],
  ['3', undefined],
])('%j is typed for %j', (text, viewpoint) => expect(parseViewpoint(text)).toEqual(viewpoint));

test("a user's colour is used only if it is a plain colour", () => {
  for (const css of ['teal', '#0f08', 'rgb(0 128 0 / 50%)']) expect(cssColor({ css }, 'dark')).toBe(css);
  for (const css of ['url(#a)', 'red" onload="x', 'red;top:0']) {
    expect(cssColor({ css }, 'dark')).toBe(cssColor('foreground', 'dark'));
  }
});
