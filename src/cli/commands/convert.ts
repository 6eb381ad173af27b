// `sightline convert`: writes a file's shapes in another format.

import {
  describeShapes,
  LIST_KINDS,
  lossesIn,
  OUTPUT_FORMATS,
  outputFormat,
  settle,
  writePolyJson,
} from '../../format';
import { shapeOf } from '../../geometry/shape';
import { EXIT, UsageError, type Command } from '../command';
import { isSameFile, loadDrawing, polygonOfFile, saveFile, tellNotes } from '../files';

export const convertCommand: Command = {
  name: 'convert',
  summary: 'Write the shapes of a file in another format, with every digit.',
  usage: 'FILE --to FORMAT [--out OUT]',
  options: [
    { name: 'to', value: 'FORMAT', help: OUTPUT_FORMATS.map(({ names }) => names[0]).join(', ') },
    { name: 'out', value: 'OUT', help: 'where to write; standard output without it' },
    {
      name: 'as',
      value: 'KIND',
      help: `what a list of points is, where the text does not say: ${LIST_KINDS.join(', ')}`,
    },
    { name: 'polygon', value: 'N', help: 'only this polygon, from 0' },
  ],
  notes: 'What was assumed in reading, and what the format cannot hold, is noted on standard error.',
  run(args, output) {
    const path = args.onlyFile();
    const target = args.text('out') ?? '-';
    if (!args.has('to')) throw new UsageError('Name a format with --to FORMAT.');
    const format = outputFormat(args.text('to')!);
    const [kind] = args.choices('as', LIST_KINDS) ?? [];
    const read = loadDrawing(path);
    const drawing = settle(read, () => kind);
    if (isSameFile(path, target)) throw new UsageError('--out names the input itself. Write to another file.');
    const part = args.has('polygon') ? polygonOfFile(path, read, args) : undefined;
    const shapes = part ? [{ ...shapeOf(part), name: part.name }] : drawing.found.map(({ shape }) => shape);
    const file = !part && (drawing.hasOwnPolygon || drawing.found.some(({ solid }) => solid)) ? drawing.own : undefined;
    const isOwn = file && format.extension === 'poly.json';
    const text = isOwn
      ? writePolyJson({ ...file, vertices: drawing.hasOwnPolygon ? file.vertices : undefined })
      : format.write(shapes, drawing.yDown);
    const lost = file?.queries.length && !isOwn ? [`${format.title} does not hold the saved queries.`] : [];
    tellNotes(path, [...drawing.allNotes, ...lossesIn(format, shapes), ...lost], output.error);
    if (target === '-') output.out(text.trimEnd());
    else {
      saveFile(target, text);
      output.out(`Wrote ${describeShapes(shapes) || 'no shapes'} to ${target}.`);
    }
    return EXIT.success;
  },
};
