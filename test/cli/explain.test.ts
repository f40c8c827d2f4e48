import { CODES } from '../../lib/report/codes';
import { DESCRIPTIONS, type Example } from '../../lib/report/descriptions';
import { explanationOf } from '../../lib/report/descriptions';
import { nearestCode } from '../../lib/report/codes';
import { TRIM, config, found, raw, repository, run, workspace, write } from '../support';

const NAMED = { '<TAB>': '\t', '<CR>': '\r', '<LF>': '\n', '<BOM>': '\uFEFF', '·': ' ' };

function bytesOf({ lines }: Example) {
  const text = lines.join('').includes('<LF>') ? lines.join('') : lines.map((line) => `${line}\n`).join('');
  const pieces = text.split(/(<TAB>|<CR>|<LF>|<BOM>|·|<U\+\w+>|<0x\w+>)/).map((piece) => {
    const number = parseInt(piece.slice(3), 16);
    if (piece.startsWith('<0x')) return raw(String.fromCharCode(number));
    return Buffer.from(piece.startsWith('<U+') ? String.fromCodePoint(number) : (NAMED[piece] ?? piece));
  });
  return Buffer.concat(pieces);
}

test.each(CODES)('the example of %s has that finding alone, and the config turns it off', (code) => {
  const { example, off } = DESCRIPTIONS[code];
  const { config: keys = [], flag, file = 'a.js', lines, line = lines.length } = example;
  if (example.before) repository({ [file]: bytesOf({ lines: example.before }) });
  else workspace();
  write({ '.editorconfig': config(...keys), [file]: bytesOf(example) });
  const args = [...(flag?.split(' ') ?? []), file];
  expect(found(args)).toEqual([`${file}:${line} ${code}`]);
  expect(explanationOf(code, String).listing[line - 1]).toMatch(/<- here$/);
  if (!off) return;
  write({ '.editorconfig': config(...keys, off, 'tab_width = 8') });
  expect(run(['-f', 'compact', ...args]).stdout).toBe('');
});

test('--explain says what a code means, in any letter case, and needs no config', () => {
  workspace({ '.lintspacesrc': '{ broken' });
  const { status, stdout } = run('--explain end_of_line');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^END_OF_LINE: [^]*Example[^]*<CR><LF> +<- here[^]*fix it[^]*end_of_line = unset/);
  expect(run('--explain ENCODING_BOM_*').stdout.match(/^\w+(?=: )/gm)).toHaveLength(2);
});

test('--explain alone lists the codes', () => {
  expect(run('--explain').stdout.match(/^[A-Z_]{7,}/gm)).toEqual(CODES);
});

test.each([
  ['ENDOFLINE', 'END_OF_LINE'],
  ['trailing-space', 'TRAILINGSPACES'],
  ['TRAILING', 'TRAILINGSPACES'],
  ['TRAILING_WHITESPACE', 'TRAILINGSPACES'],
  ['INDENTATION_GUESS', 'NEWLINE_GUESS'],
  ['INDENTATION_TAB', 'INDENTATION_TABS'],
  ['MOJIBAKE', 'ENCODING_MOJIBAKE'],
  ['MAX_LINE_LENGTH', 'LINE_LENGTH'],
  ['PIZZA', undefined],
  ['', undefined],
])('the nearest code to "%s" is %s', (typed, code) => {
  expect(nearestCode(typed)).toBe(code);
});

test('a misspelt code gets the nearest one, wherever it is given', () => {
  workspace({ '.editorconfig': config(TRIM), '.lintspacesrc': 'skip = ENDOFLINE', a: '' });
  for (const args of ['--only NEWLINE,ENDOFLINE', '--skip ENDOFLINE', '--explain ENDOFLINE']) {
    expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean END_OF_LINE?') });
  }
  expect(run('a').stderr).toMatch(/\.lintspacesrc.*Did you mean END_OF_LINE\?/);
});
