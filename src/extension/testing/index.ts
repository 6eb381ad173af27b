// Saved cases, and queries with an `expected`, as tests in the Testing view, and the commands that show and record them.

import * as vscode from 'vscode';
import type { Canvas } from '../canvas';
import { applyEdit, documentOf } from '../editing';
import { showFailure } from '../messages';
import type { Sightline } from '../sightline';
import { PolygonSource } from '../source';
import type { Mode } from './cases';
import { CASE_TAG, isCase, itemsOf, queryOf, TestTree } from './tree';

export function registerTesting(sightline: Sightline): void {
  const { canvases } = sightline;
  const controller = vscode.tests.createTestController('sightline', 'Sightline');
  const engine = new PolygonSource(sightline.context, 'Polygon tests');
  const tree = new TestTree(controller, engine);
  sightline.own(tree, controller, engine);

  const show = async (test: vscode.TestItem, preserveFocus = false): Promise<Canvas> => {
    const canvas = await canvases.open(test.uri!, { preserveFocus });
    const query = queryOf(test);
    if (query !== undefined) canvas.notify('selectQuery', query);
    return canvas;
  };
  // The workspace is searched when its tests are first wanted, not at every activation.
  controller.resolveHandler = controller.refreshHandler = () => tree.discover();
  const running =
    (mode: Mode) =>
    async (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> => {
      const { runTests } = await import('./run');
      const tested = await runTests({ sightline, controller, tree, engine }, request, token, mode);
      const failed = tested.find(({ wrong }) => wrong);
      if (failed && !token.isCancellationRequested) await show(failed.test, true).catch(showFailure);
      for (const { test, rerun } of tested)
        for (const canvas of isCase(test) ? canvases.showing(test.uri!) : []) canvas.notify('judge.show', { rerun });
    };
  controller.createRunProfile('Compare', vscode.TestRunProfileKind.Run, running('run'), true);
  controller.createRunProfile('Judge Saved Outputs', vscode.TestRunProfileKind.Run, running('saved'), false, CASE_TAG);
  controller.createRunProfile('Debug Case', vscode.TestRunProfileKind.Debug, running('debug'), true, CASE_TAG);

  sightline.command('sightline.showTest', (test: vscode.TestItem) => show(test).then(() => undefined));
  sightline.command('sightline.recordExpected', async (test?: vscode.TestItem) => {
    if (test?.uri && test.children) {
      // The item may be older than the text.
      await tree.read(test.uri);
      const source = documentOf(await show(test));
      const tests = (test.parent ? [test] : itemsOf(test.children)).filter((one) => !isCase(one));
      if (tests.length === 0) throw new Error('A case needs no expected answer: its task judges it.');
      await applyEdit(
        source,
        { kind: 'recordExpected', queries: tests.map((one) => queryOf(one)!) },
        source.document.version,
      );
      return;
    }
    const canvas = canvases.require();
    const { viewpoint, limits, savedQuery, version } = await canvas.call('state');
    if (!viewpoint || version === undefined) throw new Error('Choose a saved query, or click in the polygon, first.');
    await applyEdit(
      documentOf(canvas),
      savedQuery === undefined
        ? { kind: 'saveTest', viewpoint, limits }
        : { kind: 'recordExpected', queries: [savedQuery] },
      version,
    );
  });
}
