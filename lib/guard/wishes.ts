// What a file's type, label and readers ask of it.
import { lazy } from '../base/lazy';
import type { Charset } from '../charset/charset';
import { textOf, type DecodedFile } from '../charset/detect';
import { findLabels, LABEL_REACH } from '../charset/labels/find';
import { meaningOf } from '../charset/labels/names';
import type { Declaration } from '../charset/names';
import { UTF_8 } from '../charset/utf8';
import { HEAD_LENGTH, identify, labelFormatOf, readersOf } from '../syntax/identify';
import { DATA, HERE_DOCUMENT, STRING } from '../syntax/regions';
import { Syntax } from '../syntax/syntax';
import type { Needs } from '../syntax/types/file-type';
import { ENDINGS } from '../text/lines';
import { Text } from '../text/text';
import type { Context, Wanted } from './context';
import type { Version } from './version';

/** Unless the file has a label. Most other readers take the local code page, or any bytes. */
const READS_ONLY_UTF_8 = ['JSON', 'TOML', 'YAML', 'XML', 'Rust', 'Go', 'Python'];

export interface Parsed {
  text: Text;
  syntax: Syntax;
  readers: Needs[];
  isEndingKept: (line: number) => boolean;
}

function keptEndingsOf(syntax: Syntax, text: Text): (line: number) => boolean {
  const { keepsEndings: keeps } = syntax.type;
  const kinds = lazy(() =>
    !keeps ? [] : keeps === true ? [STRING, HERE_DOCUMENT, DATA] : keeps.sign.test(text.chars) ? [keeps.kind] : [],
  );
  return (line) =>
    (keeps === true && line >= (syntax.lostLine ?? Infinity)) ||
    kinds().some((kind) => kind === syntax.kindOfEnding(line));
}

export function parse(content: string, path = ''): Parsed {
  const [text, head] = [new Text(content), content.slice(0, HEAD_LENGTH)];
  const type = identify(path, head);
  const syntax = new Syntax(type, text);
  return { text, syntax, readers: readersOf(type, head), isEndingKept: keptEndingsOf(syntax, text) };
}

function isIn({ charset, body, ascii }: DecodedFile, { charsets }: Declaration): boolean {
  const readsAlike = charsets[0].unit === 1 && charset.unit === 1 && charsets[0].decode(body) === charset.decode(body);
  return charsets.includes(charset) || readsAlike || (ascii && charsets[0].unit === 1);
}

function labelsOf({ text, syntax }: Parsed): Declaration[] {
  const labels = findLabels(text.chars, labelFormatOf(syntax.type, text.slice(0, LABEL_REACH)));
  return labels.flatMap((label) => meaningOf(label) ?? []);
}

/** Says whether a change was toward what somebody asks for. */
export class Wishes {
  readonly #before: Version;
  readonly #after: Version;
  readonly #wanted: Wanted;
  readonly #path: string | undefined;
  /** The later version. */
  readonly parsed: () => Parsed;

  constructor(before: Version, after: Version, { path, wanted = {} }: Context) {
    [this.#before, this.#after, this.#wanted, this.#path] = [before, after, wanted, path];
    this.parsed = lazy(() => parse(textOf(after.decoded), path));
  }

  isEndingWanted(ending: string): boolean {
    return (
      this.#wanted.endings?.includes(ending) === true ||
      this.parsed().readers.some((reader) => reader.ending && ENDINGS[reader.ending] === ending)
    );
  }

  isBomWanted(): boolean {
    const [before, { boms, decoded, lines }] = [this.#before, this.#after];
    if (boms > 1 || decoded.charset !== UTF_8) return boms < before.boms && boms > 0;
    const [has, { readers }] = [boms === 1, this.parsed()];
    if (has === this.#wanted.bom || (has && before.boms > 1)) return true;
    if (!has) return readers.some(({ bom }) => bom === 'refused');
    // Without it, some readers take text that is not ASCII to be in the local code page.
    const isNeeded = ({ bom }: Needs): boolean => bom === 'needed' || (bom === 'wanted' && before.decoded.ascii);
    return readers.some(isNeeded) && lines.some((line) => /[\x80-\xff]/.test(line));
  }

  /** The charset of a label that the edit brought, if the file is in it and was not. */
  newLabel(): Charset | undefined {
    const label = labelsOf(this.parsed()).find((one) => isIn(this.#after.decoded, one));
    if (!label || isIn(this.#before.decoded, label)) return undefined;
    const old = labelsOf(parse(textOf(this.#before.decoded), this.#path));
    return old.some(({ name }) => name === label.name) ? undefined : label.charsets[0];
  }

  isCharsetWanted(): boolean {
    const { decoded } = this.#after;
    if (this.#wanted.charset && isIn(decoded, this.#wanted.charset)) return true;
    const { syntax, readers } = this.parsed();
    const named = labelsOf(this.parsed());
    if (named.length > 0) return named.some((declaration) => isIn(decoded, declaration));
    if (decoded.charset !== UTF_8) return false;
    if (this.#before.legacy) return READS_ONLY_UTF_8.includes(syntax.type.name);
    return this.#before.decoded.charset.unit > 1 && readers.some(({ bom }) => bom === 'refused');
  }
}
