// Measures the memory and time of the decoding stream, and how the time of a repair grows.
// Usage: node test/bench/stream.js
const { Readable, Writable } = require('node:stream');
const { pipeline } = require('node:stream/promises');
const iconv = require('iconv-lite');
const { createDecodeStream, repair } = require('../..');

const MEGABYTE = 2 ** 20;
const CHUNK_BYTES = 64 * 1024;

function* chunksOf(row, megabytes, last) {
  const chunk = Buffer.alloc(CHUNK_BYTES - (CHUNK_BYTES % row.length), row);
  for (let sent = 0; sent < megabytes * MEGABYTE; sent += chunk.length) yield Buffer.from(chunk);
  yield last;
}

async function measureStream(name, chunks) {
  const [decoder, start] = [createDecodeStream(), Date.now()];
  decoder.on('charset', ({ encoding }) => (name += ` (${encoding})`));
  await pipeline(
    Readable.from(chunks, { objectMode: false }),
    decoder,
    new Writable({ write: (_, __, done) => done() }),
  );
  console.log(
    `${name}: ${Date.now() - start} ms, at most ${Math.round(process.resourceUsage().maxRSS / 1024)} MB so far`,
  );
}

function measureRepair(name, unit) {
  const times = [1, 4].map((megabytes) => {
    const [text, start] = [unit.repeat((megabytes * MEGABYTE) / Buffer.byteLength(unit)), Date.now()];
    repair(text);
    return `${Date.now() - start} ms for ${megabytes} MB`;
  });
  console.log(`repair, ${name}: ${times.join(', ')}`);
}

async function main() {
  const chinese = iconv.encode('1,张伟,这是一个普通的客户记录\n', 'gbk');
  await measureStream('400 MB of ASCII, then one row in GBK', chunksOf(Buffer.from('1,plain,row\n'), 400, chinese));
  await measureStream('100 MB of GBK', chunksOf(chinese, 100, chinese));
  measureRepair('ASCII', 'const total = items.length;\n');
  measureRepair('sound Russian', '// проверка размера файла\n');
  measureRepair('sound Chinese', '// 这是一个普通的客户记录\n');
  measureRepair('garbled lines', '// un cafÃ© crÃ¨me\n');
  measureRepair('one garbled line', 'un cafÃ© crÃ¨me ');
}

void main();
