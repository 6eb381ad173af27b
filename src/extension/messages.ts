// Notifications that are safe to put users' text in.

import * as vscode from 'vscode';
import { toFailure } from '../protocol/rpc';
import { WITHDRAWN } from '../protocol/work';

/** Notifications turn `[label](command:…)` into a link that runs a command, and pickers turn `$(name)` into an icon. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(').replaceAll('$(', '$\u200b(');
}

export function showFailure(error: unknown): void {
  const { code, message } = toFailure(error);
  if (code !== 'cancelled' && code !== WITHDRAWN) void vscode.window.showErrorMessage(plain(message));
}
