// The extension's side of the fuzz feature.

import type { Sightline } from '../sightline';

export function registerFuzz(sightline: Sightline): void {
  void sightline;
}
