// Draws text that is no file of its own: a selection in an editor, the terminal or the debug console, or the clipboard.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { excerpt } from '../format/errors';
import { plain } from './messages';
import type { Sightline } from './sightline';
import { PolygonSource } from './source';

interface Snippet {
  /** Where it is from. */
  name: string;
  text: string;
}

export function registerDrawing(sightline: Sightline): void {
  const drawOneOf = async (...selections: (Snippet | undefined)[]): Promise<void> => {
    const items = selections.flatMap((one) =>
      one ? { label: plain(one.name), detail: plain(excerpt(one.text.trim(), 100)), one } : [],
    );
    const placeHolder = 'Text is selected in several places. Which is to be drawn?';
    const chosen =
      items.length > 1
        ? (await vscode.window.showQuickPick(items, { placeHolder }))?.one
        : (items[0]?.one ?? (await inClipboard()));
    if (chosen) await draw(sightline, chosen);
  };
  sightline.command('sightline.draw', async (given?: unknown) => {
    if (typeof given === 'string') return draw(sightline, { name: 'Text', text: given });
    // The key binding says when the debug console has the focus.
    const consoleFirst = (given as { from?: string } | undefined)?.from === 'console';
    return drawOneOf((consoleFirst ? undefined : inEditor()) ?? (await inConsole()));
  });
  // The same command, as the palette and the terminal's menu offer it while the terminal has a selection. Asking for
  // that selection when there is none would show a warning.
  sightline.command('sightline.drawFromTerminal', async (fromMenu?: unknown) =>
    drawOneOf(await inTerminal(), fromMenu ? undefined : inEditor()),
  );
  sightline.command('sightline.drawClipboard', () => drawOneOf());
}

async function draw({ context, canvases }: Sightline, { name, text }: Snippet): Promise<void> {
  const source = new PolygonSource(context, name);
  const {
    sheet,
    problems: [problem],
  } = await source.load(text);
  if (sheet) return void canvases.show(source);
  source.dispose();
  throw new Error(`${name} cannot be drawn. ${problem?.line ? `Line ${problem.line}: ` : ''}${problem?.message}`);
}

function inEditor(): Snippet | undefined {
  const editor = vscode.window.activeTextEditor;
  const selections =
    editor?.selections.filter(({ isEmpty }) => !isEmpty).sort((a, b) => a.start.compareTo(b.start)) ?? [];
  if (!editor || selections.length === 0) return undefined;
  const { document } = editor;
  const { line } = selections[0].start;
  const text = selections.map((selection) => document.getText(selection)).join('\n');
  // With the lines before it left blank, a message gives the file's own line number.
  return /\S/.test(text)
    ? { name: `${path.posix.basename(document.uri.path)}:${line + 1}`, text: '\n'.repeat(line) + text }
    : undefined;
}

async function inClipboard(): Promise<Snippet> {
  const text = await vscode.env.clipboard.readText();
  if (!/\S/.test(text))
    throw new Error('Select or copy some geometry first: code, printed values, WKT, GeoJSON or a table.');
  return { name: 'Clipboard', text };
}

const inTerminal = (): Promise<Snippet | undefined> => copiedBy('workbench.action.terminal.copySelection', 'Terminal');

async function inConsole(): Promise<Snippet | undefined> {
  return (await vscode.commands.getCommands()).includes('debug.replCopy')
    ? copiedBy('debug.replCopy', 'Debug Console')
    : undefined;
}

/** An extension can reach these selections only by way of the clipboard, whose text is then put back. */
async function copiedBy(command: string, name: string): Promise<Snippet | undefined> {
  const { clipboard } = vscode.env;
  const before = await clipboard.readText();
  await vscode.commands.executeCommand(command);
  const text = await clipboard.readText();
  if (text === before) return undefined;
  await clipboard.writeText(before);
  return /\S/.test(text) ? { name, text } : undefined;
}
