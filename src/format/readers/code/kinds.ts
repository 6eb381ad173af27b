// What a list of points is, going by its type or its name.

import type { ShapeKind } from '../../../geometry/shape';

const KINDS: [ShapeKind, RegExp][] = [
  [
    'polygon',
    /^(?:(?:multi)?polygons?|polys?|polyshape|(?:linear)?rings?|outlines?|contours?|boundary|shell|hull|outer|exterior|holes?|subj(?:ect)?s?|clips?|triangle|quad|loops?|obstacles?|fill|earcut)$/,
  ],
  ['segments', /^(?:segments?|segs|edges|walls)$/],
  ['path', /^(?:paths?|polylines?|(?:multi)?linestrings?|line|route|track|trajectory|curve)$/],
  ['points', /^(?:pts|points|(?:multi)point|sites|cloud|seeds|samples|scatter|steiner)$/],
];

export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z]+/g) ?? [];

/** The last word that names a kind decides, but `polygonPoints` is a polygon. */
export function kindNamed(name: string | undefined): ShapeKind | undefined {
  // Clipper's paths are closed.
  if (/\bPaths?(?:64|D)\b|ClipperLib|^MakePath/.test(name ?? '')) return 'polygon';
  const words = wordsOf(
    (name ?? '')
      .replace(/(Line|Multi|Poly|Linear)(?=[A-Z][a-z])(\w)/g, (_, a: string, b: string) => a + b.toLowerCase())
      .replace(/MultiLinestring/i, 'linestring'),
  );
  const kinds = words.flatMap((word) => KINDS.find(([, pattern]) => pattern.test(word))?.[0] ?? []);
  return kinds.findLast((kind) => kind !== 'points') ?? kinds[0];
}

/** A function whose result is not its arguments, so that they are not named after the variable that it goes into. */
export const isOperation = (verb: string): boolean =>
  /union|intersect|difference|^xor|^clip$|earcut|triangulate|hull|delaunay|voronoi|simplify|buffer$|^offset|inflate|tessel/i.test(
    verb,
  ) && !/^[A-Z]\w*Buffer$/.test(verb);

export const namesHoles = (name: string | undefined): boolean =>
  wordsOf(name ?? '').some((word) => /^(?:holes?|inners?|interiors?)$/.test(word));

/** What a name says its whole numbers are the indices of. */
export function indicesNamed(name: string | undefined): 'faces' | 'edges' | 'ring' | undefined {
  const words = wordsOf(name ?? '');
  if (
    words.some((word) =>
      /^(?:tris?|triangles|triangulation|faces|facets|simplices|cells|elements|indices|indexes|index|idx)$/.test(word),
    )
  )
    return 'faces';
  if (words.some((word) => /^(?:edges|segments|constraints|lines|walls)$/.test(word))) return 'edges';
  return words.some((word) => /^(?:boundary|hull|ring|outline|order|loop|polygon)$/.test(word)) ? 'ring' : undefined;
}

/** The names that the y values beside these x values could have. */
export function partnersOf(name: string): string[] {
  const swaps: [RegExp, string][] = [
    [/x(?=[^x]*$)/, 'y'],
    [/x/, 'y'],
    [/X(?=[^X]*$)/, 'Y'],
    [/longitude/, 'latitude'],
    [/lon(?:g(?!i))?|lng/, 'lat'],
    [/Lon(?:g(?!i))?|Lng/, 'Lat'],
  ];
  return swaps.filter(([pattern]) => pattern.test(name)).map(([pattern, other]) => name.replace(pattern, other));
}
