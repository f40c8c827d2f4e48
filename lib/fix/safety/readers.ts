// Holds a new BOM, charset or line ending against what the table of types says of the file's readers.
import { memoise, onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import { UTF_8 } from '../../charset/utf8';
import type { SourceFile } from '../../rules/source-file';
import { typeByFirstLine } from '../../syntax/identify';
import { DATA, HERE_DOCUMENT, STRING } from '../../syntax/regions';
import { Syntax } from '../../syntax/syntax';
import type { Needs } from '../../syntax/types/file-type';
import { ENDINGS, Lines, type Ending } from '../../text/lines';

export interface Recoding {
  target: Charset;
  takesBom: boolean;
  isAscii: boolean;
}

function readerOf({ syntax: { type } }: SourceFile): string {
  return type.kind === 'unknown' ? 'its reader' : (type.reader ?? type.name);
}

/** A script under the name of a text is still a script. */
const typeToReadAs = onceFor(({ syntax: { type }, head }: SourceFile) =>
  type.kind === 'prose' ? (typeByFirstLine(head) ?? type) : type,
);

function takes(file: SourceFile, what: string): boolean {
  return typeToReadAs(file).takes?.some((one) => one === what) === true;
}

/** The endings that some string of the file holds as part of its value. */
const endingsInStrings = onceFor(({ text, syntax }: SourceFile): Set<string> => {
  const { keepsEndings: keeps } = syntax.type;
  const endings = new Set<string>();
  if (!keeps || (keeps !== true && !keeps.sign.test(text.chars))) return endings;
  const kinds = keeps === true ? [STRING, HERE_DOCUMENT, DATA] : [keeps.kind];
  const lostLine = (keeps === true && syntax.lostLine) || Infinity;
  for (let line = 1; line < text.lineCount; line++) {
    const kind = syntax.kindOfEnding(line);
    if (line >= lostLine || (kind && kinds.includes(kind))) endings.add(ENDINGS[text.ending(line) as Ending]);
  }
  return endings;
});

/** The same for each line of a file, so that no fix leaves its endings mixed. */
export function whyEndingIsUnsafe(file: SourceFile, wanted: string): string | undefined {
  for (const { reader, ending } of file.readers) {
    // Until it has the ending that it needs, the file does not work at all.
    if (ending) return ENDINGS[ending] === wanted ? undefined : `${reader} needs ${ending} line endings`;
  }
  if (wanted === ENDINGS.CR && !takes(file, 'CR')) return `${readerOf(file)} is not known to take CR as a line ending`;
  const held = endingsInStrings(file);
  return held.size > Number(held.has(wanted))
    ? `${readerOf(file)} keeps the line endings inside a string as part of its value`
    : undefined;
}

/** A last line is read alike with any ending, but that a CR becomes part of it where LF is needed. */
export function whyFinalNewlineIsUnsafe(file: SourceFile, wanted: string): string | undefined {
  const { text, readers } = file;
  const fitsIn = text.lineCount === 1 ? wanted !== ENDINGS.CR : ENDINGS[text.commonestEnding()] === wanted;
  return fitsIn && !readers.some(({ ending }) => ending === 'LF') ? undefined : whyEndingIsUnsafe(file, wanted);
}

function whyReaderRefuses(needs: Needs, file: SourceFile, { target, takesBom, isAscii }: Recoding): string | undefined {
  const { reader, keepsCharset } = needs;
  const { hasBom, decoded, syntax } = file;
  const source = decoded?.charset ?? UTF_8;
  const bom = needs.bom ?? (syntax.type.kind === 'code' ? 'doubted' : 'taken');
  if (target.unit > 1 && source.unit === 1 && bom === 'refused') return `${reader} refuses ${target.name}`;
  if (takesBom && !hasBom && /refused|doubted/.test(bom))
    return `${reader} ${bom === 'doubted' ? 'may refuse' : 'refuses'} a BOM`;
  if (keepsCharset && takesBom && target === UTF_8) return `${reader} refuses the BOM of UTF-8`;
  if (isAscii) return undefined;
  const isMarked = hasBom || source.unit > 1;
  if (!takesBom && (isMarked ? /wanted|needed/.test(bom) : bom === 'needed' && target === UTF_8 && !keepsCharset))
    return `${reader} misreads text that is not ASCII and has no BOM`;
  // A label tells the reader of the new charset, and so does the BOM of UTF-16.
  const isTold = target.unit > 1 || (!isMarked && file.labels.length > 0 && bom !== 'refused');
  return source !== target && !isTold && keepsCharset?.test(source.name)
    ? `${reader} would still read the text in its old charset`
    : undefined;
}

/** Any reader takes UTF-8 and ASCII. All else must be in its row. */
function whyNotKnownToRead(file: SourceFile, { target, isAscii }: Recoding): string | undefined {
  if (target === UTF_8 || target === file.decoded?.charset || takes(file, target.name)) return undefined;
  if (target.unit === 1 && (isAscii || takes(file, 'legacy'))) return undefined;
  if (target.unit > 1 || !takes(file, 'labelled')) return `${readerOf(file)} is not known to read ${target.name}`;
  // A mode line speaks to an editor alone.
  const isLabelled = file.labels.some(({ format }) => format !== 'emacs' && format !== 'vim');
  return isLabelled ? undefined : `${readerOf(file)} reads ${target.name} only where the file names its charset`;
}

export function whyReadersRefuse(file: SourceFile, recoding: Recoding): string | undefined {
  const refusal = file.readers.map((needs) => whyReaderRefuses(needs, file, recoding)).find(Boolean);
  return refusal ?? whyNotKnownToRead(file, recoding);
}

/** In Shift_JIS, GBK and Big5, the second byte of a character may be that of a backslash. `chars` is the text to write. */
export function whyByteIsMisread(file: SourceFile, chars: string, target: Charset): string | undefined {
  const { type } = file.syntax;
  const mark = type.misreadsByte;
  if (mark === undefined || target.unit > 1 || target === UTF_8) return undefined;
  const holdsMark = memoise((character: string) => target.encode(character).includes(mark));
  const lines = new Lines(chars);
  const syntax = new Syntax(type, lines);
  const lineEnd = /[ \t]*$/my;
  for (const { 0: character, index } of chars.matchAll(/[^\0-\x7f]/gu)) {
    if (!holdsMark(character)) continue;
    const line = lines.lineAt(index);
    lineEnd.lastIndex = index + character.length;
    if (mark === '\\' && !lineEnd.test(chars) && syntax.isCommentAt(line, index - lines.start(line))) continue;
    return `in ${target.name}, "${character}" on line ${line} ends in the byte of "${mark}", which a compiler may act on`;
  }
  return undefined;
}
