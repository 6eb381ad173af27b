// `sightline check`: validates every polygon of each file, and compares each query's `expected` with the exact answer.

import { statSync } from 'node:fs';
import { bytesAt, bytesIn, isLog } from '../../debug/log/steps';
import { judgeQuery } from '../../judge/visibility/verdict';
import {
  counted,
  describePolygon,
  describeShapes,
  type Drawing,
  excerpt,
  notesOnUse,
  type PolygonDocument,
  type Part,
  polygonsIn,
  sizeOf,
} from '../../format';
import { SightlineError } from '../../geometry/errors';
import { judgeSaved } from '../../judge/saved';
import { type Defect, isQueryable, partName, review } from '../../repair';
import type { IndexOptions } from '../../visibility/options/types';
import type { Arguments } from '../arguments';
import { EXIT, FileError, UsageError, type Command, type Output } from '../command';
import { displayName, loadDrawing, naming, placesIn, polygonOfFile, roomOfFile, readBytes, tellNotes } from '../files';
import { indexOf } from '../indexing';
import { INDEX_OPTIONS, INPUT_OPTIONS, indexOptions } from '../options';
import { describeQuery } from '../queries';
import { checkLog } from './check-log';

export const checkCommand: Command = {
  name: 'check',
  summary: 'Validate every polygon, judge each "expected" and saved case, and check the rules of a log.',
  usage: 'FILE… [options]',
  options: [...INPUT_OPTIONS, ...INDEX_OPTIONS],
  notes: 'A viewpoint that the method does not take is listed as skipped, and does not fail the check.',
  run(args, output) {
    if (args.files.length === 0) throw new UsageError('Name at least one FILE.');
    const options = indexOptions(args);
    const statuses = args.files.map((path) => {
      try {
        // A pipe can be read only once.
        const piped =
          path === '-' || !naming(path, () => statSync(path).isFile())
            ? naming(path, () => readBytes(path))
            : undefined;
        const bytes = piped ? bytesIn(piped) : bytesAt(path);
        if (naming(path, () => isLog(path, bytes))) return checkLog(path, bytes, output);
        return checkFile(path, loadDrawing(path, piped), args, options, output) ? EXIT.success : EXIT.failed;
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        output.error(error.message);
        return EXIT.unusable;
      }
    });
    if (statuses.length > 1) {
      const counts = ['ok', 'failed', 'unusable'].flatMap((word, status) => {
        const count = statuses.filter((other) => other === status).length;
        return count > 0 ? `${count} ${word}` : [];
      });
      output.out(`${counted(statuses.length, 'file')}: ${counts.join(', ')}.`);
    }
    return Math.max(...new Set(statuses));
  },
};

function checkFile(path: string, drawing: Drawing, args: Arguments, options: IndexOptions, output: Output): boolean {
  const caseIsRight = !drawing.own?.case || checkCase(path, drawing.own, output);
  if (drawing.own?.case && !drawing.hasOwnPolygon && drawing.own.overlays.length === 0) return caseIsRight;
  return checkShapes(path, drawing, args, options, output) && caseIsRight;
}

function checkCase(path: string, file: PolygonDocument, output: Output): boolean {
  const [name, place] = [displayName(path), placesIn(path, file.text)(file.positions.case!())];
  try {
    const { task, ok, findings } = judgeSaved(file.case!);
    for (const { severity, message } of findings) output.out(`${place}: ${severity}: ${excerpt(message, 1000)}`);
    output.out(`${name}: ${ok ? 'ok: the output is right for' : 'FAILED: the case fails'} ${task.name}`);
    return ok;
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    throw new FileError(`${place}: The case cannot be judged. ${error.message}`);
  }
}

function checkShapes(path: string, drawing: Drawing, args: Arguments, options: IndexOptions, output: Output): boolean {
  const room = drawing.found.some(({ solid }) => solid) && roomOfFile(drawing, args);
  const all = room ? [room] : polygonsIn(drawing);
  const parts = args.has('polygon') ? [polygonOfFile(path, drawing, args)] : all;
  const place = placesIn(path, drawing.text);
  const name = displayName(path);
  tellNotes(
    path,
    [...drawing.notes, ...drawing.guesses, ...(room ? [room.note!] : notesOnUse(drawing, all))],
    output.out,
  );
  for (const { range, message } of drawing.warnings) output.out(`${place(range)}: warning: ${message}`);
  if (parts.length === 0) {
    const shapes = describeShapes(drawing.found.map(({ shape }) => shape));
    // Geometry that is empty by its own word is valid. Shapes that enclose nothing leave nothing to check.
    if (shapes && !drawing.own) polygonOfFile(path, drawing, args);
    output.out(`${name}: ok: no polygon to check${shapes ? `, only ${shapes}` : ': the geometry is empty'}`);
    return true;
  }

  const { diagnoses, overlaps, moreOverlaps } = review(parts);
  const tell = (part: number, { severity, anchor, message }: Defect, label = ''): void =>
    output.out(`${place(parts[part].positions.vertex(anchor))}: ${severity}: ${label}${message}`);
  diagnoses.forEach(({ defects }, part) => {
    const label = parts.length > 1 ? `${partName(parts, part)}: ` : '';
    // Rings that touch are allowed, and real data has hundreds.
    for (const defect of defects) if (defect.severity !== 'info') tell(part, defect, label);
  });
  for (const overlap of overlaps) tell(overlap.part, overlap);
  if (moreOverlaps) output.out(`${name}: warning: There are too many overlaps to list them all.`);

  const countErrors = (defects: Defect[]): number => defects.filter(({ severity }) => severity === 'error').length;
  const errors = countErrors([...diagnoses.flatMap(({ defects }) => defects), ...overlaps]);
  if (errors > 0) {
    const cut = diagnoses.some(({ defects, truncated }) => truncated && countErrors(defects) === defects.length);
    const invalid = diagnoses.filter((diagnosis) => !isQueryable(diagnosis)).length;
    const what =
      parts.length === 1
        ? 'the polygon is not valid'
        : invalid === 0
          ? 'parts of a multipolygon overlap'
          : `${invalid} of ${counted(parts.length, 'polygon')} ${invalid === 1 ? 'is' : 'are'} not valid`;
    output.out(`${name}: FAILED: ${what}, with ${cut ? 'at least ' : ''}${counted(errors, 'error')}`);
    return false;
  }
  if (parts.length === 1) return checkQueries(path, parts[0], options, output);
  const vertices = parts.reduce((sum, part) => sum + sizeOf(part), 0);
  const warned =
    overlaps.length > 0 ? `, ${moreOverlaps ? 'at least ' : ''}${counted(overlaps.length, 'warning')} of overlaps` : '';
  output.out(`${name}: ok: ${counted(parts.length, 'polygon')}, ${counted(vertices, 'vertex', 'vertices')}${warned}`);
  return true;
}

function checkQueries(path: string, document: Part, options: IndexOptions, output: Output): boolean {
  const { positions, queries } = document;
  const place = placesIn(path, document.text);
  const name = displayName(path);
  const index = indexOf(path, document, options);
  const counts = { right: 0, error: 0, skipped: 0, unchecked: 0 };
  queries.forEach((query, i) => {
    const verdict = judgeQuery(index, document, query);
    const kind = verdict.kind === 'wrong' ? 'error' : verdict.kind;
    counts[kind]++;
    if ('reason' in verdict)
      output.out(`${place(positions.query(i))}: ${kind}: ${describeQuery(query, i)}: ${verdict.reason}`);
  });
  const summary = [
    describePolygon({ ...document, name: undefined }),
    counts.error > 0 && `${counted(counts.error, 'query', 'queries')} wrong`,
    counts.right > 0 && `${counted(counts.right, 'answer')} as expected`,
    counts.skipped > 0 && `${counted(counts.skipped, 'query', 'queries')} skipped`,
    counts.unchecked > 0 && `${counted(counts.unchecked, 'query', 'queries')} without "expected"`,
  ];
  output.out(`${name}: ${counts.error > 0 ? 'FAILED' : 'ok'}: ${summary.filter(Boolean).join(', ')}`);
  return counts.error === 0;
}
