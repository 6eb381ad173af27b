// The grid and its coordinates. Steps are round decimals until the zoom reaches single doubles, which it then shows.

import type { Projection } from '../../src/scene/projection';
import type { XY } from '../../src/scene/scene';
import { ulpAt } from './camera';
import type { Theme } from './theme';

const MIN_SPACING = 64;

/** digit · 10^exponent, kept apart so that multiples of it can be written without binary noise. */
interface Step {
  digit: number;
  exponent: number;
}

function stepOf(view: Projection, pixels: number): Step {
  const size = pixels / view.placement.scale;
  const exponent = Math.floor(Math.log10(size));
  return { digit: [1, 2, 5].find((digit) => digit * 10 ** exponent >= size) ?? 10, exponent };
}

/** The multiple of a step that is `offset` steps from the one nearest a value. */
function multiple(value: number, { digit, exponent }: Step, offset = 0): number {
  const count = (Math.round(value / (digit * 10 ** exponent)) + offset) * digit;
  return Number.isSafeInteger(count) ? Number(`${count}e${exponent}`) : value + offset * digit * 10 ** exponent;
}

/** The finer grid that editing snaps to: it divides the drawn one. */
function snapStep(view: Projection): Step {
  const { digit, exponent } = stepOf(view, MIN_SPACING);
  return { digit: digit === 5 ? 10 : digit === 2 ? 5 : digit === 1 ? 2 : 20, exponent: exponent - 1 };
}

/** `steps` go right and up on the screen. */
export function nearestGridPoint(view: Projection, [x, y]: XY, steps: XY = [0, 0]): XY {
  return [multiple(x, snapStep(view), steps[0]), multiple(y, snapStep(view), view.up * steps[1])];
}

/** The shortest decimal within half a pixel of a value that is drawn at `scale` pixels a unit. */
export function roundToPixel(value: number, scale: number): number {
  return multiple(value, { digit: 1, exponent: Math.floor(-Math.log10(scale)) });
}

function ticks(view: Projection, step: Step, axis: 0 | 1): number[] {
  const { x, y, scale } = view.placement;
  const middle = axis ? y : x;
  const size = step.digit * 10 ** step.exponent;
  const binary = size < 64 * ulpAt([x, y]) ? Math.max(ulpAt([x, y]), 2 ** Math.ceil(Math.log2(size))) : 0;
  const reach = Math.ceil((axis ? view.height : view.width) / 2 / ((binary || size) * scale)) + 1;
  return Array.from({ length: 2 * reach + 1 }, (_, i) =>
    binary ? (Math.round(middle / binary) + i - reach) * binary : multiple(middle, step, i - reach),
  );
}

export function paintGrid(context: CanvasRenderingContext2D, view: Projection, theme: Theme): void {
  const pixel = 1 / window.devicePixelRatio;
  const strength = theme.kind.startsWith('high-contrast') ? 1.8 : 1;
  context.fillStyle = theme.color('muted');
  for (const [step, alpha] of [
    [snapStep(view), 0.05],
    [stepOf(view, MIN_SPACING), 0.11],
  ] as const) {
    for (const axis of [0, 1] as const) {
      for (const value of ticks(view, step, axis)) {
        context.globalAlpha = alpha * strength * (value === 0 ? 2.2 : 1);
        const at = Math.floor((axis ? view.screenY(value) : view.screenX(value)) / pixel) * pixel;
        if (axis) context.fillRect(0, at, view.width, pixel);
        else context.fillRect(at, 0, pixel, view.height);
      }
    }
  }
  context.globalAlpha = 1;
}

/** The coordinates along the bottom and the left, as texts with their top left corners. */
export function gridLabels(view: Projection): { text: string; x: number; y: number }[] {
  const step = stepOf(view, MIN_SPACING);
  return [
    ...ticks(view, step, 0).map((x) => ({ text: String(x), x: view.screenX(x) + 4, y: view.height - 16 })),
    ...ticks(view, step, 1).map((y) => ({ text: String(y), x: 5, y: view.screenY(y) - 15 })),
  ];
}
