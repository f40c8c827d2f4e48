// Files in which any change does harm, whatever their type says.
import type { SourceFile } from '../../rules/source-file';
import type { FileType } from '../../syntax/types/file-type';
import { isUnknownOrText } from './unknown';

/** Each test that a row gives must hold. */
interface FixedFile {
  why: string;
  type?: (type: FileType) => boolean;
  /** Tried on the path from the top of the project. */
  path?: (file: string) => boolean;
  content?: RegExp;
}

const SIGNED = 'a signature covers its bytes';
const ENCRYPTED = 'it is encrypted or signed';
const MIGRATION = 'a database may hold the checksum of this migration';

const isUnknown = ({ kind }: FileType): boolean => kind === 'unknown';
const isSql = ({ name }: FileType): boolean => name === 'SQL';
const matches =
  (pattern: RegExp) =>
  (file: string): boolean =>
    pattern.test(file);

const FIXED_FILES: FixedFile[] = [
  // Authenticode, in the comments of PowerShell, XML, VBScript and JScript.
  { why: SIGNED, content: /^(?:#|<!--|''|\/\/) SIG (?:# |'' |\/\/ )Begin signature block/m },
  { why: SIGNED, content: /^(?:#!.*\r?\n)?[#\s]{0,99}-----BEGIN PGP SIGNED MESSAGE-----/ },
  { why: SIGNED, content: /@generated SignedSource<<\w{32}>>/ },
  { why: SIGNED, type: ({ name }) => name === 'XML', content: /<(?:\w{1,9}:)?SignatureValue[\s>]/ },
  { why: ENCRYPTED, path: matches(/\.(?:enc|encrypted|age|gpg|pgp|sig|minisig|p7s|jwt)$/i) },
  {
    why: ENCRYPTED,
    content: /^(?:\$ANSIBLE_VAULT;|age-encryption\.org\/|-----BEGIN (?:AGE ENCRYPTED FILE|PGP MESSAGE)-----)/,
  },
  // Flyway.
  { why: MIGRATION, type: isSql, path: matches(/(?:^|\/)(?:[VUB]\d[\d._]*|R)__[^/]+$/) },
  // Prisma, sqlx, Atlas, Drizzle and their like.
  { why: MIGRATION, type: isSql, path: matches(/(?:migrat[^/]*|evolutions)\/(?:[^/]+\/)*v?\d/i) },
  { why: MIGRATION, type: isSql, path: matches(/(?:^|\/)(?:\d{4,}[-_][^/]*|\d+[-_][^/]*\.(?:up|down)\.sql)$/i) },
  { why: MIGRATION, type: isSql, content: /^\s*-- ?liquibase formatted sql/i },
  {
    why: 'PHP has serialised it, with the length of each part',
    type: isUnknownOrText,
    content: /^(?:a:\d+:\{|O:\d+:")/,
  },
  { why: 'its whitespace is the program', type: isUnknown, path: matches(/\.(?:ws|b9[38]|befunge)$/) },
  {
    why: 'it looks like a patch, whose whitespace must match',
    type: isUnknownOrText,
    content:
      /^(?:@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@|\*{3} \d+,\d+ \*{4}\r?$|diff --git |\d+(?:,\d+)?[acd]\d+(?:,\d+)?\r?\n[<>] )/m,
  },
  // As cram records one.
  { why: 'it looks like a recorded session of a shell', type: isUnknown, content: /^ {2}\$ \S.*\r?\n {2}[^$]/m },
];

export function whyBytesMustStay({ path, type, text, surroundings }: SourceFile): string | undefined {
  const { inProject = path, mayBeTestData = true } = surroundings.place ?? {};
  const holds = (row: FixedFile): boolean =>
    (row.type?.(type) ?? true) && (row.path?.(inProject) ?? true) && (row.content?.test(text.chars) ?? true);
  return FIXED_FILES.find(holds)?.why ?? (mayBeTestData ? 'a test may read or compare it byte for byte' : undefined);
}
