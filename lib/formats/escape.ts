// Users' text made harmless for each place that it is printed in, and colour for a terminal.

const STYLES = { bold: 1, dim: 2, underline: 4, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function createPaint(hasColour: boolean): Paint {
  return (style, text) => (hasColour && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** What a terminal would act on, or what would reorder or hide the text around it. */
const UNSAFE =
  /[\0-\x1f\x7f-\x9f\u061c\u115f\u1160\u180e\u200b\u200e\u200f\u2028-\u202e\u2060-\u206f\u3164\ufeff\uffa0\ufff9-\ufffb\u{e0000}-\u{e007f}\p{Surrogate}]/gu;
const SHORT_FORMS: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export function unicodeEscape(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Users' text as one harmless line. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => SHORT_FORMS[character] ?? unicodeEscape(character));
}

/** For a path that starts a line. CI runners take a line that starts with `::`, or holds `##[` or `##vso[`, for a command. */
export function printablePath(text: string): string {
  return printable(text)
    .replace(/^(?=\s*::)/, './')
    .replace(/(?<=##(?:vso)?)\[/g, unicodeEscape);
}

/** The same JSON as `JSON.stringify` gives, on one line, and safe to show on a terminal. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicodeEscape);
}

/** XML has no way to hold most control codes, so they are spelled out. */
export function toXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text
    .replace(/[&<>"]/g, (character) => entities[character])
    .replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(UNSAFE, unicodeEscape)
    .replace(/[\ufffe\uffff]/g, unicodeEscape);
}
