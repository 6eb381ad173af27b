// Writes sightline.vsix.

import { installPackages } from './lib/prerequisites.mjs';
import { main } from './lib/shell.mjs';
import { packageExtension } from './lib/vsix.mjs';

await main(() => {
  installPackages();
  packageExtension('sightline.vsix');
});
