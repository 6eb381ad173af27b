// Turns mouse, pen and touch events on the canvas into hovers, clicks, drags, pans and zooms.

import type { MenuContext } from '../../src/protocol/menu';
import type { XY } from '../../src/scene/scene';
import type { App } from '../app';
import { editUnder } from '../editing/reshape';
import type { Drag, Pointer } from './tools';

/** A press that moves less than this is a click. */
const SLOP = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.002;

export function installGestures(app: App): void {
  const { stage } = app.layout;
  let press: { start: Pointer; button: number; drag?: Drag } | undefined;

  const pointerOf = (event: MouseEvent): Pointer => {
    const { left, top } = stage.getBoundingClientRect();
    return app.pointerAt([event.clientX - left, event.clientY - top], event.altKey);
  };
  const handleAt = (pointer: Pointer): Drag | undefined => app.handles.map((handle) => handle(pointer)).find(Boolean);
  const hover = (pointer: Pointer): void => {
    app.hover.value = pointer;
    stage.style.cursor = handleAt(pointer) ? 'move' : (app.tools.active.value.cursor?.(pointer) ?? '');
  };
  const pan = (from: XY): Drag => {
    stage.style.cursor = 'grabbing';
    return {
      move({ screen }) {
        app.camera.pan(screen[0] - from[0], screen[1] - from[1]);
        from = screen;
      },
    };
  };
  const cancel = (): boolean => {
    const drag = press?.drag;
    press = undefined;
    drag?.cancel?.();
    return drag !== undefined;
  };

  stage.addEventListener('pointerdown', (event) => {
    if (event.button > 1 || !event.isPrimary) return;
    stage.setPointerCapture(event.pointerId);
    press = { start: pointerOf(event), button: event.button };
  });
  stage.addEventListener('pointermove', (event) => {
    if (!event.isPrimary) return;
    const pointer = pointerOf(event);
    // A release can go unheard, as when a menu or another window takes it.
    if (event.buttons === 0) cancel();
    if (!press) return hover(pointer);
    const from = press.start.screen;
    if (!press.drag && Math.hypot(pointer.screen[0] - from[0], pointer.screen[1] - from[1]) < SLOP) return;
    app.hover.value = undefined;
    press.drag ??=
      (press.button === 0 && (handleAt(press.start) ?? app.tools.active.value.drag?.(press.start))) || pan(from);
    press.drag.move(pointer);
  });
  stage.addEventListener('pointerup', (event) => {
    if (!press || !event.isPrimary) return;
    const { drag, start, button } = press;
    press = undefined;
    if (drag) drag.end?.(pointerOf(event));
    else if (button === 0) app.click(start);
    hover(pointerOf(event));
  });
  stage.addEventListener('pointercancel', cancel);
  stage.addEventListener('lostpointercapture', cancel);
  stage.addEventListener('pointerleave', () => (app.hover.value = undefined));
  stage.addEventListener('dblclick', (event) => app.tools.active.value.doubleClick?.(pointerOf(event)));
  // Ahead of every other use of Escape.
  window.addEventListener('keydown', (event) => event.key === 'Escape' && cancel() && event.preventDefault(), true);

  stage.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // Browsers report a pinch on a touchpad as small wheel steps with Ctrl held.
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32) * (event.ctrlKey ? 5 : 1);
      const steps = Math.max(-300, Math.min(300, pixels));
      app.camera.zoom(Math.exp(-steps * ZOOM_PER_WHEEL_PIXEL), pointerOf(event).screen);
      if (!press) hover(pointerOf(event));
    },
    { passive: false },
  );

  keepAltFromMenuBar(stage);

  stage.addEventListener('contextmenu', (event) => {
    // On macOS, Ctrl+click is a press that is never released.
    cancel();
    const { at, viewpoint, element } = pointerOf(event);
    const edit = editUnder(app, { element, at });
    const context: MenuContext = {
      webviewSection: 'canvas',
      sightlinePoint: at,
      sightlineViewpoint: viewpoint,
      sightlineElement: element,
      sightlineOver: !element ? 'nothing' : 'vertex' in element ? 'vertex' : 'edge',
      sightlineEditable: app.editable && app.polygon.value?.own === true,
      sightlineEdit: edit && { edit, version: app.polygon.value!.version },
    };
    stage.dataset.vscodeContext = JSON.stringify({ ...context, preventDefaultContextMenuItems: true });
  });
}

/** VS Code hears the page's keys but not its mouse, so it would take Alt+click for a tap of Alt, which focuses the menu bar. */
function keepAltFromMenuBar(stage: HTMLElement): void {
  let isOurs = false;
  stage.addEventListener('pointerdown', ({ altKey }) => (isOurs = altKey));
  for (const type of ['keydown', 'keyup'] as const) {
    document.addEventListener(type, (event) => {
      if (event.key !== 'Alt') return;
      if (type === 'keydown' && !event.repeat) isOurs = stage.matches(':hover');
      if (!isOurs) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }
}
