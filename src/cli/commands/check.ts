// `sightline check`: validates each polygon and compares each query's `expected` with the exact answer.

import { judgeQuery } from '../../check/verdict';
import { counted, describePolygon } from '../../format';
import { findDefects } from '../../repair';
import type { IndexOptions } from '../../visibility/options/types';
import type { Arguments } from '../arguments';
import { EXIT, FileError, UsageError, type Command, type Output } from '../command';
import { displayName, loadPolygon, placesIn } from '../files';
import { indexOf } from '../indexing';
import { INDEX_OPTIONS, INPUT_OPTIONS, indexOptions } from '../options';
import { describeQuery } from '../queries';

export const checkCommand: Command = {
  name: 'check',
  summary: 'Validate polygons, and compare each "expected" with the exact answer.',
  usage: 'FILE… [options]',
  options: [...INPUT_OPTIONS, ...INDEX_OPTIONS],
  notes: 'A viewpoint that the method does not take is listed as skipped, and does not fail the check.',
  run(args, output) {
    if (args.files.length === 0) throw new UsageError('Name at least one FILE.');
    const options = indexOptions(args);
    const statuses = args.files.map((path) => {
      try {
        return checkFile(path, args, options, output) ? EXIT.success : EXIT.failed;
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

function checkFile(path: string, args: Arguments, options: IndexOptions, output: Output): boolean {
  const document = loadPolygon(path, args);
  const { positions, queries } = document;
  const place = placesIn(path, document.text);
  const name = displayName(path);

  const { defects, truncated } = findDefects(document);
  // Rings that touch are allowed, and real data has hundreds.
  for (const { severity, anchor, message } of defects.filter(({ severity }) => severity !== 'info')) {
    output.out(`${place(positions.vertex(anchor))}: ${severity}: ${message}`);
  }
  const errors = defects.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) {
    const atLeast = truncated && errors === defects.length ? 'at least ' : '';
    output.out(`${name}: FAILED: the polygon is not valid, with ${atLeast}${counted(errors, 'error')}`);
    return false;
  }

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
