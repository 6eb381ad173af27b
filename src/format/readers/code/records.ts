// Values whose fields or head say just what they are: GeoJSON in any notation, Sightline's own shapes, circles,
// rectangles, rays and segments.

import { SHAPE_KINDS, type ShapeKind } from '../../../geometry/shape';
import { called } from '../../assemble';
import { type Chain, chainAt, joined, Trail } from '../../drawing';
import { addFeature, type Geometry } from '../features';
import { type ListNode, type Node, verbOf } from './nodes';
import { coordinatesOf, fieldName, fieldOf, isPoint, numbersOf, type PointReader, unnamed, unwrapped } from './points';

const textOf = (node: Node | undefined): string | undefined =>
  node?.is === 'text' ? node.value : node?.is === 'number' ? node.digits : undefined;
const numberOf = (node: Node | undefined): number | undefined => (node?.is === 'number' ? node.value : undefined);
const itemsOf = (node: Node | undefined): Node[] => (node?.is === 'list' ? unnamed(node) : []);

const ENDS = [/^(?:start|from|source|a|p0|p1|first|begin|v0|v1)$/i, /^(?:end|to|target|b|p1|p2|second|v1|v2)$/i];

export class Records {
  constructor(private readonly reader: PointReader) {}

  /** Adds the shapes of a list that is such a record. */
  read(list: ListNode, name: string | undefined): boolean {
    if (fieldOf(list, /^arcs$/) && fieldOf(list, /^objects$/))
      this.reader.drawing.fail(list, 'This is TopoJSON, which is read only as sound JSON.');
    return this.geoJson(list, name) || this.own(list, name) || this.simple(list, name);
  }

  /** The two ends of a segment that is written as a record. */
  endsOf(node: Node): Chain | undefined {
    if (node.is !== 'list' || node.items.length > 12) return undefined;
    const numbers = (['x1', 'y1', 'x2', 'y2'] as const).map((key) => fieldOf(node, new RegExp(`^${key}$`, 'i')));
    if (numbers.every(Boolean))
      return this.reader.add(
        this.reader.add(new Trail(), numbers.slice(0, 2) as Node[], node),
        numbers.slice(2) as Node[],
        node,
      );
    const points = node.items.filter((item) => fieldName(item) && isPoint(item));
    const named = points.length === 2 && points.every((point, i) => ENDS[i].test(fieldName(point)!));
    return named && node.items.every((item) => item.is !== 'list' || points.includes(item))
      ? this.pointsOf(points)
      : undefined;
  }

  private pointsOf(nodes: Node[]): Chain {
    const trail = new Trail();
    for (const node of nodes)
      this.reader.add(trail, coordinatesOf(node, true) ?? this.reader.refuse(node, 'a point'), node);
    return trail;
  }

  private geoJson(list: ListNode, name: string | undefined): boolean {
    const type = textOf(fieldOf(list, /^type$/i))?.toLowerCase();
    const [coordinates, geometry, properties] = [/^coordinates$/i, /^geometry$/i, /^properties$/i].map((key) =>
      fieldOf(list, key),
    );
    if (type === 'feature' && geometry?.is === 'list')
      return this.geoJson(
        geometry,
        (properties?.is === 'list' ? textOf(fieldOf(properties, /^name$/i)) : undefined) ?? name,
      );
    const [, multi, kind] = /^(multi)?(point|linestring|polygon)$/.exec(type ?? '') ?? [];
    if (!kind || coordinates?.is !== 'list') return false;
    const geometries = (multi ? itemsOf(coordinates) : [coordinates]).map((part): Geometry => {
      if (kind === 'polygon')
        return { type: kind, parts: itemsOf(part).map((ring) => this.ringOf(ring)), whole: multi ? 0 : undefined };
      return kind === 'point'
        ? { type: kind, parts: [this.pointsOf([part])] }
        : { type: 'line', parts: [this.ringOf(part)] };
    });
    addFeature(
      this.reader.drawing,
      geometries.filter(({ parts }) => parts.length > 0),
      { name },
    );
    return true;
  }

  private ringOf(node: Node): Chain {
    return node.is === 'list' ? this.pointsOf(unnamed(node)) : this.reader.refuse(node, 'a list of points');
  }

  private own(list: ListNode, name: string | undefined): boolean {
    const field = (key: string): Node | undefined => fieldOf(list, new RegExp(`^${key}$`));
    const written = textOf(field('kind'));
    const kind = SHAPE_KINDS.find((known) => known === written);
    if (!kind || !field('points')) return false;
    const rings = [field('points')!, ...(kind === 'polygon' ? itemsOf(field('holes')) : [])].map((ring) =>
      this.ringOf(ring),
    );
    const faces = kind === 'mesh' ? itemsOf(field('faces')).map((face) => numbersOf(face) ?? []) : undefined;
    const radius = kind === 'circle' ? numberOf(field('radius')) : undefined;
    // What Sightline writes for a shape without a name.
    const given = textOf(field('name')) ?? (/^shape\d+$/.test(name ?? '') ? undefined : name);
    this.reader.drawing.add(rings, { kind, name: given, color: textOf(field('color')), faces, radius });
    return true;
  }

  private simple(list: ListNode, name: string | undefined): boolean {
    const { drawing } = this.reader;
    if (list.items.length > 12) return false;
    const add = (kind: ShapeKind, chain: Chain, radius?: number): true => (
      drawing.add([chain], { kind, name, radius }),
      true
    );
    const box = (x0: number, y0: number, x1: number, y1: number): true =>
      add(
        'polygon',
        chainAt(
          [
            [x0, y0],
            [x1, y0],
            [x1, y1],
            [x0, y1],
          ].map(([x, y]) => drawing.point(x, y, list)),
          list,
        ),
      );
    const number = (key: RegExp): number | undefined => numberOf(fieldOf(list, key));
    const point = (key: RegExp): Chain | undefined =>
      [fieldOf(list, key)].filter((node) => node && isPoint(node)).map((node) => this.pointsOf([node!]))[0];
    const [verb, given] = [verbOf(list), unnamed(list)];
    const own = list.items.some(fieldName) && isPoint(list) ? this.pointsOf([list]) : undefined;

    const [centre, radius] = [point(/^cent(?:er|re)$/i) ?? own, number(/^(?:r|radius)$/i)];
    if (centre && radius !== undefined) return add('circle', centre, radius);
    if (/^circle/i.test(verb) && given.length === 2 && isPoint(given[0]) && given[1].is === 'number') {
      // CGAL's takes the square of the radius.
      if (verb === 'Circle_2') drawing.note(`The number in ${called(verb)} is read as the square of the radius.`);
      return add('circle', this.pointsOf([given[0]]), verb === 'Circle_2' ? Math.sqrt(given[1].value) : given[1].value);
    }
    const [width, height] = [/^(?:w|width)$/i, /^(?:h|height)$/i].map(number);
    if (own && width !== undefined && height !== undefined)
      return box(...own.points[0], own.points[0][0] + width, own.points[0][1] + height);
    const [low, high] = [/^min$/i, /^max$/i].map(point);
    if (low && high) return box(...low.points[0], ...high.points[0]);
    const limits = ['minx', 'miny', 'maxx', 'maxy'].map((key) =>
      number(new RegExp(`^(?:${key.slice(0, 3)}_?${key[3]}|${key[3]}_?${key.slice(0, 3)})$`, 'i')),
    );
    const sides = verb === 'box' ? numbersOf(list) : limits.includes(undefined) ? undefined : (limits as number[]);
    if (sides?.length === 4) return box(sides[0], sides[1], sides[2], sides[3]);
    const [origin, direction] = [/^origin$/i, /^dir(?:ection)?$/i].map(point);
    if (origin && direction) {
      const [[x, y], [dx, dy]] = [origin.points[0], direction.points[0]];
      return add('ray', joined([origin, chainAt([drawing.point(x + dx, y + dy, list)], list)]));
    }
    const ends = this.endsOf(list);
    if (ends) return add('segments', ends);
    const inner = unwrapped(list);
    const pair =
      inner.is === 'list' &&
      inner.items.length === 2 &&
      inner.items.every(isPoint) &&
      !inner.items.some((item) => item.is === 'list' && /vec|dir/i.test(verbOf(item)));
    return (
      pair &&
      /^(?:Ray|Line)_2$|^ray$/i.test(verb) &&
      add(/^ray/i.test(verb) ? 'ray' : 'line', this.pointsOf(inner.items))
    );
  }
}
