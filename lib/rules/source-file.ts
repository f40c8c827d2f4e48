import { textOf, type DecodedFile } from '../charset/detect';
import { LABEL_REACH, findLabels, type Label, type TypedFormat } from '../charset/labels/find';
import { withSlashes } from '../paths';
import type { Settings } from '../settings/settings';
import { HEAD_LENGTH, identify, labelFormatOf } from '../syntax/identify';
import { readersOf } from '../syntax/readers';
import { Syntax } from '../syntax/syntax';
import { UNKNOWN, type FileType, type Needs } from '../syntax/types/file-type';
import { SPACE, TAB } from '../text/characters';
import { findIgnoredLines } from '../text/ignores';
import { ANY_INDENTATION, type Regularity } from '../text/scan';
import { Text } from '../text/text';

export function regularityOf({ indentation, spaces }: Settings): Regularity {
  if (!indentation) return ANY_INDENTATION;
  return indentation === 'tabs' ? { character: TAB, step: 1 } : { character: SPACE, step: spaces || 1 };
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
  #ignored: Uint8Array | undefined;
  #syntax: Syntax | undefined;
  #guessedSyntax: Syntax | undefined;
  #readers: Needs[] | undefined;

  /** Given another of the same bytes and indentation, it shares what that one has scanned and lexed. */
  constructor(path: string, settings: Settings, content: DecodedFile | string | SourceFile) {
    this.path = path;
    this.settings = settings;
    if (content instanceof SourceFile) {
      ({ text: this.text, hasBom: this.hasBom, decoded: this.decoded, syntax: this.#syntax } = content);
    } else if (typeof content === 'string') {
      this.hasBom = content.startsWith('\uFEFF');
      this.text = new Text(content.slice(Number(this.hasBom)), true, regularityOf(settings));
    } else {
      this.decoded = content;
      this.hasBom = content.hasBom;
      this.text = new Text(content.ascii ? content.body : textOf(content), content.certain, regularityOf(settings));
    }
  }

  /** From the top of its project, with forward slashes. */
  get pathInProject(): string {
    return this.settings.pathInProject?.(this.path) ?? withSlashes(this.path);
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
