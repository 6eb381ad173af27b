// Every open canvas, and which one commands act on. It is also the custom editors: one that edits .poly.json, and one that
// shows any format.

import * as vscode from 'vscode';
import { writePolyJson } from '../format/writers/poly-json';
import { Canvas } from './canvas';
import type { Documents } from './documents';
import { plain, showFailure } from './messages';
import { isPolygonFile, PolygonSource } from './source';
import { FileSource } from './viewer';

export const EDITOR = 'sightline.polygon';
export const VIEWER = 'sightline.viewer';
/** VS Code gives an extension no document for a longer text, and a custom text editor then fails to open. */
const MAX_DOCUMENT_BYTES = 50 * 2 ** 20;
const PANEL = 'sightline.canvas';
const KEEP_ALIVE = { retainContextWhenHidden: true };

export function textOfSnapshot({ snapshot }: Canvas): string {
  const overlays = snapshot!();
  if (overlays.length === 0) throw new Error('There is no whole shape at this step.');
  return writePolyJson({ overlays });
}

export class Canvases implements vscode.CustomTextEditorProvider, vscode.Disposable {
  private readonly opened = new vscode.EventEmitter<Canvas>();
  private readonly activated = new vscode.EventEmitter<Canvas | undefined>();
  /** Fires before the page has loaded: the moment to add handlers. */
  readonly onDidOpen = this.opened.event;
  readonly onDidChangeActive = this.activated.event;
  /** The most recently focused first. */
  all: readonly Canvas[] = [];
  /** The workbench hears late that a webview has taken the focus: later than a click there can run a command. */
  private calledFromCanvas = false;
  private readonly focus = vscode.window.onDidChangeActiveTextEditor(() => (this.calledFromCanvas = false));
  private readonly registration = vscode.window.registerCustomEditorProvider(EDITOR, this, {
    webviewOptions: KEEP_ALIVE,
    supportsMultipleEditorsPerDocument: true,
  });

  private readonly viewer = vscode.window.registerCustomEditorProvider(
    VIEWER,
    {
      openCustomDocument: (uri) => new FileSource(this.context, uri),
      resolveCustomEditor: (source, panel) => {
        this.add(panel, source);
        void source.refresh();
      },
    } satisfies vscode.CustomReadonlyEditorProvider<FileSource>,
    { webviewOptions: KEEP_ALIVE },
  );
  private readonly tabs = vscode.window.tabGroups.onDidChangeTabs(({ opened }) =>
    opened.forEach((tab) => void this.divertIfLarge(tab).catch(showFailure)),
  );

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly documents: Documents,
  ) {
    for (const tab of vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs)) void this.divertIfLarge(tab);
  }

  /** The canvas that was focused last. It stays active while the focus is in a side bar or a text editor. */
  get active(): Canvas | undefined {
    return this.all[0];
  }

  /** The polygon file that has the focus as text, if one has. */
  get textInFront(): vscode.TextDocument | undefined {
    const document = vscode.window.activeTextEditor?.document;
    return document && isPolygonFile(document.uri) && !this.calledFromCanvas ? document : undefined;
  }

  /** The canvas that a command means: that of the text in front, else the active one. */
  require(): Canvas {
    const canvas = this.textInFront ? this.showing(this.textInFront.uri)[0] : this.active;
    if (!canvas) throw new Error('Open a .poly.json file on the Sightline canvas first.');
    return canvas;
  }

  /** The same, for a command about a canvas's shapes. Those of a timeline's step open on a canvas of their own, and stay as they are. */
  async requireShapes(): Promise<Canvas> {
    const canvas = this.require();
    if (!canvas.snapshot) return canvas;
    const source = new PolygonSource(this.context, `${canvas.source.name}, kept`);
    await source.load(textOfSnapshot(canvas));
    return this.show(source, canvas.panel.viewColumn);
  }

  showing(uri: vscode.Uri): Canvas[] {
    return this.all.filter((canvas) => canvas.document?.uri.toString() === uri.toString());
  }

  /** Shows a file on a canvas, and waits until it has been read. */
  async open(uri: vscode.Uri, options: vscode.TextDocumentShowOptions = {}): Promise<Canvas> {
    const viewColumn = options.viewColumn ?? this.showing(uri)[0]?.panel.viewColumn;
    await vscode.commands.executeCommand('vscode.openWith', uri, EDITOR, { ...options, viewColumn });
    const [canvas] = this.showing(uri);
    if (!canvas?.document)
      throw new Error(`${vscode.workspace.asRelativePath(uri)} could not be opened on the canvas.`);
    await this.documents.open(canvas.document).current();
    return canvas;
  }

  /** The same, beside the text unless a canvas already shows the file. */
  openBeside(uri: vscode.Uri): Promise<Canvas> {
    return this.open(uri, this.showing(uri).length === 0 ? { viewColumn: vscode.ViewColumn.Beside } : {});
  }

  /** A canvas with no document. `canvas.source.load(text)` gives it a polygon to query. */
  create(title: string): Canvas {
    // Beside an empty editor area would be in it, where a debugger is about to open its source.
    const viewColumn = vscode.window.tabGroups.all.length === 1 ? vscode.ViewColumn.Two : vscode.ViewColumn.Beside;
    return this.show(new PolygonSource(this.context, title), viewColumn);
  }

  /** The same for a source that exists, which then ends with the canvas. It joins another canvas that is in view. */
  show(source: PolygonSource, viewColumn = this.columnBeside): Canvas {
    const panel = vscode.window.createWebviewPanel(PANEL, source.name, { viewColumn, preserveFocus: true }, KEEP_ALIVE);
    panel.iconPath = vscode.Uri.joinPath(this.context.extensionUri, 'media', 'icon.png');
    const canvas = this.add(panel, source);
    canvas.subscriptions.push(source);
    return canvas;
  }

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    this.add(panel, this.documents.open(document));
  }

  dispose(): void {
    vscode.Disposable.from(
      this.registration,
      this.viewer,
      this.tabs,
      this.focus,
      this.opened,
      this.activated,
    ).dispose();
  }

  private get columnBeside(): vscode.ViewColumn {
    const { tabGroups } = vscode.window;
    if (!tabGroups.activeTabGroup.activeTab) return vscode.ViewColumn.Active;
    return this.all.find(({ panel }) => panel.visible)?.panel.viewColumn ?? vscode.ViewColumn.Beside;
  }

  private async divertIfLarge(tab: vscode.Tab): Promise<void> {
    const { input, group } = tab;
    if (!(input instanceof vscode.TabInputCustom) || input.viewType !== EDITOR) return;
    const size = await vscode.workspace.fs.stat(input.uri).then(
      ({ size }) => size,
      () => 0,
    );
    if (size <= MAX_DOCUMENT_BYTES) return;
    // The workbench makes its tabs anew while an editor fails to open.
    const isSame = ({ input: other }: vscode.Tab): boolean =>
      other instanceof vscode.TabInputCustom &&
      other.viewType === EDITOR &&
      other.uri.toString() === input.uri.toString();
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(isSame));
    await vscode.commands.executeCommand('vscode.openWith', input.uri, VIEWER, group.viewColumn);
    const name = vscode.workspace.asRelativePath(input.uri);
    void vscode.window.showWarningMessage(
      plain(
        `${name} is ${Math.ceil(size / 2 ** 20)} MB, and VS Code lets an extension edit files only up to 50 MB. It is shown read-only.`,
      ),
    );
  }

  private add(panel: vscode.WebviewPanel, source: PolygonSource): Canvas {
    const canvas = new Canvas(panel, source, this.context.extensionUri);
    const others = (): Canvas[] => this.all.filter((other) => other !== canvas);
    const claim = (): void => {
      this.arrange([canvas, ...others()]);
      this.calledFromCanvas = true;
    };
    canvas.handle('heardKey', claim);
    canvas.handle('command', (name, ...params) => {
      if (!name.startsWith('sightline.')) throw new Error(`The canvas may not run ${name}.`);
      claim();
      return vscode.commands.executeCommand(name, ...params);
    });
    panel.onDidChangeViewState(() => panel.active && this.arrange([canvas, ...others()]));
    panel.onDidDispose(() => {
      // The document, and with it the worker, can stay open for minutes after its last tab.
      if (!others().some((other) => other.source === source)) source.stopIndexWork();
      this.arrange(others());
    });
    this.opened.fire(canvas);
    this.arrange([canvas, ...others()]);
    return canvas;
  }

  private arrange(all: Canvas[]): void {
    const before = this.active;
    this.all = all;
    if (this.active === before) return;
    this.activated.fire(this.active);
  }
}
