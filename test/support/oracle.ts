// Visibility by brute force in integers. It shares no code and no idea with the engine: it sorts the directions to all
// vertices, and between each two finds the nearest edge. No triangulation, no perturbation, no floating point.

type Pair = readonly [number, number];
export type Vector = [bigint, bigint];
export type OracleViewpoint = { point: Pair } | { vertex: number } | { edge: number; t: number };

export interface OracleView {
  edges: number[];
  /** Rounded to doubles. `exact` marks a vertex of the polygon. */
  points: { at: [number, number]; exact: boolean }[];
  area: number;
  onBoundary: boolean;
  onVertex: boolean;
}

export const cross = (a: Vector, b: Vector) => a[0] * b[1] - a[1] * b[0];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1]];
export const isZero = (a: Vector) => a[0] === 0n && a[1] === 0n;
export const signOf = (value: bigint) => Number(value > 0n) - Number(value < 0n);

/** How often a double must be doubled to be whole. */
function fractionBits(value: number) {
  let bits = 0;
  for (; !Number.isInteger(value); value *= 2) bits++;
  return bits;
}

/** value · 2^bits, exactly. */
function scaled(value: number, bits: number) {
  let doublings = 0;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return BigInt(value) << BigInt(bits - doublings);
}

export function quotient(top: bigint, bottom: bigint) {
  const shift = 80 + 4 * (bottom.toString(16).length - top.toString(16).length);
  return Number(shift >= 0 ? (top << BigInt(shift)) / bottom : top / (bottom << BigInt(-shift))) * 2 ** -shift;
}

/** The edges as vectors from the viewpoint, each with the interior on its left, on a scale where all is whole. */
export function relativeEdges(rings: readonly (readonly Pair[])[], viewpoint: OracleViewpoint) {
  const numbers = [...rings.flat(2), ...('point' in viewpoint ? viewpoint.point : [])];
  const tBits = 'edge' in viewpoint ? fractionBits(viewpoint.t) : 0;
  const bits = numbers.reduce((most, value) => Math.max(most, fractionBits(value)), 0) + tBits;
  const whole = ([x, y]: Pair): Vector => [scaled(x, bits), scaled(y, bits)];
  const listed = rings.flatMap((ring, index) => {
    const points = ring.map(whole);
    const sides = points.map((from, i) => ({ from, to: points[(i + 1) % points.length] }));
    const counterClockwise = sides.reduce((sum, { from, to }) => sum + cross(from, to), 0n) > 0n;
    return sides.map((side) => ({ ...side, forward: counterClockwise === (index === 0) }));
  });
  let origin: Vector;
  if ('point' in viewpoint) origin = whole(viewpoint.point);
  else if ('vertex' in viewpoint) origin = listed[viewpoint.vertex].from;
  else {
    const { from, to } = listed[viewpoint.edge];
    const along = (axis: number) =>
      from[axis] + (((to[axis] - from[axis]) * scaled(viewpoint.t, tBits)) >> BigInt(tBits));
    origin = [along(0), along(1)];
  }
  const edges = listed.map(({ from, to, forward }, id) => ({
    id,
    a: minus(forward ? from : to, origin),
    b: minus(forward ? to : from, origin),
  }));
  return { edges, origin, unit: 1n << BigInt(bits) };
}

type Edge = ReturnType<typeof relativeEdges>['edges'][number];

export const touchesOrigin = ({ a, b }: Edge) => cross(a, b) === 0n && a[0] * b[0] + a[1] * b[1] <= 0n;
export const surroundsOrigin = (edges: Edge[]) =>
  edges.filter(({ a, b }) => a[1] > 0n !== b[1] > 0n && cross(a, b) > 0n === b[1] > 0n).length % 2 === 1;

/** The ray in a direction meets the edge's line at direction · top / bottom. */
function reach({ a, b }: Edge, direction: Vector) {
  const [top, bottom] = [cross(a, b), cross(direction, minus(b, a))];
  return bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom };
}

/** Null when the viewpoint is outside. */
export function oracle(
  vertices: readonly Pair[],
  viewpoint: OracleViewpoint,
  holes: readonly (readonly Pair[])[] = [],
): OracleView | null {
  const { edges, origin, unit } = relativeEdges([vertices, ...holes], viewpoint);
  const onBoundary = edges.some(touchesOrigin);
  if (!onBoundary && !surroundsOrigin(edges)) return null;

  const half = ([x, y]: Vector) => Number(y < 0n || (y === 0n && x < 0n));
  const byAngle = (a: Vector, b: Vector) => half(a) - half(b) || signOf(cross(b, a));
  // prettier-ignore
  const axes: Vector[] = [[1n, 0n], [0n, 1n], [-1n, 0n], [0n, -1n]];
  const directions: Vector[] = [];
  const rank = new Map<Vector, number>();
  for (const direction of [...axes, ...edges.flatMap(({ a, b }) => [a, b])].filter((d) => !isZero(d)).sort(byAngle)) {
    if (directions.length === 0 || byAngle(directions.at(-1)!, direction) !== 0) directions.push(direction);
    rank.set(direction, directions.length - 1);
  }

  const count = directions.length;
  const nearest: ({ edge: Edge; top: bigint; bottom: bigint } | undefined)[] = new Array(count).fill(undefined);
  for (const edge of edges) {
    const facing = cross(edge.a, edge.b);
    if (facing === 0n) continue;
    const [from, to] = facing > 0n ? [edge.a, edge.b] : [edge.b, edge.a];
    for (let i = rank.get(from)!; i !== rank.get(to); i = (i + 1) % count) {
      const [right, left] = [directions[i], directions[(i + 1) % count]];
      const here = reach(edge, [right[0] + left[0], right[1] + left[1]]);
      const best = nearest[i];
      if (!best || here.top * best.bottom < best.top * here.bottom) nearest[i] = { edge, ...here };
    }
  }
  // From the boundary, a direction that heads outside meets nothing, or the back of an edge.
  const seen = nearest.map((hit) => (hit && cross(hit.edge.a, hit.edge.b) > 0n ? hit.edge : undefined));

  const view: OracleView = { edges: [], points: [], area: 0, onBoundary, onVertex: edges.some(({ a }) => isZero(a)) };
  const addPoint = (direction: Vector, top: bigint, bottom: bigint, exact: boolean) => {
    const coordinate = (axis: number) => quotient(direction[axis] * top + origin[axis] * bottom, bottom * unit);
    view.points.push({ at: [coordinate(0), coordinate(1)], exact });
  };
  for (let i = 0; i < count; i++) {
    const edge = seen[i];
    if (edge === seen.at(i - 1)) continue;
    if (!edge) {
      addPoint([0n, 0n], 0n, 1n, view.onVertex);
      continue;
    }
    let end = i;
    while (seen[end] === edge) end = (end + 1) % count;
    const [start, stop] = [reach(edge, directions[i]), reach(edge, directions[end])];
    view.edges.push(edge.id);
    addPoint(directions[i], start.top, start.bottom, rank.get(edge.a) === i);
    addPoint(directions[end], stop.top, stop.bottom, rank.get(edge.b) === end);
    view.area += quotient(
      cross(directions[i], directions[end]) * start.top * stop.top,
      2n * start.bottom * stop.bottom * unit * unit,
    );
  }
  return view;
}

/** Where the ray from a viewpoint through a point first touches an edge that does not hold the viewpoint. */
export function oracleRay(vertices: readonly Pair[], viewpoint: OracleViewpoint, through: Pair) {
  // The point rides along as a ring of its own, so that it gets the same scale.
  const all = relativeEdges([vertices, [through]], viewpoint).edges;
  const direction = all.pop()!.a;
  const hits = all.flatMap((edge) => {
    const [right, left] = [signOf(cross(direction, edge.a)), signOf(cross(direction, edge.b))];
    const hit = right === left || touchesOrigin(edge) ? undefined : reach(edge, direction);
    return hit && hit.top > 0n ? [{ ...hit, edge, atEnd: right * left === 0 }] : [];
  });
  const [first] = hits.sort((p, q) => signOf(p.top * q.bottom - q.top * p.bottom));
  if (isZero(direction) || !first) return undefined;
  // The ray heads into the interior if the point halfway to its first touch is strictly inside.
  const shift = (v: Vector): Vector => [
    2n * first.bottom * v[0] - first.top * direction[0],
    2n * first.bottom * v[1] - first.top * direction[1],
  ];
  const halfway = all.map(({ id, a, b }) => ({ id, a: shift(a), b: shift(b) }));
  if (halfway.some(touchesOrigin) || !surroundsOrigin(halfway)) return undefined;
  return { edge: first.edge.id, atEnd: first.atEnd, share: quotient(first.top, first.bottom) };
}
