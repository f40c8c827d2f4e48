// Compiles wasm/scan.ts into lib/text/scan/wasm.json, which is committed. With --check it only compares the two.
const fs = require('node:fs');
const path = require('node:path');

const SOURCE = path.join(__dirname, '../wasm/scan.ts');
const TARGET = path.join(__dirname, '../lib/text/scan/wasm.json');
const OPTIONS = { optimizeLevel: 3, enable: 'simd', runtime: 'stub', noAssert: true, initialMemory: 27 };

async function main() {
  const compiler = await import('assemblyscript/asc');
  const { binary, error, stderr } = await compiler.compileString(fs.readFileSync(SOURCE, 'utf8'), OPTIONS);
  if (error) throw new Error(stderr.toString());
  const text = `{ "base64": "${Buffer.from(binary).toString('base64')}" }\n`;
  if (!process.argv.includes('--check')) fs.writeFileSync(TARGET, text);
  else if (JSON.parse(text).base64 !== require(TARGET).base64) throw new Error('Run "npm run build:wasm".');
}

main();
