import { execFileSync } from 'node:child_process';
import path from 'node:path';

// In a process of its own, as the parsers load WebAssembly in a way that jest's sandbox does not allow.
const results = JSON.parse(execFileSync(process.execPath, [path.join(__dirname, 'against-oracles.js')]).toString());

test.each(Object.entries<Record<string, number>>(results))('%s: a fix agrees with a real parser', (_, result) => {
  expect(result).toMatchObject({ harmed: [], kept: [] });
  expect(Math.min(result.inLiterals, result.others)).toBeGreaterThan(20);
});
