// Bundles lib/ into a fresh dist/, and writes the types and the rc file's JSON schema beside it.
// With --quick it leaves out the types, and so the type check.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { dependencies } = require('../package.json');
const { writeDeclarations } = require('./declarations');
const { loadSource } = require('./load-source');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');

/** Each file of dist/, and its source. Loading one bundle is many times quicker than loading its hundreds of modules. */
const LIBRARY = { index: 'lib/index.ts', engine: 'lib/api/engine.ts' };
const STANDALONE = {
  charset: 'lib/charset.ts',
  statics: 'lib/api/statics.ts',
  'lintspaces-worker': 'lib/api/worker.ts',
  'cli/bin': 'lib/cli/bin.ts',
  command: 'lib/cli/main.ts',
};
/** Imports that stay a `require` of a file in dist/, so that it is loaded only when it is needed. */
const LOADED_LATER = [
  [/\/api\/engine$/, './engine.js'],
  [/^\.\/main$/, '../command.js'],
  [/\/model\.json$/, './model.json'],
];
/** A program may change `Validator.MESSAGES` and its like, so the library's two files share one copy of them. */
const SHARED = [/\/(statics|messages|options|text\/ignores)$/, './statics.js'];

function bundle(entryPoints, separate, more) {
  const setup = (build) =>
    separate.forEach(([filter, file]) => build.onResolve({ filter }, () => ({ path: file, external: true })));
  return esbuild.build({
    absWorkingDir: root,
    entryPoints,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // The other packages that the source imports are bundled. NOTICES.md has their licences.
    external: Object.keys(dependencies),
    mainFields: ['module', 'main'],
    plugins: [{ name: 'separate-files', setup }],
    sourcemap: true,
    logLevel: 'warning',
    ...more,
  });
}

/** esbuild leaves other characters in regular expressions. One of them makes V8 read the whole file more slowly. */
function escapeToAscii(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escape));
}

async function build() {
  fs.rmSync(dist, { recursive: true, force: true });
  await Promise.all([
    bundle(LIBRARY, [...LOADED_LATER, SHARED]),
    bundle(STANDALONE, LOADED_LATER),
    bundle(['lib/index.mts'], [], { bundle: false, external: [], outExtension: { '.js': '.mjs' } }),
  ]);
  for (const name of Object.keys({ ...LIBRARY, ...STANDALONE })) escapeToAscii(path.join(dist, `${name}.js`));
  fs.writeFileSync(path.join(dist, 'model.json'), JSON.stringify(require('../lib/charset/guess/model.json')));
  const schema = loadSource('lib/settings/rc.ts').rcSchema();
  fs.writeFileSync(path.join(dist, 'schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
  if (!process.argv.includes('--quick')) writeDeclarations(root);
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
