// Files in which any change does harm, whatever their type says.
import { lazy } from '../../lazy';
import { withSlashes } from '../../paths';
import { Subject } from '../../rules/subject';
import type { FileType } from '../../syntax/types/file-type';

interface Seal {
  why: string;
  /** Each that is given must hold. */
  types?: (type: FileType) => boolean;
  /** Tried on the path from the top of the project. */
  path?: RegExp;
  content?: RegExp;
}

const folders = (names: string): string => `(?:^|/)(?:${names.replaceAll(' ', '|')})/`;
const TESTS = String.raw`(?:^|/)(?:t|_*tests?_*|(?:common|jvm|android|integration|functional|system|ui)tests?|(?:[^/]*[-_.])?(?:unit|self)?(?:tests?|specs?)(?:[-_.][^/]*|\d+|s?(?:dir|suites?|cases?|data|files?|bed|ing|lib))?)/`;
const TEST_DATA = folders(
  '_*(?:test_?)?fixtures?_* _*(?:file_)?snapshots?_* goldens? baselines? expect(?:ed)?(?:[-_][^/]*)? corpus regress(?:ions?)? e2e',
);
const OUTPUT_FOLDER = folders(
  '_*(?:file_)?snapshots?_* goldens? baselines? expected(?:[-_][^/]*)? outputs? results? refs? references?',
);
/** As test runners name the files that they feed in or compare with. */
const OUTPUT_EXTENSION = 'out output ok ref result results exp err stdin want good correct right ans';

const isUnknown = ({ kind }: FileType): boolean => kind === 'unknown';
const isUnknownOrText = (type: FileType): boolean => isUnknown(type) || type.name === 'Plain text';
const isSql = ({ name }: FileType): boolean => name === 'SQL';

const SIGNED = 'a signature covers its bytes';
const ENCRYPTED = 'it is encrypted or signed';
const MIGRATION = 'a database may hold the checksum of this migration';
const COMPARED = 'a test may compare it byte for byte';

const seals = lazy((): Seal[] => [
  // Authenticode, in the comments of PowerShell, XML, VBScript and JScript.
  { why: SIGNED, content: /^(?:#|<!--|''|\/\/) SIG (?:# |'' |\/\/ )Begin signature block/m },
  {
    why: SIGNED,
    content: /^(?:#!.*\r?\n)?[#\s]*-----BEGIN PGP SIGNED MESSAGE-----|^[^]{0,2000}@generated SignedSource<<\w{32}>>/,
  },
  { why: SIGNED, types: ({ name }) => name === 'XML', content: /<(?:\w+:)?SignatureValue[\s>]/ },
  { why: ENCRYPTED, path: /\.(?:enc|encrypted|age|gpg|pgp|sig|minisig|p7s|jwt)$/i },
  {
    why: ENCRYPTED,
    content: /^(?:\$ANSIBLE_VAULT;|age-encryption\.org\/|-----BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)-----)/,
  },
  // Flyway.
  { why: MIGRATION, types: isSql, path: /(?:^|\/)(?:[VUB]\d[\d._]*|R)__[^/]+$/ },
  // Prisma, sqlx, Atlas, Drizzle and their like.
  {
    why: MIGRATION,
    types: isSql,
    path: /(?:migrat[^/]*|evolutions)\/(?:[^/]+\/)*v?\d|(?:^|\/)(?:\d{4,}[-_][^/]*|\d+[-_][^/]*\.(?:up|down)\.sql)$/i,
  },
  { why: MIGRATION, types: isSql, content: /^\s*-- ?liquibase formatted sql/i },
  { why: COMPARED, path: /\.(?:expected|golden|approved|verified)\.\w+$/i },
  {
    why: COMPARED,
    path: new RegExp(
      `(?:${TESTS}|${TEST_DATA})(?:.*/)?(?:[^/]*[._-])?(?:expected|output)(?:[._-][^/]*)?$|(?:${TESTS}|${TEST_DATA})(?:.*/)?(?<=/)${OUTPUT_FOLDER.replace('(?:^|/)', '')}|${folders('__snapshots__')}`,
      'i',
    ),
  },
  {
    why: COMPARED,
    types: isUnknownOrText,
    path: new RegExp(
      `(?:${TESTS}|${TEST_DATA})(?!(?:.*/)?(?:\\.[^/]*|README[^/]*|(?:[^/]*[-_])?requirements[^/]*)$)`,
      'i',
    ),
  },
  {
    why: COMPARED,
    types: isUnknown,
    path: new RegExp(`\\.(?:${OUTPUT_EXTENSION.replaceAll(' ', '|')})\\d*$|(?:^|/)(?:std)?(?:out|err)(?:put)?$`),
  },
  // A session with a shell, as cram records it.
  { why: COMPARED, types: isUnknown, content: /^ {2}\$ \S.*\r?\n {2}[^$]/m },
  {
    why: 'it looks like a patch, whose whitespace must match',
    types: isUnknownOrText,
    content:
      /^(?:@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@|\*{3} \d+,\d+ \*{4}\r?$|diff --git |\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>] )/m,
  },
]);

export function sealOf({ path, settings, syntax, text }: Subject): string | undefined {
  const inProject = settings.pathInProject?.(path) ?? withSlashes(path);
  const holds = ({ types, path: place, content }: Seal): boolean =>
    (types?.(syntax.type) ?? true) && (place?.test(inProject) ?? true) && (content?.test(text.chars) ?? true);
  return seals().find(holds)?.why;
}
