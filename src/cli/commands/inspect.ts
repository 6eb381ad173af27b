// `sightline inspect`: Ψ and a query's steps, as JSON.

import { buildPsi } from '../../decomposition/build-psi';
import { Inspector } from '../../inspect/inspector';
import { psiJson, traceJson, type NodeJson } from '../../inspect/json';
import { psiRouteOf } from '../../inspect/recording';
import { isFurnished } from '../../format';
import { EXIT, type Command } from '../command';
import { displayName, loadPolygon } from '../files';
import { indexOf } from '../indexing';
import { INDEX_OPTIONS, INPUT_OPTIONS, VIEWPOINT_OPTIONS, indexOptions, viewpointOption } from '../options';

export const inspectCommand: Command = {
  name: 'inspect',
  summary: "Print Ψ and a query's steps as JSON. The method is psi unless one is named.",
  usage: 'FILE [--at x,y | --vertex i | --edge i,t] [options]',
  options: [...VIEWPOINT_OPTIONS, ...INPUT_OPTIONS, ...INDEX_OPTIONS],
  run(args, output) {
    const path = args.onlyFile();
    const viewpoint = viewpointOption(args);
    // One query touches a few arrangements, and Ψ needs none.
    const options = { method: 'psi', ...indexOptions(args), lazy: true } as const;
    const document = loadPolygon(path, args, output);
    const inspector = new Inspector(indexOf(path, document, options));
    const trace = viewpoint ? traceJson(inspector.recording(viewpoint)) : [];
    const hasHoles = document.holes.length > 0 || isFurnished(document);
    if (hasHoles)
      output.error(
        `${displayName(path)}: "psi" is empty, because a polygon with ${isFurnished(document) ? 'walls or obstacles' : 'holes'} has no Ψ.`,
      );
    const lists = Object.entries({ ...(hasHoles ? { psi: [] } : decompositions(inspector)), trace });
    output.out(`{\n${lists.map(([name, rows]) => `"${name}": ${oneRowALine(rows)}`).join(',\n')}\n}`);
    return EXIT.success;
  },
};

/** `quadratic` walks one Ψ for each part of the polygon. Those go beside the whole polygon's, as `forest`. */
function decompositions(inspector: Inspector): { psi: NodeJson[]; forest?: NodeJson[] } {
  const route = psiRouteOf(inspector.index);
  const own = psiJson(inspector.psi.psi, route?.layers);
  return route?.above ? { psi: psiJson(buildPsi(inspector.plainMesh)), forest: own } : { psi: own };
}

function oneRowALine(rows: object[]): string {
  return rows.length === 0 ? '[]' : `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]`;
}
