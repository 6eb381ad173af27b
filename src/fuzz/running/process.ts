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
const WATCHED = '( (read _ <&3; kill -KILL 0) & ) </dev/null >/dev/null 2>&1; exec /bin/sh -c "$0" 3<&-';

export function startCommand(command: string, cwd?: string): Running {
  // In VS Code this variable would turn any Electron program into plain Node.
  const options = { cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } };
  const windows = process.platform === 'win32';
  const child = (
    windows
      ? spawn(command, { ...options, shell: true, windowsHide: true })
      : spawn('/bin/sh', ['-c', WATCHED, command], { ...options, detached: true, stdio: Array(4).fill('pipe') })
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
