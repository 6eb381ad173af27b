// TopoJSON: geometries that share arcs, which may be quantised and delta-encoded.

import type { Point } from '../../geometry/types';
import { type Chain, chainAt, type Drawing } from '../drawing';
import type { JsonPath } from '../json/node';
import { isObject, type JsonObject, type JsonSource } from '../json/source';
import { checkVertexCount } from '../limits';
import { addFeature, type Geometry } from './features';
import { propertyOf } from './geojson';

export function readTopoJson(drawing: Drawing, source: JsonSource, topology: JsonObject): void {
  const { transform, objects } = topology;
  const [scale, shift] = isObject(transform)
    ? ['scale', 'translate'].map((key) => source.point(transform[key], ['transform', key]))
    : [];
  const placed = ([x, y]: Point): Point =>
    scale ? drawing.point(x * scale[0] + shift[0], y * scale[1] + shift[1]) : [x, y];
  const arcs = source.list(topology.arcs, ['arcs'], '"arcs"').map((arc, i) => {
    let [x, y] = [0, 0];
    return source
      .points(arc, ['arcs', i], 'An arc')
      .map((step) => placed(scale ? [(x += step[0]), (y += step[1])] : step));
  });
  let total = 0;
  const each = <T>(value: unknown, path: JsonPath, read: (item: unknown, path: JsonPath) => T): T[] =>
    source.list(value, path, 'This').map((item, i) => read(item, [...path, i]));
  const located = (points: Point[], path: JsonPath): Chain => ({
    ...chainAt(points),
    place: () => source.root.nearest(path).range,
  });
  const line = (value: unknown, path: JsonPath): Chain => {
    const pieces = each(value, path, (id, at) => {
      const arc = Number.isInteger(id) ? arcs[(id as number) < 0 ? ~(id as number) : (id as number)] : undefined;
      if (!arc) return source.fail(at, `There is no arc ${source.written(at)}.`);
      checkVertexCount((total += arc.length));
      return (id as number) < 0 ? arc.toReversed() : arc;
    });
    // Each arc starts where the one before it ends.
    return located(
      pieces.flatMap((arc, i) => (i > 0 ? arc.slice(1) : arc)),
      path,
    );
  };

  function visit(value: unknown, path: JsonPath, inherited: string): void {
    if (!isObject(value)) return source.fail(path, `Expected a TopoJSON geometry, not ${source.written(path)}.`);
    if (value.type === 'GeometryCollection')
      return void each(value.geometries, [...path, 'geometries'], (item, at) => visit(item, at, inherited));
    const readers: Record<string, (part: unknown, at: JsonPath) => Geometry> = {
      Point: (part, at) => ({ type: 'point', parts: [located([placed(source.point(part, at))], at)] }),
      LineString: (part, at) => ({ type: 'line', parts: [line(part, at)] }),
      Polygon: (part, at) => ({ type: 'polygon', parts: each(part, at, line), whole: 0 }),
    };
    const [, multi, type] =
      /^(Multi)?(Point|LineString|Polygon)$/.exec(typeof value.type === 'string' ? value.type : '') ?? [];
    if (value.type === null) return drawing.passOver('an empty geometry');
    if (!type) return source.fail([...path, 'type'], `TopoJSON has no geometry ${source.written([...path, 'type'])}.`);
    const key = type === 'Point' ? 'coordinates' : 'arcs';
    const geometries = multi
      ? each(value[key], [...path, key], readers[type])
      : [readers[type](value[key], [...path, key])];
    const name = propertyOf(value.properties, 'name') ?? propertyOf(value, 'id') ?? inherited;
    addFeature(
      drawing,
      geometries.filter(({ parts }) => parts[0]?.points.length > 0),
      { name },
    );
  }

  if (!isObject(objects)) return source.fail([], 'A TopoJSON topology needs "objects".');
  for (const [name, object] of Object.entries(objects)) visit(object, ['objects', name.toLowerCase()], name);
  drawing.format = 'topojson';
}
