// The extension's side of the inspect feature.

import type { Sightline } from '../sightline';

export function registerInspect(sightline: Sightline): void {
  void sightline;
}
