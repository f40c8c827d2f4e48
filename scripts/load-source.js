const path = require('node:path');
const esbuild = require('esbuild');

/** Runs a TypeScript file of the project, and gives its exports. */
function loadSource(file) {
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [path.join(__dirname, '..', file)],
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
  });
  const loaded = {};
  new Function('module', 'require', outputFiles[0].text)(loaded, require);
  return loaded.exports;
}

module.exports = { loadSource };
