// The outcome of a run in words, and a failure as a file that opens on the difference.

import { counted, sizeOf, toPoints, writePolyJson } from '../format';
import type { Shape } from '../geometry/shape';
import { areaSign } from '../geometry/rings';
import { capitalised } from '../repair/wording';
import { placeOf } from './visibility/case';
import type { HuntOptions, Outcome } from './hunt';
import { exactView, type Failure } from './trial';

const THEIRS = 'your answer';

/** Sentences, the headline first. */
export function describeOutcome({ passed, failure, foundAt, erratic, cancelled }: Outcome, seed: number): string[] {
  if (!failure) return [`${cancelled ? 'Cancelled after ' : ''}${counted(passed, 'case')} passed, with seed ${seed}.`];
  const { kind, input, message } = failure;
  const size = sizeOf(input);
  const shrunk = size < foundAt! ? `shrunk from ${foundAt} to ${size} vertices` : `on ${size} vertices`;
  const neverAnswered = passed === 0 && kind !== 'wrong answer';
  const lines = [
    `${capitalised(kind)} in case ${passed + 1} of seed ${seed}, ${shrunk}.`,
    message,
    cancelled && 'Shrinking was cancelled.',
    erratic && 'The case did not fail like this when sent again. Look for state kept between cases, or extra output.',
    neverAnswered && 'It must answer each line with one line, and flush its output.',
    !neverAnswered && placeOf(input) === 'boundary' && 'The viewpoint is on the boundary.',
    !erratic && areaSign(input.vertices) < 0 && 'The polygon runs clockwise.',
  ];
  return lines.filter((line) => typeof line === 'string');
}

export function failureFile({ kind, input, message, theirs, stderr }: Failure, options: HuntOptions): string {
  const { vertices, holes, point } = input;
  const { seed, families, transforms, boundary, size, tolerance } = options;
  const overlays: Shape[] = theirs ? [{ name: THEIRS, kind: 'polygon', points: theirs }] : [];
  const query = {
    name: kind,
    viewpoint: { point },
    actual: theirs && THEIRS,
    expected: toPoints(exactView(input).points),
  };
  return writePolyJson(
    { name: `${capitalised(kind)}, found with seed ${seed}`, vertices, holes, queries: [query], overlays },
    { failure: message, stderr: stderr || undefined, fuzz: { seed, families, transforms, boundary, size, tolerance } },
  );
}
