// Settles which legacy charsets the two versions are in, and whether that is sure enough to read or write text in them.
import { isValidIn, type Charset } from '../charset/charset';
import { CANDIDATES } from '../charset/guess/candidates';
import { candidateLike, guessAmong, objectionTo } from '../charset/guess/named';
import { UTF_8 } from '../charset/utf8';
import type { Recovery } from './recovery';
import type { Context } from './context';
import { named } from './mishaps';
import { isValidUtf8, read, toBuffer, write, type Bytes, type Version } from './version';
import { TWIN, withoutTwins, type Patch } from './words';

/** A charset that reads a file alike may as well be its own, unless its handicap is so much higher. */
const RARER = 3;

/** `undefined` if the charset lacks a character. It may know one only by its twin. */
export function writeExactly(text: string, charset: Charset): Bytes | undefined {
  const holds = (one: string): boolean => read(write(one, charset), charset) === one;
  const bytes = write(
    text.replace(TWIN, (one) => (holds(one) ? one : withoutTwins(one))),
    charset,
  );
  return withoutTwins(read(bytes, charset)) === withoutTwins(text) ? bytes : undefined;
}

function canHold(charset: Charset, text: string): boolean {
  return writeExactly(text, charset) !== undefined;
}

/** A guess names GB18030 for GBK too. Most readers of such a file would not know its other characters. */
function narrowest(charset: Charset, bytes: Buffer): Charset {
  const isGbk = charset.name === 'gb18030' && !/[\x81-\xfe][0-9][\x81-\xfe][0-9]/.test(bytes.toString('latin1'));
  return isGbk ? named('gbk') : charset;
}

function legacyBytesOf({ lines }: Version): Buffer {
  return toBuffer(lines.filter((line) => !isValidUtf8(line)).join('\n') || lines.join('\n'));
}

/** What is known of the legacy charset of a version. */
export class LegacyCharset {
  readonly #bytes: Buffer;
  /** By the config, a label or `sourceEncoding`. */
  readonly #named: Charset | undefined;
  #likeliest: Charset;
  #isSure: boolean;
  /** Whether the two versions together show it, since a tool has converted the one to the other. */
  isShown = false;

  constructor(version: Version, { sources }: Context) {
    const { certain, isLabelled, guess, charset } = version.decoded;
    const bytes = (this.#bytes = legacyBytesOf(version));
    this.#likeliest = narrowest(version.legacy ?? named('windows-1252'), bytes);
    this.#isSure = guess?.confidence === 'high';
    if (isLabelled || (certain && !charset.bom) || sources === 'auto') this.#named = version.legacy;
    else if (sources?.length === 1) this.#named = sources.find((one) => isValidIn(one, bytes));
    else if (sources) this.#named = guessAmong(bytes, sources)?.charset;
  }

  get likeliest(): Charset {
    return this.#named ?? this.#likeliest;
  }

  /** `undefined` for a weak guess. */
  get known(): Charset | undefined {
    return this.#named || this.#isSure ? this.likeliest : undefined;
  }

  /** Takes the charset in which a tool has read this version, unless something says that it was the wrong one. */
  learnFrom({ mishap, patches }: Recovery): void {
    if (mishap?.length !== 1) return;
    const [[reads, writes]] = mishap;
    if (reads.bom || reads.name === 'ascii' || reads === writes || !isValidIn(reads, this.#bytes)) return;
    const cameThrough = ({ was, bytes }: Patch): boolean =>
      withoutTwins(read(was, reads)) === withoutTwins(read(bytes, writes));
    if (![...patches.values()].flat().some(cameThrough)) return;
    if (!this.#readsAlike(reads)) {
      if (this.#named || (objectionTo(reads, this.#bytes, 'named') && !this.#isDrawingIn(reads))) return;
      this.#likeliest = narrowest(reads, this.#bytes);
    }
    this.isShown = this.#isSure = true;
  }

  /** Other text of the same file rules out the charsets that lack its characters. */
  narrowBy(text: string): void {
    const guess = this.known || text === '' ? undefined : guessAmong(this.#bytes, this.#holdersOf(text));
    if (guess) [this.#likeliest, this.#isSure] = [guess.charset, guess.confidence === 'high'];
  }

  /** The charset to write these characters in, if each that the file may be in gives them the same bytes. */
  forWriting(text: string): Charset | undefined {
    const own = this.likeliest;
    if (this.#named || !canHold(own, text)) return this.known;
    const rivals = this.#holdersOf(text).filter((other) => writeExactly(text, other) !== writeExactly(text, own));
    const handicapOf = (charset: Charset): number => (candidateLike(charset) || { handicap: 0 }).handicap;
    if (rivals.some((other) => handicapOf(other) < handicapOf(own) + RARER && this.#readsAlike(other)))
      return undefined;
    const guess = this.#isSure ? undefined : guessAmong(this.#bytes, [own, ...rivals]);
    return this.#isSure || (guess?.charset === own && guess.confidence === 'high') ? own : undefined;
  }

  /** A guess knows languages, and takes the boxes of DOS for letters. */
  #isDrawingIn(charset: Charset): boolean {
    return /[┌├└╔╠╚][─═]{4}/.test(charset.decode(this.#bytes));
  }

  #readsAlike(other: Charset): boolean {
    return other.decode(this.#bytes) === this.likeliest.decode(this.#bytes);
  }

  #holdersOf(text: string): Charset[] {
    return CANDIDATES.map(({ name }) => narrowest(named(name), this.#bytes)).filter((one) => canHold(one, text));
  }
}

/** The characters beyond ASCII of some UTF-8, each once. */
export function charactersIn(utf8: string[]): string {
  return [...new Set(read(utf8.join(' '), UTF_8).replace(/[\0-\x7f\uFFFD]+/g, ''))].join('');
}
