// What each method is and which inputs it takes, for pickers, help texts and tests.

import { METHOD_NAMES, type MethodInfo, type MethodName } from '../options/types';

type Row = Pick<MethodInfo, 'summary' | 'purpose' | 'space' | 'query'> & Partial<MethodInfo>;

const ROWS: Record<MethodName, Row> = {
  auto: {
    summary: 'Answers at once, and builds what its queries show will pay',
    purpose: 'Everyday use',
    space: 'up to the budget',
    query: 'n',
    takesHoles: true,
  },
  direct: {
    summary: 'Triangular expansion, with no index',
    purpose: 'A few queries, or little memory',
    space: 'n',
    query: 'n',
    takesHoles: true,
  },
  'ray-shooting': {
    summary: 'Ray shots past the corners that are seen',
    purpose: 'Small views down long corridors',
    space: 'n',
    query: 'k log n',
  },
  balanced: {
    summary: 'Arrangements, up the balanced decomposition',
    purpose: 'The simplest cells to study',
    space: 'n²',
    query: 'log² n + k',
    hasArrangements: true,
  },
  psi: {
    summary: 'Arrangements, up Ψ gate by gate',
    purpose: 'Studying Ψ, cells and versions',
    space: 'n² log⁴ n',
    query: 'log² n + k',
    hasArrangements: true,
  },
  optimal: {
    summary: 'Ψ with border nodes',
    purpose: 'The fewest search steps',
    space: 'n^(2+ε)',
    query: 'log n + k',
    hasArrangements: true,
  },
  quadratic: {
    summary: 'Ψ with super-levels, under the top of the balanced decomposition',
    purpose: 'Few steps, in less space',
    space: 'n²',
    query: 'log n log log n + k',
    reached: 'space n² log³ n at worst',
    hasArrangements: true,
  },
  'near-linear': {
    summary: 'Partition trees, up the balanced decomposition',
    purpose: 'Studying partition trees',
    space: 'n log n',
    query: 'n^(1/2+ε) + k',
    reached: 'query checked on a sample of lines, not proved',
  },
  tradeoff: {
    summary: 'Cuttings above partition trees',
    purpose: 'Studying cuttings',
    space: 'nr + n log(n/r)',
    query: '(n/r)^(1/2+ε) + k',
    reached: 'space expected, query checked on a sample of lines',
  },
  boundary: {
    summary: 'Boundary intervals, up the balanced decomposition',
    purpose: 'Viewpoints on the boundary',
    space: 'n log n',
    query: 'log² n + k',
    viewpoints: 'boundary',
  },
  'boundary-optimal': {
    summary: 'Boundary intervals on Ψ with border nodes',
    purpose: 'On the boundary, in fewer steps',
    space: 'n^(1+ε)',
    query: 'log n + k',
    viewpoints: 'boundary',
  },
  vertex: {
    summary: 'Small views stored outright, boundary intervals for the rest',
    purpose: 'Viewpoints on vertices',
    space: 'n log² n',
    query: 'k',
    viewpoints: 'vertex',
  },
};

export const METHODS: readonly MethodInfo[] = METHOD_NAMES.map((name) => ({
  name,
  viewpoints: 'any',
  takesHoles: false,
  hasArrangements: false,
  ...ROWS[name],
}));
