import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCircles } from './scripts/lib/no-circles.mjs';

// Highest first: a layer may import only the layers after it.
const layers = [
  'extension',
  'cli',
  'worker',
  'runners',
  'debug',
  'blame',
  'inspect',
  'protocol',
  'scene',
  'fuzz',
  'judge',
  'repair',
  'format',
  'library',
  'paths',
  'visibility',
  'overlay',
  'decomposition',
  'structures',
  'geometry',
];

// The same order among the folders of src/visibility.
const engineLayers = [
  'methods',
  'auto',
  'routes',
  'solvers',
  'sight',
  'cells',
  'boundary',
  'rays',
  'cones',
  'expansion',
  'limits',
  'answer',
  'memory',
  'options',
];

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const vscode = { regex: '^vscode$', message: 'Only src/extension may import vscode.' };

const above = (order, layer) => ({
  regex: `^(\\.\\./)+(${order.slice(0, order.indexOf(layer)).join('|')})(/|$)`,
  message: `${layer} may import only the folders below it (see docs/architecture.md).`,
});

const layerRules = [
  ...layers.slice(1).map((layer) => restrict([`src/${layer}/**`], [vscode, above(layers, layer)])),
  ...engineLayers.map((layer) =>
    restrict([`src/visibility/${layer}/**`], [vscode, above(layers, 'visibility'), above(engineLayers, layer)]),
  ),
];

export default tseslint.config(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts', 'bench/**/*.ts'],
    plugins: { local: { rules: { 'no-circles': noCircles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'local/no-circles': 'error',
    },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...layerRules,
  restrict(['src/*.ts'], [vscode]),
  restrict(
    ['webview/**'],
    [
      vscode,
      { regex: '/src/(?!(protocol|scene)(/|$))', message: 'The webview imports only src/protocol and src/scene.' },
    ],
  ),
);
