import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { scan } from '../../lib/text/scan';
import { simdScanner } from '../../lib/text/scan/simd';
import { COMMAND, raw, withoutWebAssembly, workspace } from '../support';

const plainly: typeof scan = withoutWebAssembly(() => require('../../lib/text/scan').scan);
const regularity = fc.constantFrom({ character: 0, step: 0 }, { character: 9, step: 1 }, { character: 32, step: 3 });
const piece = fc.constantFrom('a', ' ', ' '.repeat(15), '\t', '\v', '\x80', '\0', '\n', '\n', '\r\n', 'b'.repeat(61));
const asText = (result) => [result.starts, result.trailing, result.irregular, result.hasCr].join(';');

function expectAgreement(text, regular) {
  expect(asText(scan(raw(text), regular)) === asText(plainly(raw(text), regular))).toBe(true);
}

test('the two scans agree', () => {
  expect(simdScanner()).toBeDefined();
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof({ arbitrary: piece, weight: 60 }, fc.constant('\r')), size: 'medium' }),
      regularity,
      expectAgreement,
    ),
  );
});

test('they agree across windows, and on lines longer than one', () => {
  const stretch = fc.tuple(
    fc.string({ unit: fc.oneof(piece, fc.constant('\r')), minLength: 1, maxLength: 3 }),
    fc.nat(150_000),
  );
  const text = fc
    .array(stretch, { maxLength: 4 })
    .map((all) => all.map(([unit, length]) => ''.padEnd(length, unit)).join(''));
  fc.assert(fc.property(text, regularity, expectAgreement), { numRuns: 40 });
});

test('the command needs no WebAssembly', () => {
  workspace({ a: 'a \n' });
  expect(String(spawnSync(process.execPath, ['--jitless', COMMAND, '-t', '-f', 'compact']).stdout)).toMatch(/^a:1:2: /);
});
