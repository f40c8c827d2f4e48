// Reads the pieces of the changed lines as text, and writes them in the charset of either version.
import { lazy } from '../base/lazy';
import { REPLACEMENT, type Charset } from '../charset/charset';
import { UTF_8 } from '../charset/utf8';
import { recover } from './diagnose';
import type { Recovery } from './recovery';
import type { Context, NotUndone } from './context';
import { charactersIn, LegacyCharset, writeExactly } from './legacy';
import { writerOf } from './mishaps';
import { cutLines, type Piece } from './pieces';
import { isValidUtf8, isWide, NOT_ASCII, read, REPLACEMENT_BYTES, write, type Bytes, type Version } from './version';
import { withoutTwins } from './words';

const NAME_IT = 'is only a guess, so name it with sourceEncoding (--from)';
const OLD_CHARSET_UNKNOWN = { why: `the earlier charset ${NAME_IT}` };
export const LOSS_REMAINS = { why: 'some of its characters are lost, and converting would hide that' };

function written(text: string, charset: Charset): Bytes | NotUndone {
  const bytes = writeExactly(text, charset);
  if (bytes !== undefined) return bytes;
  const character = [...text].find((one) => writeExactly(one, charset) === undefined) ?? text;
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return { why: `${JSON.stringify(character)} (U+${code}) cannot be written in ${charset.name}` };
}

export class Texts {
  readonly recovery: Recovery;
  /** By the index of the line. */
  readonly pieces: Map<number, Piece[]>;
  /** The pieces that were other text, and not just the same in another charset. */
  readonly damaged: Set<Piece>;
  readonly oldLegacy: () => LegacyCharset;
  readonly #newLegacy: () => LegacyCharset;
  readonly #charsetForNewText: () => Charset | undefined;

  constructor(
    readonly before: Version,
    readonly after: Version,
    context: Context,
  ) {
    this.recovery = recover(before, after);
    this.pieces = cutLines(before, after, this.recovery);
    const all = [...this.pieces.values()].flat();
    const isTyped = ({ bytes, isUtf8, was }: Piece): boolean =>
      isUtf8 && was === undefined && !bytes.includes(REPLACEMENT_BYTES);
    const typed = lazy(() => charactersIn(all.filter(isTyped).map(({ bytes }) => bytes)));
    this.oldLegacy = lazy(() => {
      const legacy = new LegacyCharset(before, context);
      legacy.learnFrom(this.recovery);
      legacy.narrowBy(typed());
      return legacy;
    });
    this.#newLegacy = lazy(() => {
      const legacy = new LegacyCharset(after, context);
      legacy.narrowBy(charactersIn(before.lines));
      return legacy;
    });
    const foreign = (): string[] => all.flatMap((piece) => (this.isForeign(piece) ? this.newText(piece) : []));
    this.#charsetForNewText = lazy(() =>
      this.oldLegacy().forWriting(charactersIn(foreign().map((text) => write(text, UTF_8)))),
    );
    this.damaged = new Set(all.filter((piece) => this.#isDamaged(piece)));
  }

  #isDamaged(piece: Piece): boolean {
    if (piece.was === undefined) return false;
    const now = this.newText(piece);
    return now.includes(REPLACEMENT) || withoutTwins(this.oldText(piece.was)) !== withoutTwins(now);
  }

  /** Whether the tool that changed the file knew its charset. */
  get wasReadRightly(): boolean {
    const { mishap } = this.recovery;
    return mishap !== undefined && (this.before.legacy ? this.oldLegacy().isShown : mishap[0][0] === UTF_8);
  }

  /** The legacy charset that a tool is known to have written. */
  get #written(): Charset | undefined {
    const writes = this.recovery.mishap && writerOf(this.recovery.mishap);
    return writes === UTF_8 || writes?.name === 'ascii' ? undefined : writes;
  }

  /** That of the later version's legacy text, unless it is a weak guess. */
  get newCharset(): Charset | undefined {
    return this.#written ?? (this.before.legacy ? this.oldLegacy() : this.#newLegacy()).known;
  }

  isOldUtf8(was: Bytes): boolean {
    const { legacy, decoded } = this.before;
    return decoded.damaged && (decoded.parts || !legacy) ? isValidUtf8(was) : !legacy;
  }

  /** This and `newText` go by a weak guess if need be. */
  oldText(was: Bytes): string {
    return read(was, this.isOldUtf8(was) ? UTF_8 : this.oldLegacy().likeliest);
  }

  newText({ bytes, isUtf8 }: Piece): string {
    return read(bytes, isUtf8 ? UTF_8 : (this.newCharset ?? this.after.legacy ?? UTF_8));
  }

  /** Whether it is new text in another charset than the file was. A file that was ASCII or mixed takes any. */
  isForeign({ bytes, isUtf8, was }: Piece): boolean {
    const { ascii, parts, charset, damaged } = this.before.decoded;
    if (was !== undefined || ascii || parts || !NOT_ASCII.test(bytes)) return false;
    if (charset.bom) return !isUtf8 && !damaged;
    return isUtf8 || (this.#written !== undefined && this.wasReadRightly);
  }

  /** A piece as the earlier version would have it, or why it cannot. */
  inOldCharset(piece: Piece): Bytes | NotUndone {
    if (!this.isForeign(piece)) return piece.was ?? piece.bytes;
    if (!piece.isUtf8 && !this.newCharset) return { why: `the charset of the new text ${NAME_IT}` };
    const text = this.newText(piece);
    if (text.includes(REPLACEMENT)) return LOSS_REMAINS;
    const charset = this.before.legacy ? this.#charsetForNewText() : UTF_8;
    return charset ? written(text, charset) : OLD_CHARSET_UNKNOWN;
  }

  /** A damaged piece as it was, in the charset that the file has now. */
  inNewCharset({ was = '', isUtf8 }: Piece, newLabel: Charset | undefined): Bytes | NotUndone {
    const { after, before } = this;
    const writtenIn = (charset: Charset | undefined): Bytes | NotUndone =>
      charset && (this.isOldUtf8(was) || this.oldLegacy().known)
        ? written(this.oldText(was), charset)
        : OLD_CHARSET_UNKNOWN;
    if (newLabel) return writtenIn(newLabel);
    // A file that has become mixed still has the old charset too.
    const isMixed = after.decoded.parts && !isWide(after);
    if (isMixed || (!after.legacy && this.isOldUtf8(was)) || (before.legacy && after.legacy && !this.#written))
      return was;
    return writtenIn(isUtf8 && !after.legacy ? UTF_8 : this.newCharset);
  }
}
