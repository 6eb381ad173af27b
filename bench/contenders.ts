// Each contender that runs in Node, behind one interface.

import { compute, convertToSegments, type Vector2D } from 'visibility-polygon';
import { createIndex, type IndexStats, type View, type ViewBatch, type Viewpoint, type VisibilityIndex } from '../src';
import { buildPsi } from '../src/decomposition/build-psi';
import { toPoints, type Polygon } from '../src/format';
import { ringsOf } from '../src/geometry/rings';
import { grown } from '../src/geometry/buffers';
import { triangulate } from '../src/geometry/mesh';
import { createPolygon } from '../src/geometry/polygon';
import type { Contender, ViewpointKind } from './job';
import { released } from './release';

export interface Answers {
  count: number;
  /** Called off the clock. */
  areasOf: () => Iterable<number>;
  edges?: Int32Array;
  edgeStarts?: Int32Array;
}

export interface Runner {
  /** Readies a batch of viewpoints, off the clock, and returns the work to be timed. */
  stage: (pairs: Float64Array) => () => Answers;
  stats?: () => IndexStats;
  /** Where only a part of the preparation is meant. */
  buildMs?: number;
}

const noQueries: Runner['stage'] = () => () => ({ count: 0, areasOf: () => [] });

export function prepare(
  { name, options, allocating, call, released: isOld }: Contender,
  polygon: Polygon,
  kind: ViewpointKind,
): Runner {
  const { vertices, holes } = polygon;
  switch (name) {
    case 'cgal':
    case 'cgal-list':
      throw new Error('CGAL runs in its own driver.');
    case 'visibility-polygon':
      return library(polygon);
    case 'floor':
      return floor(polygon);
    case 'triangulation':
    case 'psi-tree': {
      const mesh = triangulate(createPolygon(vertices, holes));
      const start = performance.now();
      if (name === 'triangulation') return { stage: noQueries };
      buildPsi(mesh);
      return { stage: noQueries, buildMs: performance.now() - start };
    }
    default: {
      const index = (isOld ? released().createIndex : createIndex)(vertices, { ...options, method: name, holes });
      return { stage: allocating ? oneByOne(index, kind, call) : inBatches(index, kind), stats: () => index.stats() };
    }
  }
}

function toViewpoints(pairs: Float64Array, kind: ViewpointKind): Viewpoint[] {
  return toPoints(pairs).map(([a, b]) =>
    kind === 'point' ? { point: [a, b] } : kind === 'edge' ? { edge: a, t: b } : { vertex: a },
  );
}

function inBatches(index: VisibilityIndex, kind: ViewpointKind): Runner['stage'] {
  let reused: ViewBatch | undefined;
  return (pairs) => {
    const viewpoints = kind === 'point' ? pairs : toViewpoints(pairs, kind);
    return () => {
      const { count, edges, edgeStarts, areas } = (reused = index.queryBatch(viewpoints, reused));
      return { count, edges, edgeStarts, areasOf: () => areas.subarray(0, count) };
    };
  };
}

function oneByOne(index: VisibilityIndex, kind: ViewpointKind, call: Contender['call']): Runner['stage'] {
  return (pairs) => {
    const viewpoints = toViewpoints(pairs, kind);
    return () => {
      if (call === 'sees') {
        const seen = viewpoints.map((viewpoint, i) => index.sees(viewpoint, viewpoints[(i + 1) % viewpoints.length]));
        return { count: seen.length, areasOf: () => seen.map(Number) };
      }
      const views = viewpoints.map((viewpoint) =>
        call === 'queryCompact' ? index.queryCompact(viewpoint) : index.query(viewpoint),
      );
      return { count: views.length, areasOf: () => views.map((view) => view?.area ?? NaN) };
    };
  };
}

function library(polygon: Polygon): Runner {
  const segments = convertToSegments(ringsOf(polygon) as Vector2D[][]);
  const areaOf = (ring: Vector2D[]): number =>
    Math.abs(
      ring.reduce((sum, [x], i) => sum + (x - ring[0][0]) * (ring[(i + 1) % ring.length][1] - ring.at(i - 1)![1]), 0),
    ) / 2;
  return {
    stage(pairs) {
      const points = toPoints(pairs) as Vector2D[];
      return () => {
        const rings = points.map((point) => compute(point, segments));
        return { count: rings.length, areasOf: () => rings.map(areaOf) };
      };
    },
  };
}

/** Writes as many edge ids and looked-up coordinates as the true answer has, and finds and computes nothing. */
function floor({ vertices, holes }: Polygon): Runner {
  const index = createIndex(vertices, { method: 'direct', holes });
  const xy = Float64Array.from([vertices, ...holes].flat(2));
  let edgesOut = new Int32Array(0);
  let pointsOut = new Float64Array(0);
  return {
    stage(pairs) {
      const known = toViewpoints(pairs, 'point').map((viewpoint) => index.query(viewpoint) as View);
      const areas = known.map(({ area }) => area);
      const edges = Int32Array.from(known.flatMap((view) => [...view.edges]));
      const windowEnds = Float64Array.from(known.flatMap((view) => [...view.points.subarray(2 * view.edges.length)]));
      edgesOut = grown(edgesOut, edges.length);
      pointsOut = grown(pointsOut, 2 * edges.length + windowEnds.length);
      return () => {
        writeAnswer(xy, edges, edgesOut, pointsOut);
        pointsOut.set(windowEnds, 2 * edges.length);
        return { count: areas.length, areasOf: () => areas };
      };
    },
  };
}

function writeAnswer(xy: Float64Array, edges: Int32Array, edgesOut: Int32Array, pointsOut: Float64Array): void {
  for (let i = 0; i < edges.length; i++) {
    const edge = (edgesOut[i] = edges[i]);
    pointsOut[2 * i] = xy[2 * edge];
    pointsOut[2 * i + 1] = xy[2 * edge + 1];
  }
}
