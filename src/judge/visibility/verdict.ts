// Judges a file's saved query by its `expected`, the same way for the command line and for the editor's tests.

import type { Polygon, SavedQuery } from '../../format';
import { SightlineError } from '../../geometry/errors';
import type { VisibilityIndex } from '../../visibility/options/types';
import { compareAnswer } from './compare';

export type Verdict = { kind: 'right' | 'unchecked' } | { kind: 'wrong' | 'error' | 'skipped'; reason: string };

export function judgeQuery(
  index: VisibilityIndex,
  { vertices }: Polygon,
  { viewpoint, limits, expected }: SavedQuery,
): Verdict {
  try {
    const view = index.explain(viewpoint, limits);
    if (expected === undefined) return { kind: 'unchecked' };
    const mismatch = compareAnswer(view, expected, vertices);
    return mismatch ? { kind: 'wrong', reason: `"expected" ${mismatch.finding}` } : { kind: 'right' };
  } catch (error) {
    if (!(error instanceof SightlineError)) throw error;
    return { kind: error.code === 'unsupported-query' ? 'skipped' : 'error', reason: error.message };
  }
}
