import { expect, test } from 'vitest';
import { withFewBuffers } from '../../../src/protocol/buffers';

test('many typed arrays come to share one buffer, and keep their types and values', () => {
  const parts = Array.from({ length: 300 }, (_, i) => ({
    ids: Int32Array.of(i),
    xy: Float64Array.of(i / 3, -0),
    name: 'a',
  }));
  const message = { params: [null, { parts }] };
  const sent = withFewBuffers(message);
  expect(sent).toEqual(message);
  expect(new Set(sent.params[1].parts.flatMap(({ ids, xy }) => [ids.buffer, xy.buffer])).size).toBe(1);
});
