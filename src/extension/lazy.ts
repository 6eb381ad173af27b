// The commands whose code is loaded when they are first run. Nothing that activation needs may import these modules.

import type { Sightline } from './sightline';

export function registerLazyCommands(sightline: Sightline): void {
  sightline.lazyCommands(['fuzz', 'shrink'], async () => (await import('./programs/fuzz')).fuzzCommands(sightline));
  sightline.lazyCommands(['runCase', 'debugCase'], async () =>
    (await import('./programs/cases')).caseCommands(sightline),
  );
  sightline.lazyCommands(['runExample', 'newBlameExample'], async () =>
    (await import('./tour')).tourCommands(sightline),
  );
  sightline.lazyCommands(['blame'], async () => (await import('./programs/blame')).blameCommands(sightline));
  sightline.lazyCommands(['judge', 'saveCase', 'copyTest'], async () =>
    (await import('./judging')).judgingCommands(sightline),
  );
  sightline.lazyCommands(['copyAs', 'exportAs', 'saveShapes'], async () =>
    (await import('./export')).exportCommands(sightline),
  );
}
