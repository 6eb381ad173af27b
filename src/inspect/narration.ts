// Says what each step of a query did, in one plain sentence, for a reader who does not know the paper.

import { following, preceding } from '../geometry/half-edges';
import { type LookSummary, nameItem, type StepSummary } from '../protocol/inspect';
import { counted, rounded } from '../protocol/wording';
import { fileEnds, fileId, itemOf } from './items';
import { intervalCount } from './places';
import { type Event, foundKeys, type Look, type Recording } from './recording';

const EXPANSIONS: Record<string, string> = {
  direct: 'With no index to consult, the view spreads from triangle to triangle until every ray has met a wall',
  'box outlook': 'What all viewpoints in the box round this one see was stored, so only the differences are tested',
  'corridor jumps': 'The view spreads from triangle to triangle, and jumps over the long corridors that were stored',
};

export function namePassage({ mesh, passage, cones }: Look): string {
  const ends = fileEnds(mesh, passage.halfEdges[0]).join('–');
  if (passage.role === 'diagonal') return `diagonal ${ends}`;
  if (passage.role === 'gate') return `gate ${ends} of node ${passage.owner}`;
  return `side ${fileId(mesh, cones.from(0))}–${fileId(mesh, cones.to(cones.count))} of triangle ${passage.owner}`;
}

export function summarizeLook(look: Look): LookSummary {
  const { finding, passage } = look;
  const summary = { passage: passage.id, name: namePassage(look) };
  if (!('version' in finding)) return summary;
  const { solver, version, structure } = finding;
  const tile = 'extent' in structure ? structure.extent?.tile.path : undefined;
  return { ...summary, stored: { in: solver, version, versions: structure.versions, tile } };
}

export function summarizeStep(recording: Recording, event: Event): StepSummary {
  const [subject, what] = narrate(recording, event);
  const { kind, cost, node } = event;
  return {
    kind: kind === 'outside' ? 'locate' : kind,
    subject,
    text: `${what} (${cost === 0 ? 'no searching' : counted(cost, 'search step')}).`,
    cost,
    node,
    look: 'look' in event ? recording.looks.indexOf(event.look) : undefined,
  };
}

function narrate({ mesh, view }: Recording, event: Event): [subject: string, sentence: string] {
  switch (event.kind) {
    case 'outside':
      return ['outside', 'The viewpoint is outside the polygon, so it sees nothing'];
    case 'locate': {
      const { halfEdge: h, triangle, node } = event;
      if (triangle !== undefined) {
        const where = `geodesic triangle ${triangle}, in node ${node} of Ψ`;
        return [
          `triangle ${triangle}`,
          `The viewpoint is in ${where}, so it first looks through that triangle's sides`,
        ];
      }
      const corners = [h, following(h), preceding(h)].map((g) => fileId(mesh, mesh.corner[g])).join(', ');
      return [`triangle ${corners}`, `The viewpoint is in the triangle of vertices ${corners}, and sees all of it`];
    }
    case 'look-up':
      return [namePassage(event.look), narrateLookUp(event.look)];
    case 'clip':
      return [`${event.look.kept.length.toLocaleString('en-US')} kept`, narrateClip(event.look)];
    case 'merge': {
      const { length } = event.progress!.openings;
      const rest = `${length === 0 ? 'no opening' : counted(length, 'opening')} left to look through`;
      if (event.diagonal < 0) {
        const source = event.looks.length > 0 ? 'What was kept on each side is joined into' : 'The triangle becomes';
        return ['first view', `${source} the first view, with ${rest}`];
      }
      const ends = fileEnds(mesh, event.diagonal).join('–');
      const source = event.looks.length > 0 ? 'What was kept' : 'The far side of the next triangle';
      return [`opening ${ends}`, `${source} takes the place of the opening ${ends} in the view, with ${rest}`];
    }
    case 'shoot': {
      const { right, left, triangles, corners, wall } = event.leg;
      const cone = `${fileId(mesh, right)} and ${fileId(mesh, left)}`;
      const end =
        wall === undefined
          ? `part there, so the cone is split at ${counted(corners.length, 'vertex', 'vertices')}`
          : `both meet edge ${~mesh.twin[wall]}`;
      return [
        `rays past ${cone}`,
        `The rays past vertices ${cone} go through ${counted(triangles.length, 'geodesic triangle')} together, and ${end}`,
      ];
    }
    case 'expand':
      return [view!.used, EXPANSIONS[view!.used] ?? `The view is found by ${view!.used}`];
    case 'recall':
      return ['stored view', 'The view from this vertex is small enough to have been stored whole, so it is just read'];
    case 'report': {
      const edges = counted(new Set(view!.edges).size, 'edge');
      return [edges, `The view is complete and is written out: it sees ${edges} and has area ${rounded(view!.area)}`];
    }
  }
}

function narrateLookUp(look: Look): string {
  const { finding } = look;
  const passage = namePassage(look);
  const found = counted(foundKeys(look).length, 'element');
  if (finding.solver === 'arrangement') {
    const cell = `cell ${finding.version}, one of ${counted(finding.structure.cells, 'cell')}${finding.tiling ? ' in the tile round it' : ''}`;
    return `For ${passage} the viewpoint is in ${cell}, whose stored list has the ${found} that it could see through there, were no nearer wall in the way`;
  }
  if (finding.solver === 'intervals') {
    const count = intervalCount(finding.structure);
    const stretch = `interval ${finding.version} of the boundary, one of ${counted(count, 'interval')}`;
    const place = finding.version < count ? stretch : 'that side itself';
    return `For ${passage} the viewpoint is on ${place}, whose tree version has the ${found} that may be in sight`;
  }
  const canonical = finding.subsets.filter((subset) => subset.canonical).length;
  const subsets = `${counted(canonical, 'canonical subset')} and ${counted(finding.subsets.length - canonical, 'single element')}`;
  const finder =
    finding.solver === 'cutting'
      ? `the cutting, ${counted(finding.cells.length, 'cell')} deep, and the partition tree under it find`
      : 'the partition tree finds';
  return `For ${passage} ${finder} the elements whose cones hold the viewpoint, as ${subsets}`;
}

function narrateClip(look: Look): string {
  const { mesh, cones, finding, kept } = look;
  const cone = `the cone between vertices ${fileId(mesh, look.right)} and ${fileId(mesh, look.left)}`;
  if (finding.solver === 'arrangement') {
    const found = foundKeys(look).length;
    if (found === kept.length) return `All that was found reaches into ${cone}, so nothing is clipped away`;
    return `Only ${cone} is open to the viewpoint, so ${kept.length.toLocaleString('en-US')} of the ${found.toLocaleString('en-US')} ${kept.length === 1 ? 'is' : 'are'} kept`;
  }
  const hits = new Set([kept[0], kept.at(-1)!].map((key) => nameItem(itemOf(mesh, cones, key))));
  return `The sides of ${cone} land on ${[...hits].join(' and ')}, and the range from one hit to the other keeps ${counted(kept.length, 'element')}`;
}
