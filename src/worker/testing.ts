// Lists and runs the tests in a file, and compares a saved query of the open polygon with the exact answer.

import { compareAnswer, type Mismatch, type Patch } from '../judge/visibility/compare';
import { judgeQuery } from '../judge/visibility/verdict';
import { actualOf, choosePolygon, furnishingOf, readDrawing, readPolygon, type SavedCase } from '../format';
import { lineCounter } from '../format/errors';
import { SightlineError } from '../geometry/errors';
import { judgeSaved } from '../judge/saved';
import { flattenRings } from '../geometry/shape';
import type { Mark } from '../scene/scene';
import type { Comparison, QueryTest, Verdict } from '../protocol/testing';
import { describeViewpoint, rounded } from '../protocol/wording';
import { createIndex } from '../library/create-index';
import { textOf } from './reading';
import type { Session, WorkerRpc } from './session';

export function serveTesting(rpc: WorkerRpc, session: Session): void {
  rpc.handle('testing.list', (content) => {
    const text = textOf(content);
    // Most files have no tests, and some are large.
    if (!/expected|"case"/i.test(text)) return [];
    const drawing = readDrawing(text);
    const { queries, positions, case: saved, name } = drawing.own ?? choosePolygon(drawing);
    const place = lineCounter(text);
    const tests = queries.flatMap(({ name, viewpoint, expected }, index): QueryTest[] =>
      expected === undefined
        ? []
        : [{ index, name, about: describeViewpoint(viewpoint), ...place(positions.query(index).start) }],
    );
    return saved
      ? [...tests, { index: 'case' as const, name, about: saved.task, ...place(positions.case!().start) }]
      : tests;
  });
  rpc.handle('testing.case', (content): { saved: SavedCase; verdict: Verdict } => {
    session.progress('judging');
    const saved = readDrawing(textOf(content)).own!.case!;
    try {
      const { ok, findings } = judgeSaved(saved);
      const reason = findings.flatMap(({ severity, message }) => (severity === 'error' ? message : [])).join('\n');
      return { saved, verdict: ok ? { kind: 'right' } : { kind: 'wrong', reason } };
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      return { saved, verdict: { kind: 'error', reason: `The case cannot be judged. ${error.message}` } };
    }
  });
  rpc.handle('testing.run', (content, queries) => {
    session.progress('comparing');
    const file = readPolygon(textOf(content));
    const index = createIndex(file.vertices, { method: 'direct', ...furnishingOf(file) });
    return queries.map((query) => judgeQuery(index, file, file.queries[query]));
  });
  rpc.handle('testing.compare', (query) => compare(session, query));
}

function compare(session: Session, index: number): Comparison | undefined {
  const { file, polygon } = session.loaded;
  const query = file.queries.at(index);
  if (!query) return undefined;
  session.progress('comparing');
  const view = session.exactIndex.explain(query.viewpoint, query.limits);
  let outcome: Comparison | undefined;
  for (const of of ['expected', 'actual'] as const) {
    const ring = of === 'expected' ? query.expected : actualOf(file, query);
    if (ring === undefined) continue;
    const subject = of === 'actual' && typeof query.actual === 'string' ? query.actual : of;
    const mismatch = compareAnswer(view, ring, file.vertices);
    outcome = { version: polygon.version, of, difference: mismatch && picture(subject, mismatch) };
    if (mismatch) break;
  }
  return outcome;
}

function picture(subject: string, { finding, missing, extra, first }: Mismatch): Comparison['difference'] {
  const shapes = (patches: Patch[], what: string): Mark[] =>
    patches.map(({ rings, area }) => ({
      kind: 'region',
      ...flattenRings(rings),
      tooltip: `${what}: area ${rounded(area)}`,
    }));
  return {
    message: `“${subject}” ${finding}`,
    missing: shapes(missing, 'Visible, but missing'),
    extra: shapes(extra, 'Hidden, but included'),
    first: first
      ? [{ kind: 'segments', xy: [...first.from, ...first.to], tooltip: `First difference: ${first.name}` }]
      : [],
  };
}
