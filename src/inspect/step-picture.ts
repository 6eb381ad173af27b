// One step of a query as a picture: the region so far, and what the step works on.

import { following, preceding } from '../geometry/half-edges';
import type { Mesh } from '../geometry/mesh';
import { type Entry, type Picture, subsetColor } from '../protocol/inspect';
import type { Layer, Mark, Style, XY } from '../scene/scene';
import { viewLayers } from '../scene/view-layers';
import { closeUpsOf } from './close-ups';
import { at, boxOfLayers, coordinates, keyShapes, layersIn, region, rings, segments } from './items';
import { type AddLayer, DROPPED, entriesOf, FOUND, passageLayer, placeLayers } from './look-layers';
import { coneOfLook } from './places';
import { type Event, foundKeys, type Look, type Recording } from './recording';

const SO_FAR: Style = { stroke: 'visible', width: 1, fill: 'visible', fillOpacity: 0.3 };
const TRIANGLE: Style = { stroke: 'selection', width: 2, fill: 'selection', fillOpacity: 0.14 };
const CONE: Style = { stroke: 'selection', width: 1, dash: 'dashed', fill: 'selection', fillOpacity: 0.1 };
const OPENING: Style = { stroke: 'foreground', width: 2, dash: 'dashed' };

export function stepPicture(recording: Recording, step: number): Picture & { entries: Entry[] } {
  const { mesh, view, events } = recording;
  const event = events[Math.min(step, events.length - 1)];
  if (!view) return { layers: [], entries: [] };
  const layer = layersIn('This step');
  if (event.kind === 'report' || event.kind === 'expand' || event.kind === 'recall') {
    const layers = viewLayers(view);
    return { layers, box: boxOfLayers(layers), entries: [] };
  }
  const { ring = [], openings = [] } = event.progress ?? {};
  const layers = [
    ...layer('so-far', 'The region so far', SO_FAR, [{ kind: 'region', xy: ring }]),
    ...layer('openings', 'Openings', OPENING, [segments(mesh, openings)]),
    ...(event.progress ? [] : layer('triangle', "The viewpoint's triangle", TRIANGLE, startingTriangle(recording))),
    ...(event.kind === 'shoot' ? shotLayers(layer, mesh, event, view.at) : stepLayers(layer, event, view.at)),
  ];
  const wide = ['inspect.cone', 'inspect.cell', 'inspect.tile', 'inspect.cutting', 'inspect.intervals'];
  const box = boxOfLayers(layers.filter(({ id }) => !wide.includes(id)));
  const closeUps = event.kind === 'look-up' ? closeUpsOf(event.look) : [];
  return { layers, box, closeUps, entries: stepEntries(event) };
}

function startingTriangle({ mesh, route, events: [first] }: Recording): Mark[] {
  if (first.kind !== 'locate') return [];
  const h = first.halfEdge;
  const sides = route?.psi.triangles[first.triangle!].sides.flat() ?? [h, following(h), preceding(h)];
  return [region(sides.map((g) => at(mesh, mesh.corner[g])))];
}

function shotLayers(layer: AddLayer, mesh: Mesh, { leg, rings: passed }: Event & { kind: 'shoot' }, eye: XY): Layer[] {
  const { right, left, corners, wall } = leg;
  return [
    ...layer(
      'passed',
      'Geodesic triangles passed',
      { ...TRIANGLE, stroke: { series: 2 }, fill: { series: 2 }, width: 1 },
      [
        rings(
          mesh,
          passed.map((ring) => [...ring]),
        ),
      ],
    ),
    ...layer('rays', 'Rays past corners', { stroke: 'selection', width: 1.5, arrows: 'end' }, [
      { kind: 'segments', xy: [right, left].flatMap((vertex) => [...eye, ...at(mesh, vertex)]) },
    ]),
    ...layer('found', 'Elements found', FOUND, [
      wall === undefined ? { kind: 'points', xy: coordinates(mesh, corners) } : segments(mesh, [wall]),
    ]),
  ];
}

function stepLayers(layer: AddLayer, event: Event, eye: XY): Layer[] {
  if (event.kind === 'merge') {
    const merged = event.looks.flatMap(({ mesh, cones, kept }) => keyShapes(mesh, cones, kept));
    return layer('kept', 'Merged in', FOUND, merged);
  }
  if (!('look' in event)) return [];
  const { look } = event;
  const { mesh, cones, kept } = look;
  const common = [...layer('cone', 'The cone', CONE, coneShapes(look, eye)), ...passageLayer(layer, look)];
  if (event.kind === 'look-up') return [...common, ...placeLayers(layer, look), ...findingLayers(layer, look)];
  const keep = new Set(kept);
  const dropped = foundKeys(look).filter((key) => !keep.has(key));
  return [
    ...common,
    ...layer('dropped', 'Clipped away', DROPPED, keyShapes(mesh, cones, dropped)),
    ...layer('kept', 'Kept', FOUND, keyShapes(mesh, cones, kept)),
  ];
}

/** Only its two rays are stroked: the other sides are merely where the picture ends. */
function coneShapes(look: Look, eye: XY): Mark[] {
  const { corners, sides } = coneOfLook(look, eye);
  const rays = sides.flatMap((side, i) => (side < 0 ? [] : [...corners[i], ...corners[(i + 1) % corners.length]]));
  return [region(corners, { stroke: 'none' }), { kind: 'segments', xy: rays }];
}

function findingLayers(layer: AddLayer, look: Look): Layer[] {
  const { mesh, cones, finding } = look;
  if ('subsets' in finding) {
    const singles = finding.subsets.flatMap(({ canonical, keys }) => (canonical ? [] : [...keys]));
    const subsets = canonicalSubsets(look).flatMap((keys, i) =>
      keyShapes(mesh, cones, keys, { stroke: subsetColor(i) }).map((shape) => ({
        ...shape,
        tooltip: `Canonical subset ${i + 1}`,
      })),
    );
    return [
      ...layer('found', 'Found one by one', FOUND, keyShapes(mesh, cones, singles)),
      ...layer('subsets', 'Canonical subsets, a colour each', { ...FOUND, stroke: subsetColor(0) }, subsets),
    ];
  }
  return layer('found', 'Elements found', FOUND, keyShapes(mesh, cones, foundKeys(look)));
}

const canonicalSubsets = ({ finding }: Look): Int32Array[] =>
  'subsets' in finding ? finding.subsets.filter(({ canonical }) => canonical).map(({ keys }) => keys) : [];

function stepEntries(event: Event): Entry[] {
  if (!('look' in event)) return [];
  const { look } = event;
  if (event.kind === 'clip')
    return entriesOf(look, Int32Array.from(new Set([...foundKeys(look), ...look.kept])).sort(), true);
  const subsetOf = new Map(canonicalSubsets(look).flatMap((keys, i) => Array.from(keys, (key) => [key, i] as const)));
  return entriesOf(look, foundKeys(look), false).map((entry) => ({ ...entry, subset: subsetOf.get(entry.key) }));
}
