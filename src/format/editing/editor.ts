// Collects the edits of one gesture against one text. The public gestures are in edits.ts.

import type { Point, Viewpoint } from '../../geometry/types';
import { FormatError } from '../errors';
import { JsonNode, normalKey } from '../json/node';
import { rangeFault, writeNumber } from '../numbers';
import { allMembers, applyEdits, breakBefore, spliceMembers, tidyEdits, type Item } from './splice';
import type { PolygonDocument, TextEdit } from '../types';
import { writeInlineRing, writePoint } from '../writers/layout';
import { queryProperties } from '../writers/poly-json';

export const isEditable = (document: PolygonDocument): boolean =>
  document.format === 'poly-json' || document.format === 'point-list';

export function checkPoint(point: Point): void {
  for (const value of point) {
    const fault = rangeFault(value);
    if (fault) throw new FormatError(`${value} ${fault}.`);
  }
}

/** Edits that give a point's text new coordinates. A number that keeps its value keeps its digits. */
export function renumber(node: JsonNode, point: Point): TextEdit[] {
  return (node.isObject ? ['x', 'y'] : [0, 1]).flatMap((step, axis) => setNumber(node.child(step)!, point[axis]));
}

function setNumber(node: JsonNode, value: number): TextEdit[] {
  const quote = node.source.startsWith('"') ? '"' : '';
  if (Number(node.source.replaceAll('"', '')) === value) return [];
  return [{ ...node.range, text: quote + writeNumber(value) + quote }];
}

/** A new point written like an old one, unless that has more in it than two numbers. */
export function writePointLike(model: JsonNode | undefined, point: Point): string {
  checkPoint(point);
  if (model?.length === 2 && !model.source.includes('/')) {
    return applyEdits(model.source, tidyEdits(renumber(new JsonNode(model.source), point)));
  }
  return model?.isObject ? `{ "x": ${writeNumber(point[0])}, "y": ${writeNumber(point[1])} }` : writePoint(point);
}

export class Editor {
  readonly root: JsonNode;
  private readonly edits: TextEdit[] = [];
  private readonly members: [key: string, text: string][] = [];

  constructor(readonly document: PolygonDocument) {
    if (!isEditable(document)) {
      throw new FormatError('Only .poly.json content can be edited here. Import this polygon as a .poly.json first.');
    }
    this.root = new JsonNode(document.text);
  }

  add(edits: TextEdit[]): this {
    for (const edit of edits) this.edits.push(edit);
    return this;
  }

  finish(): TextEdit[] {
    return tidyEdits([...this.edits, ...this.memberEdits()]);
  }

  ring(index: number): JsonNode {
    return this.root.isObject ? this.root.nearest(index === 0 ? ['vertices'] : ['holes', index - 1]) : this.root;
  }

  query(index: number): JsonNode {
    const node = this.root.child('queries')?.child(index);
    if (!node) throw new FormatError(`There is no query ${index}.`);
    return node;
  }

  /** Changes a top-level list. It is made if it is missing, and a bare array of points is wrapped to hold it. */
  spliceList(key: 'holes' | 'queries' | 'overlays', items: Item[]): this {
    const { root } = this;
    const list = root.isObject ? root.child(key) : undefined;
    if (list && list.length > 0) return this.add(spliceMembers(list, items));
    if (items.length === 0) return this;
    const indent = root.isObject ? breakBefore(root.text, root.members.starts[0]) : undefined;
    const inner = indent && indent + (indent.replace(/[\r\n]/g, '') || '  ');
    const body = inner ? inner + items.join(`,${inner}`) : items.join(', ');
    const text = `[${body}${indent ?? ''}]`;
    if (list?.source.includes('/')) return this.add([{ start: list.start + 1, end: list.start + 1, text: body }]);
    if (list) return this.add([{ ...list.range, text }]);
    return this.addMember(key, text);
  }

  /** Makes the file version 2. */
  raiseVersion(): this {
    const version = this.root.isObject ? this.root.child('version') : undefined;
    return version ? this.add([{ ...version.range, text: '2' }]) : this.addMember('version', '2');
  }

  /** Gives the file a key that it lacks. The members are written together, when the edits are finished. */
  addMember(key: string, text: string): this {
    this.members.push([key, `"${key}": ${text}`]);
    return this;
  }

  private memberEdits(): TextEdit[] {
    const { root } = this;
    if (this.members.length === 0) return [];
    if (!root.isObject) {
      return [
        { start: root.start, end: root.start, text: '{ "vertices": ' },
        { start: root.end, end: root.end, text: `, ${this.members.map(([, text]) => text).join(', ')} }` },
      ];
    }
    const members = allMembers(root);
    for (const [key, text] of this.members) {
      const vertices = members.findIndex(
        (item) => item === root.indexOf('vertices') || String(item).startsWith('"vertices"'),
      );
      members.splice(key === 'version' ? 0 : key === 'holes' ? vertices + 1 : members.length, 0, text);
    }
    return spliceMembers(root, members);
  }

  setViewpoint(index: number, viewpoint: Viewpoint): void {
    const node = this.query(index);
    const current = this.document.queries[index].viewpoint;
    if (Object.keys(viewpoint).every((key) => key in current)) {
      for (const [key, value] of Object.entries(viewpoint)) {
        if (typeof value === 'number') this.add(setNumber(node.child(key)!, value));
      }
      return;
    }
    const place = node.indexOf(Object.keys(current)[0]);
    const items = node.members.keys.flatMap((key, i): Item[] => {
      if (i === place) return queryProperties({ viewpoint }, writeInlineRing);
      return ['point', 'vertex', 'edge', 't'].includes(normalKey(key)) ? [] : [i];
    });
    this.add(spliceMembers(node, items));
  }
}
