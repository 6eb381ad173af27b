import { findPython } from '../../scripts/lib/prerequisites.mjs';

export function testPython(): string {
  const python = findPython();
  if (!python) throw new Error('No Python has both debugpy and numpy. "npm test" installs them.');
  return python;
}
