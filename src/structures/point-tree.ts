// A k-d tree that finds a point in a triangle. Unlike a search by boxes, it stays quick for long, thin triangles.

import { extentOf } from '../geometry/containment';
import { orient } from '../geometry/predicates';
import type { Ring } from '../geometry/types';

const LEAF = 8;

interface Node {
  box: ReturnType<typeof extentOf>;
  ids?: number[];
  halves?: Node[];
}

export class PointTree {
  private readonly root: Node;

  constructor(
    private readonly points: Ring,
    ids: number[],
  ) {
    this.root = this.build(ids);
  }

  /** Any one that is accepted, inside the triangle or on it. */
  findIn([a, b, c]: Ring, accepts: (id: number) => boolean): number | undefined {
    const corners = orient(...a, ...b, ...c) < 0 ? [a, c, b, a] : [a, b, c, a];
    const [left, bottom, right, top] = extentOf(corners);
    const meets = (minX: number, minY: number, maxX: number, maxY: number): boolean => {
      if (minX > right || maxX < left || minY > top || maxY < bottom) return false;
      for (let side = 0; side < 3; side++) {
        const [from, to] = [corners[side], corners[side + 1]];
        // The box's corner that is farthest to the left of the side.
        if (orient(from[0], from[1], to[0], to[1], to[1] > from[1] ? minX : maxX, to[0] > from[0] ? maxY : minY) < 0)
          return false;
      }
      return true;
    };
    const search = ({ box, ids, halves }: Node): number | undefined => {
      if (!meets(box[0], box[1], box[2], box[3])) return undefined;
      if (halves) return search(halves[0]) ?? search(halves[1]);
      return ids!.find((id) => accepts(id) && meets(...this.points[id], ...this.points[id]));
    };
    return search(this.root);
  }

  private build(ids: number[]): Node {
    const box = extentOf(ids.map((id) => this.points[id]));
    if (ids.length <= LEAF) return { box, ids };
    const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
    ids.sort((a, b) => this.points[a][axis] - this.points[b][axis]);
    return { box, halves: [this.build(ids.slice(0, ids.length >> 1)), this.build(ids.slice(ids.length >> 1))] };
  }
}
