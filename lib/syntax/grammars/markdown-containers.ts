// The block quotes and list items that a line of Markdown lies in.

const TAB_STOP = 4;
export const CODE_INDENT = 4;
/** Deeper nesting is read as text, which keeps each line's work bounded. */
const DEEPEST = 64;
const LIST_MARKER = /^(?:[-+*]|(\d{1,9})[.)]|\[\^[^\]\s]{1,99}\]:)(?= |$)/;
export const THEMATIC_BREAK = /^ {0,3}([-*_]) *\1 *\1(?: |\1){0,500}$/;

function expandTabs(content: string): string {
  let added = 0;
  return content.replace(/\t/g, (_, index: number) => {
    const width = TAB_STOP - ((index + added) % TAB_STOP);
    added += width - 1;
    return ' '.repeat(width);
  });
}

export function indentOf(rest: string): number {
  const indent = rest.search(/[^ ]/);
  return indent < 0 ? Infinity : indent;
}

export class Containers {
  /** 0 for a block quote; for a list item, how far its content is set in. */
  #open: number[] = [];
  #matched = 0;
  /** An item whose first line is empty ends at a second empty line. */
  #isLastItemEmpty = false;

  /** Whether the latest line lies in all that are open. */
  get areAllMatched(): boolean {
    return this.#matched === this.#open.length;
  }

  /** The line, with tabs expanded, less the marks and indentation of those that it carries on. */
  match(content: string): string {
    let rest = expandTabs(content);
    let indent = indentOf(rest);
    if (this.#isLastItemEmpty && indent === Infinity) this.#open.pop();
    this.#isLastItemEmpty = false;
    this.#matched = 0;
    for (const width of this.#open) {
      const taken = width === 0 ? /^ {0,3}> ?/.exec(rest)?.[0].length : indent >= width ? width : undefined;
      if (taken === undefined) break;
      rest = rest.slice(taken);
      indent = width === 0 ? indentOf(rest) : indent - width;
      this.#matched++;
    }
    return rest;
  }

  closeUnmatched(): void {
    this.#open.length = this.#matched;
  }

  /** Opens those that start here, and gives what is left; `undefined` if there is none. */
  open(line: string, interruptsParagraph: boolean): string | undefined {
    let rest: string | undefined;
    while (this.#matched < DEEPEST) {
      const text: string = rest ?? line;
      const indent = indentOf(text);
      if (indent >= CODE_INDENT || THEMATIC_BREAK.test(text)) break;
      const marker = LIST_MARKER.exec(text.slice(indent));
      if (!marker && text[indent] !== '>') break;
      const after: string = text.slice(indent + (marker?.[0].length ?? 1));
      const gap = indentOf(after);
      const isWeak = marker && (gap === Infinity || Number(marker[1] ?? 1) !== 1);
      if (isWeak && interruptsParagraph && rest === undefined) break;
      const padding = !marker ? Math.min(gap, 1) : gap > CODE_INDENT ? 1 : gap;
      const isFootnote = marker?.[0].startsWith('[');
      this.closeUnmatched();
      this.#matched = this.#open.push(isFootnote ? CODE_INDENT : marker ? indent + marker[0].length + padding : 0);
      this.#isLastItemEmpty = marker !== null && gap === Infinity;
      rest = after.slice(padding);
    }
    return rest;
  }
}
