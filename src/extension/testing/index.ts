// The extension's side of the testing feature.

import type { Sightline } from '../sightline';

export function registerTesting(sightline: Sightline): void {
  void sightline;
}
