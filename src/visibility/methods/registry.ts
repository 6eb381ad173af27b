// Each method as its parts: for the paper's, a route paired with a solver.

import { Balanced } from '../../decomposition/balanced';
import { buildPsi, buildPsiForest } from '../../decomposition/build-psi';
import { borderLayers, singleNodes, superLevels, type Layers } from '../../decomposition/layers';
import type { Psi } from '../../decomposition/psi';
import type { Mesh } from '../../geometry/mesh';
import type { Settings } from '../options/settings';
import type { Method } from './method';
import { BalancedRoute } from '../routes/balanced';
import { PsiRoute } from '../routes/psi';
import { ArrangementSolver } from '../solvers/arrangement';
import { IntervalSolver } from '../solvers/intervals';
import type { Site } from '../solvers/solver';
import { StabbingSolver } from '../solvers/stabbing';
import type { MethodName } from '../options/types';
import { Auto } from './auto';
import { Direct } from './direct';
import { RayShots } from './ray-shots';
import { Routed } from './routed';
import { VertexViews } from './vertex';

const upBalanced = (mesh: Mesh): BalancedRoute => new BalancedRoute(new Balanced(mesh));

function upPsi(mesh: Mesh, layer: (psi: Psi) => Layers): PsiRoute {
  const psi = buildPsi(mesh);
  return new PsiRoute(psi, layer(psi));
}

const upBorders = (mesh: Mesh, { epsilon }: Settings): PsiRoute => upPsi(mesh, (psi) => borderLayers(psi, epsilon));

/**
 * The paper ends the balanced top at parts of n / log⁵ n vertices, which is below 1 for any n that fits in memory.
 * Ending it at n / log n keeps it O(log log n) deep, and leaves parts large enough to have several super-levels.
 */
function upSuperLevels(mesh: Mesh): PsiRoute {
  const { n } = mesh.polygon;
  const top = new Balanced(mesh, Math.max(8, n / Math.log2(n)));
  const { psi, moved } = buildPsiForest(mesh, top.leaves());
  return new PsiRoute(psi, superLevels(psi), new BalancedRoute(top.carriedTo(psi.mesh, moved)));
}

const arrangements = (site: Site): ArrangementSolver => new ArrangementSolver(site);

const BUILDERS: Record<MethodName, (mesh: Mesh, settings: Settings) => Method> = {
  auto: (mesh, settings) => new Auto(mesh, settings),
  direct: (mesh) => new Direct(mesh),
  'ray-shooting': (mesh, settings) => new RayShots(mesh, settings),
  balanced: (mesh, settings) => new Routed(upBalanced(mesh), settings, arrangements),
  psi: (mesh, settings) => new Routed(upPsi(mesh, singleNodes), settings, arrangements),
  optimal: (mesh, settings) => new Routed(upBorders(mesh, settings), settings, arrangements),
  quadratic: (mesh, settings) => new Routed(upSuperLevels(mesh), settings, arrangements),
  'near-linear': (mesh, settings) => new Routed(upBalanced(mesh), settings, (site) => new StabbingSolver(site)),
  tradeoff: (mesh, settings) => new Routed(upBalanced(mesh), settings, (site) => new StabbingSolver(site, settings.r)),
  boundary: (mesh, settings) =>
    new Routed(upBalanced(mesh), settings, (site, stance) => new IntervalSolver(site, stance)),
  'boundary-optimal': (mesh, settings) =>
    new Routed(upBorders(mesh, settings), settings, (site, stance) => new IntervalSolver(site, stance)),
  vertex: (mesh, settings) => new VertexViews(upBalanced(mesh), settings),
};

export function buildMethod(mesh: Mesh, settings: Settings): Method {
  const method = BUILDERS[settings.method](mesh, settings);
  if (method instanceof Routed) method.budget.open();
  return method;
}
