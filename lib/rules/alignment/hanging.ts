import type { Text } from '../../text/text';
import { offsetAtColumn, type Level, type Placement } from './outline';
import { REACH } from './statement';

/** A line, and the line that it hangs from. */
export interface Hanging extends Placement {
  text: Text;
  parent: Level;
  /** The offsets of the brackets that are open, from the parent's start on. */
  open: number[];
  /** The columns in one level of indentation. */
  step: number;
  tabColumns: number;
  /** Whether the parent lines up inside a statement that it does not close. */
  isParentContinued: boolean;
  /** Whether a line above passed by lining up. */
  isAligned: (line: number) => boolean;
}

/** A line's text from its first character, as far as any question reads. */
export function codeOf({ text }: Hanging, { line, offset }: Level): string {
  return text.slice(offset, Math.min(text.end(line), offset + REACH));
}

/** The parent's text, cut in two so many steps to the left of where the line starts. Empty if no text is there. */
export function splitParent(hanging: Hanging, steps = 0): [before: string, after: string] {
  const { text, level, parent, step, tabColumns } = hanging;
  const offset = offsetAtColumn(text, parent.line, level.column - steps * step, tabColumns);
  if (offset === undefined || offset <= parent.offset || text.isIndentAt(offset)) return ['', ''];
  const code = codeOf(hanging, parent);
  const index = offset - parent.offset;
  return index < code.length ? [code.slice(0, index), code.slice(index)] : ['', ''];
}
