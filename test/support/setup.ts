import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';

// Each test file gets a home of its own, so that no rc file or git setting of the machine reaches it.
const start = process.cwd();
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintspaces-test-')));
fs.chmodSync(scratch, 0o755);
process.env.REAL_HOME ??= os.homedir();
Object.assign(process.env, { SCRATCH: scratch, HOME: scratch, USERPROFILE: scratch, GIT_CONFIG_NOSYSTEM: '1' });
for (const name of ['FORCE_COLOR', 'NO_COLOR', 'XDG_CONFIG_HOME', 'GIT_DIR', 'GIT_INDEX_FILE'])
  delete process.env[name];
fs.writeFileSync(
  path.join(scratch, '.gitconfig'),
  '[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n',
);

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 1000),
  // So that a property counts as an assertion.
  reporter(details) {
    if (details.failed) throw new Error(fc.defaultReportMessage(details), { cause: details.errorInstance });
    expect(details.numRuns).toBeGreaterThan(0);
  },
});

// A loop over nothing would else pass.
beforeEach(() => expect.hasAssertions());

afterAll(() => {
  process.chdir(start);
  fs.rmSync(scratch, { recursive: true, force: true });
});
