// The lemmas of section 4.4 that bound the total size of the cones' sets in an open subpocket Q. They are proved for the
// paper's T_Q, and ours halves another range, so they are held against what is really seen through each side.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildPsi } from '../../../src/decomposition/build-psi';
import { SIMPLE_FAMILIES } from '../../../src/fuzz/generators';
import { triangleOf } from '../../../src/geometry/half-edges';
import { triangulate } from '../../../src/geometry/mesh';
import { createPolygon } from '../../../src/geometry/polygon';
import { findCones } from '../../../src/visibility/cones/cones';
import { crowdedPolygons, polygons, runs } from '../../support/cases';

const [LEFT, RIGHT, BASE] = [0, 1, 2];

/** Regions are sets of the mesh's triangles. A wall that is seen counts as the triangle that it bounds. */
function checkSubpocket(psi, node, index, met) {
  const { mesh, owner } = psi;
  const { base } = node.subpockets[index];
  const tree = node.triangles.map((id) => psi.triangles[id]).filter(({ subpocket }) => subpocket === index);
  const along = (path) => {
    const edges = new Set(path.slice(1).flatMap((b, i) => [`${path[i]} ${b}`, `${b} ${path[i]}`]));
    return (h) => edges.has(`${mesh.corner[h]} ${mesh.end(h)}`);
  };
  const [onBase, onSpine] = [along(base), along(node.spine)];
  const edgesOf = (t) => [3 * t, 3 * t + 1, 3 * t + 2].filter((h) => mesh.twin[h] >= 0 && h !== node.gate);
  const across = (h) => triangleOf(mesh.twin[h]);
  const flood = (start, passes) => {
    const region = new Set([start]);
    for (const t of region) for (const h of edgesOf(t)) if (passes(h)) region.add(across(h));
    return region;
  };
  const seenThrough = (h) => {
    if (mesh.twin[h] < 0 || h === node.gate) return [];
    const cones = findCones(mesh, { halfEdges: [h], stopsAt: (g) => g === node.gate });
    return Array.from({ length: (cones.count + 1) / 2 }, (_, i) => triangleOf(cones.halfEdge(2 * i)));
  };

  const ancestors = (v) => (v.parent < 0 ? [] : [psi.triangles[v.parent], ...ancestors(psi.triangles[v.parent])]);
  const anyOf = (v) => triangleOf(v.sides[0][0]);
  const outsiders = (v) => new Set(tree.filter((u) => u !== v && !ancestors(u).includes(v)).map(({ id }) => id));
  /** Q(ν), and that with its neighbouring subpockets. */
  const [inner, closure] = [new Map(), new Map()];
  for (const v of tree) {
    const others = outsiders(v);
    const region = flood(anyOf(v), (h) => !onBase(h) && !others.has(owner[across(h)]));
    const beyond = [...region].flatMap((t) => edgesOf(t).filter(onBase));
    inner.set(v, region);
    closure.set(v, new Set([...region, ...beyond.flatMap((h) => [...flood(across(h), (g) => !onSpine(g))])]));
  }
  /** The side of v behind which u lies. */
  const sideOf = (v, u) =>
    v.sides.findIndex((side) =>
      side.some((h) => mesh.twin[h] >= 0 && flood(across(h), (g) => owner[across(g)] !== v.id).has(anyOf(u))),
    );
  const hostOfEdge = (v, h) => ancestors(v).find(({ id }) => id === owner[across(h)]);
  const offBase = (v) => v.sides[BASE].filter((h) => !onBase(h));
  for (const v of tree)
    expect(
      offBase(v).every((h) => mesh.twin[h] >= 0 && hostOfEdge(v, h)),
      'a base of other edges',
    ).toBe(true);
  /** A left bridge is on an ancestor's right side. The lemmas are checked for both ends. */
  const bridges = (v, end) => offBase(v).filter((h) => hostOfEdge(v, h).sides[1 - end].includes(mesh.twin[h]));

  const height = 1 + Math.max(0, ...tree.map(({ level }) => level));
  const whole = new Set(tree.flatMap((v) => [...closure.get(v)]));
  for (const end of [LEFT, RIGHT]) {
    const hostOf = (v) => {
      const above = bridges(v, end).length > 0 && ancestors(v).find((u) => sideOf(u, v) === 1 - end);
      return above ? hostOf(above) : v;
    };
    const uses = new Map();
    for (const v of tree) {
      const host = hostOf(v);
      const seen = bridges(v, end).flatMap(seenThrough);
      expect(
        seen.filter((t) => !closure.get(host).has(t)),
        'seen from outside A(ν)',
      ).toEqual([]);
      for (const above of ancestors(v).filter((u) => bridges(u, end).length === 0 && sideOf(u, v) === 1 - end)) {
        expect(
          seen.filter((t) => !closure.get(above).has(t)),
          'seen from outside a subtree',
        ).toEqual([]);
        if (seen.length > 0 && above.parent >= 0) met.subtrees++;
      }
      uses.set(host, [...(uses.get(host) ?? []), v.level]);
    }
    for (const levels of uses.values()) expect(new Set(levels).size, 'A(ν) twice on a level').toBe(levels.length);
    const total = tree.reduce((sum, v) => sum + closure.get(hostOf(v)).size, 0);
    expect(total, 'the sum of A(ν)').toBeLessThanOrEqual(whole.size * height ** 2);
  }
  // Through its other two sides, a triangle sees only its own part of Q, and one wall past each end of a bridge.
  for (const v of tree) {
    for (const h of [...v.sides[LEFT], ...v.sides[RIGHT]]) {
      expect(seenThrough(h).filter((t) => !inner.get(v).has(t)).length, 'seen outside Q(ν)').toBeLessThanOrEqual(2);
    }
  }
  met.height = Math.max(met.height, height);
}

function checkLemmas(vertices, met) {
  const psi = buildPsi(triangulate(createPolygon(vertices)));
  for (const node of psi.nodes) node.subpockets.forEach(({ open }, i) => open && checkSubpocket(psi, node, i, met));
}

test('what is seen through the bridges of T_Q lies in A(ν), and the sets A(ν) are small in all', () => {
  const met = { subtrees: 0, height: 0 };
  for (const cases of [crowdedPolygons, ...SIMPLE_FAMILIES.map((family) => polygons(family, 400))]) {
    fc.assert(
      fc.property(cases, ({ polygon }) => checkLemmas(polygon.vertices, met)),
      { ...runs(25), endOnFailure: true },
    );
  }
  expect(met.subtrees).toBeGreaterThan(1000);
  expect(met.height).toBeGreaterThan(5);
});
