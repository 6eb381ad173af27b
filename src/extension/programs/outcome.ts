// A fuzzing or shrinking run under a progress notification, and what is shown when it ends.

import * as vscode from 'vscode';
import { counted, excerpt } from '../../format';
import {
  describeOutcome,
  failureFile,
  type HuntOptions,
  type Outcome,
  planFor,
  type Program,
  type RunOptions,
  sizeOfInput,
} from '../../fuzz';
import { plain } from '../messages';
import { openNewFile } from '../new-files';
import type { Sightline } from '../sightline';
import type { Launcher, Target } from './launcher';

const REPORT_MS = 100;

export interface Job<Options> {
  title: string;
  /** Of the file for a failure. */
  stem: string;
  target: Target;
  options: Options;
  extraMs?: number;
  run(program: Program, options: Options): Promise<Outcome>;
}

export class Outcomes implements vscode.Disposable {
  private log: vscode.OutputChannel | undefined;

  constructor(
    private readonly sightline: Sightline,
    private readonly launcher: Launcher,
  ) {}

  async carryOut<Options extends RunOptions | HuntOptions>(job: Job<Options>): Promise<void> {
    const { options, target, stem } = job;
    const outcome = await this.withProgress(job);
    const lines = describeOutcome(outcome, options);
    const { failure } = outcome;
    if (!failure) return void vscode.window.showInformationMessage(lines[0]);
    const log = (this.log ??= vscode.window.createOutputChannel('Sightline Fuzzer'));
    log.appendLine(
      [
        `> ${target.run ?? target.call}`,
        ...lines,
        failure.stderr,
        `Input: ${excerpt(JSON.stringify(failure.input), 1e5)}\n`,
      ]
        .filter(Boolean)
        .join('\n'),
    );
    await openNewFile(
      this.sightline,
      stem,
      failureFile(failure, options, { ...target, cwd: undefined }),
      vscode.Uri.file(target.cwd),
    );
    // The canvas says what is wrong with a wrong answer.
    const summary = lines.filter((line) => !failure.errors?.some(({ message }) => message === line)).join(' ');
    void vscode.window.showWarningMessage(plain(summary), 'Show Details').then((chosen) => chosen && log.show());
  }

  dispose(): void {
    this.log?.dispose();
  }

  private async withProgress<Options extends RunOptions | HuntOptions>({
    title,
    target,
    options,
    extraMs,
    run,
  }: Job<Options>): Promise<Outcome> {
    const { task } = options;
    return vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, token) => {
        let reported = 0;
        const onProgress: RunOptions['onProgress'] = (passed, smallest) => {
          if (!smallest && Date.now() - reported < REPORT_MS) return;
          reported = Date.now();
          if (smallest)
            progress.report({
              message: `${smallest.kind} found, shrinking from ${sizeOfInput(task, smallest.input)} ${planFor(task).unit}`,
            });
          else if ('cases' in options)
            progress.report({ message: `${passed} of ${counted(options.cases, 'case')} passed` });
        };
        return this.launcher.with(
          target,
          token,
          (program, signal) => run(program, { ...options, signal, onProgress }),
          extraMs,
        );
      },
    );
  }
}
