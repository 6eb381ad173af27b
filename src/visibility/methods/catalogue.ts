// What each method is and which inputs it takes, for pickers, help texts and tests.

import type { MethodInfo, MethodName } from '../options/types';

function method(
  name: MethodName,
  summary: string,
  space: string,
  query: string,
  traits: Partial<MethodInfo> = {},
): MethodInfo {
  return { name, summary, space, query, viewpoints: 'any', takesHoles: false, hasArrangements: false, ...traits };
}

const arranged = { hasArrangements: true };

// prettier-ignore
export const METHODS: readonly MethodInfo[] = [
  method('auto', 'Answers at once, and builds what its queries show will pay', 'the budget', 'the fastest that fits', { takesHoles: true }),
  method('direct', 'Triangular expansion, with no index', 'n', 'n', { takesHoles: true }),
  method('ray-shooting', 'Ray shots past the corners that are seen', 'n', 'k log n'),
  method('balanced', 'Arrangements, up the balanced decomposition', 'n²', 'log² n + k', arranged),
  method('psi', 'Arrangements, up Ψ gate by gate', 'n² log⁴ n', 'log² n + k', arranged),
  method('optimal', 'Ψ with border nodes', 'n^(2+ε)', 'log n + k', arranged),
  method('quadratic', 'Ψ with super-levels, under the top of the balanced decomposition', 'n²', 'log n log log n + k', arranged),
  method('near-linear', 'Partition trees, up the balanced decomposition', 'n log n', 'n^(1/2+ε) + k'),
  method('tradeoff', 'Cuttings above partition trees', 'nr + n log(n/r)', '(n/r)^(1/2+ε) + k'),
  method('boundary', 'Boundary intervals, up the balanced decomposition', 'n log n', 'log² n + k', { viewpoints: 'boundary' }),
  method('boundary-optimal', 'Boundary intervals on Ψ with border nodes', 'n^(1+ε)', 'log n + k', { viewpoints: 'boundary' }),
  method('vertex', 'Small views stored outright, boundary intervals for the rest', 'n log² n', 'k', { viewpoints: 'vertex' }),
];
