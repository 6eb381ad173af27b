// `sightline query`: what is visible from a viewpoint, or from each of the file's.

import { counted, toPoints, type PolygonDocument } from '../../format';
import { SightlineError } from '../../geometry/errors';
import type { Viewpoint } from '../../geometry/types';
import { queryScene, type Sighting } from '../../scene/query-scene';
import { toSvg } from '../../scene/svg';
import type { View, VisibilityIndex } from '../../visibility/options/types';
import { EXIT, FileError, UsageError, type Command } from '../command';
import { displayName, loadPolygon, placesIn, saveFile } from '../files';
import { indexOf } from '../indexing';
import { INDEX_OPTIONS, INPUT_OPTIONS, VIEWPOINT_OPTIONS, indexOptions, viewpointOption } from '../options';
import { describeQuery, describeViewpoint } from '../queries';

export const queryCommand: Command = {
  name: 'query',
  summary: "Show what is visible from a viewpoint, or from each of the file's queries.",
  usage: 'FILE [--at x,y | --vertex i | --edge i,t] [options]',
  options: [
    ...VIEWPOINT_OPTIONS,
    { name: 'json', help: 'print an array with {edges, points, area} for each viewpoint, or null if it is outside' },
    { name: 'svg', value: 'OUT', help: 'also draw the polygon and what is seen into an SVG file' },
    ...INPUT_OPTIONS,
    ...INDEX_OPTIONS,
  ],
  run(args, output) {
    const path = args.onlyFile();
    const viewpoint = viewpointOption(args);
    const options = indexOptions(args);
    const document = loadPolygon(path, args, output);
    const index = indexOf(path, document, options);
    if (!viewpoint && document.queries.length === 0) {
      throw new UsageError(`${displayName(path)} has no queries. Give a viewpoint with --at, --vertex or --edge.`);
    }
    const views = viewpoint ? [index.query(viewpoint)] : answerSaved(index, document, path);
    const titles = viewpoint ? [describeViewpoint(viewpoint)] : document.queries.map(describeQuery);
    const picture = args.text('svg');
    if (picture !== undefined) {
      const viewpoints = viewpoint ? [viewpoint] : document.queries.map((query) => query.viewpoint);
      const scene = queryScene(
        document,
        viewpoints.map((from) => sighting(index, from)),
      );
      saveFile(picture, toSvg({ ...scene, yDown: document.yDown }, document.name));
    }
    if (args.has('json')) output.out(`[${views.map(asJson).join(',')}]`);
    else views.forEach((view, i) => output.out(asText(titles[i], view)));
    return EXIT.success;
  },
};

function answerSaved(index: VisibilityIndex, document: PolygonDocument, path: string): (View | null)[] {
  return document.queries.map((query, i) => {
    try {
      return index.query(query.viewpoint);
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      const place = placesIn(path, document.text)(document.positions.query(i));
      throw new FileError(`${place}: ${describeQuery(query, i)}: ${error.message}`);
    }
  });
}

/** Only a point can be outside. */
function sighting(index: VisibilityIndex, viewpoint: Viewpoint): Sighting {
  return index.explain(viewpoint) ?? { outside: 'point' in viewpoint ? viewpoint.point : [NaN, NaN] };
}

function asJson(view: View | null): string {
  return JSON.stringify(view && { edges: [...view.edges], points: toPoints(view.points), area: view.area });
}

function asText(title: string, view: View | null): string {
  if (!view) return `${title}: outside the polygon`;
  const points = toPoints(view.points).map((point) => `(${point.join(', ')})`);
  return [
    `${title}: area ${view.area}, ${counted(new Set(view.edges).size, 'edge')} seen`,
    `  edges   ${view.edges.join(' ')}`,
    `  points  ${points.join(' ')}`,
  ].join('\n');
}
