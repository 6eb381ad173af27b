// A saved case as a test: its program is run again if it names one, and otherwise its saved output is judged.

import type * as vscode from 'vscode';
import type { Rerun } from '../../protocol/judging';
import type { Verdict } from '../../protocol/testing';
import { rerunOf, runCase, targetOf } from '../programs/cases';
import { debugCase } from '../programs/debugging';
import { launcherOf } from '../programs/launcher';
import type { Sightline } from '../sightline';
import type { PolygonSource } from '../source';

export type Mode = 'run' | 'saved' | 'debug';

export interface CaseResult {
  /** Missing after debugging, which judges nothing. */
  verdict?: Verdict;
  rerun?: Rerun;
}

export async function tryCase(
  { sightline, engine, run }: { sightline: Sightline; engine: PolygonSource; run: vscode.TestRun },
  file: vscode.Uri,
  content: string | Uint8Array,
  mode: Mode,
): Promise<CaseResult> {
  const launcher = launcherOf(sightline);
  const { saved, verdict } = await engine.call('testing.case', content);
  if (verdict.kind === 'error') return { verdict };
  if (mode === 'debug') {
    const target = await targetOf(sightline, launcher, saved, file);
    if (target) await debugCase(target, saved.input, launcher, { testRun: run });
    return {};
  }
  const target = mode === 'run' ? await launcher.stored(saved, file) : undefined;
  if (!target) {
    const why = mode === 'saved' ? '' : ', since the case names no program';
    const note = `The saved output was judged${why}.`;
    run.appendOutput(`${note}\r\n`);
    return { verdict: 'reason' in verdict ? { ...verdict, reason: `${verdict.reason}\n${note}` } : verdict };
  }
  const trial = await runCase(saved, target, launcher, run.token);
  const { failure } = trial;
  const reason =
    failure &&
    [...(failure.errors ?? [failure]).map(({ message }) => message), failure.stderr].filter(Boolean).join('\n');
  return { verdict: reason ? { kind: 'wrong', reason } : { kind: 'right' }, rerun: rerunOf(trial) };
}
