// Tells menus, key bindings and the Start pane what the active canvas has, so that they offer only what can work.

import * as vscode from 'vscode';
import type { Canvas } from './canvas';
import type { Sightline } from './sightline';

const CONTEXTS: Record<string, (canvas: Canvas) => unknown> = {
  hasCanvas: () => true,
  hasShapes: ({ source, snapshot }) => source.lastGood?.sheet ?? snapshot,
  hasPolygon: ({ source }) => source.lastGood?.polygon,
  hasDocument: ({ document }) => document,
  hasOwnPolygon: ({ document, source }) => document && source.lastGood?.polygon?.own,
  hasDefects: ({ source }) => source.lastGood?.polygon?.valid === false,
  hasCase: ({ source }) => source.lastGood?.sheet?.hasCase,
  hasVerdict: ({ source, isJudged }) => source.lastGood?.sheet?.hasCase || isJudged,
  hasTimeline: ({ snapshot }) => snapshot,
};

export function registerMoment(sightline: Sightline): void {
  const { canvases } = sightline;
  const told = new Map<string, boolean>();
  const tell = (): void => {
    for (const [name, holds] of Object.entries(CONTEXTS)) {
      const value = Boolean(canvases.active && holds(canvases.active));
      if (told.get(name) !== value) void vscode.commands.executeCommand('setContext', `sightline.${name}`, value);
      told.set(name, value);
    }
  };
  sightline.own(
    canvases.onDidChangeActive(tell),
    canvases.onDidOpen((canvas) => canvas.subscriptions.push(canvas.source.onDidRead(tell), canvas.onDidGain(tell))),
  );
}
