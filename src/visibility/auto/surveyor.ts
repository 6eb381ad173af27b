// Finds what can be seen from a box, by growing the shortest-path trees of its four corners together. Whatever they all
// reach round the same vertex is hidden from the whole box. Any other vertex is seen from part of it, and the last
// edges of the paths to it are the lines that bound that part.

import { bytesOf } from '../../geometry/buffers';
import { following, preceding, triangleOf } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { orient, turn } from '../../geometry/predicates';
import { IN_TRIANGLE, Stance } from '../../geometry/stance';
import { lineWord, Outlook, type Box, type Panorama } from './outlook';

/** In place of a vertex: the box's corner itself. */
const CORNER = -1;
/** Funnels are searched from their ends, which long convex chains make slow: a survey gives up at this many steps a triangle. */
const PATIENCE = 64;

/** A vertex in view, with the vertices that hide it on the right and on the left, or -1. */
interface Sighting {
  vertex: number;
  right: number;
  left: number;
  wall: number;
}

export class Surveyor {
  /** The triangles that the last survey entered, once for each corner. */
  steps = 0;
  private readonly mesh: Mesh;
  private readonly corners: Stance[];
  /** The stamp of the last survey whose box overlapped each triangle. */
  private readonly overlapped: Int32Array;
  private stamp = 0;
  /** For each vertex and corner, the vertex before it on the shortest path. */
  private readonly parents: Int32Array;
  private allowance = 0;
  // Set by `reach`: the apexes of the two funnels that a vertex divides one into.
  private rightApex = CORNER;
  private leftApex = CORNER;

  constructor(stance: Stance) {
    const mesh = (this.mesh = stance.mesh);
    this.corners = [0, 1, 2, 3].map(() => new Stance(mesh, stance.locator));
    this.overlapped = new Int32Array(mesh.twin.length / 3);
    this.parents = new Int32Array(4 * mesh.polygon.n);
  }

  static bytesFor(mesh: Mesh): number {
    return 20 * mesh.polygon.n + 8192;
  }

  /** Undefined unless the box is clear of the boundary, and its corners of every line. `bytes` includes the panorama. */
  survey(box: Box): { outlook: Outlook; bytes: number } | undefined {
    this.stamp++;
    this.steps = 0;
    this.allowance = PATIENCE;
    const sightings = this.standAtCorners(box) ? this.lookOut(this.leaveBox()) : undefined;
    return sightings && this.record(box, sightings);
  }

  /** Walks round the box. In a polygon without holes, it is inside if its outline is. */
  private standAtCorners({ minX, minY, maxX, maxY }: Box): boolean {
    const { corners, mesh } = this;
    const { xy, twin } = mesh;
    const place = (corner: Stance, i: number): boolean =>
      corner.placePoint(i === 1 || i === 2 ? maxX : minX, i < 2 ? minY : maxY) && corner.kind === IN_TRIANGLE;
    const walkOn = ({ eye, halfEdge }: Stance, i: number): boolean => {
      const next = corners[(i + 1) % 4];
      const side = (v: number): number => orient(eye.x, eye.y, next.eye.x, next.eye.y, xy[2 * v], xy[2 * v + 1]);
      for (let h = halfEdge; ; h = twin[h]) {
        this.overlapped[triangleOf(h)] = this.stamp;
        if (triangleOf(h) === triangleOf(next.halfEdge)) return true;
        for (let tried = 0; !(side(mesh.corner[h]) < 0 && side(mesh.end(h)) > 0); h = following(h))
          if (++tried === 3) return false;
        if (twin[h] < 0) return false;
      }
    };
    return corners.every(place) && corners.every(walkOn);
  }

  /** Grows each tree over the triangles that the box overlaps. Gives the half-edges round them, in order, with their funnels' apexes. */
  private leaveBox(): Map<number, number[]> {
    const { twin, corner } = this.mesh;
    const exits = new Map<number, number[]>();
    this.corners.forEach(({ halfEdge }, tree) => {
      const stack: number[] = [];
      for (const h of [preceding(halfEdge), following(halfEdge), halfEdge]) {
        this.parents[4 * corner[h] + tree] = CORNER;
        stack.push(h, CORNER);
      }
      while (stack.length > 0) {
        const apex = stack.pop()!;
        const h = stack.pop()!;
        if (twin[h] >= 0 && this.overlapped[triangleOf(twin[h])] === this.stamp) {
          this.reach(tree, h, apex);
          stack.push(preceding(twin[h]), this.leftApex, following(twin[h]), this.rightApex);
        } else if (tree === 0) exits.set(h, [apex]);
        else exits.get(h)!.push(apex);
      }
    });
    return exits;
  }

  /** Extends one tree to the corner beyond half-edge h. A vertex in line with a path counts as on it. */
  private reach(tree: number, h: number, apex: number): void {
    const { mesh, parents } = this;
    const target = mesh.apex(mesh.twin[h]);
    let parent = mesh.corner[h];
    while (parent !== apex && this.bend(tree, parent, target) > 0) parent = parents[4 * parent + tree];
    this.rightApex = parent;
    this.leftApex = apex;
    if (parent === apex) {
      for (parent = mesh.end(h); parent !== apex && this.bend(tree, parent, target) < 0;)
        parent = parents[4 * parent + tree];
      this.leftApex = parent;
    }
    parents[4 * target + tree] = parent;
    this.allowance += PATIENCE / 4;
    this.steps++;
  }

  /** The turn that the path to `vertex` makes there, to go on to `target`. */
  private bend(tree: number, vertex: number, target: number): number {
    const parent = this.parents[4 * vertex + tree];
    this.allowance--;
    return parent === CORNER ? this.corners[tree].eye.turn(vertex, target) : turn(this.mesh.xy, parent, vertex, target);
  }

  /** Vertices and walls come in turn, counter-clockwise. */
  private lookOut(exits: Map<number, number[]>): Sighting[] | undefined {
    const { twin, corner } = this.mesh;
    const sightings: Sighting[] = [];
    // Five numbers a frame: a half-edge and its four funnels' apexes.
    const stack = [...exits].reverse().flatMap(([h, apexes]) => [h, ...apexes]);
    let firstWall = -1;
    for (let top = stack.length - 5; top >= 0;) {
      const h = stack[top];
      const apex = stack[top + 1];
      const hidden = apex !== CORNER && apex === stack[top + 2] && apex === stack[top + 3] && apex === stack[top + 4];
      if (hidden || twin[h] < 0) {
        if (!this.sight(corner[h], sightings)) return undefined;
        if (!hidden && sightings.length === 0) firstWall = h;
        else if (!hidden) sightings[sightings.length - 1].wall = h;
        top -= 5;
        continue;
      }
      stack[top] = preceding(twin[h]);
      stack[top + 5] = following(twin[h]);
      for (let tree = 0; tree < 4; tree++) {
        this.reach(tree, h, stack[top + 1 + tree]);
        stack[top + 1 + tree] = this.leftApex;
        stack[top + 6 + tree] = this.rightApex;
      }
      top += 5;
      if (this.allowance < 0) return undefined;
    }
    if (firstWall >= 0) sightings[sightings.length - 1].wall = firstWall;
    return sightings;
  }

  /** Notes the vertex if part of the box sees it. False if a corner is on one of its lines. */
  private sight(vertex: number, sightings: Sighting[]): boolean {
    const { parents } = this;
    const first = parents[4 * vertex];
    if (
      first !== CORNER &&
      first === parents[4 * vertex + 1] &&
      first === parents[4 * vertex + 2] &&
      first === parents[4 * vertex + 3]
    ) {
      return true;
    }
    const sighting = { vertex, right: -1, left: -1, wall: -1 };
    for (let tree = 0; tree < 4; tree++) {
      const parent = parents[4 * vertex + tree];
      if (parent === CORNER) continue;
      const side = this.corners[tree].eye.turn(parent, vertex);
      if (side === 0) return false;
      if (side < 0) sighting.right = parent;
      else sighting.left = parent;
    }
    sightings.push(sighting);
    return true;
  }

  private record(box: Box, sightings: Sighting[]): { outlook: Outlook; bytes: number } {
    const { xy, polygon } = this.mesh;
    const count = sightings.length;
    const words = (count >> 5) + 1;
    const extent = polygon.box.maxX - polygon.box.minX + (polygon.box.maxY - polygon.box.minY);
    const [vertices, walls, whole] = [new Int32Array(count), new Int32Array(count), new Int32Array(words)];
    const lines = new Float64Array(192 * words);
    const masks = new Int32Array(4 * words);
    const addLine = (index: number, second: boolean, from: number, to: number): void => {
      const word = lineWord(index, second);
      const crosses = from >= 0 && to >= 0;
      masks[2 * word + (crosses ? 1 : 0)] |= 1 << (index & 31);
      if (!crosses) return;
      const at = 3 * (32 * word + (index & 31));
      const size = Math.abs(xy[2 * to] - xy[2 * from]) + Math.abs(xy[2 * to + 1] - xy[2 * from + 1]);
      const a = (lines[at] = (xy[2 * from + 1] - xy[2 * to + 1]) / size);
      const b = (lines[at + 1] = (xy[2 * to] - xy[2 * from]) / size);
      lines[at + 2] = a * (box.minX - xy[2 * from]) + b * (box.minY - xy[2 * from + 1]);
    };
    const start = sightings.reduce((lowest, { vertex }, i) => (vertex < sightings[lowest].vertex ? i : lowest), 0);
    for (let i = 0; i < count; i++) {
      const { vertex, right, left, wall } = sightings[(start + i) % count];
      vertices[i] = vertex;
      walls[i] = wall;
      if (i > 0 && vertex === vertices[i - 1] + 1) whole[(i - 1) >> 5] |= 1 << ((i - 1) & 31);
      addLine(i, false, right, vertex);
      addLine(i, true, vertex, left);
    }
    // The last wall is bounded by the first vertex's first line.
    addLine(count, false, sightings[start].right, sightings[start].vertex);
    const panorama: Panorama = {
      vertices,
      walls,
      whole,
      lines,
      originX: box.minX,
      originY: box.minY,
      doubt: 16 * Number.EPSILON * extent,
    };
    const outlook = new Outlook(panorama, box, masks);
    return { outlook, bytes: outlook.bytes + bytesOf(vertices, walls, whole, lines) };
  }
}
