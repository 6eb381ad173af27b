// npm's earcut, for the task `triangulation`.
//
//   sightline fuzz --task triangulation --call earcut.cjs#triangulate

const earcut = require('earcut');

function triangulate({ vertices, holes = [] }) {
  const flat = earcut.flatten([vertices, ...holes]);
  return earcut(flat.vertices, flat.holes);
}

module.exports = { triangulate };
