// A version of a persistent tree as the tree it is, with each node told apart from those of another version.

import type { Change, VersionDetails, VersionNode } from '../protocol/inspect';
import { boxOf, type Layer } from '../scene/scene';
import type { PersistentSet, TreeNode } from '../structures/persistent-set';
import { closeUpsOf } from './close-ups';
import { entryOf, keyShapes, layersIn } from './items';
import { type AddLayer, CELL, DROPPED, entriesOf, FOUND, passageLayer, placeLayers, placeShapes } from './look-layers';
import type { Look } from './recording';
import { SightlineError } from '../geometry/errors';

/** The look-up's tree, once it is known to have these versions, and the version that the query read. */
export function treeOf({ finding }: Look, ...versions: number[]): { views: PersistentSet; read: number } {
  if (!('version' in finding)) throw new SightlineError('unsupported-query', 'This look-up reads no persistent tree.');
  const { views } = finding.structure;
  const missing = versions.find((version) => !Number.isInteger(version) || version < 0 || version >= views.versions);
  if (missing === undefined) return { views, read: finding.version };
  throw new SightlineError(
    'invalid-input',
    `There is no version ${missing}: they run from 0 to ${views.versions - 1}.`,
  );
}

export const keysOf = (look: Look, version: number): Int32Array => treeOf(look, version).views.keys(version);

export function changeBetween(look: Look, from: Int32Array, to: Int32Array): Change {
  const [before, after] = [new Set(from), new Set(to)];
  const only = (some: Set<number>, others: Set<number>): Change['left'] =>
    [...some].filter((key) => !others.has(key)).map((key) => entryOf(look.mesh, look.cones, key));
  return { entered: only(after, before), left: only(before, after) };
}

/** What a version holds, and how that differs from the other version. */
export function contentLayers(layer: AddLayer, look: Look, version: number, change?: Change): Layer[] {
  const { mesh, cones } = look;
  const [entered, left] = [change?.entered ?? [], change?.left ?? []].map((entries) => entries.map(({ key }) => key));
  return [
    ...layer('found', 'Elements stored', FOUND, keyShapes(mesh, cones, treeOf(look).views.keys(version))),
    ...layer(
      'entered',
      'Entered',
      { ...FOUND, stroke: 'visible', width: 5, radius: 6 },
      keyShapes(mesh, cones, entered),
    ),
    ...layer('left', 'Left', { ...DROPPED, radius: 5 }, keyShapes(mesh, cones, left)),
  ];
}

export function versionDetails(look: Look, version: number, against?: number): VersionDetails {
  const other = against ?? (version > 0 ? version - 1 : Math.min(1, treeOf(look).views.versions - 1));
  const { views, read } = treeOf(look, version, other);
  const inOther = new Set<number>();
  const collect = (node: TreeNode | null | undefined): void => {
    if (!node) return;
    inOther.add(node.id);
    for (const child of [node.branch?.left, node.branch?.right]) collect(child);
  };
  collect(views.tree(other));
  const describe = ({ id, changedIn, branch, keys = [] }: TreeNode): VersionNode => {
    const changed = changedIn <= version !== changedIn <= other;
    const status = !inOther.has(id) ? 'new' : changed ? 'changed' : 'shared';
    if (!branch) return { id, status, size: keys.length, entries: entriesOf(look, keys, version === read) };
    const children: VersionNode['children'] = [describe(branch.left), describe(branch.right)];
    const pivot = branch.pivot < 0 ? undefined : entryOf(look.mesh, look.cones, branch.pivot);
    return { id, status, size: children[0].size + children[1].size, split: branch.split, pivot, children };
  };
  const tree = views.tree(version);
  const change = changeBetween(look, views.keys(other), views.keys(version));
  const layer = layersIn('This version');
  const place = placeLayers(layer, look, version);
  const outline = { stroke: CELL.stroke, width: 1.5, dash: 'dashed' } as const;
  const layers = [
    ...layer('other', `Where version ${other} holds`, outline, other === version ? [] : placeShapes(look, other)),
    ...place,
    ...passageLayer(layer, look),
    ...contentLayers(layer, look, version, change),
  ];
  const box = boxOf(placeShapes(look, version).map(({ xy }) => xy));
  return {
    root: tree && describe(tree),
    versions: views.versions,
    other,
    change,
    layers,
    box,
    closeUps: closeUpsOf(look, version),
  };
}
