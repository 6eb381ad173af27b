// Whether reading takes time in proportion to the size, in every format.

import { readShapes, writeShapes } from '../../src';
import type { Point, Ring } from '../../src/geometry/types';
import { against, figure, printTable } from '../report';
import type { Section } from '../section';

const USUAL = 20_000;
const TIMES = 10;
/** Of the time a vertex. Quadratic work would give 10, and a larger heap alone costs something. */
const MAX_GROWTH = 2;

const lines = (ring: Ring, line: (point: Point, i: number) => string): string => ring.map(line).join('\n');
const pairs = (ring: Ring): string => lines(ring, (point) => point.join(' '));
const fan = (ring: Ring, base: number): string[] =>
  ring.slice(2).map((_, i) => `${base} ${base + i + 1} ${base + i + 2}`);
const written = (format: string) => (ring: Ring) => writeShapes([{ kind: 'polygon', points: ring }], format);

function wkb(ring: Ring): Buffer {
  const head = Buffer.from([1, 3, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]);
  head.writeUInt32LE(ring.length + 1, 9);
  const body = Buffer.alloc(16 * (ring.length + 1));
  [...ring, ring[0]].flat().forEach((value, i) => body.writeDoubleLE(value, 8 * i));
  return Buffer.concat([head, body]);
}

const TEXTS: Record<string, (ring: Ring) => string | Uint8Array> = {
  '.poly.json': written('poly.json'),
  GeoJSON: written('geojson'),
  TopoJSON: (ring) =>
    JSON.stringify({ type: 'Topology', objects: { a: { type: 'Polygon', arcs: [[0]] } }, arcs: [[...ring, ring[0]]] }),
  WKT: written('wkt'),
  WKB: wkb,
  'WKB, hexadecimal': (ring) => wkb(ring).toString('hex'),
  SVG: written('svg'),
  Ipe: written('ipe'),
  DXF: (ring) =>
    `0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n70\n1\n${lines(ring, ([x, y]) => `10\n${x}\n20\n${y}`)}\n0\nENDSEC\n0\nEOF\n`,
  OFF: (ring) =>
    `OFF\n${ring.length} ${ring.length - 2} 0\n${lines(ring, (point) => `${point.join(' ')} 0`)}\n3 ${fan(ring, 0).join('\n3 ')}`,
  OBJ: (ring) => `${lines(ring, (point) => `v ${point.join(' ')} 0`)}\nf ${fan(ring, 1).join('\nf ')}`,
  '.poly': (ring) =>
    `${ring.length} 2 0 0\n${lines(ring, (point, i) => `${i} ${point.join(' ')}`)}\n${ring.length} 0\n${lines(ring, (_, i) => `${i} ${i} ${(i + 1) % ring.length}`)}\n0`,
  counted: (ring) => `${ring.length} ${pairs(ring)}`,
  table: pairs,
  'table, in blocks': (ring) =>
    lines(ring, ([x, y], i) => (i % 4 === 0 ? `${x} ${y}\n${x + 1e-9} ${y}\n${x} ${y + 1e-9}\n${x} ${y}\n` : '')),
  'a literal': (ring) => `ring = [${lines(ring, ([x, y]) => `Point(${x}, ${y}),`)}]`,
  statements: (ring) => lines(ring, ([x, y], i) => `p[${i}].x = ${x}; p[${i}].y = ${y};`),
};

const circle = (n: number): Ring =>
  Array.from({ length: n }, (_, i) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)]);

export const readingSection: Section = {
  name: 'reading',
  title: 'Reading, at ten times the size',
  run({ rounds }) {
    const rows = Object.entries(TEXTS).map(([name, write]) => {
      const [usual, large] = [USUAL, TIMES * USUAL].map((n) => {
        const content = write(circle(n));
        const times = Array.from({ length: rounds }, () => {
          const started = performance.now();
          const { shapes } = readShapes(content);
          const elapsed = performance.now() - started;
          if (shapes.reduce((sum, { points }) => sum + points.length, 0) < 0.75 * n)
            throw new Error(`${name} lost points.`);
          return elapsed;
        });
        return (1000 * Math.min(...times)) / n;
      });
      return [name, figure(usual), figure(large), against(`time a vertex in ${name}`, large / usual, '≤', MAX_GROWTH)];
    });
    printTable(
      'µs a vertex in readShapes, the best of the rounds.',
      ['format', `n = ${figure(USUAL)}`, `n = ${figure(TIMES * USUAL)}`, 'ratio'],
      rows,
    );
  },
};
