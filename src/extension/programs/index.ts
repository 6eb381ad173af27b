// Everything that runs a user's program.

import type { Sightline } from '../sightline';
import { registerBlame } from './blame';
import { registerCases } from './cases';
import { registerFuzz } from './fuzz';

export function registerPrograms(sightline: Sightline): void {
  registerFuzz(sightline, sightline.launcher);
  registerBlame(sightline);
  registerCases(sightline, sightline.launcher);
}
