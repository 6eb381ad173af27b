// A passage's cone lines in a frame, and the two heights between which every viewpoint lies.

import { turn } from '../../geometry/predicates';
import { Frame } from '../../structures/frame';
import { Lines, type Height } from '../../structures/lines';
import type { Cones } from '../cones/cones';
import type { Passage } from '../cones/passage';

export interface ViewingSlab {
  lines: Lines;
  /** Whether the passage lies on one line. Every viewer is then in front of it, so that line is left out. */
  straight: boolean;
  bottom: Height;
  top: Height;
}

export const isStraight = (xy: Float64Array, cones: Cones): boolean =>
  turn(xy, cones.from(0), cones.to(0), cones.to(cones.count)) === 0;

export function viewingSlab(xy: Float64Array, cones: Cones, passage: Passage): ViewingSlab {
  const start = cones.from(0);
  const end = cones.to(cones.count);
  const straight = isStraight(xy, cones);
  const frame = straight ? Frame.along(xy, start, end) : tiltedFrame(xy, cones, start, end);
  let lowest = start;
  let highest = start;
  for (const vertex of passage.viewers()) {
    if (frame.rise(highest, vertex) > 0) highest = vertex;
    else if (!straight && frame.rise(lowest, vertex) < 0) lowest = vertex;
  }
  const lines = new Lines(frame, cones.pairs());
  return { lines, straight, bottom: lines.heightOf(lowest), top: lines.heightOf(highest) };
}

/** A frame that is nearly along a concave side's chord, and parallel to none of its lines. */
function tiltedFrame(xy: Float64Array, cones: Cones, start: number, end: number): Frame {
  const dx = xy[2 * end] - xy[2 * start];
  const dy = xy[2 * end + 1] - xy[2 * start + 1];
  const size = Math.max(Math.abs(dx), Math.abs(dy));
  for (let tilt = 1; ; tilt++) {
    // Whole numbers keep the direction inside the predicates' range.
    const x = Math.round((2 ** 20 * dx - tilt * dy) / size);
    const y = Math.round((2 ** 20 * dy + tilt * dx) / size);
    const frame = new Frame(xy, start, 0, 0, x, y);
    let line = 0;
    while (line <= cones.count && frame.rise(cones.from(line), cones.to(line)) !== 0) line++;
    if (line > cones.count) return frame;
  }
}
