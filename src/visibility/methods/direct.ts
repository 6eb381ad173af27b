// `direct`: triangular expansion from the viewpoint's triangle, with no index beyond point location.

import { Hints } from '../../geometry/hints';
import type { Mesh } from '../../geometry/mesh';
import { Stance } from '../../geometry/stance';
import type { Sink } from '../answer/answer';
import { Expansion } from '../expansion/expansion';
import { expandWithin } from '../expansion/within';
import type { Field } from '../limits/field';
import type { Footprint } from '../memory/budget';
import type { Method } from './method';

export class Direct implements Method {
  readonly stance: Stance;
  protected readonly expansion: Expansion;

  constructor(mesh: Mesh) {
    this.stance = new Stance(mesh, undefined, new Hints(mesh));
    this.expansion = new Expansion(mesh);
  }

  get steps(): number {
    return this.expansion.triangles;
  }

  see(answer: Sink): void {
    this.expansion.lookAround(this.stance);
    this.report(answer);
  }

  seeWithin(answer: Sink, field: Field): void {
    this.expansion.triangles += expandWithin(this.stance, field, this.expansion.pieces);
    this.report(answer);
  }

  protected report(answer: Sink): void {
    const { pieces } = this.expansion;
    answer.add(this.stance.mesh, this.stance.eye, pieces.data, 0, pieces.length);
  }

  footprint(): Footprint {
    return { bytes: this.stance.bytes + this.expansion.bytes, cells: 0, versions: 0, laterMs: 0 };
  }
}
