// Builds the package on install. Bun, and npm for a global install from git as pre-commit makes, run this without having
// installed the tools that the build needs.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** The program and arguments that install the tools, by the package manager that runs this. */
function installCall(folder) {
  const { npm_execpath: manager, npm_config_user_agent: agent = '' } = process.env;
  if (agent.startsWith('bun/')) return [manager, 'install', '--ignore-scripts'];
  // The outer call's settings come down in the environment, so each that matters is overruled.
  const flags = ['--global=false', '--location=project', `--prefix=${folder}`, '--include=dev', '--include=optional'];
  return [process.execPath, manager, 'ci', ...flags, '--ignore-scripts', '--no-audit', '--no-fund'];
}

/** So that the tools do not stay in the user's node_modules. */
function buildInCopy() {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintspaces-build-')));
  const run = (program, ...args) => execFileSync(program, args, { cwd: copy, stdio: ['ignore', 2, 2] });
  try {
    for (const name of ['package.json', 'package-lock.json', 'tsconfig.json', 'lib', 'scripts'])
      fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
    run(...installCall(copy));
    run(process.execPath, 'scripts/build.js');
    fs.cpSync(path.join(copy, 'dist'), path.join(root, 'dist'), { recursive: true });
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}

if (['esbuild', 'typescript'].every((name) => fs.existsSync(path.join(root, 'node_modules', name)))) require('./build');
else buildInCopy();
