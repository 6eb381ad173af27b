// What a variable's name suggests. A name is only ever a guess, and is told as one.

export type Hint = 'points' | 'segments' | 'path' | 'polygon' | 'ring' | 'triangles' | 'rectangle' | 'indices';

const HINTS: [RegExp, Hint][] = [
  [/^(points?|pts|sites|xys?|coords?|coordinates)$/, 'points'],
  [/^(segments?|segs?|edges?|diagonals?|walls?|chords?)$/, 'segments'],
  [/^(paths?|polylines?|lines?|chains?|routes?|trails?|tracks?)$/, 'path'],
  [/^(polygon|poly)$/, 'polygon'],
  [/^(rings?|hulls?|polygons|polys|outlines?|boundary|contours?|triangle|holes?|faces?|cells?)$/, 'ring'],
  [/^(triangles|tris|simplices)$/, 'triangles'],
  [/^(bounds|bbox|extent|envelope|aabb)$/, 'rectangle'],
  [/^(indices|indexes|index|idx|ids|order)$/, 'indices'],
];

/** The last word that says anything decides: `hullPoints` are points, and `path.hull` is a ring. */
export function hintIn(name: string): Hint | undefined {
  const words = name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return words.map((word) => HINTS.find(([names]) => names.test(word.toLowerCase()))?.[1]).findLast(Boolean);
}
