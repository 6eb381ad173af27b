// Builds the method that the settings name.

import { SightlineError } from '../../geometry/errors';
import type { Mesh } from '../../geometry/mesh';
import type { Method, Settings } from '../method';
import { Direct } from './direct';

export function buildMethod(mesh: Mesh, settings: Settings): Method {
  if (settings.method === 'direct' || settings.method === 'auto') return new Direct(mesh);
  throw new SightlineError('invalid-input', `The method ${settings.method} is not available.`);
}
