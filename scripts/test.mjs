// Installs what is missing, then runs every check, the quickest first.

import { installHost } from './lib/install-host.mjs';
import { installPackages, installSystemPackages } from './lib/prerequisites.mjs';
import { main, run } from './lib/shell.mjs';

await main(() => {
  installPackages();
  installSystemPackages([
    'chromium',
    'ripgrep',
    'python3-debugpy',
    'python3-numpy',
    'python3-shapely',
    'python3-pytest',
    'python3-scipy',
    'python3-sympy',
    'libboost-dev',
    'libcgal-dev',
    'libeigen3-dev',
    'libpolyclipping-dev',
    'delve',
    'golang-go',
    'procps',
    'lldb-19',
    'g++',
  ]);
  installHost();
  for (const step of ['lint', 'typecheck', 'build', 'test:unit', 'test:api', 'test:workbench'])
    run('npm', ['run', step]);
  console.log('\nAll checks passed.');
});
