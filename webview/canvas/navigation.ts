// Buttons and keys for moving the view, and for snapping.

import type { XY } from '../../src/scene/scene';
import type { App } from '../app';
import { watch } from '../signal';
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
  const add = (icon: string, label: string, shortcuts: string[], action: () => void): ReturnType<typeof iconButton> => {
    keys.bind(shortcuts, action);
    return layout.toolbar.view.appendChild(iconButton(icon, label, action, shortcuts[0]));
  };
  const snap = add('magnet', 'Snap', ['S'], () => void (snapping.value = !snapping.value));
  snap.title += '. Hold Alt to go without';
  watch([snapping], () => setPressed(snap, snapping.value));
  add('zoom-out', 'Zoom out', ['-', '_'], () => camera.zoom(1 / ZOOM_STEP));
  add('zoom-in', 'Zoom in', ['+', '='], () => camera.zoom(ZOOM_STEP));
  add('screen-full', 'Fit', ['F'], () => app.fit());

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
