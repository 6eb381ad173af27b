// npm's martinez-polygon-clipping, for the booleans.
//
//   sightline fuzz --task union --call martinez.mjs#union

import * as martinez from 'martinez-polygon-clipping';

export const union = ({ a, b }) => martinez.union(a, b);
export const intersection = ({ a, b }) => martinez.intersection(a, b);
export const difference = ({ a, b }) => martinez.diff(a, b);
export const xor = ({ a, b }) => martinez.xor(a, b);
