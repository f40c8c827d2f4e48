// Holds a new BOM, charset or line ending against what the table of types says that the file's readers need.
import { onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import { UTF_8 } from '../../charset/utf8';
import type { SourceFile } from '../../rules/source-file';
import type { Needs } from '../../syntax/types/file-type';
import { ENDINGS, type Ending } from '../../text/lines';

export interface Recoding {
  target: Charset;
  takesBom: boolean;
  isAscii: boolean;
}

/** The endings that some string of the file holds as part of its value. */
const endingsInStrings = onceFor(({ text, syntax }: SourceFile): Set<string> => {
  const endings = new Set<string>();
  const lostLine = syntax.lostLine ?? Infinity;
  for (let line = 1; line < text.lineCount; line++) {
    if (line >= lostLine || syntax.endsInString(line)) endings.add(ENDINGS[text.ending(line) as Ending]);
  }
  return endings;
});

/** The same for each line of a file, so that no fix leaves its endings mixed. */
export function whyEndingIsUnsafe(file: SourceFile, wanted: string): string | undefined {
  for (const { reader, ending, keepsEndings } of file.readers) {
    // Until it has the ending that it needs, the file does not work at all.
    if (ending) return ENDINGS[ending] === wanted ? undefined : `${reader} needs ${ending} line endings`;
    if (keepsEndings && [...endingsInStrings(file)].some((held) => held !== wanted))
      return `${reader} keeps the line endings inside a string as part of its value`;
  }
  return undefined;
}

/** A last line is read alike with any ending, but that a CR becomes part of it where LF is needed. */
export function whyFinalNewlineIsUnsafe(file: SourceFile, wanted: string): string | undefined {
  const { text, readers } = file;
  const fitsIn = text.lineCount === 1 || ENDINGS[text.commonestEnding()] === wanted;
  return fitsIn && !readers.some(({ ending }) => ending === 'LF') ? undefined : whyEndingIsUnsafe(file, wanted);
}

function whyReaderRefuses(needs: Needs, file: SourceFile, { target, takesBom, isAscii }: Recoding): string | undefined {
  const { reader, keepsCharset } = needs;
  const { hasBom, decoded, syntax } = file;
  const source = decoded?.charset ?? UTF_8;
  const bom = needs.bom ?? (syntax.type.kind === 'code' ? 'doubted' : 'any');
  const refuses = bom === 'doubted' ? 'may refuse' : 'refuses';
  if (target.unit > 1 && source.unit === 1 && /refused|doubted|utf-8/.test(bom))
    return `${reader} ${refuses} ${target.name}`;
  if (takesBom && !hasBom && /refused|doubted/.test(bom)) return `${reader} ${refuses} a BOM`;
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

export function whyReadersRefuse(file: SourceFile, recoding: Recoding): string | undefined {
  return file.readers.map((needs) => whyReaderRefuses(needs, file, recoding)).find(Boolean);
}
