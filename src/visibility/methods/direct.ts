// `direct`: triangular expansion from the viewpoint's triangle, with no index beyond point location.

import type { Mesh } from '../../geometry/mesh';
import { Stance } from '../../geometry/stance';
import type { Answer } from '../answer/answer';
import { Expansion } from '../expansion/expansion';
import type { Footprint } from '../memory/budget';
import type { Method } from './method';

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
    this.expansion.lookAround(this.stance);
    this.report(answer);
  }

  protected report(answer: Answer): void {
    const { pieces } = this.expansion;
    answer.add(this.stance.mesh, this.stance.eye, pieces.data, 0, pieces.length);
  }

  footprint(): Footprint {
    return { bytes: this.stance.bytes + this.expansion.bytes, cells: 0, versions: 0, laterMs: 0 };
  }
}
