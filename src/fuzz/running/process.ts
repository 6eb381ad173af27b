// Starts a shell command so that it, and whatever it starts, cannot outlive us.

import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';

export interface Running {
  child: ChildProcessWithoutNullStreams;
  /** Ends the command and its descendants. */
  kill(): void;
}

/**
 * The command gets a process group of its own. A watcher in that group waits on a pipe whose other end only we hold,
 * so the group ends even if we are killed with no chance to clean up. It also keeps the group's id from being reused.
 */
const WATCHED = '( (read _ <&3; kill -KILL 0) & ) </dev/null >/dev/null 2>&1; exec "$@" 3<&-';

/** A line for the shell, or a program and its arguments. */
export type CommandLine = string | readonly string[];

export function startCommand(command: CommandLine, cwd?: string, more: NodeJS.ProcessEnv = {}): Running {
  const words = typeof command === 'string' ? ['/bin/sh', '-c', command] : command;
  // In VS Code this variable turns an Electron program into plain Node, which is wanted only for VS Code's own.
  const options = {
    cwd,
    env: {
      ...process.env,
      ...more,
      ELECTRON_RUN_AS_NODE: words[0] === process.execPath && process.versions.electron ? '1' : undefined,
    },
  };
  const windows = process.platform === 'win32';
  const child = (
    windows
      ? typeof command === 'string'
        ? spawn(command, { ...options, shell: true, windowsHide: true })
        : spawn(command[0], command.slice(1), { ...options, windowsHide: true })
      : spawn('/bin/sh', ['-c', WATCHED, 'sh', ...words], { ...options, detached: true, stdio: Array(4).fill('pipe') })
  ) as ChildProcessWithoutNullStreams;
  // Writing to a program that has ended fails. Its end is reported by itself.
  for (const stream of child.stdio) stream?.on('error', () => undefined);
  const kill = (): void => {
    process.off('exit', kill);
    try {
      if (child.pid === undefined) return;
      if (!windows) process.kill(-child.pid, 'SIGKILL');
      else if (child.exitCode === null) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    } catch (error) {
      // A group with no living member answers one of these, depending on the system.
      if (!['ESRCH', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    } finally {
      for (const stream of child.stdio) stream?.destroy();
    }
  };
  process.on('exit', kill);
  return { child, kill };
}
