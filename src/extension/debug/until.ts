// "Continue Until a Rule Breaks": resumes from stop to stop, and stays at the first bad one.

import * as vscode from 'vscode';
import type { Stop } from '../../debug/history';
import { counted } from '../../format';
import type { LiveLogs } from './output';
import type { Pauses } from './pauses';
import type { Watches } from './watches';

export async function continueUntilBroken(watches: Watches, pauses: Pauses, logs: LiveLogs): Promise<void> {
  const start = vscode.debug.activeStackItem;
  if (!(start instanceof vscode.DebugStackFrame)) throw new Error('Pause the program at a breakpoint first.');
  const { run } = pauses.current()!;
  const ruled = watches.list.filter(({ rules }) => rules?.length);
  if (ruled.length === 0 && !logs.has(run)) throw new Error('Give a watch a rule first: use Rules… in its row.');
  if (ruled.length > 0 && !watches.display.canvas) watches.moveTo('own');
  const brokenBefore = await logs.brokenIn(run);
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: 'Continuing until a rule breaks',
    cancellable: true,
  };
  const outcome = await vscode.window.withProgress(options, async (progress, token) => {
    let unread = 0;
    for (let count = 1; ; count++) {
      const stop = await nextStop(watches, pauses, ruled.length > 0, token);
      const blind = unread > 0 ? ` At ${counted(unread, 'stop')}, a watch with rules had no value.` : '';
      if (stop === 'cancelled') return undefined;
      if ((await logs.brokenIn(run)) > brokenBefore)
        return `A rule in the program's output broke before stop ${count}.`;
      if (stop === 'ended')
        return `The program ended after ${counted(count - 1, 'more stop')}, and no rule broke.${blind}`;
      // The canvas says what is wrong.
      if (stop !== 'paused' && (await watches.display.isBroken(watches.moment, stop))) return undefined;
      if (pauses.interruption)
        return `The program stopped for another reason (${pauses.interruption}), and no rule has broken.${blind}`;
      if (stop !== 'paused' && ruled.some(({ expression }) => 'failure' in (stop.outcomes.get(expression) ?? {})))
        unread++;
      progress.report({ message: `${counted(count, 'stop')} so far` });
    }
  });
  if (outcome) void vscode.window.showInformationMessage(outcome);
}

async function nextStop(
  watches: Watches,
  pauses: Pauses,
  read: boolean,
  token: vscode.CancellationToken,
): Promise<Stop | 'paused' | 'ended' | 'cancelled'> {
  const [frame, pause] = [vscode.debug.activeStackItem, pauses.current()];
  if (token.isCancellationRequested || (read && !watches.display.canvas)) return 'cancelled';
  if (!frame || !pause) return 'ended';
  const { key } = await pause.where;
  const listeners: vscode.Disposable[] = [];
  try {
    return await new Promise((resolve, reject) => {
      listeners.push(
        read
          ? watches.onDidRecord((stop) => stop.key !== key && resolve(stop))
          : pauses.onDidChange(async () => ((await pauses.current()?.where)?.key ?? key) !== key && resolve('paused')),
        vscode.debug.onDidTerminateDebugSession(
          ({ id }) => (id === frame.session.id || id === pause.run) && resolve('ended'),
        ),
        token.onCancellationRequested(() => resolve('cancelled')),
      );
      frame.session.customRequest('continue', { threadId: frame.threadId }).then(undefined, reject);
    });
  } finally {
    vscode.Disposable.from(...listeners).dispose();
  }
}
