// Where a file names its own charset. Each format allows that in certain places, and a mention elsewhere is none.

/** The formats that only a file's type can tell. */
export type TypedFormat = 'html' | 'css' | 'python' | 'ruby' | 'gettext';
export type LabelFormat = TypedFormat | 'xml' | 'jsp' | 'rc' | 'emacs' | 'vim';

export interface Label {
  format: LabelFormat;
  name: string;
  /** Of the name, in the text. */
  start: number;
  /** Whether a template's code adds to the name, as in `iso-8859-<?= $n ?>`. */
  isComputed?: boolean;
}

/** How far into a file, and back from its end, a label is looked for. */
export const LABEL_REACH = 64 * 1024;
const TAIL_LENGTH = 3000;
const VIM_LINES = 5;

const XML = /^<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']([A-Za-z][\w.:-]*)(?=["'])/;
const CSS = /^@charset ["']([\w.:-]+)(?=["'];)/;
const PYTHON = /^(?:[ \t\f]*(?:#.*)?(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]*\w)/;
const RUBY = /^(?:#!.*(?:\r\n?|\n))?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]*\w)/i;
const GETTEXT = /^msgid ""\r?\nmsgstr (?:".*\r?\n){0,40}?".{0,999}?\bcharset=(?!CHARSET\b)([\w.:-]+)/im;
/** A mode line stands in a comment or in prose, not after an assignment, a call or a quote. */
const LEAD = String.raw`(?:[ \t]*(?:[#;%!]|"(?= [^"\r\n]*(?![^\r\n]))|'(?= [^'\r\n]*(?![^\r\n]))|\/[/*]|--|\(\*|<!--|\.\\").{0,200}?|[^"'\x60=(\r\n]{0,200}?)`;
const EMACS = new RegExp(
  String.raw`^(?:#!.*(?:\r\n?|\n))?${LEAD}-\*-(?:.{0,200}?[ \t;])?coding:[ \t]*([\w.-]*\w)(?=.*-\*-)`,
);
const EMACS_VARIABLES =
  /^(?:@?rem|dnl)?[^"'`\w\r\n]{0,9}Local Variables:.*\r?\n(?:.*\r?\n){0,20}?(?:@?rem|dnl)?[^"'`\w\r\n]{0,9}coding:[ \t]*([\w.-]*\w)/im;
const VIM = new RegExp(String.raw`^${LEAD}(?<!\S)(?:vim?|ex):(?:.{0,200}?[ \t:])?(?:fileencoding|fenc)=([\w.-]*\w)`);
const IN_HTML =
  /<!--|<\?(?!xml)|<(script|style|textarea|title)\b|<[a-z](?:[^>"']|"[^"]{0,999}"|'[^']{0,999}'){0,999}>/gi;
const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*?(?<=[\s"'])`;
const META = new RegExp(
  String.raw`^<meta(?=\s)${ATTRIBUTES}charset\s*=\s*["']?\s*([\w.:-]+)|^(?=[^]*http-equiv\s*=\s*["']?content-type)<meta(?=\s)${ATTRIBUTES}content\s*=\s*["']?[^"'>]*?charset\s*=\s*["']?([\w.:-]+)`,
  'i',
);
const TEMPLATE_CODE = /^(?:<[?%#]|[{$]|#\{|%[({s]|\[[%#]|@\w)/;
/** A page may start with a template's own text, so a tag counts at the start of any line, or after another tag. */
const HTML_TAG = /(?:^|[}>])[ \t]*<(?:!doctype html|html|head|meta)[\s>]|<%@\s*(?:page|tag)\s|<jsp:directive\./im;
const JSP_DIRECTIVE = /<%--[^]*?(?:--%>|$)|<%@\s*(?:page|tag)\s[^%]*%>|<jsp:directive\.(?:page|tag)\s[^>]*>/g;
const PAGE_ENCODING = /\spageEncoding\s*=\s*["']\s*([\w.:-]+)/;
const CONTENT_TYPE = /\scontentType\s*=\s*["'][^"']*?charset\s*=\s*([\w.:-]+)/;
const RESOURCE_SCRIPT = /^\s*(?:\/[/*]|#(?:include|pragma|if|define)|(?:LANGUAGE|STRINGTABLE)\b)/;
const CODE_PAGE = /^[ \t]*#[ \t]*pragma[ \t]+code_page[ \t]*\([ \t]*(\d+)/gm;

/** The pattern's match ends with the name. */
function labelBy(pattern: RegExp, format: LabelFormat, text: string, shift = 0): Label[] {
  const match = pattern.exec(text);
  const name = match?.[1] ?? match?.[2];
  if (!match || !name) return [];
  const end = match.index + match[0].length;
  return [{ format, name, start: shift + end - name.length, isComputed: TEMPLATE_CODE.test(text.slice(end, end + 2)) }];
}

function inHtml(head: string): Label[] {
  const labels: Label[] = [];
  const marks = new RegExp(IN_HTML);
  const lowerCase = head.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  for (let mark = marks.exec(head); mark; mark = marks.exec(head)) {
    const closing = mark[0] === '<!--' ? '-->' : mark[0] === '<?' ? '?>' : mark[1] && `</${mark[1].toLowerCase()}`;
    if (!closing) labels.push(...labelBy(META, 'html', mark[0], mark.index));
    else marks.lastIndex = lowerCase.indexOf(closing, marks.lastIndex) + 1 || head.length;
  }
  return labels;
}

/** `contentType` names the charset of the file too, unless `pageEncoding` names another. */
function inJsp(head: string): Label[] {
  const directives = [...head.matchAll(JSP_DIRECTIVE)].filter(([directive]) => !directive.startsWith('<%--'));
  const [own, sent] = [PAGE_ENCODING, CONTENT_TYPE].map((pattern) =>
    directives.flatMap(({ 0: directive, index }) => labelBy(pattern, 'jsp', directive, index)),
  );
  return [...own, ...sent.filter(({ name }) => own.length === 0 || name.toLowerCase() === own[0].name.toLowerCase())];
}

function inResourceScript(text: string): Label[] {
  if (!RESOURCE_SCRIPT.test(text)) return [];
  return Array.from(text.matchAll(CODE_PAGE), ({ 0: pragma, 1: name, index }) => ({
    format: 'rc',
    name,
    start: index + pragma.length - name.length,
  }));
}

function inModeLines(text: string, head: string): Label[] {
  const tailStart = Math.max(0, text.length - TAIL_LENGTH);
  if (!/coding|fenc/i.test(head.slice(0, TAIL_LENGTH) + text.slice(tailStart))) return [];
  const linesOf = (part: string, shift: number): [string, number][] =>
    Array.from(part.matchAll(/([^\r\n]*)(?:\r\n?|\n)|[^\r\n]+/g), ({ 0: line, index }) => [line, shift + index]);
  const tail = text.slice(tailStart);
  const ends = [
    ...linesOf(head.slice(0, TAIL_LENGTH), 0).slice(0, VIM_LINES),
    ...linesOf(tail, tailStart).slice(-VIM_LINES),
  ];
  return [
    ...labelBy(EMACS, 'emacs', head.slice(0, TAIL_LENGTH)),
    ...labelBy(EMACS_VARIABLES, 'emacs', tail, tailStart),
    ...ends.flatMap(([line, start]) => labelBy(VIM, 'vim', line, start)),
  ];
}

/** Judging a label reads the whole file, and a file may repeat one label on every line. */
export function onceForEachName<T>(judge: (label: Label) => T): (label: Label) => T {
  const verdicts = new Map<string, T>();
  return (label) => {
    const key = `${label.format} ${label.name} ${label.isComputed}`;
    if (!verdicts.has(key)) verdicts.set(key, judge(label));
    return verdicts.get(key) as T;
  };
}

/** What a file with no name shows of its format. */
export function formatByContent(head: string): TypedFormat | undefined {
  if (head.startsWith('@charset')) return 'css';
  const interpreter = /^#!.*\b(python|ruby)/.exec(head)?.[1] as TypedFormat | undefined;
  if (interpreter) return interpreter;
  if (/^msgid ""\s+msgstr ""/m.test(head)) return 'gettext';
  return HTML_TAG.test(head) ? 'html' : undefined;
}

/** The format's own come first. */
export function findLabels(text: string, format: TypedFormat | undefined): Label[] {
  const head = text.slice(0, LABEL_REACH);
  const pattern =
    format && format !== 'html' ? { css: CSS, python: PYTHON, ruby: RUBY, gettext: GETTEXT }[format] : undefined;
  const own =
    format === 'html'
      ? [...inJsp(head), ...inHtml(head)]
      : format && pattern
        ? labelBy(pattern, format, head)
        : inResourceScript(text);
  const labels = [...labelBy(XML, 'xml', head), ...own, ...inModeLines(text, head)];
  // Python's comment is often an editor's mode line too.
  const starts = new Set<number>();
  return labels.filter(({ start }) => !starts.has(start) && starts.add(start));
}
