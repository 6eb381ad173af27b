// `direct`: triangular expansion from the viewpoint's triangle, with no index beyond point location.

import type { Mesh } from '../../geometry/mesh';
import { Stance } from '../../geometry/stance';
import type { Answer } from '../answer';
import { Expansion } from '../expansion';
import type { Footprint, Method } from '../method';

export class Direct implements Method {
  readonly stance: Stance;
  protected readonly expansion: Expansion;

  constructor(mesh: Mesh) {
    this.stance = new Stance(mesh);
    this.expansion = new Expansion(mesh);
  }

  get steps(): number {
    return this.expansion.triangles;
  }

  see(answer: Answer): void {
    const { stance, expansion } = this;
    expansion.lookAround(stance);
    answer.add(stance.mesh, stance.eye, expansion.pieces.data, 0, expansion.pieces.length);
  }

  footprint(): Footprint {
    return { bytes: this.stance.bytes + this.expansion.bytes, cells: 0, versions: 0, laterMs: 0 };
  }
}
