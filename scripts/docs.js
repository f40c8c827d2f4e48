// Writes the generated parts of the manual between their marks. With --check it only names the pages that are stale.
const fs = require('node:fs');
const path = require('node:path');
const { loadSource } = require('./load-source');

const { PARTS } = loadSource('scripts/manual-parts.ts');
const PART =
  /(<!-- Written by "npm run docs": ([\w ]+) -->\n<!-- prettier-ignore-start -->\n)[^]*?(<!-- prettier-ignore-end -->)/g;

const folder = path.join(__dirname, '../docs');
for (const name of fs.readdirSync(folder)) {
  const old = fs.readFileSync(path.join(folder, name), 'utf8');
  const fresh = old.replace(PART, (_, start, part, end) => `${start}\n${PARTS[part]()}\n\n${end}`);
  if (fresh === old) continue;
  if (!process.argv.includes('--check')) fs.writeFileSync(path.join(folder, name), fresh);
  else console.log(`docs/${name} is stale. Run "npm run docs".`);
}
