// Plants faults in real files, fixes them, and asks an oracle whether the meaning changed.
// Usage: npm run bench:meaning -- [--oracle parsers|textmate|readers] [--show harmed|kept] [--only LANGUAGES] [--most FILES] FOLDER...
const fs = require('node:fs');
const { parseArgs } = require('node:util');
const { filesBelow } = require('../support');

const LARGEST_FILE = 100_000;
const ORACLES = {
  parsers: () => require('./parsers').askParsers,
  textmate: () => require('./textmate').askTextMate,
  readers: () => require('./readers').askReaders,
};
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    oracle: { type: 'string', default: 'parsers' },
    show: { type: 'string' },
    only: { type: 'string' },
    most: { type: 'string', default: '500' },
  },
});

const files = positionals
  .flatMap((folder) => filesBelow(folder))
  .filter((file) => fs.statSync(file).size < LARGEST_FILE);
const isWanted = (name) => !values.only || values.only.split(',').includes(name);
ORACLES[values.oracle]()(files, { isWanted, most: Number(values.most), show: values.show }).then(console.table);
