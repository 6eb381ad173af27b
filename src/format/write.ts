// The formats that shapes are written in.

import { SightlineError } from '../geometry/errors';
import { checkShapes, polygonOf, type Shape, type ShapeKind } from '../geometry/shape';
import { excerpt } from './errors';
import { writeCode } from './writers/code';
import { writeGeoJson } from './writers/geojson';
import { writeIpe } from './writers/ipe';
import { writePolyJson } from './writers/poly-json';
import { writeSvg } from './writers/svg';
import { writeTikz } from './writers/tikz';
import { writeWkt } from './writers/wkt';

export interface OutputFormat {
  title: string;
  /** The first is its own name. */
  names: string[];
  extension: string;
  /** What it can only draw, or holds as something else. */
  lacks?: Partial<Record<ShapeKind, string>>;
  write(shapes: readonly Shape[], yDown: boolean): string;
}

export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  { title: 'GeoJSON', names: ['geojson'], extension: 'geojson', write: writeGeoJson },
  {
    title: 'WKT',
    names: ['wkt'],
    extension: 'wkt',
    lacks: { mesh: 'a polygon for each face', label: 'a point, without its text' },
    write: writeWkt,
  },
  { title: 'SVG', names: ['svg'], extension: 'svg', write: writeSvg },
  { title: 'TikZ', names: ['tikz', 'tex'], extension: 'tex', write: writeTikz },
  {
    title: 'Ipe',
    names: ['ipe'],
    extension: 'ipe',
    lacks: {
      mesh: 'a ring for each face',
      ray: 'an arrow between its two points',
      line: 'an arrow between its two points',
    },
    write: writeIpe,
  },
  { title: 'JavaScript', names: ['js', 'javascript'], extension: 'js', write: (shapes) => writeCode(shapes, 'js') },
  { title: 'Python', names: ['python', 'py'], extension: 'py', write: (shapes) => writeCode(shapes, 'python') },
  { title: 'C++', names: ['cpp', 'c++'], extension: 'cpp', write: (shapes) => writeCode(shapes, 'cpp') },
  { title: '.poly.json', names: ['poly.json', 'poly-json', 'poly', 'json'], extension: 'poly.json', write: writeFile },
];

/** A lone polygon becomes the file's `vertices`. */
function writeFile(shapes: readonly Shape[], yDown: boolean): string {
  const [first] = shapes;
  const lone = shapes.length === 1 && first.kind === 'polygon' && first.color === undefined;
  return writePolyJson(lone ? { name: first.name, ...polygonOf(first), yDown } : { overlays: [...shapes], yDown });
}

/** Notes on the shapes that a format cannot hold as they are. */
export function lossesIn({ title, lacks = {} }: OutputFormat, shapes: readonly Shape[]): string[] {
  const kinds = new Set(shapes.map(({ kind }) => kind));
  return [...kinds].flatMap((kind) => (lacks[kind] ? `In ${title}, a ${kind} is written as ${lacks[kind]}.` : []));
}

export function outputFormat(name: string): OutputFormat {
  const format = OUTPUT_FORMATS.find(({ names }) => names.includes(String(name).toLowerCase().replace(/^\./, '')));
  if (format) return format;
  const known = OUTPUT_FORMATS.map(({ names }) => names[0]).join(', ');
  throw new SightlineError('invalid-input', `There is no format "${excerpt(String(name))}". Choose from ${known}.`);
}

/** Every double is written so that it reads back bit for bit. Throws a `SightlineError`. */
export function writeShapes(shapes: readonly Shape[], format: string): string {
  const { write } = outputFormat(format);
  checkShapes(shapes);
  return write(shapes, false);
}
