// The libraries whose types are known, one file each. Adding one is adding a file, and its name to this list.

import type { TypeMappings } from '../../protocol/debug';
import { aboutOf, isFields, type Value } from '../value';
import { boost } from './boost';
import { cgal } from './cgal';
import { chosen } from './chosen';
import { clipper } from './clipper';
import { delaunator } from './delaunator';
import { eigen } from './eigen';
import { geoJson } from './geojson';
import type { Library, Span } from './library';
import { records } from './records';
import { scipy } from './scipy';
import { std } from './std';
import { sympy } from './sympy';
import { three } from './three';

/** Those that go by names of fields alone come last. */
export const LIBRARIES: readonly Library[] = [
  cgal,
  boost,
  clipper,
  eigen,
  std,
  scipy,
  sympy,
  three,
  delaunator,
  geoJson,
  records,
];

export const KEPT_FIELDS = LIBRARIES.flatMap(({ kept }) => kept ?? []);

/** The user's own choices come first. */
export const librariesWith = (mappings: TypeMappings = {}): readonly Library[] =>
  Object.keys(mappings).length > 0 ? [chosen(mappings), ...LIBRARIES] : LIBRARIES;

/** The arrays behind pointers whose lengths are known. */
export function spansIn(root: Value, mappings?: TypeMappings): Span[] {
  const libraries = librariesWith(mappings).filter(({ spans }) => spans);
  const found: Span[] = [];
  const visit = (value: Value): void => {
    if (Array.isArray(value)) return value.forEach(visit);
    if (!isFields(value)) return;
    const names = Object.keys(value);
    if (names.some((name) => aboutOf(value[name])?.pointer))
      found.push(
        ...libraries.flatMap((one) => one.spans!(value) ?? []).filter(({ field }) => aboutOf(value[field])?.pointer),
      );
    for (const name of names) visit(value[name]);
  };
  visit(root);
  return found;
}
