// What a file's git attributes change in its settings.
import { findDeclaration, type Declaration } from '../charset/names';
import type { AttributeFile } from '../git/attribute-file';
import type { Attribute, Attributes } from '../git/attributes';
import type { Code } from '../report/codes';
import { emptyLayer, type ConfigWarning, type Layer } from './layer';

const ENCODING = 'working-tree-encoding';

/** git demands a BOM under `UTF-16` and `UTF-16LE-BOM`, and refuses one under `UTF-16LE`. */
function declarationOf(name: string): Declaration | undefined {
  const [, base, suffix] = /^(.*?)(-bom)?$/is.exec(name) as string[];
  const declaration = findDeclaration(base);
  if (!declaration || declaration.charsets[0].unit === 1) return suffix ? undefined : declaration;
  const takesBom = suffix !== undefined || declaration.charsets.length > 1;
  return { ...declaration, name: name.toLowerCase(), takesBom, isBomStrict: true };
}

function encodingOf({ [ENCODING]: attribute }: Attributes): string | undefined {
  return typeof attribute?.value === 'string' && attribute.value !== '' ? attribute.value : undefined;
}

export function hasUnreadableEncoding(attributes: Attributes): boolean {
  const name = encodingOf(attributes);
  return name !== undefined && !declarationOf(name);
}

export function warningsOf({ lines }: AttributeFile): ConfigWarning[] {
  return lines.flatMap(({ source, line, states }) =>
    states
      .filter(([name, value]) => name === ENCODING && typeof value === 'string' && value && !declarationOf(value))
      .map(([, value]) => ({
        file: source,
        line,
        message: `The ${ENCODING} "${value}" cannot be read, so its files are skipped.`,
      })),
  );
}

export function sourceOfAttribute({ source, line }: Attribute, name: string): string {
  return `${source}:${line} (${name})`;
}

/** git's names for faults, and our codes for them. */
const GIT_FAULTS = new Map<string, Code[]>([
  ['blank-at-eol', ['TRAILINGSPACES']],
  ['blank-at-eof', ['NEWLINE_AMOUNT']],
  ['trailing-space', ['TRAILINGSPACES', 'NEWLINE_AMOUNT']],
]);

function whitespaceLayer(attribute: Attribute | undefined): Layer[] {
  if (attribute?.value === false) {
    const source = sourceOfAttribute(attribute, '-whitespace');
    return [{ ...emptyLayer(source), values: { trailingspaces: false, indentation: false } }];
  }
  if (typeof attribute?.value !== 'string') return [];
  const allowed = new Set<Code>();
  for (const word of attribute.value.split(',')) {
    for (const code of GIT_FAULTS.get(word.replace(/^-/, '')) ?? [])
      allowed[word.startsWith('-') ? 'add' : 'delete'](code);
  }
  const layer = emptyLayer(sourceOfAttribute(attribute, 'whitespace'));
  if (allowed.has('TRAILINGSPACES')) layer.values.trailingspaces = false;
  if (allowed.has('NEWLINE_AMOUNT')) layer.alsoSkip = ['NEWLINE_AMOUNT'];
  return [layer];
}

function encodingLayer(attributes: Attributes, configured: Declaration | undefined): Layer[] {
  const encoding = encodingOf(attributes);
  const declaration = encoding === undefined ? undefined : declarationOf(encoding);
  // git does nothing about UTF-8, so a BOM that the config asks for stays.
  if (!declaration || (declaration.name === 'utf-8' && configured?.name === 'utf-8-bom')) return [];
  const source = sourceOfAttribute(attributes[ENCODING] as Attribute, ENCODING);
  return [{ ...emptyLayer(source), values: { encoding }, declaration }];
}

/** `configured` is the charset that the layers below declare. */
export function attributeLayers(attributes: Attributes, configured: Declaration | undefined): Layer[] {
  return [...whitespaceLayer(attributes.whitespace), ...encodingLayer(attributes, configured)];
}
