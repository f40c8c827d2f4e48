// Bundles lib/ into a fresh dist/, and writes the types and the rc file's JSON schema beside it.
// With --quick it leaves out the types, and so the type check.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { loadOnUse, splitLibrary } = require('./load-on-use');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const SHARED = { absWorkingDir: root, platform: 'node', target: 'node20', logLevel: 'warning' };
/** Names stay, for stack traces and snapshots. Constants are inlined, and there is less to parse at each start. */
const BUNDLED = { ...SHARED, bundle: true, format: 'cjs', minifySyntax: true, minifyWhitespace: true, lineLimit: 120 };

async function compile(source, plugins = []) {
  const options = { ...BUNDLED, entryPoints: [source], plugins: [...plugins, loadOnUse], write: false };
  const { outputFiles } = await esbuild.build(options);
  // One such character in a regular expression would have V8 keep the whole file at two bytes a character.
  return outputFiles[0].text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function write(name, text) {
  fs.writeFileSync(path.join(dist, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

async function buildLibrary() {
  write('statics.js', await compile('lib/statics.ts'));
  write('engine.js', await compile('lib/engine.ts', [splitLibrary(dist)]));
  write('index.js', await compile('lib/index.ts', [splitLibrary(dist)]));
  write('lintspaces-worker.js', await compile('lib/run/worker.ts'));
  await esbuild.build({ ...SHARED, entryPoints: ['lib/index.mts'], outfile: path.join(dist, 'index.mjs') });
}

async function buildCommand() {
  write('cli/bin.js', await compile('lib/cli/bin.ts'));
  write('cli/main.js', await compile('lib/cli/main.ts'));
  write('cli/lintspaces-worker.js', await compile('lib/cli/worker.ts'));
  execFileSync(process.execPath, [path.join(__dirname, 'save-compiled.js')], { stdio: 'ignore' });
}

async function writeSchema() {
  const schemaModule = {};
  new Function('module', 'require', await compile('lib/settings/schema.ts'))(schemaModule, require);
  write('schema.json', `${JSON.stringify(schemaModule.exports.rcSchema(), null, 2)}\n`);
}

async function build() {
  fs.rmSync(dist, { recursive: true, force: true });
  fs.mkdirSync(path.join(dist, 'cli'), { recursive: true });
  const model = JSON.stringify(require('../lib/charset/guess/model.json'));
  for (const name of ['model.json', 'cli/model.json']) write(name, model);
  await Promise.all([buildLibrary(), buildCommand(), writeSchema()]);
  if (process.argv.includes('--quick')) return;
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', root], { stdio: 'inherit' });
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
