// Runs the built command on this file, and saves what V8 has compiled of it.
const fs = require('node:fs');
const path = require('node:path');

const folder = path.join(__dirname, '../dist/cli');
process.argv.splice(2, Infinity, __filename, '--trailingspaces', '--editorconfig', 'true', '--indentation', 'tabs');
process.argv.push('--allows-alignment', '--file-types', '--git-attributes', '--checker-config', '--rcconfig');
const { cache, script } = require(path.join(folder, 'bin.js'));
process.on('exit', () => {
  fs.writeFileSync(cache, script.createCachedData());
  process.exitCode = 0;
});
