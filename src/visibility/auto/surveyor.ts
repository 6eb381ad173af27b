// Finds what can be seen from a box, by growing the shortest-path trees of its four corners together. Whatever they all
// reach round the same vertex is hidden from the whole box. Any other vertex is seen from part of it, and the last
// edges of the paths to it are the lines that bound that part. Holes can be passed on either side, so the trees are of
// nodes: a vertex has one for each way by which it is reached.

import { bytesOf, grown } from '../../geometry/buffers';
import { following, preceding, triangleOf } from '../../geometry/half-edges';
import type { Mesh } from '../../geometry/mesh';
import { isOneRing } from '../../geometry/polygon';
import { orient, turn } from '../../geometry/predicates';
import { IN_TRIANGLE, Stance } from '../../geometry/stance';
import { lineWord, Outlook, type Box, type Panorama } from './outlook';

/** In place of a vertex: the box's corner itself. */
const CORNER = -1;
/** Funnels are searched from their ends, which long convex chains make slow: a survey gives up at this many steps a triangle. */
const PATIENCE = 64;
/** With holes, the ways to a vertex can be many: it also gives up at this many nodes. */
const mostNodes = ({ polygon }: Mesh): number => (isOneRing(polygon) ? polygon.n : 2 * polygon.n + 8192);
const VERTEX = 4;
/** A frame of the search: a half-edge, the nodes at its right and left ends, and its four funnels' apexes. */
const FRAME = 7;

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
  /** The half-edges that the box's outline crosses. */
  private readonly crossed = new Set<number>();
  /** Five numbers a node, named by the place of the first: for each corner the node before it on the shortest path, and its vertex. */
  private nodes: Int32Array = new Int32Array(1280);
  private nodesEnd = 0;
  private allowance = 0;
  // Set by `reach`: the apexes of the two funnels that a vertex divides one into.
  private rightApex = CORNER;
  private leftApex = CORNER;

  constructor(stance: Stance) {
    const mesh = (this.mesh = stance.mesh);
    this.corners = [0, 1, 2, 3].map(() => new Stance(mesh, stance.locator));
  }

  static bytesFor(mesh: Mesh): number {
    return 20 * mostNodes(mesh) + 8192;
  }

  /** Undefined unless the box is clear of the boundary, and its corners of every line. `bytes` includes the panorama. */
  survey(box: Box): { outlook: Outlook; bytes: number } | undefined {
    this.crossed.clear();
    this.nodesEnd = 0;
    this.steps = 0;
    this.allowance = PATIENCE;
    const sightings = this.standAtCorners(box) ? this.lookOut(this.leaveBox()) : undefined;
    return sightings && this.record(box, sightings);
  }

  /** Walks round the box. It is inside if its outline is, and crosses each diagonal both ways: from a hole in it, one would lead out. */
  private standAtCorners({ minX, minY, maxX, maxY }: Box): boolean {
    const { corners, mesh } = this;
    const { xy, twin } = mesh;
    const place = (corner: Stance, i: number): boolean =>
      corner.placePoint(i === 1 || i === 2 ? maxX : minX, i < 2 ? minY : maxY) && corner.kind === IN_TRIANGLE;
    const walkOn = ({ eye, halfEdge }: Stance, i: number): boolean => {
      const next = corners[(i + 1) % 4];
      const side = (v: number): number => orient(eye.x, eye.y, next.eye.x, next.eye.y, xy[2 * v], xy[2 * v + 1]);
      for (let h = halfEdge; ; h = twin[h]) {
        if (triangleOf(h) === triangleOf(next.halfEdge)) return true;
        for (let tried = 0; !(side(mesh.corner[h]) < 0 && side(mesh.end(h)) > 0); h = following(h))
          if (++tried === 3) return false;
        if (twin[h] < 0) return false;
        this.crossed.add(h);
      }
    };
    return corners.every(place) && corners.every(walkOn) && [...this.crossed].every((h) => this.crossed.has(twin[h]));
  }

  private addNode(vertex: number): number {
    this.nodes = grown(this.nodes, this.nodesEnd + 5);
    this.nodes[this.nodesEnd + VERTEX] = vertex;
    return (this.nodesEnd += 5) - 5;
  }

  /** Grows each tree over the triangles that the box overlaps. Gives a frame for each half-edge round them, in order. */
  private leaveBox(): number[][] {
    const { twin, corner } = this.mesh;
    // The node at the start of each half-edge of those triangles.
    const nodeAt = new Map<number, number>();
    const first = this.corners[0].halfEdge;
    const open = [first, following(first), preceding(first)];
    for (const h of open) nodeAt.set(h, this.addNode(corner[h]));
    for (const h of open) {
      if (!this.crossed.has(h)) continue;
      const g = twin[h];
      nodeAt
        .set(g, nodeAt.get(following(h))!)
        .set(following(g), nodeAt.get(h)!)
        .set(preceding(g), this.addNode(corner[preceding(g)]));
      open.push(following(g), preceding(g));
    }
    const exits = new Map<number, number[]>();
    this.corners.forEach(({ halfEdge }, tree) => {
      const stack: number[] = [];
      for (const h of [preceding(halfEdge), following(halfEdge), halfEdge]) {
        this.nodes[nodeAt.get(h)! + tree] = CORNER;
        stack.push(h, CORNER);
      }
      while (stack.length > 0) {
        const apex = stack.pop()!;
        const h = stack.pop()!;
        const [right, left] = [nodeAt.get(h)!, nodeAt.get(following(h))!];
        if (this.crossed.has(h)) {
          this.reach(tree, right, left, nodeAt.get(preceding(twin[h]))!, apex);
          stack.push(preceding(twin[h]), this.leftApex, following(twin[h]), this.rightApex);
        } else if (tree === 0) exits.set(h, [h, right, left, apex]);
        else exits.get(h)!.push(apex);
      }
    });
    return [...exits.values()];
  }

  /** Extends one tree to the node beyond a diagonal. A vertex in line with a path counts as on it. */
  private reach(tree: number, right: number, left: number, node: number, apex: number): void {
    const { nodes } = this;
    const target = nodes[node + VERTEX];
    let parent = right;
    while (parent !== apex && this.bend(tree, parent, target) > 0) parent = nodes[parent + tree];
    this.rightApex = parent;
    this.leftApex = apex;
    if (parent === apex) {
      for (parent = left; parent !== apex && this.bend(tree, parent, target) < 0;) parent = nodes[parent + tree];
      this.leftApex = parent;
    }
    nodes[node + tree] = parent;
    this.allowance += PATIENCE / 4;
    this.steps++;
  }

  /** The turn that the path to a node makes there, to go on to the vertex `target`. */
  private bend(tree: number, node: number, target: number): number {
    const { nodes } = this;
    const parent = nodes[node + tree];
    this.allowance--;
    return parent === CORNER
      ? this.corners[tree].eye.turn(nodes[node + VERTEX], target)
      : turn(this.mesh.xy, nodes[parent + VERTEX], nodes[node + VERTEX], target);
  }

  /** Vertices and walls come in turn, counter-clockwise. */
  private lookOut(exits: number[][]): Sighting[] | undefined {
    const { twin } = this.mesh;
    const sightings: Sighting[] = [];
    const stack = exits.reverse().flat();
    let firstWall = -1;
    for (let top = stack.length - FRAME; top >= 0;) {
      const h = stack[top];
      const right = stack[top + 1];
      const left = stack[top + 2];
      const apex = stack[top + 3];
      const hidden = apex !== CORNER && apex === stack[top + 4] && apex === stack[top + 5] && apex === stack[top + 6];
      if (hidden || twin[h] < 0) {
        if (!this.sight(right, sightings)) return undefined;
        if (!hidden && sightings.length === 0) firstWall = h;
        else if (!hidden) sightings[sightings.length - 1].wall = h;
        top -= FRAME;
        continue;
      }
      const node = this.addNode(this.mesh.apex(twin[h]));
      stack[top] = preceding(twin[h]);
      stack[top + 1] = node;
      stack[top + FRAME] = following(twin[h]);
      stack[top + FRAME + 1] = right;
      stack[top + FRAME + 2] = node;
      for (let tree = 0; tree < 4; tree++) {
        this.reach(tree, right, left, node, stack[top + 3 + tree]);
        stack[top + 3 + tree] = this.leftApex;
        stack[top + FRAME + 3 + tree] = this.rightApex;
      }
      top += FRAME;
      if (this.allowance < 0 || node > 5 * mostNodes(this.mesh)) return undefined;
    }
    if (firstWall >= 0) sightings[sightings.length - 1].wall = firstWall;
    return sightings;
  }

  /** Notes the node's vertex if part of the box sees it. False if a corner is on one of its lines. */
  private sight(node: number, sightings: Sighting[]): boolean {
    const { nodes } = this;
    const first = nodes[node];
    if (first !== CORNER && first === nodes[node + 1] && first === nodes[node + 2] && first === nodes[node + 3])
      return true;
    const sighting = { vertex: nodes[node + VERTEX], right: -1, left: -1, wall: -1 };
    for (let tree = 0; tree < 4; tree++) {
      if (nodes[node + tree] === CORNER) continue;
      const parent = nodes[nodes[node + tree] + VERTEX];
      const side = this.corners[tree].eye.turn(parent, sighting.vertex);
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
    const scale = 1 / Math.max(box.maxX - box.minX, box.maxY - box.minY);
    const settled = new Int32Array(2 * words);
    const [terms, places]: number[][] = [[], []];
    const addLine = (index: number, second: boolean, from: number, to: number): void => {
      const word = lineWord(index, second);
      if (from < 0 || to < 0) return void (settled[word] |= 1 << index);
      const size = Math.abs(xy[2 * to] - xy[2 * from]) + Math.abs(xy[2 * to + 1] - xy[2 * from + 1]);
      const a = (xy[2 * from + 1] - xy[2 * to + 1]) / size;
      const b = (xy[2 * to] - xy[2 * from]) / size;
      terms.push(a, b, scale * (a * (box.minX - xy[2 * from]) + b * (box.minY - xy[2 * from + 1])));
      places.push(32 * word + (index & 31));
    };
    const start = sightings.reduce((lowest, { vertex }, i) => (vertex < sightings[lowest].vertex ? i : lowest), 0);
    for (let i = 0; i < count; i++) {
      const { vertex, right, left, wall } = sightings[(start + i) % count];
      vertices[i] = vertex;
      walls[i] = wall;
      if (
        i > 0 &&
        vertex === vertices[i - 1] + 1 &&
        this.mesh.corner[walls[i - 1]] === vertices[i - 1] &&
        this.mesh.isWhole(walls[i - 1])
      )
        whole[(i - 1) >> 5] |= 1 << ((i - 1) & 31);
      addLine(i, false, right, vertex);
      addLine(i, true, vertex, left);
    }
    // The last wall is bounded by the first vertex's first line.
    addLine(count, false, sightings[start].right, sightings[start].vertex);
    const panorama: Panorama = {
      vertices,
      walls,
      whole,
      scale,
      originX: box.minX,
      originY: box.minY,
      // A line that crosses the box has terms of at most 1, each rounded to 24 bits.
      doubt: 2 ** -22 + 16 * Number.EPSILON * extent * scale,
    };
    const outlook = new Outlook(panorama, box, settled, {
      terms: new Float32Array(terms),
      places: new Int32Array(places),
    });
    return { outlook, bytes: outlook.bytes + bytesOf(vertices, walls, whole) };
  }
}
