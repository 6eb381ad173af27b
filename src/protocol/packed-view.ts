// A view as runs, in a few bytes for each, for the trip to the webview on every frame of a drag. The webview has the
// vertices already, and works out the windows' ends as the engine does.

import { shareAt } from '../geometry/crossing';
import { Eye } from '../geometry/eye';
import { boxOf } from '../scene/scene';
import { STRETCH, VIEWPOINT } from '../visibility/answer/answer';
import { type CompactView, WINDOW } from '../visibility/options/types';
import { type ExplainedView, neighbour, type Polygon, positionOf, type Viewpoint } from './polygon';

export interface PackedView extends Pick<ExplainedView, 'area' | 'used' | 'steps'> {
  /** A compact view's numbers: each id as the difference from the one before, or `JUMP` and then the next of `jumps`. */
  codes: Int16Array;
  jumps: Int32Array;
  /** From the boundary: the edges along which the ring arrives at the viewpoint and leaves it, each time. */
  own: number[][];
}

const JUMP = -32_766;

export function packPieces({ pieces }: CompactView): Pick<PackedView, 'codes' | 'jumps'> {
  const [codes, jumps] = [new Int16Array(pieces.length), [] as number[]];
  for (let i = 0, last = 0; i < pieces.length; i++) {
    const step = pieces[i] - last;
    codes[i] = pieces[i] < 0 ? JUMP + pieces[i] : Math.abs(step) < -JUMP ? step : JUMP;
    if (codes[i] === JUMP) jumps.push(pieces[i]);
    if (pieces[i] >= 0) last = pieces[i];
  }
  return { codes, jumps: Int32Array.from(jumps) };
}

type Rings = Pick<Polygon, 'xy' | 'ringStarts'>;

const eyes = new WeakMap<Float64Array, Eye>();

function eyeAt(polygon: Rings, viewpoint: Viewpoint): Eye {
  const { xy } = polygon;
  const eye = eyes.get(xy) ?? eyes.set(xy, new Eye({ xy, box: boxOf([xy])! })).get(xy)!;
  if (!('edge' in viewpoint)) eye.moveTo(...positionOf(polygon, viewpoint));
  else if (viewpoint.t > 0 && viewpoint.t < 1)
    eye.moveBetween(viewpoint.edge, neighbour(polygon, viewpoint.edge), viewpoint.t);
  else
    eye.moveTo(
      ...positionOf(polygon, { vertex: viewpoint.t === 0 ? viewpoint.edge : neighbour(polygon, viewpoint.edge) }),
    );
  return eye;
}

export function unpackView(
  { codes, jumps, own, ...rest }: PackedView,
  polygon: Rings,
  viewpoint: Viewpoint,
): ExplainedView {
  const { xy } = polygon;
  const eye = eyeAt(polygon, viewpoint);
  let [last, jump, wedge, leaving] = [0, 0, 0, WINDOW];
  const pieces = Int32Array.from(codes).map((code) =>
    code < JUMP ? code - JUMP : (last = code === JUMP ? jumps[jump++] : last + code),
  );
  // Here a point's wall is the one that leads to it.
  const [edges, points, walls]: number[][] = [[], [], []];
  const goTo = (x: number, y: number, along: number): void => {
    if (x === points[points.length - 2] && y === points[points.length - 1]) return;
    points.push(x, y);
    walls.push(along);
    leaving = WINDOW;
  };
  for (let i = 0; i < pieces.length; i += 2) {
    const [right, what, left] = [pieces[i], pieces[i + 1], pieces[(i + 2) % pieces.length]];
    if (what === VIEWPOINT) {
      goTo(eye.x, eye.y, own[wedge][0]);
      leaving = own[wedge++][1];
    } else if (what === STRETCH) {
      goTo(xy[2 * right], xy[2 * right + 1], leaving);
      for (let v = right, step = Math.sign(left - right); v !== left; v += step) {
        const [edge, count] = [step > 0 ? v : v - 1, walls.length];
        goTo(xy[2 * (v + step)], xy[2 * (v + step) + 1], edge);
        if (walls.length > count) edges.push(edge);
      }
    } else {
      const next = neighbour(polygon, what);
      const [a, b] = eye.turn(what, next) > 0 ? [what, next] : [next, what];
      const [start, end] = [right === a ? 0 : shareAt(eye, right, a, b), left === b ? 1 : shareAt(eye, left, a, b)];
      const [dx, dy] = [xy[2 * b] - xy[2 * a], xy[2 * b + 1] - xy[2 * a + 1]];
      goTo(xy[2 * a] + start * dx, xy[2 * a + 1] + start * dy, leaving);
      goTo(xy[2 * b] - (1 - end) * dx, xy[2 * b + 1] - (1 - end) * dy, what);
      edges.push(what);
    }
  }
  const isClosed = points.length > 2 && points[0] === points.at(-2) && points[1] === points.at(-1);
  const first = walls.shift()!;
  if (isClosed) points.length -= 2;
  else walls.push(first === WINDOW ? leaving : first);
  return {
    ...rest,
    at: [eye.x, eye.y],
    edges: Int32Array.from(edges),
    points: Float64Array.from(points),
    walls: Int32Array.from(walls),
  };
}
