// Compiles lib/ into a fresh dist/, and writes the rc file's JSON schema beside it.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');

fs.rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', root], { stdio: 'inherit' });
fs.chmodSync(path.join(dist, 'cli/bin.js'), 0o755);

const { rcSchema } = require('../dist/settings/schema');
fs.writeFileSync(path.join(dist, 'schema.json'), `${JSON.stringify(rcSchema(), null, 2)}\n`);
