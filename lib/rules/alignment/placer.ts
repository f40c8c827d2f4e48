// Tries every way of lining up on a line, for one width of a tab.
import type { Text } from '../../text/text';
import type { SourceFile } from '../source-file';
import { followsCustom } from './by-language';
import { Outline, levelOf } from './outline';
import { BracketTracker } from './statement';
import { startsUnderToken } from './tokens';

/** What all the placers of a file share. */
export interface Above {
  /** Whether a line was accepted for lining up. */
  isAligned: (line: number) => boolean;
  /** Whether a line with so many tabs may hang from this one. */
  keepsTabsOf: (line: number, tabs: number) => boolean;
}

/** Ask in line order. */
export class Placer {
  readonly #file: SourceFile;
  readonly #text: Text;
  readonly #above: Above;
  readonly #tabColumns: number;
  /** The columns in one level of indentation. */
  readonly #step: number;
  readonly #outline: Outline;
  readonly #brackets: BracketTracker;

  constructor(file: SourceFile, above: Above, tabColumns: number) {
    const { text, settings } = file;
    this.#file = file;
    this.#text = text;
    this.#above = above;
    this.#tabColumns = tabColumns;
    this.#step = (settings.indentation !== 'tabs' && settings.spaces) || tabColumns;
    this.#outline = new Outline(text, tabColumns);
    this.#brackets = new BracketTracker(text);
  }

  hangsInLine(line: number): boolean {
    const text = this.#text;
    const step = this.#step;
    const tabColumns = this.#tabColumns;
    const { isAligned, keepsTabsOf } = this.#above;
    const level = levelOf(text, line, tabColumns);
    if (!level) return false;
    const { parent, closed, previous } = this.#outline.place(level);
    if (!parent || !keepsTabsOf(parent.line, level.tabs)) return false;
    // Another width moves nothing between lines with the same tabs.
    if (level.tabs === parent.tabs && tabColumns !== this.#file.settings.tabColumns) return false;
    if (isAligned(parent.line) && (level.column - parent.column) % step === 0) return true;
    const { open, lastClosing } = this.#brackets.between(parent, level.offset);
    const followsAligned = closed?.column === level.column && closed.tabs === level.tabs && isAligned(closed.line);
    if (followsAligned && lastClosing < text.start(closed.line)) return true;
    const isParentContinued = isAligned(parent.line) && lastClosing < 0;
    const hanging = { text, level, parent, closed, previous, open, step, tabColumns, isParentContinued, isAligned };
    if (startsUnderToken(hanging)) return true;
    return this.#file.settings.fileTypes && followsCustom(hanging, this.#file.syntax.type);
  }
}
