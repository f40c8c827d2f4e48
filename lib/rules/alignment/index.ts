import { SPACE, TAB } from '../../text/characters';
import type { Region } from '../../text/regions';
import type { Subject } from '../rule';
import { Outline, offsetAtColumn, type Level } from './outline';
import { createProseFinder } from './prose';
import { BracketTracker } from './statement';
import { startsUnderToken } from './tokens';

/** Decides whether a line that breaks the strict rules is indented as it is in order to line up. Ask in line order. */
class Alignment {
  readonly #subject: Subject;
  readonly #outline: Outline;
  readonly #brackets: BracketTracker;
  readonly #proseAt: (line: number) => Region | undefined;
  /** 1 for each line that passed by lining up, which the lines below it may follow. */
  readonly #aligned: Uint8Array;
  readonly #usesTabs: boolean;

  constructor(subject: Subject) {
    const { text, settings } = subject;
    this.#subject = subject;
    this.#outline = new Outline(text, settings.tabColumns);
    this.#brackets = new BracketTracker(text);
    this.#proseAt = createProseFinder(text);
    this.#aligned = new Uint8Array(text.lineCount + 1);
    this.#usesTabs = settings.indentation === 'tabs';
  }

  accepts(line: number): boolean {
    const { text } = this.#subject;
    const start = text.start(line);
    const tabs = this.#usesTabs ? text.runLength(start, TAB) : 0;
    if (text.isIndentAt(start + tabs + text.runLength(start + tabs, SPACE))) return false;
    const prose = this.#proseAt(line);
    if (prose && `"'`.includes(text.chars[prose.start])) return true;
    const level = this.#outline.levelOf(line);
    if (!level) return false;
    if (prose) return this.#continuesComment(level, prose);
    this.#aligned[line] = Number(this.#linesUp(level));
    return this.#aligned[line] === 1;
  }

  /** A comment's text may stand anywhere, but a star at the start of a line belongs in a column of stars. */
  #continuesComment(level: Level, comment: Region): boolean {
    const { text, settings } = this.#subject;
    const opening = text.lineAt(comment.start);
    if (!this.#keepsTabsOf(opening, level)) return false;
    if (text.chars[level.offset] !== '*' || text.chars[comment.start] !== '/') return true;
    const offsetOn = (line: number): number | undefined =>
      offsetAtColumn(text, line, level.column, settings.tabColumns);
    if (offsetOn(opening) === comment.start + 1) return true;
    // Some styles put the stars elsewhere, as under the second star of `/**`. Then both ends agree on it.
    const ends = [opening + 1, text.lineAt(comment.end - 1)];
    return ends[0] < ends[1] && ends.every((line) => text.chars[offsetOn(line) ?? -1] === '*');
  }

  #linesUp(level: Level): boolean {
    const { parent, closed } = level;
    const { text, settings } = this.#subject;
    if (!parent || !this.#keepsTabsOf(parent.line, level)) return false;
    const step = (!this.#usesTabs && settings.spaces) || settings.tabColumns;
    const isParentAligned = this.#aligned[parent.line] === 1;
    if (isParentAligned && (level.column - parent.column) % step === 0) return true;
    const { open, lastClosing } = this.#brackets.between(parent, level.offset);
    const followsAligned = closed?.column === level.column && closed.tabs === level.tabs && this.#aligned[closed.line];
    if (followsAligned && lastClosing < text.start(closed.line)) return true;
    const isParentContinued = isParentAligned && lastClosing < 0;
    const isAligned = (line: number): boolean => this.#aligned[line] === 1;
    const { tabColumns } = settings;
    return startsUnderToken({ text, level, parent, open, step, tabColumns, isParentContinued, isAligned });
  }

  /** Under tabs, the levels are tabs and only what lines up is spaces. */
  #keepsTabsOf(above: number, level: Level): boolean {
    if (!this.#usesTabs) return true;
    const { text, isIgnored } = this.#subject;
    const start = text.start(above);
    if (level.tabs < text.runLength(start, TAB)) return false;
    return !text.isIndentAt(start + text.runLength(start, TAB)) || this.#aligned[above] === 1 || isIgnored(above);
  }
}

/** `undefined` unless `allowsAlignment` is on. It reads nothing until the first line is asked about. */
export function createAlignment(subject: Subject): Pick<Alignment, 'accepts'> | undefined {
  if (!subject.settings.allowsAlignment) return undefined;
  let alignment: Alignment | undefined;
  return { accepts: (line) => (alignment ??= new Alignment(subject)).accepts(line) };
}
