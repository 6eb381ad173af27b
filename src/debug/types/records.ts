// Records of no library, known by their fields' names: rectangles, circles, rays, segments and meshes.

import { type Fields, isFields, isNumber, numbersIn, type Value } from '../value';
import { isShape, type Library, rectangle, shape, type Telling } from './library';

const plainNames = new Map<string, string>();

/** Without case, underscores and the marks of a private member. */
export function plainName(name: string): string {
  if (plainNames.size > 10_000) plainNames.clear();
  if (!plainNames.has(name)) plainNames.set(name, name.replace(/^m_|_/g, '').toLowerCase());
  return plainNames.get(name)!;
}

/** Finds fields by their plain names. `a|b` is either. */
export function namesIn(fields: Fields): (...wanted: string[]) => string[] | undefined {
  const names = new Map(
    Object.keys(fields)
      .reverse()
      .map((name) => [plainName(name), name]),
  );
  return (...wanted) => {
    const found: string[] = [];
    for (const choices of wanted) {
      const name = choices.includes('|')
        ? choices
            .split('|')
            .map((one) => names.get(one))
            .find(Boolean)
        : names.get(choices);
      if (name === undefined) return undefined;
      found.push(name);
    }
    return found;
  };
}

export function tellUse(fields: Fields, used: readonly string[], what: string, tell: Telling): void {
  const others = Object.keys(fields).filter((name) => !used.includes(name));
  const passed =
    others.length === 0 ? '' : `, passing over ${others.slice(0, 5).join(', ')}${others.length > 5 ? ', …' : ''}`;
  tell.how(`${what} from ${used.join(', ')}${passed}`);
}

export const INDEX_FIELDS = 'triangles|indices|faces|simplices|cells|tris';

type Form = [what: string, names: string[], make: (...values: Value[]) => Value | undefined];

const numeric =
  (make: (...numbers: number[]) => Value) =>
  (...values: Value[]): Value | undefined =>
    values.every(isNumber) ? make(...values) : undefined;

/** For fields that are each two or three numbers, however those are wrapped. */
const ofPairs =
  (make: (...numbers: number[]) => Value) =>
  (...values: Value[]): Value | undefined => {
    const pairs = values.map((value) =>
      isFields(value) && isNumber(value.x) && isNumber(value.y) ? [value.x, value.y] : numbersIn(value),
    );
    return pairs.every(({ length }) => length === 2 || length === 3)
      ? make(...pairs.flatMap((pair) => pair.slice(0, 2)))
      : undefined;
  };

const FORMS: Form[] = [
  [
    'a rectangle',
    ['width|w', 'height|h', 'x', 'y'],
    numeric((width, height, x, y) => rectangle(x, y, x + width, y + height)),
  ],
  ['a circle', ['radius|r', 'x|cx', 'y|cy'], numeric((radius, x, y) => shape('circle', [[x, y]], { radius }))],
  ['a rectangle', ['minx|xmin|left', 'miny|ymin|bottom', 'maxx|xmax|right', 'maxy|ymax|top'], numeric(rectangle)],
  [
    'a rectangle',
    ['min|mins|lo|lower', 'max|maxs|hi|upper'],
    (...corners) =>
      corners.some((corner) => Array.isArray(corner) && !isNumber(corner[0]))
        ? undefined
        : ofPairs(rectangle)(...corners),
  ],
  [
    'a segment',
    ['x1', 'y1', 'x2', 'y2'],
    numeric((ax, ay, bx, by) =>
      shape('segments', [
        [ax, ay],
        [bx, by],
      ]),
    ),
  ],
  [
    'a circle',
    ['center|centre|c', 'radius|r'],
    (centre, radius) => (isNumber(radius) && !isNumber(centre) ? shape('circle', [centre], { radius }) : undefined),
  ],
  [
    'a ray',
    ['origin|source|start|o', 'direction|dir|d'],
    ofPairs((x, y, dx, dy) =>
      shape('ray', [
        [x, y],
        [x + dx, y + dy],
      ]),
    ),
  ],
  [
    'a mesh',
    ['points|vertices|positions|coords|verts|pts', INDEX_FIELDS],
    (points, faces) =>
      Array.isArray(faces) && Array.isArray(points) && numbersIn(faces[0]).every(Number.isInteger)
        ? shape('mesh', points, { faces })
        : undefined,
  ],
];

export const records: Library = {
  translate(value, tell) {
    // `r` beside `g` and `b` is a colour.
    if (!isFields(value) || isShape(value) || ('r' in value && 'g' in value)) return undefined;
    const find = namesIn(value);
    for (const [what, wanted, make] of FORMS) {
      const names = find(...wanted);
      const made = names && make(...names.map((name) => value[name]));
      if (made)
        return (
          tellUse(
            value,
            Object.keys(value).filter((name) => names.includes(name)),
            what,
            tell,
          ),
          made
        );
    }
    return undefined;
  },
};
