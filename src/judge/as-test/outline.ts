// What a copied test checks, in no language yet. Such a test stands alone, so it cannot call the judge. It holds an
// answer against the right area, and against points that must be covered once or not at all: those where the saved
// output went wrong. Any right answer passes it, however it is arranged.

import { type CaseSource, excerpt, type SavedCase } from '../../format';
import type { Point } from '../../geometry/types';
import { placeIn } from '../difference';
import { judgeSaved } from '../saved';
import { exactArea, perimeterOf } from '../slack';
import type { Expectation, OutputForm } from '../task';

const MAX_PROBES = 8;

export interface TestOutline extends Omit<Expectation, 'region'> {
  task: string;
  /** One line of plain characters, on what went wrong. */
  story: string;
  input: Record<string, unknown>;
  form: OutputForm['name'];
  source: CaseSource;
  region?: { area: number; areaSlack: number; length: number; slack: number; probes: { at: Point; times: number }[] };
}

export function outlineTest(saved: SavedCase): TestOutline {
  const { task, input, findings, ok } = judgeSaved(saved);
  const { region, ...rest } = task.expect(input, saved.tolerance);
  const story = excerpt(ok ? 'The saved output was right.' : findings[0].message, 300).replace(/[\\\s]+$/, '');
  const outline = {
    ...rest,
    task: task.name,
    story,
    input: { ...saved.input, ...(input as object) },
    form: task.output.name,
    source: saved,
  };
  if (!region) return outline;
  const { rings, slack } = region;
  const [area, length] = [exactArea(rings), perimeterOf(rings)];
  const probes = findings.flatMap(({ probe }) => probe ?? []).slice(0, MAX_PROBES);
  if (probes.length === 0 && area > 100 * slack * length) probes.push({ at: placeIn(rings), times: 1 });
  const areaSlack = Number((4 * slack * Math.max(length, slack) + 1e-12 * area).toPrecision(2));
  return { ...outline, region: { area, areaSlack, length, slack: Number(slack.toPrecision(2)), probes } };
}

/** Joins the blocks that apply. */
export const blocks = (between: string, ...parts: (string | boolean | undefined)[]): string =>
  parts.filter(Boolean).join(between);
