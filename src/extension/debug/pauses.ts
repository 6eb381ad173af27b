// Where the debugger is paused: the selected frame, which stop it belongs to, and when the program runs on.

import * as vscode from 'vscode';
import { languageOf } from '../../debug/read';
import type { Language } from '../../debug/scripts';
import type { Debuggee } from '../../debug/value';

export interface Pause extends Debuggee {
  /** Names the whole run, whichever of its child sessions is paused. */
  run: string;
  /** Names the stop, whichever frame is selected. */
  key: string;
  place: string;
  language: Language | undefined;
}

interface Traffic {
  stops: number;
  /** By frame id, for the frames of the present stop. */
  places: Map<number, string>;
}

interface Message {
  type: string;
  event?: string;
  command?: string;
  body?: { stackFrames?: { id: number; name: string; line: number; source?: { name?: string; path?: string } }[] };
}

const RESUMING = /^(continue|next|stepIn|stepOut|stepBack|reverseContinue|goto|restart|restartFrame|disconnect)$/;

export class Pauses implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly resumed = new vscode.EventEmitter<void>();
  /** Another frame is selected, or a variable has been set. */
  readonly onDidChange = this.changed.event;
  readonly onDidResume = this.resumed.event;
  private readonly traffic = new Map<string, Traffic>();
  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    this.resumed,
    vscode.debug.onDidChangeActiveStackItem(() => this.changed.fire()),
    vscode.debug.onDidTerminateDebugSession(({ id }) => this.traffic.delete(id)),
    // The editor's API tells neither one stop from the next nor a frame's place. The adapter's messages do.
    vscode.debug.registerDebugAdapterTrackerFactory('*', { createDebugAdapterTracker: (one) => this.track(one) }),
  );

  get current(): Pause | undefined {
    const frame = vscode.debug.activeStackItem;
    if (!(frame instanceof vscode.DebugStackFrame)) return undefined;
    const { session, frameId } = frame;
    const traffic = this.traffic.get(session.id);
    const place = traffic?.places.get(frameId);
    let root = session;
    while (root.parentSession) root = root.parentSession;
    return {
      run: root.id,
      // A session that began before the extension did has no tracker: each of its frames counts as a stop.
      key: `${session.id} ${traffic?.stops ?? performance.now()}`,
      place: place ?? session.name,
      language: languageOf(session.type),
      frameId,
      request: (command, args) => session.customRequest(command, args),
    };
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const traffic: Traffic = { stops: 0, places: new Map() };
    this.traffic.set(session.id, traffic);
    return {
      onWillReceiveMessage: ({ command = '' }: Message) => {
        if (RESUMING.test(command) && session.id === vscode.debug.activeStackItem?.session.id) this.resumed.fire();
      },
      onDidSendMessage: ({ type, event, command, body }: Message) => {
        if (event === 'stopped') Object.assign(traffic, { stops: traffic.stops + 1, places: new Map() });
        if (type !== 'response') return;
        if (command === 'setVariable' || command === 'setExpression') this.changed.fire();
        for (const { id, name, line, source } of (command === 'stackTrace' && body?.stackFrames) || []) {
          const file = (source?.path ?? source?.name)?.split(/[\\/]/).at(-1);
          traffic.places.set(id, file ? `${file}:${line} in ${name}` : name);
        }
      },
    };
  }
}
