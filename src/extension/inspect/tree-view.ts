// A decomposition of the active canvas's polygon as a tree view. Its elements are row ids, fetched as they are unfolded.

import * as vscode from 'vscode';
import type { Row, TreeName } from '../../protocol/inspect';
import { type Failure, toFailure } from '../../protocol/rpc';
import { WITHDRAWN } from '../../protocol/work';
import type { Canvas } from '../canvas';
import type { Canvases } from '../canvases';

/** Rows that offer the way out of a failure. */
const REMEDIES: Record<string, vscode.Command> = {
  outer: { title: 'Use the outer ring', command: 'sightline.useOuterRing' },
  budget: {
    title: 'Raise the budget…',
    command: 'workbench.action.openSettings',
    arguments: ['sightline.memoryBudgetMb'],
  },
};

const remediesFor = ({ code, details }: Failure): string[] =>
  details.needsSimplePolygon ? ['outer'] : code === 'over-budget' ? ['budget'] : [];

export class DecompositionView implements vscode.TreeDataProvider<string>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view: vscode.TreeView<string>;
  private readonly rows = new Map<string, { row: Row; parent?: string }>();
  private readonly subscriptions: vscode.Disposable[];
  private following: vscode.Disposable[] = [];
  /** Counts the polygons shown. It is part of each item's id, or VS Code would fold one polygon's rows as the last one's were. */
  private turn = 0;
  private source: Canvas['source'] | undefined;
  /** Another polygon's rows are on the screen, and must not stay there while this one's tree is built. */
  private isStale = false;

  constructor(
    private readonly tree: TreeName,
    private readonly canvases: Canvases,
  ) {
    this.view = vscode.window.createTreeView(`sightline.${tree}`, { treeDataProvider: this, showCollapseAll: true });
    this.subscriptions = [
      this.view,
      this.changed,
      canvases.onDidChangeActive((canvas) => this.follow(canvas)),
      this.view.onDidChangeSelection(({ selection: [id] }) => {
        if (this.rows.has(id)) canvases.active?.notify('inspect.select', id, false);
      }),
    ];
  }

  async getChildren(parent?: string): Promise<string[]> {
    const source = this.canvases.active?.source;
    const polygon = source?.lastGood?.polygon;
    if (!parent && this.isStale) {
      this.isStale = false;
      setTimeout(() => this.changed.fire(undefined));
      return [];
    }
    if (!source || !polygon?.valid) {
      this.explain(polygon ? 'The polygon is not valid, so it has no decomposition.' : 'There is no polygon yet.');
      return [];
    }
    try {
      if (!parent) {
        const { summary, inUse } = await source.call('inspect.tree', this.tree);
        this.explain(
          inUse ? undefined : `Built for viewing: the method ${source.options.method} does not use it.`,
          summary,
        );
      }
      const rows = await source.call('inspect.rows', parent ?? this.tree);
      if (source !== this.source) return [];
      for (const row of rows) this.rows.set(row.id, { row, parent });
      return rows.map(({ id }) => id);
    } catch (error) {
      // A row of a polygon that has just been replaced is about to go.
      if (parent || toFailure(error).code === WITHDRAWN) return [];
      const failure = toFailure(error);
      // The engine's advice, to choose another method, is no help to a tree.
      this.explain(failure.details.needsSimplePolygon ? failure.message.replace(/\. .*/, '.') : failure.message);
      return remediesFor(failure);
    }
  }

  getParent(id: string): string | undefined {
    return this.rows.get(id)?.parent;
  }

  getTreeItem(id: string): vscode.TreeItem {
    if (id in REMEDIES)
      return { label: REMEDIES[id].title, command: REMEDIES[id], iconPath: new vscode.ThemeIcon('lightbulb') };
    const { row, parent } = this.rows.get(id)!;
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const isOnlyRoot = !parent && (row.id === 'node:0' || this.tree === 'balanced');
    return {
      id: `${this.turn} ${id}`,
      label: row.label,
      description: row.detail,
      tooltip: row.tooltip,
      iconPath: new vscode.ThemeIcon(row.icon),
      collapsibleState: !row.expandable ? None : isOnlyRoot ? Expanded : Collapsed,
      contextValue: 'sightline.row',
    };
  }

  /** Selects a row. Unless `show` is set, a view that is out of sight stays so. */
  async reveal(canvas: Canvas, id: string, show: boolean): Promise<void> {
    if (canvas !== this.canvases.active || !(show || this.view.visible)) return;
    this.isStale = false;
    const path = await canvas.source.call('inspect.path', id);
    path.forEach((row, i) => this.rows.set(row.id, { row, parent: path[i - 1]?.id }));
    await this.view.reveal(id, { select: true });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions, ...this.following).dispose();
  }

  private explain(message: string | undefined, summary?: string): void {
    this.view.message = message;
    this.view.description = summary;
  }

  private follow(canvas: Canvas | undefined): void {
    const refresh = (): void => this.changed.fire(undefined);
    if (canvas?.source !== this.source) {
      this.source = canvas?.source;
      this.turn++;
      this.isStale = this.view.visible && this.rows.size > 0;
    }
    vscode.Disposable.from(...this.following).dispose();
    this.following = canvas ? [canvas.source.onDidRead(refresh), canvas.source.onDidConfigure(refresh)] : [];
    refresh();
  }
}
