// Programs for the fuzzer to catch, run in this process: the oracle's answer, spoilt in ways that real code goes wrong.

import { oracle } from '../../support/oracle';

const right = ({ vertices, holes, point }) => oracle(vertices, { point }, holes)!;
const ring = (input) => right(input).points.map(({ at }) => at);
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const same = (a, b) => a[0] === b[0] && a[1] === b[1];
const area = (points) => points.reduce((sum, p, i) => sum + cross(points[0], points.at(i - 1), p), 0);
const turnAt = (vertices, i) => cross(vertices.at(i - 1), vertices[i], vertices[(i + 1) % vertices.length]);
const isReflex = (vertices, i) => turnAt(vertices, i) * area(vertices) < 0;
const line = (answer) => ({ kind: 'line', line: JSON.stringify(answer) });

export const correct = (input) => line(ring(input));

/** By name: the kind of failure, and the program. */
export const PLANTED = {
  'nothing ever blocks': ['wrong answer', ({ vertices }) => line(vertices)],
  'windows have no far end': [
    'wrong answer',
    (input) => line(right(input).points.flatMap(({ at, exact }) => (exact ? [at] : []))),
  ],
  'a viewpoint on a vertex is left out of the ring': [
    'wrong answer',
    (input) => line(ring(input).filter((p) => !same(p, input.point))),
  ],
  'an edge with both ends hidden is missed': [
    'wrong answer',
    (input) => {
      const { points } = right(input);
      const lonely = (i) => !points[i].exact && !(points.at(i - 1).exact && points[(i + 1) % points.length].exact);
      return line(points.flatMap(({ at }, i) => (lonely(i) && !same(at, input.point) ? [] : [at])));
    },
  ],
  'of two vertices in line with the viewpoint, the farther is dropped': [
    'wrong answer',
    (input) => {
      const { point, vertices } = input;
      const between = (v, p) => [0, 1].every((k) => (v[k] - point[k]) * (p[k] - v[k]) >= 0);
      const shadows = (v, p) => !same(v, p) && !same(v, point) && cross(point, v, p) === 0 && between(v, p);
      const { points } = right(input);
      return line(points.flatMap(({ at, exact }) => (exact && vertices.some((v) => shadows(v, at)) ? [] : [at])));
    },
  ],
  'clockwise input gives nothing': ['wrong answer', (input) => line(area(input.vertices) < 0 ? [] : ring(input))],
  'window ends are single precision': [
    'wrong answer',
    (input) => line(right(input).points.map(({ at, exact }) => (exact ? at : at.map(Math.fround)))),
  ],
  'a straight angle is fatal': [
    'crash',
    (input) =>
      input.vertices.some((_, i) => turnAt(input.vertices, i) === 0)
        ? { kind: 'crash', how: 'exit status 1', stderr: '', clean: false }
        : correct(input),
  ],
  'it loops on a reflex vertex': [
    'hang',
    (input) =>
      input.vertices.some((v, i) => same(v, input.point) && isReflex(input.vertices, i))
        ? { kind: 'hang', stderr: '' }
        : correct(input),
  ],
  'a window that ends on an upright edge is NaN': [
    'garbage',
    (input) => {
      const { vertices, point } = input;
      const upright = ([x]) => vertices.some((v, i) => v[0] === x && vertices.at(i - 1)[0] === x);
      const spoilt = ({ at, exact }) => (!exact && !same(at, point) && upright(at) ? [at[0], NaN] : at);
      return line(right(input).points.map(spoilt));
    },
  ],
};

/** Keeps every case that it is sent. */
export function inProcess(answer) {
  const sent = [];
  const ask = async (text) => {
    sent.push(JSON.parse(text));
    return answer(sent.at(-1));
  };
  return { ask, stop() {}, sent };
}
