// One yard with one pond, in each of the field's formats.

export const YARD = [
  [1, 2],
  [9.5, 2],
  [9.5, 7],
  [-3, 8],
];
export const POND = [
  [4, 3],
  [5, 3],
  [5, 4],
];

const rows = (ring, line: (point, i) => string = ([x, y]) => `${x} ${y}`) => ring.map(line).join('\n');
const all = [...YARD, ...POND];
const EDGES = [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 0],
  [4, 5],
  [5, 6],
  [6, 4],
];

export function wkb({ little = true, type = 3, srid = false, extra = 0 } = {}) {
  const view = new DataView(new ArrayBuffer(400));
  let at = 1;
  const whole = (value) => view.setUint32((at += 4) - 4, value, little);
  view.setUint8(0, Number(little));
  whole(type + (srid ? 0x20000000 : 0));
  if (srid) whole(4326);
  whole(2);
  for (const ring of [YARD, POND]) {
    whole(ring.length + 1);
    for (const value of [...ring, ring[0]].flatMap((point) => [...point, ...Array(extra).fill(0)]))
      view.setFloat64((at += 8) - 8, value, little);
  }
  return new Uint8Array(view.buffer, 0, at);
}

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const polyline = (ring) =>
  `0\nLWPOLYLINE\n8\n0\n90\n${ring.length}\n70\n1\n${rows(ring, ([x, y]) => `10\n${x}\n20\n${y}`)}`;
const ipePath = (ring) => `${rows(ring, ([x, y], i) => `${x - 10} ${y} ${i ? 'l' : 'm'}`)}\nh`;

export const SAMPLES = {
  'blocks by a blank line': `${rows(YARD)}\n\n${rows(POND)}\n`,
  'blocks by comments': `// outer\n${rows(YARD)}\n// inner\n${rows(POND)}\n`,
  'blocks by a keyword': `${rows(YARD)}\nHOLE\n${rows(POND)}\n`,
  'blocks by NaN': `${rows(YARD)}\nNaN NaN\n${rows(POND)}\n`,
  'a column of rings': `ring,x,y\n${rows(all, ([x, y], i) => `${Number(i > 3)},${x},${y}`)}\n`,
  'counted rings': `4\n${rows(YARD)}\n3\n${rows(POND)}\n`,
  "CGAL's stream": '4 1/1 2/1 19/2 2/1 19/2 7/1 -3/1 8/1 1 3 4/1 3/1 5/1 3/1 10/2 4/1',
  'points and edges': `7 7\n${rows(all)}\n${rows(EDGES)}\n`,
  "Triangle's .poly": `# yard\n7 2 0 1\n${rows(all, ([x, y], i) => `${i} ${x} ${y} 1`)}\n7 0\n${rows(EDGES, ([a, b], i) => `${i} ${a} ${b}`)}\n1\n0 4.8 3.2\n`,
  WKT: 'SRID=4326;POLYGON ((1 2, 9.5 2, 9.5 7, -3 8, 1 2), (4 3, 5 3, 5 4, 4 3))',
  'WKB in hexadecimal': hex(wkb()),
  'EWKB from PostgreSQL': `\\x${hex(wkb({ type: 0x80000003, srid: true, extra: 1 }))}`,
  'WKB, big-endian with Z and M': wkb({ little: false, type: 3003, extra: 2 }),
  'binary WKB': wkb(),
  'SVG path data': 'm1 2h8.5v5L-3 8zM4,3 5,3l0 1Z',
  'SVG with transforms': `<svg xmlns="http://www.w3.org/2000/svg"><g transform="translate(1,2)"><path transform="scale(.5)" d="M0 0H17V10L-8 12zM6 2h2v2z"/></g></svg>`,
  Ipe: `<ipe version="70218"><page><path matrix="1 0 0 1 10 0">\n${ipePath(YARD)}\n${ipePath(POND)}\n</path></page></ipe>`,
  DXF: `0\nSECTION\n2\nENTITIES\n${polyline(YARD)}\n${polyline(POND)}\n0\nENDSEC\n0\nEOF\n`,
  TopoJSON: JSON.stringify({
    type: 'Topology',
    transform: { scale: [0.5, 1], translate: [1, 2] },
    objects: { yard: { type: 'Polygon', arcs: [[0, -2], [2]] } },
    arcs: [
      [
        [0, 0],
        [17, 0],
        [0, 5],
      ],
      [
        [0, 0],
        [-8, 6],
        [25, -1],
      ],
      [
        [6, 1],
        [2, 0],
        [0, 1],
        [-2, -1],
      ],
    ],
  }),
  GeoJSON: JSON.stringify({ type: 'Polygon', coordinates: [YARD, POND].map((ring) => [...ring, ring[0]]) }),
  code: `const yard = { outer: ${JSON.stringify(YARD)}, holes: [${JSON.stringify(POND)}] };`,
  statements: `${rows(YARD, ([x, y]) => `outer.push_back(P(${x}, ${y}));`)}\n${rows(POND, ([x, y], i) => `hole[${i}].x = ${x}; hole[${i}].y = ${y};`)}`,
};

export const MESHES = {
  OFF: `OFF\n# two faces\n4 2 0\n${rows(YARD, ([x, y]) => `${x} ${y} 0`)}\n3 0 1 2\n3 0 2 3 255 0 0\n`,
  OBJ: `mtllib a.mtl\n${rows(YARD, ([x, y]) => `v ${x} ${y} 0`)}\nvt 0 1\nvn 0 0 1\nf 1/1/1 2/1/1 3/1/1\nf -4//1 -2//1 -1//1\n`,
  JSON: JSON.stringify({ points: YARD, triangles: [0, 1, 2, 0, 2, 3] }),
};
