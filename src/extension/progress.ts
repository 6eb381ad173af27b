// Shows a worker's long work: soon on its canvases, and later in a notification that can cancel it.

import * as vscode from 'vscode';
import { describeWork, type Work } from '../protocol/work';
import { plain } from './messages';

const CANVAS_MS = 300;
const NOTIFICATION_MS = 1500;

export class Progress implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Work | undefined>();
  /** Fires while work is slow, and with undefined when that has ended. */
  readonly onDidChange = this.changed.event;
  private work: Work = { task: 'working' };
  private slow = false;
  private timers: NodeJS.Timeout[] = [];
  private notification: { update(): void; end(): void } | undefined;

  constructor(
    private readonly title: string,
    private readonly cancel: () => void,
  ) {}

  begin(): void {
    this.work = { task: 'working' };
    const onCanvas = (): void => {
      this.slow = true;
      this.changed.fire(this.work);
    };
    this.timers = [setTimeout(onCanvas, CANVAS_MS), setTimeout(() => this.notify(), NOTIFICATION_MS)];
  }

  report(work: Work): void {
    this.work = work;
    if (this.slow) this.changed.fire(work);
    this.notification?.update();
  }

  end(): void {
    for (const timer of this.timers) clearTimeout(timer);
    if (this.slow) this.changed.fire(undefined);
    this.notification?.end();
    this.slow = false;
    this.notification = undefined;
  }

  dispose(): void {
    this.end();
    this.changed.dispose();
  }

  private notify(): void {
    const options = { location: vscode.ProgressLocation.Notification, title: plain(this.title), cancellable: true };
    void vscode.window.withProgress(options, (progress, token) => {
      token.onCancellationRequested(this.cancel);
      return new Promise<void>((end) => {
        this.notification = { update: () => progress.report({ message: describeWork(this.work) }), end };
        this.notification.update();
      });
    });
  }
}
