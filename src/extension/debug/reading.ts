// Reads the watches at one pause, with progress and a Cancel button when that is slow.

import * as vscode from 'vscode';
import { adapterFor } from '../../debug/adapters';
import type { Outcome } from '../../debug/history';
import { readValue } from '../../debug/reading/read';
import { shortened } from '../../debug/value';
import type { TypeMappings } from '../../protocol/debug';
import { toFailure } from '../../protocol/rpc';
import { plain } from '../messages';
import type { Pause } from './pauses';

const SLOW_MS = 1000;

export async function readWatches(
  pause: Pause,
  expressions: string[],
  mappings: TypeMappings,
  controller: AbortController,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const { signal } = controller;
  let progress: vscode.Progress<{ message: string }> | undefined;
  const tell = (detail = ''): void =>
    progress?.report({ message: plain(`${outcomes.size} of ${expressions.length} read${detail}`) });

  const read = async (expression: string): Promise<void> => {
    const onProgress = (count: number, total?: number): void =>
      tell(
        `; ${shortened(expression, 40)}: ${[count, total].flatMap((number) => number?.toLocaleString('en') ?? []).join(' of ')} items`,
      );
    try {
      outcomes.set(
        expression,
        await readValue(pause, adapterFor(pause.type), expression, { mappings, signal, onProgress }),
      );
    } catch (error) {
      const failure = signal.aborted ? 'Reading was interrupted.' : gist(toFailure(error).message);
      outcomes.set(expression, { failure });
    }
    tell();
  };
  // All are asked for at once, so that they are ahead of the user's next step in the adapter's queue.
  const done = Promise.all(expressions.map(read));
  const options = { location: vscode.ProgressLocation.Notification, title: 'Reading watches', cancellable: true };
  const slow = setTimeout(() => {
    void vscode.window.withProgress(options, (shown, token) => {
      progress = shown;
      tell();
      token.onCancellationRequested(() => controller.abort());
      return done;
    });
  }, SLOW_MS);
  await done;
  clearTimeout(slow);
  return outcomes;
}

/** An error without its stack, which would show the serialising code and not the user's. */
function gist(message: string): string {
  const lines = message.trim().split('\n');
  return shortened(message.startsWith('Traceback') ? lines.at(-1)! : lines[0], 300);
}
