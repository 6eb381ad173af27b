// Floating-point measures for checking pictures, whose corners are rounded.

type Pair = readonly [number, number];

/** A share of a ring's size, plus the rounding of its coordinates. */
export function toleranceOf(ring: readonly Pair[], share = 1e-9) {
  const spans = [0, 1].map((axis) => ring.map((point) => point[axis]));
  const size = Math.max(...spans.map((values) => Math.max(...values) - Math.min(...values)));
  return share * size + 8 * Number.EPSILON * Math.max(...spans.flat().map(Math.abs));
}

export function areaOf(ring: readonly Pair[]) {
  const [ox, oy] = ring[0] ?? [0, 0];
  return ring.reduce(
    (sum, [x, y], i) => sum + ((ring.at(i - 1)[0] - ox) * (y - oy) - (ring.at(i - 1)[1] - oy) * (x - ox)) / 2,
    0,
  );
}

export function distanceToPath(path: readonly Pair[], [x, y]: Pair) {
  const distances = path.slice(1).map(([bx, by], i) => {
    const [dx, dy, px, py] = [bx - path[i][0], by - path[i][1], x - path[i][0], y - path[i][1]];
    const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(px - t * dx, py - t * dy);
  });
  return Math.min(...distances);
}

/** Whether a point is in a ring, or within `tolerance` of its boundary. */
export function holds(ring: readonly Pair[], [x, y]: Pair, tolerance = 0) {
  const crossings = ring.filter(([bx, by], i) => {
    const [ax, ay] = ring.at(i - 1);
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossings.length % 2 === 1 || (ring.length > 0 && distanceToPath([...ring, ring[0]], [x, y]) <= tolerance);
}
