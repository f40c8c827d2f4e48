// Colour for a terminal.

const STYLES = { bold: 1, dim: 2, underline: 4, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function createPaint(hasColour: boolean): Paint {
  return (style, text) => (hasColour && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}
