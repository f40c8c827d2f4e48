// What a file's content shows of how it was made.
import { charsetOfBom } from '../charset/sniff';
import { isLfsPointer, typeByName } from '../syntax/identify';
import { hasGeneratedNotice, isComment } from './notice';
import { PASSED_OVER } from './reasons';

/** Enough for a licence, which often stands above the notice. */
const NOTICE_BYTES = 2500;
const MINIFIABLE = /\.(?:[cm]?js|css)$/i;
/** A minified file's lines are at least so long on average. */
const MINIFIED_LINE = 500;
/** What a tool always writes near the start of a file, by the file's ending. */
const TOOL_MARKS: [ending: string, mark: RegExp][] = [
  // Kotlin's record of a library's interface.
  ['.api', /^(public |\/\/ Klib ABI)/],
  ['.resx', /<!--\s+Microsoft ResX Schema/],
  ['.po', /^"(?:Generated-By: Babel|X-Generator: Weblate|X-Crowdin-)/m],
  [
    '.html',
    /<meta name="generator" content="(?:Doxygen|Docutils|Asciidoctor|DocBook|pandoc|pdoc|rustdoc|javadoc)[^{$]*?"/,
  ],
  // Dokka.
  ['.html', /<script>var pathToRoot = "[./]*";<\/script>/],
  ['make.bat', /^REM Command file for Sphinx documentation/m],
];
const WEBPACK_BUNDLE = /^(?:\(function webpackUniversalModuleDefinition\(|\/\*{6}\/ .*\/\/ webpackBootstrap)/m;
const SOURCE_MAP_LINK = /\n\/[/*]# sourceMappingURL=\S+\.map(?: ?\*\/)?\s*$/;
const LAST_LINE_BYTES = 300;

function isCompiled(file: string, head: string, bytes: Buffer): boolean {
  if (!MINIFIABLE.test(file)) return false;
  return (
    WEBPACK_BUNDLE.test(head) ||
    SOURCE_MAP_LINK.test(bytes.toString('latin1', Math.max(0, bytes.length - LAST_LINE_BYTES)))
  );
}

function isMinified(file: string, bytes: Buffer): boolean {
  if (file.endsWith('.map')) return /^\{\s*"(version|file|mappings)"/.test(bytes.toString('latin1', 0, 40));
  if (bytes.length < MINIFIED_LINE || !MINIFIABLE.test(file)) return false;
  const text = bytes.toString('latin1', 0, 2 ** 20);
  // One long line of data among ordinary ones does not make it so.
  const lines = text.split(/[\r\n]+/).filter((line) => line !== '' && !isComment(line));
  const long = lines.filter(({ length }) => length >= MINIFIED_LINE);
  return (
    2 * long.length >= lines.length && long.some((line) => (line.match(/[;{}]/g)?.length ?? 0) * 100 > line.length)
  );
}

function headOf(bytes: Buffer): string {
  const marked = charsetOfBom(bytes);
  return marked
    ? marked.decode(bytes.subarray(marked.bom?.length, NOTICE_BYTES))
    : bytes.toString('latin1', 0, NOTICE_BYTES);
}

/** Why a file with this content is passed over, if it is. */
export function reasonByContent(file: string, bytes: Buffer): string | undefined {
  const head = headOf(bytes);
  if (isLfsPointer(head)) return PASSED_OVER.exact;
  if (/enerated|ENERATED/.test(head) && hasGeneratedNotice(head, typeByName(file)?.kind === 'prose'))
    return PASSED_OVER.generated;
  if (TOOL_MARKS.some(([ending, mark]) => file.endsWith(ending) && mark.test(head))) return PASSED_OVER.toolKept;
  if (isMinified(file, bytes)) return PASSED_OVER.minified;
  return isCompiled(file, head, bytes) ? PASSED_OVER.generated : undefined;
}
