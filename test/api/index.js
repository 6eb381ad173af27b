// The API suite's one entry point, in the form that VS Code's test runners take. It runs every *.test.js beside it.

const { readdirSync } = require('node:fs');
const { closeEverything, tests } = require('./support');

exports.run = async function run() {
  for (const file of readdirSync(__dirname).sort()) if (file.endsWith('.test.js')) require(`./${file}`);
  const chosen = tests.filter(({ name }) => name.includes(process.env.SIGHTLINE_TEST_FILTER ?? ''));
  let failed = 0;
  for (const { name, body } of chosen) {
    try {
      await body();
      console.log(`ok      ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAILED  ${name}\n${error.stack}`);
    }
    await closeEverything();
  }
  console.log(`${chosen.length - failed} of ${chosen.length} API tests passed`);
  if (failed > 0 || chosen.length === 0) throw new Error('The API suite failed.');
};
