import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createIndex } from '../../../src';
import { packView, unpackView } from '../../../src/protocol/packed-view';

test.each(['cave', 'courtyard', 'degenerate'])('every view of the %s example comes back bit for bit', (name) => {
  const file = JSON.parse(readFileSync(`examples/${name}.poly.json`, 'utf8'));
  const holes = file.holes ?? [];
  for (const vertices of [file.vertices, file.vertices.toReversed()]) {
    const xy = Float64Array.from([vertices, ...holes].flat(2));
    const index = createIndex(vertices, { holes });
    let [spelled, all] = [0, 0];
    for (let id = 0; id < xy.length / 2; id++) {
      for (const view of [index.explain({ vertex: id }), index.explain({ edge: id, t: 0.3 })]) {
        const packed = packView(view, xy);
        expect(unpackView(structuredClone(packed), xy)).toEqual(view);
        spelled += packed.others.length;
        all += view.points.length;
      }
    }
    expect(spelled / all).toBeLessThan(0.5);
  }
});
