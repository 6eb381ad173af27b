// The range and the field of view: a toggle, fields to type them in, and handles round the viewpoint to drag.

import { checkLimits, directionAt, exists, type Limits, positionOf } from '../../src/protocol/polygon';
import { toFailure } from '../../src/protocol/rpc';
import { type Mark, ORDER, type XY } from '../../src/scene/scene';
import type { App } from '../app';
import { roundToPixel } from '../canvas/grid';
import type { Pointer } from '../canvas/tools';
import { watch } from '../signal';
import { h } from '../ui/dom';
import { iconButton, setPressed, textField } from '../ui/toolkit';

/** In pixels: how far from the viewpoint the handles for the direction and the angle are, and how near the pointer must be. */
const ARM = 46;
const REACH = 10;

const FIELDS = [
  ['range', 'Range', 'unlimited'],
  ['facing', 'Facing, °', '0'],
  ['fov', 'Angle, °', '360'],
] as const;

interface Handle {
  key: keyof Limits;
  at: XY;
}

export function installLimits(app: App): void {
  let last: Limits | undefined;
  const toggle = (): void => {
    const { width, height, placement } = app.camera.view.value;
    const range = Number((Math.min(width, height) / 3 / placement.scale).toPrecision(2));
    [last, app.limits.value] = [
      app.limits.value,
      app.limits.value ? undefined : (last ?? { range, facing: 0, fov: 120 }),
    ];
  };
  const button = iconButton('broadcast', 'Range and field of view', toggle, 'L');
  app.layout.toolbar.query.append(button);
  app.keys.on('toggleLimits', () => app.polygon.value !== undefined && toggle());

  const panel = app.layout.addPanel({ id: 'limits', title: 'Range and field', order: 6 });
  const problem = h('p', { role: 'alert' });
  const set = (key: keyof Limits, value: number | undefined): void => {
    const limits = { ...app.limits.value, [key]: value };
    checkLimits(limits);
    app.limits.value = limits;
  };
  const fields = FIELDS.map(([key, label, placeholder]) => {
    const field = textField(label, placeholder, (text) => {
      try {
        set(key, text.trim() ? Number(text) : undefined);
      } catch (error) {
        problem.textContent = toFailure(error).message.replace('NaN', `“${text}”`);
      }
    });
    panel.body.append(h('div', { class: 'field' }, h('span', { class: 'quiet', 'aria-hidden': 'true' }, label), field));
    return field;
  });
  panel.body.append(problem);
  watch([app.limits, app.polygon, app.tools.active], () => {
    panel.present.value = Boolean(app.limits.value && app.polygon.value) && app.tools.active.value.id === 'query';
    setPressed(button, app.limits.value !== undefined);
    FIELDS.forEach(([key], i) => (fields[i].value = String(app.limits.value?.[key] ?? '')));
    problem.textContent = '';
  });

  const centre = (): XY | undefined => {
    const [polygon, viewpoint] = [app.polygon.value, app.viewpoint.value];
    return polygon &&
      viewpoint &&
      app.limits.value &&
      app.tools.active.value.id === 'query' &&
      exists(polygon, viewpoint)
      ? positionOf(polygon, viewpoint)
      : undefined;
  };
  const handlesRound = ([x, y]: XY): Handle[] => {
    const { range = Infinity, facing = 0, fov = 360 } = app.limits.value!;
    const arm = ARM / app.camera.view.value.placement.scale;
    const towards = (degrees: number, length: number): XY => {
      const [dx, dy] = directionAt(degrees);
      return [x + (length * dx) / Math.hypot(dx, dy), y + (length * dy) / Math.hypot(dx, dy)];
    };
    return [
      ...(range < Infinity ? [{ key: 'range' as const, at: towards(facing, range) }] : []),
      // It keeps clear of the range's handle.
      { key: 'facing', at: towards(facing, Math.abs(range / arm - 1) < 0.4 ? 1.8 * arm : arm) },
      ...[-1, 1].map((side) => ({ key: 'fov' as const, at: towards(facing + (side * fov) / 2, 1.4 * arm) })),
    ];
  };
  const valueAt = (key: keyof Limits, [x, y]: XY, { screen }: Pointer): number => {
    const view = app.camera.view.value;
    const [toX, toY] = view.toWorld(screen);
    const degrees = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
    if (key === 'range')
      return roundToPixel(Math.max(Math.hypot(toX - x, toY - y), 2 / view.placement.scale), view.placement.scale);
    if (key === 'facing') return Math.round(degrees + 360) % 360;
    return Math.max(
      1,
      Math.round(2 * Math.abs(((((degrees - (app.limits.value!.facing ?? 0)) % 360) + 540) % 360) - 180)),
    );
  };
  app.handles.push(({ screen }) => {
    const [from, before] = [centre(), app.limits.value];
    const away = (at: XY): number =>
      Math.hypot(...app.camera.view.value.toScreen(at).map((pixel, axis) => pixel - screen[axis]));
    const handle = from && handlesRound(from).find(({ at }) => away(at) <= REACH && away(at) < away(from));
    return (
      handle && {
        move: (pointer) => set(handle.key, valueAt(handle.key, from!, pointer)),
        cancel: () => (app.limits.value = before),
      }
    );
  });
  watch([app.limits, app.viewpoint, app.polygon, app.tools.active, app.camera.view], () => {
    const from = centre();
    const shapes = (from ? handlesRound(from) : []).flatMap(({ key, at }): Mark[] => [
      {
        kind: 'segments',
        xy: key === 'range' ? [] : [...from!, ...at],
        style: { width: 1, dash: key === 'fov' ? 'dotted' : 'solid' },
      },
      {
        kind: 'points',
        id: key,
        xy: at,
        tooltip: `Drag to set the ${key === 'fov' ? 'angle' : key === 'facing' ? 'direction' : key}.`,
        style: { marker: key === 'range' ? 'square' : key === 'fov' ? 'diamond' : 'dot', radius: 4.5 },
      },
    ]);
    app.layers.set(
      'limits',
      from
        ? [{ id: 'limits.handles', order: ORDER.handle + 4, pickable: true, style: { stroke: 'selection' }, shapes }]
        : [],
    );
  });
}
