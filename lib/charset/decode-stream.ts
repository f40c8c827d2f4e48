import { streams } from '../base/dependencies';
import { wrongArgument } from '../base/errors';
import type { DecodeStream, DecodeStreamOptions } from './decode-types';
import { expectationOf } from './read-upload';
import { StreamDecoder } from './stream-decoder';

function attempt(step: () => void, done: (error?: Error) => void): void {
  try {
    step();
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/** A stream from bytes to UTF-8 text. It emits `'charset'` once, before any text that is not ASCII. */
export function createDecodeStream(options: DecodeStreamOptions | string = {}): DecodeStream {
  const given = typeof options === 'string' ? { encoding: options } : options;
  if ('repair' in given && given.repair)
    throw wrongArgument('A stream does not repair. Use decode(), or repair() on its text.');
  const { Transform } = streams();
  const decoder = new StreamDecoder(expectationOf(given), {
    text: (utf8) => stream.push(utf8),
    charset: (found) => stream.emit('charset', found),
  });
  const stream: DecodeStream = new Transform({
    transform: (chunk: Buffer, _, done) => attempt(() => decoder.write(chunk), done),
    flush: (done) => attempt(() => decoder.end(), done),
  });
  return stream;
}
