// Cuts the pieces of a view to a field, and writes out what is left, with arcs where the range ends the sight.

import { shareAt } from '../../geometry/crossing';
import type { Mesh } from '../../geometry/mesh';
import type { Stance } from '../../geometry/stance';
import type { Point } from '../../geometry/types';
import { type Sink, STRETCH, VIEWPOINT } from '../answer/answer';
import { ARC, type Arc, type ExplainedView, WINDOW } from '../options/types';
import { type Field, FIRST_SIDE, LAST_SIDE } from './field';

/** A side of the ring, or the viewpoint. */
interface Side {
  edge: number;
  from: Point;
  to: Point;
  /** For an arc, in radians. */
  start?: number;
  sweep?: number;
  /** For a wall: which of its ends are on the circle. */
  touches?: [boolean, boolean];
  /** For a side next to the viewpoint: the viewpoint's own edge that leads to it, or away from it. */
  after?: number;
  before?: number;
}

const AT_VIEWPOINT = -3;
const DEGREES = 180 / Math.PI;

const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];

export class Clipping implements Sink {
  edgeCount = 0;
  private readonly sides: Side[] = [];
  private doubleArea = 0;

  constructor(
    private readonly stance: Stance,
    private readonly field: Field,
  ) {}

  add(mesh: Mesh, _: unknown, pieces: Int32Array, from: number, to: number): void {
    const { sides, field } = this;
    const own = this.stance.ownEdges();
    let first = from;
    while (own.length > 0 && first < to && pieces[first] !== VIEWPOINT) first += 3;
    /** The edge that the next piece starts on, and whether the last one ended at its own ray. */
    let [after, isWhole, wedge]: [number | undefined, boolean, number] = [undefined, false, 0];
    const take = (edge: number, a: number, b: number, right: number, left: number): void => {
      const [count, isOpen] = [sides.length, field.opensAt(right)];
      const closes = field.splits(LAST_SIDE, right, left);
      if (isOpen && after === undefined && !field.isRound && field.isAlong(FIRST_SIDE, right)) this.passViewpoint();
      if (isOpen) this.cut(edge, a, b, right, closes ? LAST_SIDE : left);
      if (isOpen && after !== undefined) sides[count].after = after;
      isWhole = isOpen && !closes;
      after = undefined;
      if (!field.splits(FIRST_SIDE, right, left)) return;
      this.passViewpoint();
      isWhole = isOpen || !closes;
      this.cut(edge, a, b, FIRST_SIDE, isWhole ? left : LAST_SIDE);
    };
    const closeWedge = (): void => {
      if (isWhole && own.length > 0) sides.at(-1)!.before = own[wedge % own.length][0];
    };
    for (let done = 0; done < to - from; done += 3) {
      const at = from + ((first - from + done) % (to - from));
      const [h, right, left] = [pieces[at], pieces[at + 1], pieces[at + 2]];
      if (h === VIEWPOINT) {
        closeWedge();
        this.passViewpoint();
        [after, isWhole] = [own[wedge++][1], false];
      } else if (h === STRETCH) for (let v = right; v < left; v++) take(mesh.polygon.edgeIds[v], v, v + 1, v, v + 1);
      else take(~mesh.twin[h], mesh.corner[h], mesh.end(h), right, left);
    }
    closeWedge();
  }

  private passViewpoint(): void {
    const { x, y } = this.field.eye;
    if (this.sides.at(-1)?.edge !== AT_VIEWPOINT) this.sides.push({ edge: AT_VIEWPOINT, from: [x, y], to: [x, y] });
  }

  /** Adds the wall from a to b between two rays, as far as it is in range, and arcs for the rest. */
  private cut(edge: number, a: number, b: number, right: number, left: number): void {
    const { field } = this;
    const { eye, range } = field;
    const [first, last] = [right, left].map((ray): Point => [field.x(ray), field.y(ray)]);
    const [startReach, endReach] = [field.reach(right, a, b), field.reach(left, a, b)];
    if (startReach <= 0 && endReach <= 0 && !field.dips(right, left, a, b)) return this.arc(first, last);

    const [ax, ay, bx, by] = [eye.xy[2 * a], eye.xy[2 * a + 1], eye.xy[2 * b], eye.xy[2 * b + 1]];
    const [way, along]: Point[] = [
      [field.x(a), field.y(a)],
      [bx - ax, by - ay],
    ];
    const onRay = (ray: number): [place: Point, fromEye: Point] => {
      const share = ray === a ? 0 : ray === b ? 1 : ray < 0 ? field.shareOf(ray, a, b) : shareAt(eye, ray, a, b);
      if (share === 1)
        return [
          [bx, by],
          [field.x(b), field.y(b)],
        ];
      return [
        [ax + share * along[0], ay + share * along[1]],
        [way[0] + share * along[0], way[1] + share * along[1]],
      ];
    };
    const onCircle = (sense: number): [place: Point, fromEye: Point] => {
      const [tx, ty] = along.map((part) => part / Math.hypot(...along));
      const gap = cross(way, [tx, ty]);
      const half = sense * Math.sqrt(Math.max(0, (range - gap) * (range + gap)));
      const [x, y] = [gap * ty + half * tx, half * ty - gap * tx];
      return [
        [along[0] === 0 ? ax : eye.x + x, along[1] === 0 ? ay : eye.y + y],
        [x, y],
      ];
    };
    const [[from, start], [to, end]] = [
      startReach < 0 ? onCircle(-1) : onRay(right),
      endReach < 0 ? onCircle(1) : onRay(left),
    ];
    if (startReach < 0) this.arc(first, start);
    this.sides.push({ edge, from, to, touches: [startReach <= 0, endReach <= 0] });
    this.doubleArea += cross(start, end);
    this.edgeCount++;
    if (endReach < 0) this.arc(end, last);
  }

  /** Between two directions that are less than half a turn apart. */
  private arc(first: Point, last: Point): void {
    const { eye, range } = this.field;
    const [from, to] = [first, last].map(([x, y]): Point => [
      eye.x + range * (x / Math.hypot(x, y)),
      eye.y + range * (y / Math.hypot(x, y)),
    ]);
    const dot = first[0] * last[0] + first[1] * last[1];
    const sweep = Math.atan2(dot < 0 ? Math.abs(cross(first, last)) : cross(first, last), dot);
    this.sides.push({ edge: ARC, from, to, start: Math.atan2(first[1], first[0]), sweep });
    this.doubleArea += range * range * sweep;
  }

  /** With arcs that follow each other made one, round the end of the list too. */
  private joined(): Side[] {
    const { sides } = this;
    const { eye, range } = this.field;
    const first = sides.findIndex(({ edge }) => edge !== ARC);
    const east: Point = [eye.x + range, eye.y];
    if (first < 0 && sides.length > 0) return [{ edge: ARC, from: east, to: east, start: 0, sweep: 2 * Math.PI }];
    const joined: Side[] = [];
    for (const side of [...sides.slice(first), ...sides.slice(0, first)]) {
      const last = joined.at(-1);
      if (side.edge !== ARC || last?.edge !== ARC) joined.push(side);
      else Object.assign(last, { to: side.to, sweep: last.sweep! + side.sweep!, before: side.before });
    }
    return joined.every(({ edge }) => edge === AT_VIEWPOINT) ? [] : joined;
  }

  finish(): Required<Pick<ExplainedView, 'edges' | 'points' | 'area' | 'walls' | 'arcs'>> {
    const sides = this.joined();
    const [edges, points, walls, arcs]: [number[], number[], number[], Arc[]] = [[], [], [], []];
    const goTo = ([x, y]: Point, along: number, always = false): boolean => {
      if (x === points.at(-2) && y === points.at(-1) && !always) return false;
      if (points.push(x, y) > 2) walls.push(along);
      return true;
    };
    sides.forEach(({ edge, from, to, start = 0, sweep = 0, after }, i) => {
      const [previous, next] = [sides.at(i - 1)!, sides[(i + 1) % sides.length]];
      goTo(edge === ARC && previous.touches?.[1] ? previous.to : from, after ?? previous.before ?? WINDOW);
      const isDrawn = goTo(edge === ARC && next.touches?.[0] ? next.from : to, edge, sweep > Math.PI);
      const angle = (start * DEGREES + 360) % 360;
      if (edge >= 0) edges.push(edge);
      else if (edge === ARC && isDrawn) arcs.push({ side: walls.length - 1, from: angle, to: angle + sweep * DEGREES });
    });
    if (points.length > 2 && points[0] === points.at(-2) && points[1] === points.at(-1)) points.length -= 2;
    else if (points.length > 0) walls.push(sides.at(-1)!.before ?? WINDOW);
    return {
      edges: Int32Array.from(edges),
      points: Float64Array.from(points),
      area: this.doubleArea / 2,
      walls: Int32Array.from(walls),
      arcs,
    };
  }
}
