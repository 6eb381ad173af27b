// The watches as a view in the Run and Debug side bar, which leaves the canvas to the picture.

import * as vscode from 'vscode';
import type { WatchRow } from '../../protocol/debug';
import { plain } from '../messages';
import type { Watches } from './watches';

/** A watch's item has its expression, which is what the view's commands are given. */
export type WatchItem = vscode.TreeItem & { expression?: string; children?: vscode.TreeItem[] };

const COLORS = { info: undefined, warning: 'problemsWarningIcon.foreground', error: 'problemsErrorIcon.foreground' };

function iconOf(severity: keyof typeof COLORS, name: string = severity): vscode.ThemeIcon {
  const color = COLORS[severity];
  return new vscode.ThemeIcon(name, color ? new vscode.ThemeColor(color) : undefined);
}

function itemOf({ expression, summary, how, remarks, question, hidden, ring, whole }: WatchRow): WatchItem {
  const line = (text: string, iconPath?: vscode.ThemeIcon): vscode.TreeItem => ({
    label: plain(text),
    tooltip: text,
    iconPath,
  });
  const choices = (question?.choices ?? []).map(({ text, change }) => ({
    ...line(text, new vscode.ThemeIcon('arrow-small-right')),
    command: { command: 'sightline.answerWatch', title: text, arguments: [expression, change] },
  }));
  const children = [
    ...(question ? [line(question.text, iconOf('warning', 'question')), ...choices] : []),
    ...(how ? [line(how)] : []),
    ...remarks.map(({ severity, text }) => line(text, iconOf(severity))),
  ];
  const worst = (['error', 'warning'] as const).find((severity) =>
    remarks.some((remark) => remark.severity === severity),
  );
  const { Expanded, None } = vscode.TreeItemCollapsibleState;
  return {
    id: expression,
    expression,
    label: plain(expression),
    description: summary,
    tooltip: [expression, summary, how, ...remarks.map(({ text }) => text)].filter(Boolean).join('\n'),
    iconPath: worst && iconOf(worst),
    checkboxState: hidden ? vscode.TreeItemCheckboxState.Unchecked : vscode.TreeItemCheckboxState.Checked,
    contextValue: ['watch', ring && 'ring', whole && 'whole'].filter(Boolean).join(' '),
    collapsibleState: children.length > 0 ? Expanded : None,
    children,
  };
}

export function createWatchView(watches: Watches): vscode.Disposable {
  const { display } = watches;
  const view = vscode.window.createTreeView<WatchItem>('sightline.watches', {
    manageCheckboxStateManually: true,
    treeDataProvider: {
      onDidChangeTreeData: display.onDidDraw,
      getChildren: (item) => (item ? item.children : display.list.rows.map(itemOf)),
      getTreeItem: (item) => item,
    },
  });
  let wasOpened = false;
  return vscode.Disposable.from(
    view,
    display.onDidDraw(() => {
      const { rows, stale } = display.list;
      // VS Code starts the view folded. It is opened when watches are first drawn.
      const isFirst = rows.length > 0 && display.canvas && vscode.debug.activeDebugSession && !wasOpened;
      wasOpened ||= Boolean(isFirst);
      view.message = display.canvas ? stale : 'They are read while their canvas is open.';
      void vscode.commands
        .executeCommand('setContext', 'sightline.hasWatches', rows.length > 0)
        .then(() => isFirst && vscode.commands.executeCommand('sightline.watches.focus', { preserveFocus: true }));
    }),
    view.onDidChangeCheckboxState(({ items }) =>
      items.forEach(([{ expression }, state]) =>
        watches.change(expression!, { hidden: state === vscode.TreeItemCheckboxState.Unchecked }),
      ),
    ),
  );
}
