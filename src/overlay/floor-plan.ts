// Triangulates a polygon with walls and obstacles in it. Everything is cut into a planar graph, where the edges that cross
// share one rounded node, so nothing can pass between them. Every piece that borders the interior is a wall of the mesh.

import { IntList, sequence } from '../geometry/buffers';
import { SightlineError } from '../geometry/errors';
import { type Front, Fronts } from '../geometry/fronts';
import { type Mesh, meshOf, triangulate } from '../geometry/mesh';
import { checkPair, checkRange, createPolygon, pointOf, type Polygon } from '../geometry/polygon';
import { areaSign } from '../geometry/rings';
import { sweep, type Swept } from '../geometry/sweep';
import type { Furnishing, Point, Ring } from '../geometry/types';
import { type Edge, PlanarGraph } from './planar-graph';
import { Windings } from './segment-sweep';

/** Validates it all. Without walls and obstacles it is the polygon's own triangulation. */
export function triangulatePlan(vertices: Ring, { holes = [], walls, obstacles }: Furnishing): Mesh {
  const room = createPolygon(vertices, holes ?? []);
  const [lines, rings] = [checked(walls ?? [], 'wall', 2), checked(obstacles ?? [], 'obstacle', 3)];
  if (lines.length + rings.length === 0) return triangulate(room);
  sweep(room);

  const edges: Edge[] = [];
  const add = (points: Ring, closed: boolean, outerWeight: number, holeWeight: number): void =>
    points.forEach((from, i) => {
      const to = points[i + 1] ?? (closed ? points[0] : from);
      const weights =
        from[0] === to[0] && from[1] === to[1] ? { outerWeight: 0, holeWeight: 0 } : { outerWeight, holeWeight };
      edges.push({ from, to, corner: edges.length, barriers: [edges.length], ...weights });
    });
  [vertices, ...(holes ?? [])].forEach((ring, i) => add(ring, true, room.reversed[i] ? -1 : 1, 0));
  for (const line of lines) add(line, false, 0, 0);
  for (const ring of rings) add(ring, true, 0, areaSign(ring));
  const graph = new PlanarGraph(edges, 'The plan is too tangled');
  const swept = cutIntoTriangles(graph);
  if (swept.corners.length === 0) throw new SightlineError('invalid-polygon', 'The obstacles cover the whole polygon.');

  const between = new Map<number, number>();
  const n = graph.nodes.length;
  const polygon = polygonOf(graph, edges, swept.corners);
  polygon.reversed = room.reversed;
  polygon.plan = { routes: routesOf(graph, edges), wallBetween: (from, to) => between.get(from * n + to) };
  const mesh = meshOf(polygon, swept);
  mesh.twin.forEach((twin, h) => twin < 0 && between.set(mesh.corner[h] * n + mesh.end(h), h));
  for (const h of between.values()) {
    const back = polygon.plan.wallBetween(mesh.end(h), mesh.corner[h]);
    if (back !== undefined) mesh.backs.set(h, back);
  }
  return mesh;
}

/** The points at which edges were found to cross, in the order of their ids. */
export const crossingsOf = ({ polygon }: Mesh): Point[] =>
  polygon.plan
    ? sequence(polygon.n).flatMap((node) =>
        polygon.vertexIds[node] < polygon.fromFile.length ? [] : [pointOf(polygon, node)],
      )
    : [];

function checked(lists: readonly Ring[], what: 'wall' | 'obstacle', least: number): readonly Ring[] {
  if (!Array.isArray(lists)) throw new SightlineError('invalid-input', `\`${what}s\` is not an array.`);
  const title = what === 'wall' ? 'Wall' : 'Obstacle';
  lists.forEach((points: Ring, i) => {
    if (!Array.isArray(points) || points.length < least || typeof points[0] === 'number')
      throw new SightlineError('invalid-input', `${title} ${i} is not a list of ${least} or more points [x, y].`);
    points.forEach((point: unknown, at) => {
      const name = (): string => `Point ${at} of ${what} ${i}`;
      checkPair(point, name);
      checkRange(point, name);
    });
    try {
      if (what === 'obstacle') sweep(createPolygon(points));
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      const reason = error.message.replace(/^The polygon is not valid: /, '').replaceAll('the outer ring', 'it');
      throw new SightlineError(
        'invalid-polygon',
        `Obstacle ${i} is not a simple ring. Counting from its own first point: ${reason}`,
      );
    }
  });
  return lists;
}

/** The sweep of `geometry/sweep.ts`, for a graph that is known to be planar and may have the interior on both sides of a piece. */
function cutIntoTriangles(graph: PlanarGraph): Swept {
  const { pieces, nodes } = graph;
  const line = graph.sweep(pieces);
  const windings = new Windings(
    line,
    (s) => pieces[s].outerWeight,
    (s) => pieces[s].holeWeight,
  );
  const fronts = new Fronts(Float64Array.from(nodes.flat()), nodes.length);
  const frontAbove: (Front | undefined)[] = [];
  const walls = new IntList();
  line.run({
    stop({ vertex, below, arriving, leaving }) {
      const lower = frontAbove[below];
      let upper = lower && arriving.length === 0 ? fronts.split(lower, vertex) : undefined;
      if (lower && arriving.length > 0) fronts.extendTop(lower, vertex);
      for (const s of arriving) if ((upper = frontAbove[s])) fronts.extendBottom(upper, vertex);
      if (lower && upper && leaving.length === 0) fronts.merge(lower, upper);
      leaving.forEach((s, i) => {
        windings.update(s);
        const isFree = windings.inOuterAbove(s) && !windings.inHoleAbove(s);
        frontAbove[s] = i + 1 === leaving.length ? upper : isFree ? fronts.open(vertex) : undefined;
        const label = Math.min(...pieces[s].barriers!);
        if (frontAbove[s]) walls.push3(vertex, line.right[s], label);
        if (frontAbove[line.below(s)]) walls.push3(line.right[s], vertex, label);
      });
    },
  });
  return { corners: fronts.corners.items(), walls: walls.items(), standIn: Int32Array.from(sequence(nodes.length)) };
}

function polygonOf(graph: PlanarGraph, edges: Edge[], corners: Int32Array): Polygon {
  const { nodes } = graph;
  const fromFile = Int32Array.from(edges, ({ from }) => graph.node(from));
  const vertexIds = new Int32Array(nodes.length).fill(-1);
  for (let id = edges.length - 1; id >= 0; id--) vertexIds[fromFile[id]] = id;
  for (let node = 0, id = edges.length; node < nodes.length; node++) if (vertexIds[node] < 0) vertexIds[node] = id++;
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const node of corners) {
    const [x, y] = nodes[node];
    [box.minX, box.minY, box.maxX, box.maxY] = [
      Math.min(box.minX, x),
      Math.min(box.minY, y),
      Math.max(box.maxX, x),
      Math.max(box.maxY, y),
    ];
  }
  const none = new Int32Array(0);
  return {
    n: nodes.length,
    xy: Float64Array.from(nodes.flat()),
    next: none,
    previous: none,
    ring: none,
    edgeIds: none,
    reversed: [],
    vertexIds,
    fromFile,
    box,
  };
}

/** Follows each edge's pieces from its start to its end. Rounding may leave it a spur or a loop, which the search passes over. */
function routesOf(graph: PlanarGraph, edges: Edge[]): number[][] {
  const piecesOf = edges.map((): number[] => []);
  for (const { from, to, barriers } of graph.pieces) for (const edge of barriers!) piecesOf[edge].push(from, to);
  return edges.map(({ from, to }, edge) => {
    const [start, end, ends] = [graph.node(from), graph.node(to), piecesOf[edge]];
    if (ends.length <= 2) return start === end ? [start] : [start, end];
    const neighbours = new Map<number, number[]>();
    ends.forEach((node, i) => neighbours.set(node, [...(neighbours.get(node) ?? []), ends[i ^ 1]]));
    const onwards = new Map([[end, end]]);
    for (const node of onwards.keys())
      for (const next of neighbours.get(node)!) if (!onwards.has(next)) onwards.set(next, node);
    const route = [start];
    while (route.at(-1) !== end) route.push(onwards.get(route.at(-1)!)!);
    return route;
  });
}
