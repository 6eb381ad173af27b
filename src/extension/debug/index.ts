// The extension's side of the debug feature.

import type { Sightline } from '../sightline';

export function registerDebug(sightline: Sightline): void {
  void sightline;
}
