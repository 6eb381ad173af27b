// `sightline graph`: the pairs of vertices that see each other.

import { graphLayer } from '../../scene/sight-layers';
import { coordinates } from '../../inspect/items';
import { type Command, EXIT } from '../command';
import { loadRoom } from '../files';
import { indexOf } from '../indexing';
import { INPUT_OPTIONS } from '../options';
import { saveScene } from '../pictures';

/** A graph can be larger than the longest string. */
const PAIRS_AT_ONCE = 50_000;

export const graphCommand: Command = {
  name: 'graph',
  summary: 'List the pairs of vertices that see each other, with no vertex between them.',
  usage: 'FILE [options]',
  options: [
    { name: 'json', help: 'print an array of pairs [i, j], in place of a line "i j" for each' },
    { name: 'svg', value: 'OUT', help: 'also draw it into an SVG file' },
    { name: 'memory-budget-mb', value: 'MB', help: 'the most that the graph may take, at 8 bytes a pair' },
    ...INPUT_OPTIONS,
  ],
  run(args, output) {
    const file = args.onlyFile();
    const document = loadRoom(file, args, output);
    const index = indexOf(file, document, { method: 'direct', memoryBudgetMb: args.number('memory-budget-mb') });
    const [pairs, { mesh }, json] = [index.visibilityGraph(), index.engine.stance, args.has('json')];
    if (args.has('svg'))
      saveScene(
        args.text('svg')!,
        document,
        [],
        [
          graphLayer(
            coordinates(
              mesh,
              pairs.map((id) => mesh.polygon.fromFile[id]),
            ),
          ),
        ],
      );
    if (json) output.out('[');
    for (let from = 0; from < pairs.length; from += 2 * PAIRS_AT_ONCE) {
      const lines: string[] = [];
      for (let i = from; i < Math.min(pairs.length, from + 2 * PAIRS_AT_ONCE); i += 2)
        lines.push(
          json ? `[${pairs[i]},${pairs[i + 1]}]${i + 2 < pairs.length ? ',' : ''}` : `${pairs[i]} ${pairs[i + 1]}`,
        );
      output.out(lines.join('\n'));
    }
    if (json) output.out(']');
    return EXIT.success;
  },
};
