// Builds the extension and packages it.

import { runScript, runTool } from './shell.mjs';

export function packageExtension(file, options) {
  runScript('scripts/build.mjs', ['--no-types']);
  const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', 'media/package-page.md'];
  runTool('@vscode/vsce/vsce', ['package', ...flags, '--out', file], options);
}
