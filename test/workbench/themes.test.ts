import { expect, test } from 'vitest';
import { example, useWorkbench } from './harness';

const workbench = useWorkbench({ deviceScaleFactor: 2 });

const brightness = ([r, g, b]) => (r + g + b) / 3;

test.each(['dark', 'light', 'high-contrast', 'high-contrast-light'])(
  'the picture follows the %s theme',
  async (theme) => {
    const canvas = await workbench.open('gallery.poly.json', example('gallery.poly.json'));
    await workbench.setTheme(theme);
    await canvas.answer();
    await canvas.hover([35, 24]);
    const [outside, hidden, lit] = await Promise.all(
      [
        [50.5, 5.5],
        [12.5, 1.5],
        [25.5, 20.5],
      ].map((at) => canvas.pixel(at)),
    );
    expect(brightness(outside) > 128).toBe(theme.endsWith('light'));
    expect(hidden).not.toEqual(outside);
    expect(lit[0] - lit[2]).toBeGreaterThan(30);
    expect(hidden[0] - hidden[2]).toBeLessThan(5);
    await workbench.screenshot(`theme-${theme}`);
  },
);

test('the canvas has a pixel for each of a high-DPI screen', async () => {
  const canvas = await workbench.canvas();
  const ratios = await canvas
    .locator('canvas')
    .evaluateAll((all) => all.map((sheet) => sheet.width / sheet.clientWidth));
  expect(new Set(ratios)).toEqual(new Set([2]));
});
