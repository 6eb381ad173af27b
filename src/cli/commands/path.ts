// `sightline path`: whether two places see each other, and the shortest path between them.

import { excerpt } from '../../format';
import type { Viewpoint } from '../../geometry/types';
import { describeWay } from '../../inspect/hidden';
import { parseViewpoint } from '../../protocol/wording';
import { type Command, EXIT, UsageError } from '../command';
import { loadRoom } from '../files';
import { indexOf } from '../indexing';
import { INPUT_OPTIONS } from '../options';
import { saveScene } from '../pictures';

const PLACE = 'a point x,y, a vertex such as v4, or a place on an edge such as e2,0.25';

export const pathCommand: Command = {
  name: 'path',
  summary: 'Show whether two places see each other, and the shortest path between them.',
  usage: 'FILE --from PLACE --to PLACE [options]',
  options: [
    { name: 'from', value: 'PLACE', help: PLACE },
    { name: 'to', value: 'PLACE', help: 'the same' },
    { name: 'json', help: 'print {sees, points, length}; the last two are null if there is no path' },
    { name: 'svg', value: 'OUT', help: 'also draw it into an SVG file' },
    ...INPUT_OPTIONS,
  ],
  run(args, output) {
    const file = args.onlyFile();
    const [from, to] = ['from', 'to'].map((name): Viewpoint => {
      const place = parseViewpoint(args.text(name) ?? '');
      if (place) return place;
      throw new UsageError(`--${name} takes ${PLACE}${args.has(name) ? `, not "${excerpt(args.text(name)!)}"` : ''}.`);
    });
    const document = loadRoom(file, args, output);
    const index = indexOf(file, document, { method: 'direct' });
    const [{ text, layers }, path] = [describeWay(index, from, to), index.shortestPath(from, to)];
    if (args.has('svg')) saveScene(args.text('svg')!, document, [], layers);
    if (args.has('json'))
      output.out(JSON.stringify({ sees: index.sees(from, to), points: null, length: null, ...path }));
    else
      output.out(path ? `${text}\n  points  ${path.points.map((point) => `(${point.join(', ')})`).join(' ')}` : text);
    return EXIT.success;
  },
};
