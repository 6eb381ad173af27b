// The walkthrough's examples. Each step runs by itself, whatever is open, and with no folder too.

import * as path from 'node:path';
import * as vscode from 'vscode';
import type { MethodName } from '../protocol/polygon';
import type { Canvas } from './canvas';
import { openNewFile, readExample, unusedName } from './new-files';
import type { Commands, Sightline } from './sightline';

const BUG_REPORT = `subject = [(0, 0), (10, 0), (10, 8), (5, 5), (0, 8)]
clip = [(6, 3), (14, 3), (14, 11), (6, 11)]
result = Polygon([(6, 3), (10, 8), (10, 3), (6, 5.6)])`;

const run = vscode.commands.executeCommand;

export function tourCommands(sightline: Sightline): Commands<'runExample' | 'newBlameExample'> {
  const { context, canvases } = sightline;
  const folder = (): vscode.Uri =>
    vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(context.globalStorageUri.fsPath);
  const copy = async (name: string): Promise<vscode.Uri> => {
    const { name: stem, ext } = path.posix.parse(name);
    const uri = await unusedName(stem, folder(), ext.slice(1));
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(await readExample(sightline, name)));
    return uri;
  };
  const copyProgram = async (): Promise<string> => path.posix.basename((await copy('blame/graham.ts')).path);

  let cave: Canvas | undefined;
  const inCave = async (command?: `sightline.${string}`, method: MethodName = 'psi'): Promise<void> => {
    cave =
      cave && !cave.closed
        ? await canvases.open(cave.document!.uri)
        : await openNewFile(sightline, 'cave', await readExample(sightline, 'cave.poly.json'), folder());
    cave.source.configure({ method });
    if (command) await run(command);
  };
  const newBlameExample = async (): Promise<unknown> => {
    const text = await readExample(sightline, 'blame/graham.poly.json');
    return openNewFile(sightline, 'graham', text.replace('graham.ts#', `${await copyProgram()}#`), folder());
  };

  const examples: Record<string, () => unknown> = {
    draw: () => run('sightline.draw', BUG_REPORT),
    log: async () => run('sightline.view', await copy('scan.log')),
    async fuzz() {
      const { fuzzExample } = await import('./programs/fuzz');
      await fuzzExample(sightline, async () => ({ call: `${await copyProgram()}#hull`, cwd: folder().fsPath }));
    },
    blame: newBlameExample,
    open: () => inCave(undefined, 'auto'),
    method: () => inCave(),
    steps: () => inCave('sightline.stepThroughQuery'),
    cell: () => inCave('sightline.inspectCell'),
    version: () => inCave('sightline.inspectTreeVersion'),
  };
  return {
    newBlameExample: async () => void (await newBlameExample()),
    async runExample(step: string) {
      if (!Object.hasOwn(examples, step)) throw new Error(`The examples are ${Object.keys(examples).join(', ')}.`);
      await examples[step]();
      await run('setContext', `sightline.ran.${step}`, true);
    },
  };
}
