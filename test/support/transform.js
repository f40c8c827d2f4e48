// Strips the types for Jest. `npm run typecheck` checks them.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const esbuild = require('esbuild');

const VERSION = esbuild.version + fs.readFileSync(__filename, 'utf8');

/** esbuild exports through getters, which make each call of an imported function slow. No export of ours changes. */
const PLAIN_EXPORTS = `
if (module.exports.__esModule) module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });`;

module.exports = {
  getCacheKey: (source, file) => createHash('sha1').update(`${VERSION}\0${file}\0${source}`).digest('hex'),
  process: (source, sourcefile) => {
    const options = { sourcefile, loader: 'ts', format: 'cjs', target: 'node20', sourcemap: true };
    const { code, map } = esbuild.transformSync(source, options);
    return { code: code + PLAIN_EXPORTS, map };
  },
};
