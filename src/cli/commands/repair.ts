// `sightline repair`: writes a valid polygon and lists what changed.

import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { applyEdits, replaceRings, writeGeoJson, writePolyJson, writeWkt, type PolygonDocument } from '../../format';
import { repairPolygon, type Repair } from '../../repair';
import { EXIT, UsageError, type Command } from '../command';
import { loadPolygon, saveFile } from '../files';
import { INPUT_OPTIONS } from '../options';

export const repairCommand: Command = {
  name: 'repair',
  summary: 'Write a valid polygon, and list what had to change.',
  usage: 'FILE (--out OUT | --in-place) [options]',
  options: [
    { name: 'out', value: 'OUT', help: 'where to write; "-" is standard output' },
    { name: 'in-place', help: 'overwrite FILE, which must hold .poly.json' },
    ...INPUT_OPTIONS,
  ],
  notes: 'OUT is GeoJSON if it ends in .geojson, WKT if in .wkt, and otherwise .poly.json.',
  run(args, output) {
    const path = args.onlyFile();
    const inPlace = args.has('in-place');
    if (inPlace === args.has('out')) throw new UsageError('Give either --out OUT or --in-place.');
    const target = args.text('out') ?? path;
    const document = loadPolygon(path, args);
    if (!inPlace && isSameFile(path, target)) {
      throw new UsageError('--out names the input itself. To overwrite it, use --in-place.');
    }
    if (inPlace && (path === '-' || document.format !== 'poly-json')) {
      throw new UsageError('--in-place rewrites only a .poly.json file. Use --out.');
    }
    const repair = repairPolygon(document);
    const content = write(document, repair, inPlace ? '' : extname(target).toLowerCase());
    const report = target === '-' ? output.error : output.out;
    const untouched = inPlace && repair.changes.length === 0;
    if (target === '-') output.out(content.trimEnd());
    else if (!untouched) saveFile(target, content);
    for (const change of repair.changes) report(change);
    if (repair.changes.length === 0) report('The polygon was valid already; nothing changed.');
    if (target !== '-' && !untouched) report(`Wrote ${target}.`);
    return EXIT.success;
  },
};

/** Links and other spellings of a path included. */
function isSameFile(first: string, second: string): boolean {
  if (second === '-') return false;
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

function write(document: PolygonDocument, repair: Repair, extension: string): string {
  if (extension === '.geojson') return writeGeoJson(repair, document.name);
  if (extension === '.wkt') return `${writeWkt(repair)}\n`;
  if (document.format === 'poly-json') return applyEdits(document.text, replaceRings(document, repair));
  return writePolyJson({ name: document.name, vertices: repair.vertices, holes: repair.holes });
}
