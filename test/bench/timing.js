const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { SCRATCH } = require('./support');

const COMMAND = path.join(__dirname, '../../dist/cli/bin.js');
const PEAK_FILE = path.join(SCRATCH, 'peak');
/** GNU time, for the peak memory of a whole process. */
const HAS_TIME = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0;

/** Runs a process once with its output thrown away. `isCpu` takes its CPU time, which a busy machine changes less. */
function timeOnce([program, ...args], cwd, { withPeak = true, isCpu = false, env = {} } = {}) {
  fs.mkdirSync(SCRATCH, { recursive: true });
  const hasPeak = isCpu || (withPeak && HAS_TIME);
  const call = hasPeak
    ? ['/usr/bin/time', ['-q', '-f', '%M %U %S', '-o', PEAK_FILE, program, ...args]]
    : [program, args];
  // Loading extra certificates would add the same tens of milliseconds to every start of Node.
  const options = { cwd, stdio: 'ignore', env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env } };
  const start = process.hrtime.bigint();
  const { status } = spawnSync(...call, options);
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (!hasPeak) return { seconds, status };
  const [kilobytes, user, system] = fs.readFileSync(PEAK_FILE, 'utf8').split(' ').map(Number);
  return { seconds: isCpu ? user + system : seconds, megabytes: Math.round(kilobytes / 1024), status };
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

module.exports = { COMMAND, median, timeOnce };
