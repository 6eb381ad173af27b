// A view while it is being put together: pieces of walls and of diagonals that have yet to be looked through.
// Merging copies nothing: a diagonal's piece is replaced by a reference to the run of pieces seen through it.

import { IntList } from '../../geometry/buffers';
import type { Eye } from '../../geometry/eye';
import type { Mesh } from '../../geometry/mesh';
import { VIEWPOINT } from '../answer/answer';
import type { Cones } from '../cones/cones';
import type { Observer } from './observer';

/** In place of a half-edge: the other two numbers are the start and end of a run. */
const RUN = -2;

export class Sight {
  observer: Observer | undefined;
  /** Scratch space for a solver's keys. */
  readonly keys = new IntList(256);
  /** Three numbers a piece: a half-edge, and the vertices that bound it on the right and on the left. */
  readonly pieces = new IntList(768);
  /** The pieces that are diagonals, by offset. */
  readonly openings: number[] = [];
  /** Past this many pieces the view is given up, and `overflowed` is set. */
  limit = Infinity;
  overflowed = false;
  private firstRunEnd = 0;
  private mergedUpTo = 0;

  constructor(
    private readonly mesh: Mesh,
    readonly eye: Eye,
  ) {}

  clear(): void {
    this.pieces.length = this.openings.length = this.firstRunEnd = this.mergedUpTo = 0;
    this.overflowed = false;
  }

  add(halfEdge: number, right: number, left: number): void {
    if (this.mesh.twin[halfEdge] >= 0) this.openings.push(this.pieces.length);
    this.pieces.push3(halfEdge, right, left);
  }

  /** Adds `keys`, which alternate between walls and vertices, as seen between the rays through two vertices. */
  addKeys(cones: Cones, right: number, left: number): void {
    const { data, length } = this.keys;
    this.observer?.clipped(data.subarray(0, length));
    for (let i = 0; i < length; i += 2) {
      const next = i + 1 < length ? cones.vertex(data[i + 1]) : left;
      this.add(cones.halfEdge(data[i]), right, next);
      right = next;
    }
  }

  /** How many more keys are worth reporting. */
  room(): number {
    return Math.min(2 ** 30, 2 * (this.limit - this.pieces.length / 3) + 1);
  }

  /** Takes the opening at this index off the list, and returns its piece's offset. */
  take(index: number): number {
    const { openings } = this;
    const piece = openings[index];
    openings[index] = openings[openings.length - 1];
    openings.pop();
    return piece;
  }

  /** `take` for the opening on a half-edge; -1 if none of it is seen. */
  takeOn(halfEdge: number): number {
    const { openings, pieces } = this;
    for (let i = 0; i < openings.length; i++) if (pieces.data[openings[i]] === halfEdge) return this.take(i);
    return -1;
  }

  /** Makes the pieces added so far the view. */
  start(): void {
    this.firstRunEnd = this.mergedUpTo = this.pieces.length;
    this.observer?.merged(-1);
  }

  /** Puts the pieces added since the last merge in the place of a diagonal's piece. */
  merge(piece: number): void {
    const { data, length } = this.pieces;
    const diagonal = data[piece];
    data[piece] = RUN;
    data[piece + 1] = this.mergedUpTo;
    data[piece + 2] = this.mergedUpTo = length;
    this.overflowed = length > 3 * this.limit;
    this.observer?.merged(diagonal);
  }

  /**
   * Writes the view in order, for the eye where it really is: pieces of no angle go, and the viewpoint takes the place
   * of `ownWall`, the wall that it stands on or at the start of (-1 in the interior).
   */
  flatten(ownWall: number, out: IntList, from = 0, to = this.firstRunEnd): void {
    const { data } = this.pieces;
    for (let i = from; i < to; i += 3) {
      if (data[i] === RUN) this.flatten(ownWall, out, data[i + 1], data[i + 2]);
      else if (data[i] === ownWall) out.push3(VIEWPOINT, 0, 0);
      else if (this.eye.turn(data[i + 1], data[i + 2]) !== 0) out.push3(data[i], data[i + 1], data[i + 2]);
    }
  }
}
