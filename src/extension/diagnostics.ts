// A polygon's defects in the Problems view, with their quick fixes and a way from each to its place on the canvas.

import * as vscode from 'vscode';
import type { Edit } from '../protocol/editing';
import type { DefectMark, Reading } from '../protocol/polygon';
import { type DocumentSource, rangeOf } from './documents';
import { applyEdit } from './editing';
import type { Sightline } from './sightline';

const { Error: ERROR, Warning, Information } = vscode.DiagnosticSeverity;
const SEVERITIES = { error: ERROR, warning: Warning, info: Information };
const SHOW = 'sightline.showDefect';
const FIX = 'sightline.applyFix';

export function registerDiagnostics(sightline: Sightline): void {
  const { canvases, documents } = sightline;
  const collection = vscode.languages.createDiagnosticCollection('sightline');
  const provider: vscode.CodeActionProvider = {
    provideCodeActions: (document, range) => quickFixes(documents.find(document), range),
  };
  sightline.own(
    collection,
    documents.onDidOpen((source) =>
      source.onDidRead((reading) => {
        // Offsets into an older text would land in the wrong places. The newer text is being read already.
        if (reading.version === source.document.version) collection.set(source.document.uri, diagnose(source, reading));
      }),
    ),
    documents.onDidClose(({ document }) => collection.delete(document.uri)),
    vscode.languages.registerCodeActionsProvider({ pattern: '**/*.poly.json' }, provider, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
  );

  sightline.command(FIX, applyEdit);
  sightline.command(SHOW, async (file: string, index: number) => {
    (await canvases.openBeside(vscode.Uri.parse(file))).notify('showDefect', index);
  });
}

function diagnose({ document }: DocumentSource, { polygon, problems }: Reading): vscode.Diagnostic[] {
  const all = problems.map(({ span, message }) => new vscode.Diagnostic(rangeOf(document, span), message, ERROR));
  polygon?.defects.forEach(({ span, headline, message, severity }, index) => {
    const diagnostic = new vscode.Diagnostic(rangeOf(document, span!), `${headline}. ${message}`, SEVERITIES[severity]);
    // The opener decodes a command's arguments once more than a Uri encodes them.
    const query = encodeURIComponent(JSON.stringify([document.uri.toString(), index]));
    diagnostic.code = { value: 'show', target: vscode.Uri.from({ scheme: 'command', path: SHOW, query }) };
    all.push(diagnostic);
  });
  if (polygon?.moreDefects) {
    const message = `There are more defects than the ${polygon.defects.length} that are listed.`;
    all.push(new vscode.Diagnostic(new vscode.Range(0, 0, 0, 1), message, Information));
  }
  for (const diagnostic of all) diagnostic.source = 'Sightline';
  return all;
}

async function quickFixes(source: DocumentSource | undefined, range: vscode.Range): Promise<vscode.CodeAction[]> {
  const polygon = (await source?.current())?.polygon;
  if (!source || !polygon) return [];
  const actions = new Map<string, vscode.CodeAction>();
  const offer = (title: string, command: string, ...args: unknown[]): void => {
    const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
    action.command = { title, command, arguments: args };
    if (!actions.has(title)) actions.set(title, action);
  };
  const here = polygon.defects.filter(({ span }) => rangeOf(source.document, span!).intersection(range));
  for (const defect of here) {
    for (const [title, edit] of polygon.own ? fixesFor(defect, polygon.defects) : [])
      offer(title, FIX, source, edit, polygon.version);
    if (defect.severity === 'error') offer('Repair the polygon', 'sightline.repair', source.document.uri);
  }
  if (here.length > 0)
    offer('Show on the canvas', SHOW, source.document.uri.toString(), polygon.defects.indexOf(here[0]));
  return [...actions.values()];
}

function fixesFor({ kind, anchor }: DefectMark, all: DefectMark[]): [string, Edit][] {
  const fixes: [string, Edit][] = [];
  if (kind === 'duplicate' || kind === 'spike') {
    const drop = kind === 'spike' ? 'dropSpikes' : 'dropDuplicates';
    fixes.push([`Drop this ${kind}`, { kind: drop, vertex: anchor }]);
    if (all.filter((other) => other.kind === kind).length > 1) fixes.push([`Drop all ${kind}s`, { kind: drop }]);
  }
  return fixes;
}
