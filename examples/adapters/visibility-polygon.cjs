// Puts npm's visibility-polygon under the fuzzer. To test your own code, replace `visible`.
//
//   sightline fuzz --run "node visibility-polygon.cjs"

const { createInterface } = require('node:readline');
const { compute, convertToSegments } = require('visibility-polygon');

function visible(vertices, point) {
  return compute(point, convertToSegments([vertices]));
}

createInterface({ input: process.stdin }).on('line', (line) => {
  const { vertices, point } = JSON.parse(line);
  console.log(JSON.stringify(visible(vertices, point)));
});
