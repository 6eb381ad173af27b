// A log on a canvas. It follows the file, and stays on its last step until the user goes back.

import * as path from 'node:path';
import * as vscode from 'vscode';
import { shapesOfTracks } from '../../debug/tracks';
import type { LogStep } from '../../protocol/debug';
import { toFailure } from '../../protocol/rpc';
import type { Canvas } from '../canvas';

/** The file is polled: watchers miss writes outside the workspace, and on shared folders. */
const POLL_MS = 200;
/** While rules are being checked, the slider's marks are sent this often. */
const MARKS_MS = 250;

export class LogView {
  private step: LogStep | undefined;
  private wanted: number | undefined;
  /** The steps whose shapes the canvas has, by name. */
  private sent = new Map<string, string | undefined>();
  private sending: Promise<void> = Promise.resolve();
  private sendWanted = false;
  private timer: NodeJS.Timeout | undefined;
  private trouble: string | undefined;

  constructor(
    readonly canvas: Canvas,
    private readonly file: string,
  ) {
    canvas.gain({ snapshot: () => shapesOfTracks(this.step?.tracks ?? []) });
    canvas.handle('log.scrub', (index) => {
      this.wanted = index === (this.step?.position?.count ?? 0) - 1 ? undefined : index;
      this.send();
    });
    canvas.handle('log.reveal', (what) => this.reveal(what));
    canvas.subscriptions.push(
      canvas.onDidLoad(() => (this.sent.clear(), this.send())),
      { dispose: () => clearTimeout(this.timer) },
    );
    void this.poll();
  }

  /** Reads and checks all that the file has now. Returns the number of steps that break a rule. */
  async catchUp(): Promise<number> {
    for (let [more, sentAt] = [true, 0]; more && !this.canvas.closed;) {
      const progress = await this.canvas.source.call('log.follow', this.file);
      more = progress.more;
      if (!progress.changed || (more && Date.now() < sentAt + MARKS_MS)) continue;
      sentAt = Date.now();
      this.send();
    }
    await this.sending;
    return this.step?.breaks ?? 0;
  }

  private async poll(): Promise<void> {
    const trouble = await this.catchUp().then(
      () => undefined,
      (error) => (/ENOENT/.test(toFailure(error).message) ? 'The file has been deleted.' : toFailure(error).message),
    );
    if (trouble !== this.trouble) this.send();
    this.trouble = trouble;
    if (!this.canvas.closed) this.timer = setTimeout(() => void this.poll(), POLL_MS);
  }

  /** Requests that arrive during one collapse into one more. */
  private send(): void {
    if (this.sendWanted) return;
    this.sendWanted = true;
    this.sending = this.sending.then(async () => {
      this.sendWanted = false;
      const step = (this.step = await this.canvas.source.call('log.step', this.wanted).catch(() => this.step));
      if (!step) return;
      const tracks = step.tracks.map((track) =>
        this.sent.get(track.name) === track.key ? { ...track, shapes: [] } : track,
      );
      this.sent = new Map(step.tracks.map(({ name, key }) => [name, key]));
      this.canvas.notify('log.step', {
        ...step,
        tracks,
        remarks: this.trouble ? [{ severity: 'warning', text: this.trouble }] : step.remarks,
      });
    });
  }

  private async reveal(what: 'line' | 'source'): Promise<void> {
    const { line = 1, source } = this.step ?? {};
    const uri = what === 'source' && source ? await this.findSource(source.file) : vscode.Uri.file(this.file);
    const at = new vscode.Position(Math.max(0, (what === 'source' && source ? source.line : line) - 1), 0);
    const viewColumn =
      this.canvas.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    // By this command, a log too large for an extension opens too.
    if (uri)
      await vscode.commands.executeCommand('vscode.openWith', uri, 'default', {
        viewColumn,
        selection: new vscode.Range(at, at),
      });
  }

  /** Beside the log, from a workspace folder, or anywhere in one by its name. */
  private async findSource(file: string): Promise<vscode.Uri | undefined> {
    const folders = [
      path.dirname(this.file),
      ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath),
    ];
    for (const uri of folders.map((folder) => vscode.Uri.file(path.resolve(folder, file))))
      if (await vscode.workspace.fs.stat(uri).then(Boolean, () => false)) return uri;
    const found = await vscode.workspace.findFiles(
      `**/${path.basename(file).replace(/[*?[\]{}]/g, '?')}`,
      '**/node_modules/**',
      20,
    );
    if (found.length === 0) throw new Error(`${file} is not in the workspace.`);
    const items = found.map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
    return items.length === 1
      ? items[0].uri
      : (await vscode.window.showQuickPick(items, { placeHolder: 'Several files have that name' }))?.uri;
  }
}
