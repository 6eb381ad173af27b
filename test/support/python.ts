import { spawnSync } from 'node:child_process';

/** An interpreter that has this module. The first on the path often lacks the system's packages. */
export function pythonWith(module: string): string {
  const python = ['/usr/bin/python3', 'python3'].find((one) => spawnSync(one, ['-c', `import ${module}`]).status === 0);
  if (!python) throw new Error(`No Python has ${module}. "npm test" installs it.`);
  return python;
}
