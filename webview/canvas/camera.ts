// Which part of the plane is in view. Zoom ends where neighbouring doubles are a hand's width apart.

import { fitting, type Placement, Projection } from '../../src/scene/projection';
import type { Box, XY } from '../../src/scene/scene';
import { remembered } from '../host';
import { Signal } from '../signal';

const PADDING = 48;
const MAX_PIXELS_PER_ULP = 160;
const MIN_SCALE = 1e-55;

/** The gap between neighbouring doubles at a point's larger coordinate. */
export function ulpAt([x, y]: XY): number {
  return 2 ** (Math.floor(Math.log2(Math.max(Math.abs(x), Math.abs(y), 1e-50))) - 52);
}

export class Camera {
  private readonly saved = remembered<Placement | undefined>('camera', undefined);
  readonly view = new Signal(new Projection(this.saved.value ?? { x: 0, y: 0, px: 0, py: 0, scale: 50 }, 0, 0));
  /** Until the user moves the view, it keeps this box fitted as the canvas changes size. */
  private fitted: { box: Box; padding: number } | undefined;

  /** `covered` is the height of what lies over the top of the canvas, which fitting keeps clear of. */
  constructor(private readonly covered: () => number) {}

  /** Turns the picture over, about the middle of the view. */
  setYDown(yDown: boolean): void {
    const { placement, width, height } = this.view.value;
    if (yDown === Boolean(placement.yDown)) return;
    this.view.value = new Projection({ ...placement, yDown }, width, height);
  }

  /** False until something has been fitted, restored or moved. */
  get placed(): boolean {
    return this.saved.value !== undefined;
  }

  fit(box: Box, padding = PADDING): void {
    const { width, height } = this.view.value;
    const top = Math.min(this.covered(), height / 2);
    const placement = fitting(box, width, height - top, padding);
    this.place({ ...placement, py: placement.py + top, yDown: this.view.value.placement.yDown });
    this.fitted = { box, padding };
  }

  /** Makes room for a new banner, unless the user has moved the view. */
  refit(): void {
    if (this.fitted) this.fit(this.fitted.box, this.fitted.padding);
  }

  /** Pans to a point, if it is out of view. */
  reveal(point: XY): void {
    const view = this.view.value;
    if (view.shows(...view.toScreen(point))) return;
    this.place({ ...view.placement, x: point[0], y: point[1], px: view.width / 2, py: view.height / 2 });
  }

  pan(dx: number, dy: number): void {
    const { placement } = this.view.value;
    this.place({ ...placement, px: placement.px + dx, py: placement.py + dy });
  }

  zoom(factor: number, about?: XY): void {
    const { placement, width, height } = this.view.value;
    const [sx, sy] = about ?? [width / 2, height / 2];
    const scale = limited(placement.scale * factor, placement);
    const change = scale / placement.scale;
    this.place({ ...placement, scale, px: sx + (placement.px - sx) * change, py: sy + (placement.py - sy) * change });
  }

  resize(width: number, height: number): void {
    const old = this.view.value;
    if (width === old.width && height === old.height) return;
    this.view.value = new Projection({ ...old.placement }, width, height);
    if (this.fitted) this.refit();
    else if (this.placed && old.width > 0) this.pan((width - old.width) / 2, (height - old.height) / 2);
    else if (!this.placed)
      this.view.value = new Projection({ ...old.placement, px: width / 2, py: height / 2 }, width, height);
  }

  /** Moves the anchor to the double nearest the middle, and keeps the remainder in pixels so that nothing jumps. */
  private place(placement: Placement): void {
    const { width, height } = this.view.value;
    const view = new Projection({ ...placement, scale: limited(placement.scale, placement) }, width, height);
    const [x, y] = view.toWorld([width / 2, height / 2]);
    this.fitted = undefined;
    this.saved.value = { ...view.placement, x, y, px: view.screenX(x), py: view.screenY(y) };
    this.view.value = new Projection(this.saved.value, width, height);
  }
}

function limited(scale: number, { x, y }: Placement): number {
  return Math.max(MIN_SCALE, Math.min(scale, MAX_PIXELS_PER_ULP / ulpAt([x, y])));
}
