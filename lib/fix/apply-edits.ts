import { memoise } from '../base/lazy';
import type { DecodedFile } from '../charset/detect';
import { UTF_8 } from '../charset/utf8';
import type { WhitespaceEdit } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { ByteLines } from '../text/byte-lines';
import type { Text } from '../text/text';

export interface Edited {
  content: Buffer | string;
  /** The edits that were made, in order. */
  applied: WhitespaceEdit[];
}

/** Finds an edit in the bytes by counting from the nearer edge of its line, where only whitespace lies between. */
function createLocator(
  decoded: DecodedFile,
  text: Text,
  encode: (chars: string) => Buffer,
): (edit: WhitespaceEdit) => number {
  const { body, charset } = decoded;
  if (body.length === text.chars.length * charset.unit) return ({ start }) => start * charset.unit;
  const lines = new ByteLines(decoded);
  return ({ line, start }) => {
    const isAtEnd = start > text.start(line) || text.isEmpty(line);
    return isAtEnd ? lines.end(line) - encode(text.chars.slice(start, text.end(line))).length : lines.start(line);
  };
}

function applyToString({ text, hasBom }: SourceFile, edits: WhitespaceEdit[]): Edited {
  const applied: WhitespaceEdit[] = [];
  let [content, read] = [hasBom ? '\uFEFF' : '', 0];
  for (const edit of edits) {
    if (edit.start < read) continue;
    content += text.chars.slice(read, edit.start) + edit.replacement;
    read = edit.end;
    applied.push(edit);
  }
  return { content: content + text.chars.slice(read), applied };
}

/**
 * Makes the edits in the file's own bytes, so that all others stay as they are. An edit that overlaps an earlier one is
 * put off, and one whose bytes are not what its characters encode to is dropped.
 */
export function applyEdits(file: SourceFile, edits: WhitespaceEdit[]): Edited {
  const { decoded, text } = file;
  const inOrder = edits.toSorted((a, b) => a.start - b.start || b.end - a.end);
  if (!decoded) return applyToString(file, inOrder);
  const { bytes, body, charset } = decoded;
  // Joining strings is several times quicker than copying bytes piece by piece.
  if (decoded.ascii && charset === UTF_8) {
    const { content, applied } = applyToString(file, inOrder);
    return { content: Buffer.from(content), applied };
  }
  const encode = memoise((chars: string): Buffer => charset.encode(chars));
  const locate = createLocator(decoded, text, encode);
  const bomLength = bytes.length - body.length;
  const output = Buffer.allocUnsafe(edits.reduce((size, edit) => size + encode(edit.replacement).length, bytes.length));
  const applied: WhitespaceEdit[] = [];
  let read = 0;
  let written = 0;
  for (const edit of inOrder) {
    const removed = encode(text.chars.slice(edit.start, edit.end));
    const start = bomLength + locate(edit);
    const end = start + removed.length;
    if (start < read || end > bytes.length || removed.compare(bytes, start, end) !== 0) continue;
    written += bytes.copy(output, written, read, start);
    written += encode(edit.replacement).copy(output, written);
    read = end;
    applied.push(edit);
  }
  written += bytes.copy(output, written, read);
  return { content: output.subarray(0, written), applied };
}

/** The lines whose endings the edits take away. */
export function removedLines(text: Text, edits: WhitespaceEdit[]): number[] {
  const lines: number[] = [];
  for (const { line: first, end, replacement } of edits) {
    if (replacement !== '') continue;
    for (let line = first; line < text.lineCount && text.end(line) < end; line++) lines.push(line);
  }
  return lines;
}
