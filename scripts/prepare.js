// Builds the package on install. For a global install from git, as pre-commit makes, npm runs this without having
// installed the tools that the build needs.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const hasTools = ['esbuild', 'typescript'].every((name) => fs.existsSync(path.join(root, 'node_modules', name)));

if (!hasTools) {
  // The outer call's settings come down in the environment, so each that matters is overruled.
  const flags = ['--global=false', '--location=project', `--prefix=${root}`, '--include=dev', '--include=optional'];
  const call = [process.env.npm_execpath, 'ci', ...flags, '--ignore-scripts', '--no-audit', '--no-fund'];
  execFileSync(process.execPath, call, { cwd: root, stdio: ['ignore', 2, 2] });
}
require('./build');
