// Runs the tests that the Testing view asks for, a file at a time.

import * as vscode from 'vscode';
import { excerpt } from '../../format';
import { toFailure } from '../../protocol/rpc';
import type { PolygonSource } from '../source';
import { itemsOf, queryOf, type TestTree } from './tree';

/** Returns the tests whose `expected` is wrong. */
export async function runTests(
  { controller, tree, engine }: { controller: vscode.TestController; tree: TestTree; engine: PolygonSource },
  request: vscode.TestRunRequest,
  token: vscode.CancellationToken,
): Promise<vscode.TestItem[]> {
  const run = controller.createTestRun(request);
  const cancelling = token.onCancellationRequested(() => engine.cancel());
  const lists = (list: readonly vscode.TestItem[], test: vscode.TestItem): boolean =>
    list.some((item) => item === test || item === test.parent);
  const wrong: vscode.TestItem[] = [];
  try {
    if (!request.include) await tree.discover();
    for (const file of new Set(request.include?.map((item) => item.parent ?? item) ?? itemsOf(controller.items))) {
      if (token.isCancellationRequested) break;
      if (request.exclude?.includes(file)) continue;
      const content = await tree.read(file.uri!);
      const tests = itemsOf(file.children).filter(
        (test) => (!request.include || lists(request.include, test)) && !lists(request.exclude ?? [], test),
      );
      try {
        if (file.error) throw new Error(String(file.error));
        if (content === undefined) continue;
        for (const test of tests) run.started(test);
        const verdicts = await engine.call(
          'testing.run',
          content,
          tests.map((test) => queryOf(test)!),
        );
        verdicts.forEach((verdict, i) => {
          const name = excerpt(`${file.label}, ${tests[i].label}`, 200);
          run.appendOutput(`${name}: ${'reason' in verdict ? verdict.reason : 'as expected'}\r\n`);
          if (!('reason' in verdict)) return run.passed(tests[i]);
          if (verdict.kind !== 'wrong') return run.errored(tests[i], messageFor(tests[i], verdict.reason));
          run.failed(tests[i], messageFor(tests[i], verdict.reason));
          wrong.push(tests[i]);
        });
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
  return wrong;
}

function messageFor({ uri, range }: vscode.TestItem, text: string): vscode.TestMessage {
  const message = new vscode.TestMessage(text);
  if (range) message.location = new vscode.Location(uri!, range);
  return message;
}
