// Renames the `prepare` script while a tarball is packed; --undo names it back. An install from git needs the script,
// but a tarball is built already, and npm would warn that it blocked it.
const fs = require('node:fs');
const path = require('node:path');

const file = path.join(__dirname, '../package.json');
const names = ['"prepare":', '"prepare:hidden":'];
const [from, to] = process.argv.includes('--undo') ? names.toReversed() : names;
fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to));
