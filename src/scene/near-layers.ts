// Near misses, drawn with their gaps pulled open by a fixed number of pixels, on their true sides. A miss is a hollow ring on
// dashed lines, away from where it really is. An exact contact is a filled square, right where it is.

import type { Projection } from './projection';
import { type Layer, type Mark, ORDER, type XY } from './scene';

export const OPENING_PIXELS = 18;
/** Up to this many, the edges that lead to a miss are drawn opened too. */
const FEW = 12;

export interface Opened {
  at: XY;
  /** 0 for exact contact. */
  gap: number;
  /** A unit vector from the other thing towards the vertex: its true side. */
  side: XY;
  /** The vertices that it is joined to, and the edge that it misses. */
  neighbours: XY[];
  against?: [XY, XY];
  message: string;
}

export function nearLayers(
  id: string,
  found: readonly Opened[],
  chosen: number | undefined,
  view: Projection,
): Layer[] {
  const step = OPENING_PIXELS / view.placement.scale;
  const isFew = found.filter(({ gap }) => gap > 0).length <= FEW;
  const misses = found.flatMap(({ at, gap, side, neighbours, against, message }, index): Mark[] => {
    if (gap === 0) return [];
    // Zoomed in far enough, the gap shows as it is.
    const isOpened = gap < step;
    const moved = [0, 1].map((axis) => at[axis] + side[axis] * (isOpened ? step : 0));
    const isFull = isFew || index === chosen;
    const [tooltip, width] = [
      isOpened ? `${message}\nThe gap is drawn exaggerated.` : message,
      index === chosen ? 2.5 : 1.5,
    ];
    return [
      ...(isFull && against
        ? [{ kind: 'segments', xy: against.flat(), style: { width, opacity: 0.7 } } satisfies Mark]
        : []),
      { kind: 'segments', xy: [...at, ...moved], style: { width: 1 } },
      {
        kind: 'segments',
        xy: isFull ? neighbours.flatMap((point) => [...point, ...moved]) : [],
        style: { dash: 'dashed', width },
      },
      {
        kind: 'points',
        xy: moved,
        tooltip,
        label: isFull ? `${Number(gap.toPrecision(2))}${isOpened ? ', exaggerated' : ''}` : undefined,
        style: { marker: 'ring', radius: 4.5, width },
      },
    ];
  });
  const contacts = found.flatMap(({ at, gap, message }, index): Mark[] =>
    gap === 0
      ? [
          {
            kind: 'points',
            xy: at,
            tooltip: message,
            label: index === chosen ? 'exact' : undefined,
            style: { radius: index === chosen ? 6 : 4 },
          },
        ]
      : [],
  );
  const common = { order: ORDER.defect + 1, pickable: true };
  return [
    { ...common, id: `${id}.contacts`, style: { stroke: 'selection', marker: 'square' }, shapes: contacts },
    { ...common, id: `${id}.misses`, style: { stroke: 'warning' }, shapes: misses },
  ];
}
