// Finds a file's type from its name and its first lines.
import path = require('node:path');
import { lazy } from '../base/lazy';
import { formatByContent, type TypedFormat } from '../charset/labels/find';
import { FILE_TYPES } from './file-types';
import { EXPECTED_OUTPUT, LFS_POINTER } from './types/documents';
import { SCRIPT, UNKNOWN, type FileType, type Needs } from './types/file-type';
import { SHARED_NAMES } from './types/shared-names';
import { TEMPLATE_LANGUAGES, templateOf, type TemplateLanguage } from './types/templates';

/** So much of a file is enough to tell its type. */
export const HEAD_LENGTH = 2500;
const LONGEST_SHEBANG = 200;

const LFS_HEAD = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v\d+\r?\n/;
/** By custom, a file such as `HACKING` is for people to read. */
const IN_CAPITALS = /^[A-Z][A-Z_-]{3,}$/;
/** A manual page in roff or scdoc, or a Debian control file. The indentation of both is layout. */
const LAID_OUT =
  /^(?:[.']\\"|\.(?:TH|Dd) |[\w.-]+\(\d\)(?: ".*")?\s+# NAME|(?:Source|Package): [a-z\d][a-z\d.+-]+\r?\n[A-Z][\w-]+: )/;
/** `config.yml.dist` is YAML. */
const COPY_SUFFIX = /(?<=.)\.(in|dist|example|sample|template)$/;
/** `expect.1`, `expected_output.txt`, `a.out.expected`, `expected/a.out`. */
const NAMED_AS_EXPECTED =
  /(?:^|[\\/._-])expected(?:[._-][^\\/]*)?$|(?:^|[\\/])expect(?:\.[^\\/]*)?$|\.expect$|(?:^|[\\/])expected[\\/][^\\/]+$/i;

/** Each word of the table's `files`, in lower case. */
const index = lazy(() => {
  const types = new Map<string, FileType>();
  for (const type of FILE_TYPES) for (const word of type.files.toLowerCase().split(' ')) types.set(word, type);
  return types;
});

const templateIndex = lazy(
  () =>
    new Map(
      TEMPLATE_LANGUAGES.flatMap((engine) =>
        engine.extensions.split(' ').map((extension) => [`.${extension}`, engine]),
      ),
    ),
);

function typeNamed(name: string): FileType {
  return FILE_TYPES.find((type) => type.name === name) ?? UNKNOWN;
}

const doubted = new Map<FileType, FileType>();

/** `a.yml.erb` produces YAML. `a.conf.erb` may produce anything, and `a.erb` what its language usually does. */
function byTemplate(engine: TemplateLanguage, stem: string): FileType | undefined {
  const { produces } = engine;
  // `profile.erb` and `history.hbs` are pages, but `Gemfile.erb` is none.
  const isPage = produces !== undefined && !/\.|(?<!pro)file$|rc$/.test(stem);
  const product = isPage ? undefined : byLowerCaseName(stem);
  if (product || !produces) return product && templateOf(engine, product);
  if (!stem.includes('.')) return templateOf(engine, produces);
  if (!doubted.has(produces)) doubted.set(produces, { ...produces, isDoubted: true });
  return templateOf(engine, doubted.get(produces) as FileType);
}

function templateIn(name: string): [engine: TemplateLanguage, stem: string] | undefined {
  const last = name.lastIndexOf('.');
  for (const dot of [name.lastIndexOf('.', last - 1), last]) {
    const engine = dot > 0 ? templateIndex().get(name.slice(dot)) : undefined;
    if (engine) return [engine, name.slice(0, dot)];
  }
  return undefined;
}

function byLowerCaseName(name: string): FileType | undefined {
  const types = index();
  const last = name.lastIndexOf('.');
  if (last < 0) return types.get(name) ?? types.get(`${name}.*`);
  const templated = templateIn(name);
  if (templated) return byTemplate(...templated);
  const secondDot = name.indexOf('.', 1);
  const beforeLast = name.lastIndexOf('.', last - 1);
  return (
    types.get(name) ??
    (beforeLast > 0 ? types.get(`*${name.slice(beforeLast)}`) : undefined) ??
    types.get(`*${name.slice(last)}`) ??
    (COPY_SUFFIX.test(name) ? byLowerCaseName(name.slice(0, last)) : undefined) ??
    types.get(`${secondDot < 0 ? name : name.slice(0, secondDot)}.*`)
  );
}

/** Where languages share an extension, this is the commonest of them. */
export function typeByName(file: string): FileType | undefined {
  const name = path.basename(file).toLowerCase();
  return name === '' || name.startsWith('#!') ? undefined : byLowerCaseName(name);
}

function bySharedName(name: string, head: string): FileType | undefined {
  const rivals = SHARED_NAMES.get(path.extname(name).toLowerCase());
  const shown = rivals?.find(([sign]) => sign.test(head));
  return shown && typeNamed(shown[1]);
}

/** Rust's `#![…]` is none. */
export function hasShebang(head: string): boolean {
  return /^#!(?!\[)/.test(head);
}

/** The first word of the `#!` line that names an interpreter, so `env`, its flags and wrappers are skipped. */
function typeByShebang(head: string): FileType | undefined {
  if (!hasShebang(head)) return undefined;
  const words = head
    .slice(2, LONGEST_SHEBANG)
    .split(/[\r\n]/)[0]
    .split(/[ \t]+/);
  const programs = words.map((word) => word.replace(/^.*[/\\]|^-S/, '').replace(/[-\d.]*(\.exe)?$/, ''));
  return programs.map((program) => index().get(`#!${program.toLowerCase()}`)).find(Boolean);
}

export function isLfsPointer(head: string): boolean {
  return LFS_HEAD.test(head);
}

/** The language that the first line calls on, whatever the file's name says. */
export function typeByFirstLine(head: string): FileType | undefined {
  return /^<\?php\s/.test(head) ? typeByName('a.php') : typeByShebang(head);
}

function byCustom(name: string, head: string): FileType | undefined {
  if (/^<(\?xml|Project)\s/.test(head)) return typeByName('a.xml');
  if (/^#(compdef|autoload)\s/.test(head)) return typeByName('a.zsh');
  if (/^(Docker|Make)file[-_]/.test(name)) return typeByName(name.split(/[-_]/)[0]);
  return IN_CAPITALS.test(name) || LAID_OUT.test(head) ? typeByName('README') : undefined;
}

/** How the file may name its charset. Where its type is not known, the content may show that. */
export function labelFormatOf(type: FileType, head: string): TypedFormat | undefined {
  return type.kind === 'unknown' ? formatByContent(head) : type.label;
}

function unknownOf(name: string): FileType {
  const templated = templateIn(name.toLowerCase());
  return templated ? templateOf(templated[0], UNKNOWN) : UNKNOWN;
}

/** Takes the file's first characters. */
export function identify(file: string, head: string): FileType {
  if (isLfsPointer(head)) return LFS_POINTER;
  const name = path.basename(file);
  // A script may be called `build` or `install`.
  const byShebang = name.includes('.') ? undefined : typeByShebang(head);
  const known = byShebang ?? bySharedName(name, head) ?? typeByName(name) ?? typeByShebang(head);
  const mayBeOutput = known === undefined || known.name === 'Plain text' || known === UNKNOWN;
  if (mayBeOutput && NAMED_AS_EXPECTED.test(file)) return EXPECTED_OUTPUT;
  return known ?? typeByFirstLine(head) ?? byCustom(name, head) ?? unknownOf(name);
}

const SYSTEM: Needs = { reader: 'the #! line', ...SCRIPT };
const PHP: Needs = { reader: 'PHP', bom: 'refused' };

/** Takes the file's first characters. */
export function readersOf(type: FileType, head: string): Needs[] {
  const own = { ...type, reader: type.reader ?? type.name };
  if (hasShebang(head)) return [SYSTEM, own];
  return /^<\?(php|=)/i.test(head) ? [PHP, own] : [own];
}
