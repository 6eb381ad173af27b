// What a defect is, and how each kind is worded and placed.

import { ringName } from '../geometry/polygon';
import { compareVertices, MIN_COORDINATE } from '../geometry/predicates';
import type { Point } from '../geometry/types';
import type { Outline } from './outline';
import { capitalised, listed, namedEdges, namedVertices, showPoint } from './wording';

export type DefectKind =
  | 'crossing'
  | 'touch'
  | 'overlap'
  | 'spike'
  | 'duplicate'
  | 'misplaced-hole'
  | 'no-area'
  | 'too-small'
  | 'cut-interior'
  | 'parts-overlap';

export interface Defect {
  kind: DefectKind;
  /** The engine refuses a polygon exactly when it has an error of its own. */
  severity: 'error' | 'warning' | 'info';
  message: string;
  /** By the file's ids. */
  vertices: number[];
  edges: number[];
  /** The vertex whose text stands for the defect, and its ring: 0 is the outer one. */
  anchor: number;
  ring: number;
  at: Point;
  /** The box round these points shows the defect at its own scale. */
  extent: Point[];
}

const HEADLINES: Record<DefectKind, string> = {
  crossing: 'Crossing',
  touch: 'Ring touches itself',
  overlap: 'Overlapping edges',
  spike: 'Spike',
  duplicate: 'Repeated point',
  'misplaced-hole': 'Misplaced hole',
  'no-area': 'No area',
  'too-small': 'Coordinate too small',
  'cut-interior': 'Interior cut in two',
  'parts-overlap': 'Parts overlap',
};

/** What is wrong, in a few words, for the start of a row that may be cut off. */
export const headline = ({ kind, severity }: Pick<Defect, 'kind' | 'severity'>): string =>
  severity === 'info' ? 'Rings touch' : HEADLINES[kind];

const ascending = (ids: number[]): number[] => ids.toSorted((a, b) => a - b);
const distance = (a: Point, b: Point): number => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));

/** Every argument is a corner; an edge is given by the corner that it leaves. */
export class DefectWriter {
  constructor(private readonly outline: Outline) {}

  crossing(first: number, second: number, at: Point): Defect {
    const edges = this.edgeIds([first, second]);
    const message = `${capitalised(namedEdges(edges))} cross at ${showPoint(at)}.`;
    return this.error('crossing', message, edges[0], { edges, at, extent: this.around(at, [first, second]) });
  }

  /** Where corners meet each other or the inside of edges. */
  contact(kind: 'crossing' | 'touch', corners: number[], through: number[], allowed: boolean): Defect {
    const { outline } = this;
    const vertices = ascending(corners);
    const at = outline.ids.point(vertices[0]);
    const rings = ascending([...new Set([...corners, ...through].map((corner) => outline.ring[corner]))]);
    const verb =
      rings.length === 1
        ? kind === 'touch'
          ? 'touches itself'
          : 'crosses itself'
        : kind === 'touch'
          ? 'touch'
          : 'cross';
    const meeting =
      through.length > 0
        ? `${namedVertices(vertices)} ${vertices.length === 1 ? 'lies' : 'lie'} on ${namedEdges(this.edgeIds(through))}`
        : `${namedVertices(vertices)} coincide`;
    const remark = allowed ? ' That is allowed; no sight passes through the contact.' : '';
    const message = `${capitalised(listed(rings.map(ringName)))} ${verb} at ${showPoint(at)}: ${meeting}.${remark}`;
    const sides = [...through, ...corners, ...corners.map((corner) => outline.previous[corner])];
    const details = { vertices, edges: this.edgeIds(sides), extent: this.around(at, sides) };
    return { ...this.error(kind, message, vertices.at(-1)!, details), severity: allowed ? 'info' : 'error' };
  }

  /** At the contact that closes a chain of touching rings. */
  cutInterior(corners: number[], through: number[]): Defect {
    const contact = this.contact('touch', corners, through, true);
    const message = `The interior is cut in two by rings that touch each other, last at ${showPoint(contact.at)}. Queries work, but OGC's rules call this invalid.`;
    return { ...contact, kind: 'cut-interior', severity: 'warning', message };
  }

  tooSmall(vertex: number, given: Point): Defect {
    const { cornerOf, previous, ids, sense, ring } = this.outline;
    const message = `Vertex ${vertex} ${showPoint(given)} has a coordinate nearer to 0 than ${MIN_COORDINATE}, which the engine does not take. Repair sets it to 0.`;
    const [at, corner] = [ids.point(vertex), cornerOf[vertex]];
    const extent = sense[ring[vertex]] === 0 ? [at] : this.around(at, [previous[corner], corner]);
    return this.error('too-small', message, vertex, { vertices: [vertex], extent });
  }

  overlap(first: number, second: number): Defect {
    const { xy, next, ids } = this.outline;
    const ends = [first, next[first], second, next[second]].sort((a, b) => compareVertices(xy, a, b));
    const [start, end] = [ids.point(ends[1]), ids.point(ends[2])];
    const edges = this.edgeIds([first, second]);
    const message = `${capitalised(namedEdges(edges))} overlap from ${showPoint(start)} to ${showPoint(end)}.`;
    const at: Point = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
    return this.error('overlap', message, edges[0], { edges, at, extent: [start, end] });
  }

  spike(tip: number): Defect {
    const at = this.outline.ids.point(tip);
    const sides = [this.outline.previous[tip], tip];
    const edges = this.edgeIds(sides);
    const message = `Vertex ${tip} ${showPoint(at)} is the tip of a spike: ${namedEdges(edges)} run along each other.`;
    return this.error('spike', message, tip, { vertices: [tip], edges, extent: this.around(at, sides) });
  }

  duplicate(vertex: number): Defect {
    const { cornerOf, previous, ids } = this.outline;
    const corner = cornerOf[vertex];
    const at = ids.point(vertex);
    const message = `Vertex ${vertex} repeats vertex ${corner} ${showPoint(at)}.`;
    const details = { vertices: [corner, vertex], extent: this.around(at, [previous[corner], corner]) };
    return { ...this.error('duplicate', message, vertex, details), severity: 'warning' };
  }

  misplacedHole(ring: number, inHole: boolean): Defect {
    const where = inHole ? 'is inside another hole' : 'is not inside the outer ring';
    return this.ofRing('misplaced-hole', ring, where);
  }

  noArea(ring: number): Defect {
    const size = this.outline.ids.rings[ring].length;
    const why =
      size < 3 ? `it has ${size} ${size === 1 ? 'vertex' : 'vertices'} and needs 3` : 'it only retraces itself';
    return this.ofRing('no-area', ring, `has no area: ${why}`);
  }

  private ofRing(kind: DefectKind, ring: number, predicate: string): Defect {
    const { rings, starts } = this.outline.ids;
    const points = rings[ring];
    const bound = (pick: typeof Math.min): Point => points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
    return this.error(kind, `${capitalised(ringName(ring))} ${predicate}.`, starts[ring], {
      ring,
      edges: points.map((_, i) => starts[ring] + i),
      at: points[0] ?? [0, 0],
      extent: points.length > 0 ? [bound(Math.min), bound(Math.max)] : [[0, 0]],
    });
  }

  private error(
    kind: DefectKind,
    message: string,
    anchor: number,
    details: Partial<Defect> & { extent: Point[] },
  ): Defect {
    const { ring, ids } = this.outline;
    return {
      kind,
      severity: 'error',
      message,
      vertices: [],
      edges: [],
      anchor,
      ring: ring[anchor],
      at: ids.point(anchor),
      ...details,
    };
  }

  private edgeIds(corners: number[]): number[] {
    return ascending(corners.map((corner) => this.outline.edge[corner]));
  }

  /** A square round a point that reaches the nearest other end of the edges. */
  private around(at: Point, edges: number[]): Point[] {
    const { ids, next } = this.outline;
    const distances = edges.flatMap((corner) => [corner, next[corner]].map((end) => distance(at, ids.point(end))));
    const least = distances.reduce((a, b) => (b > 0 && b < a ? b : a), Infinity);
    // A crossing that rounds to an end of its edge is less than an ulp from it.
    const hidden = edges.length === 2 && distances.filter((d) => d === 0).length === 1;
    const fewUlps = 4 * Number.EPSILON * Math.max(Math.abs(at[0]), Math.abs(at[1]));
    const reach = (hidden && fewUlps) || Math.max(least, fewUlps);
    return [-reach, reach].map((by): Point => [at[0] + by, at[1] + by]);
  }
}
