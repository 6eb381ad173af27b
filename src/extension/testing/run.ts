// Runs the tests that the Testing view asks for, a file at a time.

import * as vscode from 'vscode';
import { excerpt } from '../../format';
import type { Rerun } from '../../protocol/judging';
import { toFailure } from '../../protocol/rpc';
import type { Verdict } from '../../protocol/testing';
import type { Sightline } from '../sightline';
import type { PolygonSource } from '../source';
import { type Mode, tryCase } from './cases';
import { isCase, itemsOf, queryOf, type TestTree } from './tree';

export interface Tested {
  test: vscode.TestItem;
  wrong: boolean;
  rerun?: Rerun;
}

export async function runTests(
  {
    sightline,
    controller,
    tree,
    engine,
  }: { sightline: Sightline; controller: vscode.TestController; tree: TestTree; engine: PolygonSource },
  request: vscode.TestRunRequest,
  token: vscode.CancellationToken,
  mode: Mode,
): Promise<Tested[]> {
  const run = controller.createTestRun(request);
  const cancelling = token.onCancellationRequested(() => engine.cancel());
  const lists = (list: readonly vscode.TestItem[], test: vscode.TestItem): boolean =>
    list.some((item) => item === test || item === test.parent);
  const tested: Tested[] = [];
  const record = (test: vscode.TestItem, verdict: Verdict | undefined, rerun?: Rerun): void => {
    if (!verdict) return run.skipped(test);
    const name = excerpt(`${test.parent!.label}, ${test.label}`, 200);
    const lines = ('reason' in verdict ? verdict.reason : 'as expected')
      .split(/\r?\n/)
      .map((line) => excerpt(line, 1000));
    run.appendOutput(`${name}: ${lines.join('\r\n')}\r\n`);
    tested.push({ test, wrong: verdict.kind === 'wrong', rerun });
    if (!('reason' in verdict)) run.passed(test);
    else run[verdict.kind === 'wrong' ? 'failed' : 'errored'](test, messageFor(test, verdict.reason));
  };
  try {
    if (!request.include) await tree.discover();
    for (const file of new Set(request.include?.map((item) => item.parent ?? item) ?? itemsOf(controller.items))) {
      if (token.isCancellationRequested) break;
      if (request.exclude?.includes(file)) continue;
      const content = await tree.read(file.uri!);
      const tests = itemsOf(file.children).filter(
        (test) =>
          (!request.include || lists(request.include, test)) &&
          !lists(request.exclude ?? [], test) &&
          (mode !== 'debug' || isCase(test)),
      );
      try {
        if (file.error) throw new Error(String(file.error));
        if (content === undefined) continue;
        for (const test of tests) run.started(test);
        const queries = tests.filter((test) => !isCase(test));
        const verdicts =
          queries.length > 0
            ? await engine.call(
                'testing.run',
                content,
                queries.map((test) => queryOf(test)!),
              )
            : [];
        verdicts.forEach((verdict, i) => record(queries[i], verdict));
        for (const test of tests.filter(isCase)) {
          const { verdict, rerun } = await tryCase({ sightline, engine, run }, file.uri!, content, mode);
          record(test, verdict, rerun);
        }
      } catch (error) {
        const { code, message } = toFailure(error);
        if (code === 'cancelled') break;
        for (const test of tests.length > 0 ? tests : [file]) run.errored(test, messageFor(test, message));
      }
    }
  } finally {
    cancelling.dispose();
    run.end();
  }
  return tested;
}

function messageFor({ uri, range }: vscode.TestItem, text: string): vscode.TestMessage {
  const message = new vscode.TestMessage(text);
  if (range) message.location = new vscode.Location(uri!, range);
  return message;
}
