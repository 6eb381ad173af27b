// Where a viewpoint stands in a triangulation. Placing it checks the caller's input and moves the eye there.

import { bytesOf, IntList } from './buffers';
import { SightlineError } from './errors';
import { Eye } from './eye';
import { following, preceding } from './half-edges';
import type { Hints } from './hints';
import { Locator } from './locator';
import type { Mesh } from './mesh';
import { checkPair, checkRange, type Plan } from './polygon';
import { compareVertices, turn } from './predicates';
import type { Viewpoint } from './types';

export const IN_TRIANGLE = 0;
export const ON_DIAGONAL = 1;
export const ON_WALL = 2;
export const ON_VERTEX = 3;

const theViewpoint = (): string => 'The viewpoint';

export class Stance {
  readonly eye: Eye;
  kind = IN_TRIANGLE;
  /** The first half-edge of the triangle, the half-edge that holds the point, or a wall that starts at the vertex. */
  halfEdge = 0;
  /** For each reflex vertex, once needed, the half-edge out of it whose triangle holds the moved eye. */
  private homes: Int32Array | undefined;

  constructor(
    readonly mesh: Mesh,
    readonly locator = new Locator(mesh),
    readonly hints?: Hints,
  ) {
    this.eye = new Eye(mesh.polygon);
  }

  get bytes(): number {
    return this.mesh.bytes + this.locator.bytes + (this.hints?.bytes ?? 0) + (this.homes ? bytesOf(this.homes) : 0);
  }

  get onVertex(): boolean {
    return this.kind === ON_VERTEX;
  }

  get steps(): number {
    return this.locator.steps + this.eye.steps;
  }

  /** False when the viewpoint is outside the polygon. */
  place(viewpoint: Viewpoint): boolean {
    const { point, vertex, edge, t } = (viewpoint ?? {}) as {
      point?: unknown;
      vertex?: unknown;
      edge?: unknown;
      t?: unknown;
    };
    if ((point === undefined ? 0 : 1) + (vertex === undefined ? 0 : 1) + (edge === undefined ? 0 : 1) !== 1) {
      throw new SightlineError('invalid-input', 'A viewpoint is one of {point: [x, y]}, {vertex: i} and {edge: i, t}.');
    }
    if (point !== undefined) {
      checkPair(point, theViewpoint);
      return this.placePoint(point[0], point[1]);
    }
    if (vertex !== undefined) return this.placeOnVertex(this.mesh.polygon.fromFile[this.checkId(vertex, 'vertex')]);
    return this.placeOnEdge(this.checkId(edge, 'edge'), t);
  }

  placePoint(x: number, y: number): boolean {
    const { eye, mesh } = this;
    const { box } = mesh.polygon;
    if (!(x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY)) {
      checkPair([x, y], theViewpoint);
      return false;
    }
    if (Math.abs(x) < 1e-40 || Math.abs(y) < 1e-40) checkRange([x, y], theViewpoint);
    eye.moveTo(x, y);
    this.kind = IN_TRIANGLE;
    this.halfEdge = this.hints ? this.hints.find(x, y, eye.bound) : -1;
    return this.halfEdge >= 0 || this.search(x, y);
  }

  private search(x: number, y: number): boolean {
    const { eye, mesh } = this;
    const h = 3 * this.locator.candidate(x, y);
    if (h < 0) return false;
    const { corner } = mesh;
    const first = eye.turn(corner[h], corner[h + 1]);
    const second = eye.turn(corner[h + 1], corner[h + 2]);
    const third = eye.turn(corner[h + 2], corner[h]);
    if (first < 0 || second < 0 || third < 0) return false;
    this.hints?.note(h);
    if (first + second + third === 1) return this.placeOnVertex(mesh.apex(h + second + 2 * third));
    this.halfEdge = second === 0 ? h + 1 : third === 0 ? h + 2 : h;
    this.kind = first + second + third === 3 ? IN_TRIANGLE : mesh.twin[this.halfEdge] < 0 ? ON_WALL : ON_DIAGONAL;
    return true;
  }

  /** `vertex` is the engine's. Only that of a wall or an obstacle can be outside, or on no wall. */
  placeOnVertex(vertex: number): boolean {
    const { xy, wallAt, standIn } = this.mesh;
    if (wallAt[standIn[vertex]] < 0) return this.placePoint(xy[2 * vertex], xy[2 * vertex + 1]);
    this.eye.moveTo(xy[2 * vertex], xy[2 * vertex + 1]);
    this.kind = ON_VERTEX;
    this.halfEdge = wallAt[standIn[vertex]];
    return true;
  }

  private checkId(id: unknown, what: string): number {
    const count = this.mesh.polygon.fromFile.length;
    if (typeof id === 'number' && Number.isInteger(id) && id >= 0 && id < count) return id;
    throw new SightlineError(
      'invalid-input',
      `There is no ${what} ${String(id)}: ids are whole numbers from 0 to ${count - 1}.`,
    );
  }

  private placeOnEdge(id: number, t: unknown): boolean {
    if (typeof t !== 'number' || !(t >= 0 && t <= 1)) {
      throw new SightlineError(
        'invalid-input',
        `A viewpoint on edge ${id} needs a number t from 0 to 1, not ${String(t)}.`,
      );
    }
    const { mesh, eye } = this;
    const { fromFile, reversed, ring, previous, next, edgeIds, plan } = mesh.polygon;
    if (plan) return this.placeOnRoute(plan, plan.routes[id], t);
    const start = fromFile[id];
    const backwards = reversed[ring[start]];
    const end = backwards ? previous[start] : next[start];
    const edge = backwards ? end : start;
    // An edge between two equal points is that point.
    if (t === 0 || edgeIds[edge] !== id) return this.placeOnVertex(start);
    if (t === 1) return this.placeOnVertex(end);
    eye.moveBetween(start, end, t);
    this.kind = ON_WALL;
    // Rings that touch the edge split it into several walls: follow them to the one that holds the point.
    for (let vertex = mesh.standIn[edge]; ; vertex = mesh.end(this.halfEdge)) {
      this.halfEdge = mesh.contacts.get(vertex)?.find((h) => mesh.twin[h] === ~id) ?? mesh.wallAt[vertex];
      const before = mesh.contacts.size === 0 ? 1 : eye.turn(mesh.end(this.halfEdge), mesh.apex(this.halfEdge));
      if (before > 0) return true;
      if (before === 0) return this.placeOnVertex(mesh.end(this.halfEdge));
    }
  }

  /** Exact, unless rounded crossings have bent the edge: then the place is taken on the piece that stands for it. */
  private placeOnRoute(plan: Plan, route: number[], t: number): boolean {
    const { mesh, eye } = this;
    const { xy } = mesh;
    const [start, end] = [route[0], route.at(-1)!];
    if (t === 0 || t === 1 || start === end) return this.placeOnVertex(t === 0 ? start : end);
    let piece = 1;
    if (route.every((node) => turn(xy, start, end, node) === 0)) {
      eye.moveBetween(start, end, t);
      const ahead = (): number =>
        Math.sign(compareVertices(xy, end, start)) * eye.headingTo(xy[2 * route[piece]], xy[2 * route[piece] + 1]);
      while (ahead() < 0) piece++;
      if (ahead() === 0) return this.placeOnVertex(route[piece]);
    } else {
      const axis = Math.abs(xy[2 * end] - xy[2 * start]) >= Math.abs(xy[2 * end + 1] - xy[2 * start + 1]) ? 0 : 1;
      const shareOf = (i: number): number =>
        (xy[2 * route[i] + axis] - xy[2 * start + axis]) / (xy[2 * end + axis] - xy[2 * start + axis]);
      while (shareOf(piece) < t) piece++;
      const share = (t - shareOf(piece - 1)) / (shareOf(piece) - shareOf(piece - 1));
      if (share >= 1) return this.placeOnVertex(route[piece]);
      eye.moveBetween(route[piece - 1], route[piece], share);
    }
    this.kind = ON_WALL;
    this.halfEdge =
      plan.wallBetween(route[piece - 1], route[piece]) ?? plan.wallBetween(route[piece], route[piece - 1]) ?? -1;
    return this.halfEdge >= 0;
  }

  /** For a viewpoint on the boundary: the wall that starts each wedge of the interior round it, counter-clockwise. */
  wedges(): number[] {
    const { mesh, kind, halfEdge } = this;
    if (kind === ON_VERTEX) return mesh.contacts.get(mesh.corner[halfEdge]) ?? [halfEdge];
    return kind !== ON_WALL ? [] : mesh.backs.has(halfEdge) ? [halfEdge, mesh.backs.get(halfEdge)!] : [halfEdge];
  }

  /** Where a view's ring passes through the viewpoint, before each wedge: the edges that it arrives and leaves along. */
  ownEdges(): [arriving: number, leaving: number][] {
    const { mesh } = this;
    return this.wedges().map((wedge, i, all) => [
      ~mesh.twin[this.onVertex ? mesh.wallBefore(all.at(i - 1)!) : all.at(i - 1)!],
      ~mesh.twin[wedge],
    ]);
  }

  /**
   * The half-edges that face the viewpoint from the triangles that it is in, counter-clockwise.
   * A viewpoint on the boundary has a -1 before each wedge of them.
   */
  surroundings(out: IntList): void {
    const { mesh, kind, halfEdge } = this;
    out.length = 0;
    if (kind === ON_VERTEX) {
      const walls = mesh.contacts.get(mesh.corner[halfEdge]);
      for (let i = 0; i < (walls?.length ?? 1); i++) {
        out.push(-1);
        for (let h = walls?.[i] ?? halfEdge; h >= 0; h = mesh.twin[preceding(h)]) out.push(following(h));
      }
    } else if (kind === ON_DIAGONAL) {
      out.push(following(mesh.twin[halfEdge]));
      out.push3(preceding(mesh.twin[halfEdge]), following(halfEdge), preceding(halfEdge));
    } else if (kind === ON_WALL) for (const h of this.wedges()) out.push3(-1, following(h), preceding(h));
    else out.push3(halfEdge, following(halfEdge), preceding(halfEdge));
  }

  /** `surroundings` without the marks. */
  facing(): number[] {
    const around = IntList.borrow();
    this.surroundings(around);
    return [...around.finish()].filter((h) => h >= 0);
  }

  /**
   * Leans the eye off every line, for a polygon without holes, and returns a half-edge of the triangle that it is then in.
   * The moved eye sees what the viewpoint sees, plus pieces of no angle.
   */
  lean(): number {
    const { mesh, halfEdge: h } = this;
    if (this.kind === ON_VERTEX) return leanAtVertex(this.eye, mesh, mesh.corner[h]) ? this.homeOf(mesh.corner[h]) : h;
    // On a wall the first move is along it, so that the eye still has a place in the boundary's order.
    this.eye.lean(1, mesh.end(h), mesh.apex(h), mesh.corner[h]);
    return h;
  }

  private homeOf(vertex: number): number {
    const { mesh } = this;
    this.homes ??= new Int32Array(mesh.polygon.n).fill(-1);
    if (this.homes[vertex] < 0) {
      let h = mesh.wallAt[vertex];
      while (this.eye.side(mesh.apex(h), vertex) < 0) h = mesh.twin[preceding(h)];
      this.homes[vertex] = h;
    }
    return this.homes[vertex];
  }
}

/**
 * Leans an eye that stands on `vertex`, and says whether the vertex is reflex. Only from beyond both of its edges
 * is all of a reflex vertex's wedge in view; at any other, the eye moves along the outgoing wall.
 */
export function leanAtVertex(eye: Eye, mesh: Mesh, vertex: number): boolean {
  const { previous, next } = mesh.polygon;
  const reflex = turn(mesh.xy, previous[vertex], vertex, next[vertex]) < 0;
  if (reflex) eye.lean(-1, previous[vertex], next[vertex], vertex);
  else eye.lean(1, next[vertex], mesh.apex(mesh.wallAt[vertex]), vertex);
  return reflex;
}
