// Where the debugger is paused: the selected frame, which stop it belongs to, when the program runs on, and what it prints.

import * as vscode from 'vscode';
import type { Debuggee } from '../../debug/value';

interface Where {
  key: string;
  place: string;
}

interface Frame {
  id: number;
  name: string;
  line: number;
  /** A `label` is no frame, and its id may be that of one. */
  presentationHint?: string;
  source?: { name?: string; path?: string };
}

export interface Pause extends Debuggee {
  /** Names the whole run, whichever of its child sessions is paused. */
  run: string;
  /** `key` names the stop, whichever frame is selected. */
  where: Promise<Where>;
  /** The debugger's. */
  type: string;
}

/** A piece of a program's output. Without a text, its stream has ended. */
export interface Printed {
  run: string;
  stream: string;
  text?: string;
  /** As `file:line`. */
  source?: string;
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
  body?: { stackFrames?: Frame[]; reason?: string; category?: string; output?: string } & Partial<
    Pick<Frame, 'source' | 'line'>
  >;
}

const RESUMING = /^(continue|next|stepIn|stepOut|stepBack|reverseContinue|goto|restart|restartFrame|disconnect)$/;

const MAX_FRAMES = 200;

const runOf = (session: vscode.DebugSession): string =>
  session.parentSession ? runOf(session.parentSession) : session.id;

function placeOf({ name, line, source }: Frame): string {
  const file = (source?.path ?? source?.name)?.split(/[\\/]/).at(-1);
  return file ? `${file}:${line} in ${name}` : name;
}

export class Pauses implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly resumed = new vscode.EventEmitter<void>();
  private readonly printed = new vscode.EventEmitter<Printed>();
  readonly onDidPrint = this.printed.event;
  /** Whether the program has gone on since its last stop, and why it made that stop, if not for a breakpoint or a step. */
  isRunning = false;
  interruption: string | undefined;
  /** Another frame is selected, or a variable has been set. */
  readonly onDidChange = this.changed.event;
  readonly onDidResume = this.resumed.event;
  private readonly traffic = new Map<string, Traffic>();
  private selections = 0;
  /** For sessions that have no tracker: the count of selections when a top frame was last seen. */
  private guessedStop = 0;
  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    this.resumed,
    this.printed,
    vscode.debug.onDidChangeActiveStackItem(() => {
      this.selections++;
      this.changed.fire();
    }),
    vscode.debug.onDidTerminateDebugSession(({ id }) => this.traffic.delete(id)),
    // The editor's API tells neither one stop from the next nor a frame's place. The adapter's messages do.
    vscode.debug.registerDebugAdapterTrackerFactory('*', { createDebugAdapterTracker: (one) => this.track(one) }),
  );

  current(): Pause | undefined {
    const frame = vscode.debug.activeStackItem;
    if (!(frame instanceof vscode.DebugStackFrame)) return undefined;
    const { session, frameId } = frame;
    const traffic = this.traffic.get(session.id);
    return {
      run: runOf(session),
      where: traffic
        ? Promise.resolve({ key: `${session.id} ${traffic.stops}`, place: traffic.places.get(frameId) ?? session.name })
        : this.askWhere(frame),
      type: session.type,
      frameId,
      request: (command, args) => session.customRequest(command, args),
    };
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /**
   * A session that began before the extension was activated has no tracker. Every stop selects the top frame, so each
   * selection of that one is taken for a stop.
   */
  private async askWhere({ session, threadId, frameId }: vscode.DebugStackFrame): Promise<Where> {
    const { selections } = this;
    const trace: Message['body'] = await session
      .customRequest('stackTrace', { threadId, levels: MAX_FRAMES })
      .then(undefined, () => undefined);
    const frames = trace?.stackFrames ?? [];
    const depth = frames.findIndex(({ id }) => id === frameId);
    if (depth <= 0) this.guessedStop = selections;
    return { key: `${session.id} ${this.guessedStop}`, place: depth < 0 ? session.name : placeOf(frames[depth]) };
  }

  private track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const traffic: Traffic = { stops: 0, places: new Map() };
    this.traffic.set(session.id, traffic);
    let askedToPause = false;
    const print = (category = 'console', text?: string, source?: string): void =>
      this.printed.fire({ run: runOf(session), stream: `${session.id} ${category}`, text, source });
    return {
      onWillReceiveMessage: ({ command = '' }: Message) => {
        askedToPause ||= command === 'pause';
        if (!RESUMING.test(command) || session.id !== vscode.debug.activeStackItem?.session.id) return;
        this.isRunning = true;
        this.resumed.fire();
      },
      onDidSendMessage: ({ type, event, command, body }: Message) => {
        if (event === 'stopped') {
          Object.assign(traffic, { stops: traffic.stops + 1, places: new Map() });
          // js-debug gives a `debugger` statement the reason "pause" too.
          this.interruption = /exception|signal/i.test(body?.reason ?? '') || askedToPause ? body?.reason : undefined;
          this.isRunning = askedToPause = false;
        }
        if (event === 'output' && body?.output && body.category !== 'telemetry')
          print(
            body.category,
            body.output,
            body.source?.path && body.line ? `${body.source.path}:${body.line}` : undefined,
          );
        if (event === 'terminated') for (const category of ['stdout', 'stderr']) print(category);
        if (type !== 'response') return;
        if (command === 'setVariable' || command === 'setExpression') this.changed.fire();
        for (const frame of (command === 'stackTrace' && body?.stackFrames) || [])
          if (frame.presentationHint !== 'label') traffic.places.set(frame.id, placeOf(frame));
      },
    };
  }
}
