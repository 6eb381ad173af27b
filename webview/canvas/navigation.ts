// Buttons and keys for moving the view, and for snapping.

import type { XY } from '../../src/scene/scene';
import type { App } from '../app';
import { watch } from '../signal';
import { ALT } from '../ui/keys';
import { iconButton, setPressed } from '../ui/toolkit';

const ZOOM_STEP = 1.5;
const PAN_STEP = 48;

/** Directions on the screen: right, and up. */
export const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function installNavigation(app: App): void {
  const { camera, keys, layout, snapping } = app;
  const add = (icon: string, label: string, key: string, action: () => void): ReturnType<typeof iconButton> =>
    layout.toolbar.view.appendChild(iconButton(icon, label, action, key));
  const toggleSnapping = (): void => void (snapping.value = !snapping.value);
  const zoomOut = (): void => camera.zoom(1 / ZOOM_STEP);
  const zoomIn = (): void => camera.zoom(ZOOM_STEP);
  const snap = add('magnet', 'Snap', 'S', toggleSnapping);
  snap.title += `. Hold ${ALT} to go without`;
  watch([snapping], () => setPressed(snap, snapping.value));
  add('zoom-out', 'Zoom out', '-', zoomOut);
  add('zoom-in', 'Zoom in', '+', zoomIn);
  add('screen-full', 'Fit', 'F', () => app.fit());
  keys.on('toggleSnapping', toggleSnapping);
  keys.on('fit', () => app.fit());
  keys.bind(['-', '_'], zoomOut);
  keys.bind(['+', '='], zoomIn);

  keys.bind(Object.keys(ARROWS), ({ key, target }) => {
    if (target !== layout.stage && target !== document.body) return false;
    camera.pan(-ARROWS[key][0] * PAN_STEP, ARROWS[key][1] * PAN_STEP);
  });
  // Space or Enter is a click in the middle of the view, so that every tool can be used without a mouse.
  keys.bind([' ', 'Enter'], ({ target }) => {
    if (target !== layout.stage) return false;
    const { width, height } = camera.view.value;
    app.click(app.pointerAt([width / 2, height / 2]));
  });
  layout.stage.addEventListener('keyup', ({ key, shiftKey }) => {
    if (key === 'Tab' || (key in ARROWS && !shiftKey)) layout.stage.classList.add('aiming');
  });
  layout.stage.addEventListener('pointermove', () => layout.stage.classList.remove('aiming'));
  layout.stage.tabIndex = 0;
  layout.stage.role = 'application';
  layout.stage.ariaLabel = 'Polygon canvas. Arrow keys pan, plus and minus zoom, Space clicks in the middle.';
  window.addEventListener('focus', () => document.activeElement === document.body && layout.stage.focus());
}
