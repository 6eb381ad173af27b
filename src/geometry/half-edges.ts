// Arithmetic on half-edge ids, and finding which half-edges are twins.

// Without a branch, which the processor could not predict.
export const following = (h: number): number => h + 1 - 3 * ((h % 3) >> 1);
export const preceding = (h: number): number => h - 1 + 3 * ((2 - (h % 3)) >> 1);
export const triangleOf = (h: number): number => (h / 3) | 0;

/**
 * The twin of each half-edge, in linear time. `walls` holds triples (from, to, label);
 * the half-edge along a wall gets the complement of its label.
 */
export function linkTriangles(corner: Int32Array, walls: Int32Array, vertices: number): Int32Array {
  const firstOut = new Int32Array(vertices).fill(-1);
  const nextOut = new Int32Array(corner.length);
  for (let h = 0; h < corner.length; h++) {
    nextOut[h] = firstOut[corner[h]];
    firstOut[corner[h]] = h;
  }
  const firstWall = new Int32Array(vertices).fill(-1);
  const nextWall = new Int32Array(walls.length / 3);
  for (let w = 0; w < nextWall.length; w++) {
    nextWall[w] = firstWall[walls[3 * w]];
    firstWall[walls[3 * w]] = w;
  }
  const twin = new Int32Array(corner.length);
  // Round one vertex at a time: what lies opposite the half-edge that leaves it for each neighbour.
  const opposite = new Int32Array(vertices);
  for (let v = 0; v < vertices; v++) {
    for (let h = firstOut[v]; h >= 0; h = nextOut[h]) opposite[corner[preceding(h)]] = preceding(h);
    for (let w = firstWall[v]; w >= 0; w = nextWall[w]) opposite[walls[3 * w + 1]] = ~walls[3 * w + 2];
    for (let h = firstOut[v]; h >= 0; h = nextOut[h]) twin[h] = opposite[corner[following(h)]];
  }
  return twin;
}

/** Makes h and `other` twins; `other` may be a wall's label. */
export function pair(twin: Int32Array, h: number, other: number): void {
  twin[h] = other;
  if (other >= 0) twin[other] = h;
}
