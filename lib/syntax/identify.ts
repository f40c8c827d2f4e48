import path from 'node:path';
import { formatByContent, type TypedFormat } from '../charset/labels/find';
import { lazy } from '../lazy';
import { FILE_TYPES, LFS_POINTER, UNKNOWN, type FileType } from './file-types';

/** So much of a file is enough to tell its type. */
export const HEAD_LENGTH = 200;

const LFS_HEAD = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v\d+\r?\n/;
/** By custom, a file such as `HACKING` is for people to read. */
const IN_CAPITALS = /^[A-Z][A-Z_-]{3,}$/;
/** A manual page in roff or scdoc, or a Debian control file. The indentation of both is layout. */
const LAID_OUT =
  /^(?:[.']\\"|\.(?:TH|Dd) |[\w.-]+\(\d\)(?: ".*")?\s+# NAME|(?:Source|Package): [a-z\d][a-z\d.+-]+\r?\n[A-Z][\w-]+: )/;
/** `config.yml.dist` is YAML. */
const TEMPLATE_SUFFIX = /(?<=.)\.(in|dist|example|sample|template|tmpl|tpl|j2|jinja2?)$/;

/** Each word of the table's `files`, as it is spelled there and in lower case. */
const index = lazy(() => {
  const types = new Map<string, FileType>();
  for (const type of FILE_TYPES) {
    for (const word of type.files.split(' ')) types.set(word, type).set(word.toLowerCase(), type);
  }
  return types;
});

function byLowerCaseName(name: string): FileType | undefined {
  const types = index();
  const last = name.lastIndexOf('.');
  if (last < 0) return types.get(name) ?? types.get(`${name}.*`);
  const secondDot = name.indexOf('.', 1);
  const beforeLast = name.lastIndexOf('.', last - 1);
  return (
    types.get(name) ??
    (beforeLast > 0 ? types.get(`*${name.slice(beforeLast)}`) : undefined) ??
    types.get(`*${name.slice(last)}`) ??
    (TEMPLATE_SUFFIX.test(name) ? byLowerCaseName(name.slice(0, last)) : undefined) ??
    types.get(`${secondDot < 0 ? name : name.slice(0, secondDot)}.*`)
  );
}

export function typeByName(file: string): FileType | undefined {
  const name = path.basename(file).toLowerCase();
  return name === '' || name.startsWith('#!') ? undefined : byLowerCaseName(name);
}

/** Rust's `#![…]` is none. */
export function hasShebang(head: string): boolean {
  return /^#!(?!\[)/.test(head);
}

/** The first word of the `#!` line that names an interpreter, so `env`, its flags and wrappers are passed over. */
function typeByShebang(head: string): FileType | undefined {
  if (!hasShebang(head)) return undefined;
  const words = head
    .slice(2, HEAD_LENGTH)
    .split(/[\r\n]/)[0]
    .split(/[ \t]+/);
  const programs = words.map((word) => word.replace(/^.*[/\\]|^-S/, '').replace(/[-\d.]*(\.exe)?$/, ''));
  return programs.map((program) => index().get(`#!${program.toLowerCase()}`)).find(Boolean);
}

export function isLfsPointer(head: string): boolean {
  return LFS_HEAD.test(head);
}

function byCustom(name: string, head: string): FileType | undefined {
  if (/^<\?php\s/.test(head)) return typeByName('a.php');
  if (/^<(\?xml|Project)\s/.test(head)) return typeByName('a.xml');
  if (/^#(compdef|autoload)\s/.test(head)) return typeByName('a.zsh');
  if (/^(Docker|Make)file[-_]/.test(name)) return typeByName(name.split(/[-_]/)[0]);
  return IN_CAPITALS.test(name) || LAID_OUT.test(head) ? typeByName('README') : undefined;
}

/** How the file may name its charset. Where its type is not known, the content may show that. */
export function labelFormatOf(type: FileType, head: string): TypedFormat | undefined {
  return type === UNKNOWN ? formatByContent(head) : type.label;
}

/** Takes the file's first characters. */
export function identify(file: string, head: string): FileType {
  if (isLfsPointer(head)) return LFS_POINTER;
  const name = path.basename(file);
  // A script may be called `build` or `install`.
  const byShebang = name.includes('.') ? undefined : typeByShebang(head);
  return byShebang ?? typeByName(name) ?? typeByShebang(head) ?? byCustom(name, head) ?? UNKNOWN;
}
