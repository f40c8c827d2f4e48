// Holds each single-byte table against other readers. Every difference that remains is listed, with its reason.
import { spawnSync } from 'node:child_process';
import iconv from 'iconv-lite';
import { findCharset } from '../../lib/charset/names';

iconv.encodingExists('utf-8');
const NAMES = Object.entries((iconv as unknown as { encodings: Record<string, { type?: string }> }).encodings)
  .filter(([, { type }]) => type === '_sbcs')
  .map(([key]) => key.replace(/^iso8859/, 'iso-8859-').replace(/^(windows|koi8|iso646|hp|georgian|armscii)/, '$1-'));
const BYTES = Array.from({ length: 0x100 }, (_, byte) => byte).filter((byte) => byte !== 0x0a);
const tableOf = (name) => findCharset(name)?.table as string;

/** `read` gives U+FFFD for a byte that the reader lacks. */
function differences(name, read) {
  const isSame = (byte, at) => read(byte, at) === tableOf(name)[byte];
  return BYTES.filter((byte, at) => !isSame(byte, at))
    .map((byte) => byte.toString(16))
    .join(' ');
}

/** Runs a program that turns each line of one byte into a line of UTF-8, which is empty for a byte that it lacks. */
function readerBy(program, args) {
  const { stdout } = spawnSync(program, args, { input: Buffer.from(BYTES.flatMap((byte) => [byte, 0x0a])) });
  const lines = String(stdout).split('\n');
  return (_, at) => lines[at] || '\uFFFD';
}

test.each(NAMES)('%s writes each character as a byte that reads as it', (name) => {
  const text = tableOf(name).replaceAll('\uFFFD', '');
  const { decode, encode } = findCharset(name)!;
  expect([tableOf(name).length, decode(encode(text))]).toEqual([0x100, text]);
});

describe('TextDecoder', () => {
  const LABELS = { maccyrillic: 'x-mac-cyrillic', macukraine: 'x-mac-ukrainian', macroman: 'x-mac-roman' };
  /** Browsers take these names for a Windows code page. So do we, in the label of a page or a style sheet. */
  const OTHER_CHARSETS = ['ascii', 'iso-8859-9', 'iso-8859-11'];
  const SETTLED = {
    // Node has IBM's order of three control codes. Browsers, Windows and glibc keep ASCII.
    cp866: '1a 1c 7f',
    // Node gives private characters for what Thai lacks.
    'windows-874': 'db dc dd de fc fd fe ff',
    // Windows and browsers have this vowel point.
    'windows-1255': 'ca',
    // Node reads it as koi8-u, which lacks the Belarusian letter.
    'koi8-ru': 'ae be',
    // Browsers and Node 24 read it as koi8-ru. glibc and Node 20 have box signs here, as we do.
    'koi8-u': 'ae be',
  };
  const decoderOf = (name) => {
    try {
      return new TextDecoder(LABELS[name] ?? name);
    } catch {
      return undefined;
    }
  };

  test.each(NAMES.filter((name) => decoderOf(name) && !OTHER_CHARSETS.includes(name)))('agrees on %s', (name) => {
    const read = (byte) => {
      // Without `stream`, Node 20 reads windows-1252 as Latin-1.
      const character = decoderOf(name)?.decode(Uint8Array.of(byte), { stream: true });
      // Browsers read a byte that a code page lacks as the code of that number. For us it is damage.
      return character === String.fromCharCode(byte) && tableOf(name)[byte] === '\uFFFD' ? '\uFFFD' : character;
    };
    // Later versions of Node come closer to the browsers.
    const settled = SETTLED[name]?.split(' ') ?? [];
    const found = differences(name, read).match(/\w+/g) ?? [];
    expect(found.filter((byte) => !settled.includes(byte))).toEqual([]);
  });
});

const hasGlibc = /GLIBC|GNU libc/.test(String(spawnSync('iconv', ['--version']).stdout));
(hasGlibc ? describe : describe.skip)("glibc's iconv", () => {
  const LABELS = {
    maccenteuro: 'mac-centraleurope',
    maccyrillic: 'mac-cyrillic',
    macukraine: 'mac-uk',
    maciceland: 'mac-is',
    macroman: 'macintosh',
    // We read Latin-1 as browsers do.
    'iso-8859-1': 'cp1252',
  };
  const LACKED = ['cp808', 'cp720', 'maccroatian', 'macgreek', 'macromania', 'macthai', 'macturkish'];
  const SETTLED = {
    'iso-8859-1': '81 8d 8f 90 9d',
    'windows-1255': 'ca',
    // Apple's own tables, TextDecoder and Python are on our side.
    macintosh: 'c6 f0',
    macroman: 'c6 f0',
    maccyrillic: 'ff',
    macukraine: 'ff',
    maciceland: 'a0 c6 d0 d1 d7 db dc dd e0 f0 f6 f7',
    // Python is on our side.
    cp856: '1a 1c 7f ee fa',
    // TextDecoder has the signs of koi8-r here, as we do.
    'koi8-ru': '93 96 97 98 99 9b 9c 9d 9f',
    // ASCII's control codes stay, as in every other charset.
    cp1161: '1a 1c 7f',
    // These have several versions, and neither TextDecoder nor Python reads any.
    cp922: 'af',
    cp1046: '83 84 85 86 a1 a2 a3 a5 d8 f6',
    cp1133: 'a0 df ff',
  };

  test.each(NAMES.filter((name) => !LACKED.includes(name)))('agrees on %s', (name) => {
    const read = readerBy('iconv', ['-c', '-f', LABELS[name] ?? name, '-t', 'utf-8']);
    expect(differences(name, read)).toBe(SETTLED[name] ?? '');
  });
});

(spawnSync('python3', ['--version']).status === 0 ? test : test.skip)("Python agrees on Apple's charsets", () => {
  const names = ['roman', 'cyrillic', 'iceland', 'croatian', 'romanian', 'turkish', 'greek', 'latin2'];
  const script = `import json; print(json.dumps([bytes(range(256)).decode("mac_" + n) for n in ${JSON.stringify(names)}]))`;
  const tables = JSON.parse(String(spawnSync('python3', ['-c', script]).stdout));
  const ours = names.map((name) => tableOf(`mac${{ romanian: 'romania', latin2: 'centeuro' }[name] ?? name}`));
  // Apple calls this private character "undefined1".
  expect(ours).toEqual(tables.map((table) => table.replace('\uf8a0', '\uFFFD')));
});
