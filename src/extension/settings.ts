// The settings that become the engine's options.

import * as vscode from 'vscode';
import { DEFAULT_OPTIONS, type EngineOptions, METHODS } from '../protocol/polygon';

/** Values of the wrong type fall back to the default. The engine names any that are out of range. */
export function configuredOptions(scope?: vscode.Uri): EngineOptions {
  const settings = vscode.workspace.getConfiguration('sightline', scope);
  const number = (key: 'epsilon' | 'r' | 'memoryBudgetMb'): number => {
    const value = settings.get(key);
    return typeof value === 'number' ? value : DEFAULT_OPTIONS[key];
  };
  const method = METHODS.find(({ name }) => name === settings.get('method'))?.name ?? DEFAULT_OPTIONS.method;
  return {
    ...DEFAULT_OPTIONS,
    method,
    epsilon: number('epsilon'),
    r: number('r'),
    memoryBudgetMb: number('memoryBudgetMb'),
  };
}

/** Writes the setting where it is in force, so that the change takes effect. */
export async function setBudget(mb: number, scope?: vscode.Uri): Promise<void> {
  const settings = vscode.workspace.getConfiguration('sightline', scope);
  const where = settings.inspect('memoryBudgetMb');
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const inWorkspace = where?.workspaceValue !== undefined ? Workspace : Global;
  await settings.update(
    'memoryBudgetMb',
    mb,
    where?.workspaceFolderValue !== undefined ? WorkspaceFolder : inWorkspace,
  );
}
