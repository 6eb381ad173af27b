// `sightline query`: what is visible from a viewpoint, or from each of the file's.

import { counted, type PolygonDocument, type SavedQuery, toPoints } from '../../format';
import { SightlineError } from '../../geometry/errors';
import type { Ring } from '../../geometry/types';
import { coverageOf } from '../../inspect/coverage';
import { rounded } from '../../protocol/wording';
import type { Sighting } from '../../scene/query-scene';
import type { Mark } from '../../scene/scene';
import { unseenLayer } from '../../scene/sight-layers';
import type { ExplainedView, View, VisibilityIndex } from '../../visibility/options/types';
import { EXIT, FileError, UsageError, type Command } from '../command';
import { displayName, loadRoom, placesIn } from '../files';
import { indexOf } from '../indexing';
import {
  INDEX_OPTIONS,
  INPUT_OPTIONS,
  LIMIT_OPTIONS,
  VIEWPOINT_OPTIONS,
  indexOptions,
  limitsOption,
  viewpointOption,
} from '../options';
import { saveScene } from '../pictures';
import { describeLook, describeQuery } from '../queries';

export const queryCommand: Command = {
  name: 'query',
  summary: "Show what is visible from a viewpoint, or from each of the file's queries.",
  usage: 'FILE [--at x,y | --vertex i | --edge i,t] [options]',
  options: [
    ...VIEWPOINT_OPTIONS,
    ...LIMIT_OPTIONS,
    { name: 'unseen', help: 'also find what none of the viewpoints sees' },
    { name: 'json', help: 'print an array with {edges, points, area} for each viewpoint, or null if it is outside' },
    { name: 'svg', value: 'OUT', help: 'also draw the polygon and what is seen into an SVG file' },
    ...INPUT_OPTIONS,
    ...INDEX_OPTIONS,
  ],
  run(args, output) {
    const path = args.onlyFile();
    const viewpoint = viewpointOption(args);
    const limits = limitsOption(args);
    const options = indexOptions(args);
    const document = loadRoom(path, args, output);
    const index = indexOf(path, document, options);
    if (!viewpoint && document.queries.length === 0) {
      throw new UsageError(`${displayName(path)} has no queries. Give a viewpoint with --at, --vertex or --edge.`);
    }
    // Limits on the command line overrule a saved query's own, one by one.
    const queries = (viewpoint ? [{ viewpoint }] : document.queries).map((query: SavedQuery) =>
      limits ? { ...query, limits: { ...query.limits, ...limits } } : query,
    );
    if (limits?.facing !== undefined && queries.every((query) => query.limits?.fov === undefined))
      throw new UsageError('--facing goes with --fov.');
    const views = viewpoint ? [index.explain(viewpoint, limits)] : answerSaved(index, queries, document, path);
    const titles = viewpoint ? [describeLook(viewpoint, limits)] : queries.map(describeQuery);
    const coverage = args.has('unseen') ? coverageOf(index, document, queries) : undefined;
    const picture = args.text('svg');
    if (picture !== undefined) {
      // Only a point can be outside.
      const sightings = queries.map(
        ({ viewpoint: from }, i): Sighting => views[i] ?? { outside: 'point' in from ? from.point : [NaN, NaN] },
      );
      saveScene(picture, document, sightings, coverage && [unseenLayer(coverage.unseen)]);
    }
    const unseen = coverage?.unseen.map(ringsOfMark) ?? [];
    const list = `[${views.map(asJson).join(',')}]`;
    if (args.has('json'))
      output.out(
        coverage ? `{"views":${list},"unseen":${JSON.stringify({ area: coverage.unseenArea, parts: unseen })}}` : list,
      );
    else {
      views.forEach((view, i) => output.out(asText(titles[i], view)));
      if (coverage)
        output.out(
          `Seen by none: area ${coverage.unseenArea}, ${rounded(100 * coverage.share, 3)}%, in ${counted(unseen.length, 'part')}`,
        );
    }
    return EXIT.success;
  },
};

function answerSaved(
  index: VisibilityIndex,
  queries: SavedQuery[],
  document: PolygonDocument,
  path: string,
): (ExplainedView | null)[] {
  return queries.map((query, i) => {
    try {
      return index.explain(query.viewpoint, query.limits);
    } catch (error) {
      if (!(error instanceof SightlineError)) throw error;
      const place = placesIn(path, document.text)(document.positions.query(i));
      throw new FileError(`${place}: ${describeQuery(query, i)}: ${error.message}`);
    }
  });
}

function ringsOfMark(mark: Mark): Ring[] {
  const [points, starts] = [
    toPoints(Float64Array.from(mark.xy)),
    [...((mark.kind === 'region' && mark.ringStarts) || [0])],
  ];
  return starts.map((start, i) => points.slice(start, starts[i + 1]));
}

function asJson(view: View | null): string {
  return JSON.stringify(
    view && { edges: [...view.edges], points: toPoints(view.points), area: view.area, arcs: view.arcs },
  );
}

function asText(title: string, view: View | null): string {
  if (!view) return `${title}: outside the polygon`;
  const points = toPoints(view.points).map((point) => `(${point.join(', ')})`);
  return [
    `${title}: area ${view.area}, ${counted(new Set(view.edges).size, 'edge')} seen`,
    `  edges   ${view.edges.join(' ')}`,
    `  points  ${points.join(' ')}`,
    ...(view.arcs ?? []).map(({ side, from, to }) => `  arc     from point ${side}, ${from}° to ${to}°`),
  ].join('\n');
}
