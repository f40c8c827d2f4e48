import { isAscii, isUtf8 } from 'node:buffer';
import { readAs } from '../charset/decoded-file';
import { detectCharset, textOf, type DecodedFile } from '../charset/detect';
import { LABEL_REACH, findLabels, type Label, type TypedFormat } from '../charset/labels/find';
import { findCharsets } from '../charset/names';
import { UTF_8 } from '../charset/utf8';
import { readIndentation, type Indentation } from '../indentation/model';
import { hasOnlyStrayNuls } from '../io/read';
import type { Settings } from '../settings/settings';
import { HEAD_LENGTH, identify, labelFormatOf, readersOf } from '../syntax/identify';
import { Syntax } from '../syntax/syntax';
import { UNKNOWN, type FileType, type Needs } from '../syntax/types/file-type';
import { SPACE, TAB } from '../text/characters';
import { findIgnoredLines } from '../text/ignores';
import type { Ending } from '../text/lines';
import { ANY_INDENTATION, type Regularity } from '../text/scan';
import { Text } from '../text/text';

export function regularityOf({ indentation, spaces }: Settings): Regularity {
  if (!indentation) return ANY_INDENTATION;
  return indentation === 'tabs' ? { character: TAB, step: 1 } : { character: SPACE, step: spaces || 1 };
}

/** What git and the disk say of a file. It is fetched when the file is opened, so that rules and fixes do no I/O. */
export interface Surroundings {
  /** The ending that git checks out here, if it converts the file. Only asked where the file has another than is wanted. */
  checkoutEnding?: Ending;
  /** A `working-tree-encoding` that the settings do not follow. */
  charsetForGit?: string;
  /** Only for a file with findings whose fixes are to be planned. Without it, no fix is shown to be safe. */
  place?: {
    /** From the top of the project, with forward slashes. */
    inProject: string;
    isAmongTests: boolean;
    mayBeTestData: boolean;
  };
}

/** The file that the rules look at. What only some findings need is worked out when it is first asked for. */
export class SourceFile {
  /** The path that gives the file its type. */
  readonly path: string;
  readonly settings: Settings;
  readonly text: Text;
  readonly hasBom: boolean;
  /** Absent for a string, which has no charset. */
  readonly decoded: DecodedFile | undefined;
  readonly surroundings: Surroundings;
  #ignored: Uint8Array | undefined;
  #syntax: Syntax | undefined;
  #guessedSyntax: Syntax | undefined;
  #readers: Needs[] | undefined;
  #indentation: Indentation | undefined;

  constructor(path: string, settings: Settings, content: DecodedFile | string, surroundings: Surroundings = {}) {
    this.path = path;
    this.settings = settings;
    this.surroundings = surroundings;
    if (typeof content === 'string') {
      this.hasBom = content.startsWith('\uFEFF');
      this.text = new Text(content.slice(Number(this.hasBom)), true, regularityOf(settings));
    } else {
      this.decoded = content;
      this.hasBom = content.hasBom;
      this.text = new Text(content.ascii ? content.body : textOf(content), content.certain, regularityOf(settings));
    }
  }

  /** With its BOM. The bytes of a file on disk hold only until the next one is read. */
  get content(): Buffer | string {
    return this.decoded?.bytes ?? (this.hasBom ? '\uFEFF' : '') + this.text.chars;
  }

  /** The same file with other content. `undefined` means binary data. */
  withContent(content: Buffer | string): SourceFile | undefined {
    return toSourceFile(this.path, this.settings, content, this.surroundings);
  }

  get head(): string {
    return this.text.slice(0, HEAD_LENGTH);
  }

  get type(): FileType {
    return this.syntax.type;
  }

  /** What the file is. A fix always goes by this. */
  get syntax(): Syntax {
    return (this.#syntax ??= new Syntax(identify(this.path, this.head), this.text));
  }

  /** What a check takes it for: without `fileTypes`, a file of no known type. */
  get assumedSyntax(): Syntax {
    return this.settings.fileTypes ? this.syntax : (this.#guessedSyntax ??= new Syntax(UNKNOWN, this.text));
  }

  /** Of the whole file, and by its real type. */
  get indentation(): Indentation {
    const { tabColumns: tabWidth, spaces } = this.settings;
    return (this.#indentation ??= readIndentation(this.text, this.syntax, { tabWidth, size: spaces || undefined }));
  }

  get readers(): Needs[] {
    return (this.#readers ??= readersOf(this.syntax.type, this.head));
  }

  get labelFormat(): TypedFormat | undefined {
    return labelFormatOf(this.syntax.type, this.text.slice(0, LABEL_REACH));
  }

  get labels(): Label[] {
    return findLabels(this.text.chars, this.labelFormat);
  }

  /** Whether the line starts inside a match of `ignores`. */
  isIgnored(line: number): boolean {
    const { ignores } = this.settings;
    return ignores !== false && (this.#ignored ??= findIgnoredLines(this.text, ignores))[line] === 1;
  }
}

/** What a file's bytes are under its settings. `undefined` means binary data. */
export function decodeFile(path: string, bytes: Buffer, settings: Settings): DecodedFile | undefined {
  const { declaration, sourceEncoding } = settings;
  const decoded = detectCharset(bytes, declaration, {
    formatOf: (head) => labelFormatOf(identify(path, head), head),
    sources: sourceEncoding ? findCharsets(sourceEncoding) : undefined,
  });
  if (decoded || !hasOnlyStrayNuls(bytes, settings) || !isUtf8(bytes)) return decoded;
  const { kind } = identify(path, bytes.toString('utf8', 0, HEAD_LENGTH));
  return kind === 'unknown' ? undefined : readAs(bytes, UTF_8, { ascii: isAscii(bytes) });
}

/** `undefined` means binary data. */
export function toSourceFile(
  path: string,
  settings: Settings,
  content: Buffer | string,
  surroundings?: Surroundings,
): SourceFile | undefined {
  const decoded = typeof content === 'string' ? content : decodeFile(path, content, settings);
  return decoded === undefined ? undefined : new SourceFile(path, settings, decoded, surroundings);
}
