// `sightline blame`: names the floating-point test that makes the user's program fail a case.

import * as path from 'node:path';
import { blame } from '../../blame';
import type { Place } from '../../blame/signs';
import { adviceFor, describeSign, headlineOf, testOf } from '../../blame/wording';
import { excerpt } from '../../format';
import { loadCase } from '../cases';
import { type Command, EXIT } from '../command';
import { INTERRUPTED, PROGRAM_OPTIONS, sourceOption, withLaunch } from '../programs';

function linkTo({ file, line, column }: Place): string {
  const near = path.relative('.', file);
  return `${excerpt(near.startsWith('..') ? file : near, 1000)}:${line}:${column}`;
}

export const blameCommand: Command = {
  name: 'blame',
  summary: 'Name the floating-point test that makes your program fail a case.',
  usage: 'CASE --task T (--run COMMAND | --call FILE#NAME) [--json]',
  options: [...PROGRAM_OPTIONS, { name: 'json', help: 'print { verdict, signs }' }],
  notes:
    'The program is in JavaScript, TypeScript or Python. CASE is as for shrink. The exit status is 0 for any verdict.',
  async run(args, output) {
    const source = sourceOption(args);
    const subject = loadCase(args.onlyFile(), args, output);
    const found = await withLaunch(args, (launch) =>
      blame({ ...subject, source, launch }).catch((error) =>
        launch.signal?.aborted ? undefined : Promise.reject(error),
      ),
    );
    if (!found) return INTERRUPTED;
    if (args.has('json')) return (output.out(JSON.stringify(found)), EXIT.success);
    if (found.failure) output.out(found.failure);
    output.out(headlineOf(found));
    for (const sign of found.signs) {
      const test = testOf(sign);
      output.out(`${linkTo(sign)}: ${excerpt(describeSign(sign), 2000)}`);
      if (test) output.out(`${linkTo(test)}: It is tested here: ${excerpt(test.expression, 300)}`);
    }
    if (found.verdict === 'rounding') output.out(adviceFor(found));
    return EXIT.success;
  },
};
