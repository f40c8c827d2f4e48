// Bundles lib/ into a fresh dist/, and writes the types and the rc file's JSON schema beside it.
// With --quick it leaves out the types, and so the type check.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const loadOnUse = require('./load-on-use');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const ENTRY_POINTS = {
  index: 'lib/index.ts',
  'lintspaces-worker': 'lib/run/worker.ts',
  'cli/bin': 'lib/cli/bin.ts',
  'cli/lintspaces-worker': 'lib/cli/worker.ts',
};
const shared = { absWorkingDir: root, platform: 'node', target: 'node20', logLevel: 'warning' };
const bundled = { ...shared, bundle: true, format: 'cjs', plugins: [loadOnUse] };

async function writeSchema() {
  const { outputFiles } = await esbuild.build({ ...bundled, entryPoints: ['lib/settings/schema.ts'], write: false });
  const schemaModule = {};
  new Function('module', 'require', outputFiles[0].text)(schemaModule, require);
  fs.writeFileSync(path.join(dist, 'schema.json'), `${JSON.stringify(schemaModule.exports.rcSchema(), null, 2)}\n`);
}

async function build() {
  fs.rmSync(dist, { recursive: true, force: true });
  await esbuild.build({ ...bundled, entryPoints: ENTRY_POINTS, outdir: dist });
  await esbuild.build({ ...shared, entryPoints: ['lib/index.mts'], outfile: path.join(dist, 'index.mjs') });
  const model = JSON.stringify(require('../lib/charset/guess/model.json'));
  for (const folder of ['.', 'cli']) fs.writeFileSync(path.join(dist, folder, 'model.json'), model);
  fs.chmodSync(path.join(dist, 'cli/bin.js'), 0o755);
  await writeSchema();
  if (process.argv.includes('--quick')) return;
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', root], { stdio: 'inherit' });
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
