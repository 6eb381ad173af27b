// Small polygon files for the workbench tests.

/** Written as a person would, with things in it that an edit must leave alone. From (3, 1) it shows an area of 10. */
export const ROOM = `{
  // An L-shaped room.
  "owner": "kept",
  "vertices": [
    [0, 0],
    [4.00, 0], // digits to keep
    [4, 2],
    [2, 2],
    [2, 4],
    [0, 4e0]
  ],
  "queries": [
    { "name": "door", "point": [3, 1] },
    { "name": "far corner", "vertex": 4 }
  ]
}
`;

export const ROOM_VERTICES = [0, 0, 4, 0, 4, 2, 2, 2, 2, 4, 0, 4];

export const pairs = (xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));
