// A right answer to a boolean, by brute force: the cells of vertical slabs, with their corners rounded to doubles.

import { cellsOf, exactly, inPolygon } from '../../support/brute';
import { toNumber } from '../../support/rationals';

export function trapezoids({ a, b }, belongs: (inA: boolean, inB: boolean) => boolean) {
  const operands = [a, b].map((parts) => parts.map((rings) => rings.map(exactly)));
  return cellsOf(operands.flat(2))
    .filter(({ spot }) => belongs(...operands.map((parts) => parts.some((rings) => inPolygon(rings, spot)))))
    .map(({ corners }) => [corners().map((corner) => corner.map(toNumber))]);
}
