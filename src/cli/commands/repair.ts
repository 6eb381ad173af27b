// `sightline repair`: writes a valid polygon and lists what changed.

import { extname } from 'node:path';
import { applyEdits, replaceRings, writePolyJson, writeShapes, type PolygonDocument } from '../../format';
import { shapeOf } from '../../geometry/shape';
import { repairPolygon, type Repair } from '../../repair';
import { EXIT, UsageError, type Command } from '../command';
import { isSameFile, loadPolygon, saveFile } from '../files';
import { INPUT_OPTIONS } from '../options';

export const repairCommand: Command = {
  name: 'repair',
  summary: 'Write a valid polygon, and list what had to change.',
  usage: 'FILE (--out OUT | --in-place | --dry-run) [options]',
  options: [
    { name: 'out', value: 'OUT', help: 'where to write; "-" is standard output' },
    { name: 'in-place', help: 'overwrite FILE, which must hold .poly.json' },
    { name: 'dry-run', help: 'only list what would change' },
    ...INPUT_OPTIONS,
  ],
  notes: 'OUT is GeoJSON if it ends in .geojson, WKT if in .wkt, and otherwise .poly.json.',
  run(args, output) {
    const path = args.onlyFile();
    const inPlace = args.has('in-place');
    if (inPlace === args.has('out') && (inPlace || !args.has('dry-run')))
      throw new UsageError('Give either --out OUT or --in-place.');
    const target = args.text('out') ?? path;
    const document = loadPolygon(path, args, output);
    if (args.has('out') && isSameFile(path, target)) {
      throw new UsageError('--out names the input itself. To overwrite it, use --in-place.');
    }
    if (inPlace && (path === '-' || document.format !== 'poly-json')) {
      throw new UsageError('--in-place rewrites only a .poly.json file. Use --out.');
    }
    const repair = repairPolygon(document);
    const content = write(document, repair, inPlace ? '' : extname(target).toLowerCase());
    const report = target === '-' ? output.error : output.out;
    const untouched = inPlace && repair.changes.length === 0;
    const writes = !untouched && !args.has('dry-run');
    if (writes && target === '-') output.out(content.trimEnd());
    else if (writes) saveFile(target, content);
    for (const change of repair.changes) report(change);
    if (repair.changes.length === 0) report('The polygon was valid already; nothing changed.');
    if (writes && target !== '-') report(`Wrote ${target}.`);
    return EXIT.success;
  },
};

function write(document: PolygonDocument, repair: Repair, extension: string): string {
  if (extension === '.geojson') return writeShapes([{ ...shapeOf(repair), name: document.name }], 'geojson');
  if (extension === '.wkt') return writeShapes([shapeOf(repair)], 'wkt');
  if (document.format === 'poly-json') return applyEdits(document.text, replaceRings(document, repair));
  return writePolyJson({ name: document.name, vertices: repair.vertices, holes: repair.holes, yDown: document.yDown });
}
