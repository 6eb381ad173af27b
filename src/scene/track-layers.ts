// How the shapes of a watch or of a log's name are drawn. What is in doubt is dashed and hollow, and what has just
// changed is bold, with its new points ringed.

import type { PackedShape } from '../geometry/shape';
import type { Projection } from './projection';
import type { Layer, Mark, Style } from './scene';
import { marksOf } from './shape-marks';

export interface TrackLook {
  name: string;
  color: number;
  /** A run that was split off a list has the index of its first point. */
  shapes: (PackedShape & { firstIndex?: number })[];
  labels: boolean;
  arrows: boolean;
  /** Why it is cut off, rounded or in question. */
  doubt?: string;
  /** Since the step before, and the points that are new, as x, y, x, y, … */
  changed?: boolean;
  fresh?: number[];
}

/** With `faded`, another track is the one to look at. */
export function trackLayer(
  id: string,
  { name, color, shapes, labels, arrows, doubt, changed }: TrackLook,
  view: Projection,
  faded: boolean,
): Layer {
  const marks = shapes.flatMap((shape, index) => {
    const { kind, xy, firstIndex = 0 } = shape;
    const title = [shapes.length > 1 ? `${name}, part ${index}` : name, doubt].filter(Boolean).join('\n');
    const style: Style = {
      arrows: arrows && ['path', 'segments', 'polygon'].includes(kind) ? 'along' : 'none',
      radius: kind === 'points' ? 3.5 : 2.5,
    };
    const lone = labels && xy.length === 2 && shapes.length === 1;
    return marksOf(kind === 'label' ? shape : { ...shape, name }, view, { title, named: lone, indexed: labels }).map(
      (mark): Mark => ({
        ...mark,
        style: { ...style, ...mark.style },
        pointLabels: mark.pointLabels && { from: firstIndex },
      }),
    );
  });
  const stroke = { series: color };
  const style: Style = {
    stroke,
    fill: stroke,
    fillOpacity: faded ? 0.05 : 0.12,
    width: changed ? 2.5 : 1.5,
    opacity: faded ? 0.6 : 1,
    marker: doubt ? 'ring' : 'dot',
    dash: doubt ? 'dashed' : 'solid',
  };
  return { id, pickable: true, style, shapes: marks };
}
