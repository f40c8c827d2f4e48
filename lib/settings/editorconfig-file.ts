import type { PathMatcher } from '../paths/wildcards';
import { KEYS, SKIP_KEYS, type Key, type SourcedProperties } from './editorconfig-keys';
import { adviceOnGlob } from './glob-advice';
import { escapeInBrackets, whyUnusable, sectionMatcher } from './globs';
import { setOption, warn, type ConfigWarning, type Layer } from './layer';
import { nearestOption, nearestStandardKey } from './misspellings';
import { APPNAME, OPTIONS, editorconfigKeyOf, findOption } from './options';

export interface Section extends SourcedProperties {
  glob: string;
  /** Of its header. */
  line: number;
  matches: PathMatcher;
  unknownKeys: { key: string; line: number }[];
}

export interface EditorconfigFile {
  source: string;
  isRoot: boolean;
  sections: Section[];
  warnings: ConfigWarning[];
  /** Those that matter only where line length is checked. */
  lengthWarnings: ConfigWarning[];
}

function readHeader(file: EditorconfigFile, content: string, line: number): Section {
  // The keys under a broken header still mean the files that it names, and must not join the section above.
  const [, glob] = /^\[(.*?)\]\s+[#;]/.exec(content) ?? /^\[(.*)\]/.exec(content) ?? ['', content.slice(1)];
  const isValid = content.endsWith(']');
  if (!isValid) warn(file, `Invalid section header "${content}". It is read as "[${glob}]".`, line);
  const name = escapeInBrackets(isValid ? content.slice(1, -1) : glob);
  let matches: PathMatcher = () => false;
  const fault = whyUnusable(name);
  if (name === '') {
    warn(file, 'A section with no name matches no file.', line);
  } else if (fault) {
    warn(file, `This section is ignored: ${fault}.`, line);
  } else {
    for (const advice of adviceOnGlob(name)) warn(file, advice, line);
    matches = sectionMatcher(name);
  }
  return {
    source: file.source,
    properties: {},
    lines: {},
    skipKeys: [],
    ownKeys: [],
    unknownKeys: [],
    glob: name,
    line,
    matches,
  };
}

function listFor(key: string, file: EditorconfigFile): Pick<Layer, 'source' | 'warnings'> {
  return key === 'max_line_length' ? { source: file.source, warnings: file.lengthWarnings } : file;
}

function readOwnKey(file: EditorconfigFile, key: string, value: string, line: number): void {
  const name = key.slice(APPNAME.length).replace(/[_.-]/g, '');
  const option = name === 'charset' ? 'encoding' : findOption(name);
  const section = file.sections.at(-1);
  if (!option) {
    const meant = nearestOption(name);
    const advice = meant && OPTIONS[meant].isPerFile ? ` Did you mean "${editorconfigKeyOf(meant)}"?` : '';
    warn(file, `Unknown key "${key}".${advice}`, line);
  } else if (!OPTIONS[option].isPerFile) {
    warn(
      file,
      `"${key}" is ignored, as it can not be set for some files. Use the option "${option}" or its flag.`,
      line,
    );
  } else if (!section) {
    warn(file, `"${key}" counts only below a section header such as [*].`, line);
  } else {
    const layer: Layer = { source: file.source, line, values: { [option]: false }, warnings: file.warnings };
    setOption(layer, option, value, line, key);
    // Nothing bounds the time that these take, and any folder may bring an `.editorconfig`.
    if (layer.values.ignores && layer.values.ignores.some((ignore) => typeof ignore !== 'string')) {
      warn(file, `"${key}" takes only names. An expression belongs in .lintspacesrc.`, line);
      layer.values.ignores = layer.values.ignores.filter((ignore) => typeof ignore === 'string');
    }
    section.ownKeys.push({ ...layer, option, isUnset: value.toLowerCase() === 'unset' });
  }
}

function readPair(file: EditorconfigFile, key: string, value: string, line: number): void {
  const section = file.sections.at(-1);
  const about = listFor(key, file);
  if (key === 'root') {
    if (section) warn(file, '"root" counts only above the first section.', line);
    else if (/^(true|false|unset)$/.test(value)) file.isRoot = value === 'true';
    else warn(file, `Unusable value "${value}" for "root". Expected "true" or "false".`, line);
  } else if (!Object.hasOwn(KEYS, key)) {
    const skipKey = SKIP_KEYS.find((name) => name === key);
    if (skipKey) section?.skipKeys.push({ key: skipKey, isOn: value === 'true', source: file.source, line });
    else if (section) section.unknownKeys.push({ key, line });
  } else if (section) {
    const type = KEYS[key as Key];
    const parsed = value === 'unset' ? false : type.parse(value, () => undefined);
    if (parsed === undefined) {
      warn(
        about,
        `Unusable value "${value}" for "${key}", which is now off. Expected ${type.expects} or "unset".`,
        line,
      );
    }
    Object.assign(section.properties, { [key]: parsed ?? false });
    section.lines[key as Key] = line;
  } else {
    warn(about, `"${key}" counts only below a section header such as [*].`, line);
  }
}

/** Beside the standard key, a key like it does no harm, and may be there for another tool. */
function warnOfMisspeltKeys(file: EditorconfigFile): void {
  for (const { unknownKeys, properties } of file.sections) {
    for (const { key, line } of unknownKeys) {
      const meant = nearestStandardKey(key);
      if (meant && !(meant in properties))
        warn(listFor(meant, file), `The key "${key}" does nothing. Did you mean "${meant}"?`, line);
    }
  }
}

/** The library's own parser drops everything from the first invalid line on, and knows no line numbers. */
export function parseEditorconfig(source: string, text: string): EditorconfigFile {
  const file: EditorconfigFile = { source, isRoot: false, sections: [], warnings: [], lengthWarnings: [] };
  for (const [index, rawLine] of text.split('\n').entries()) {
    const content = rawLine.trim();
    const equals = content.indexOf('=');
    if (content === '' || /^[#;]/.test(content)) continue;
    if (content.startsWith('[')) {
      file.sections.push(readHeader(file, content, index + 1));
    } else if (equals > 0) {
      const key = content.slice(0, equals).trim().toLowerCase();
      const value = content
        .slice(equals + 1)
        .trim()
        .replace(/^"(.*)"$/, '$1');
      // The case of a pattern matters.
      if (key.replace(/[-.]/, '_').startsWith(`${APPNAME}_`)) readOwnKey(file, key, value, index + 1);
      else readPair(file, key, value.toLowerCase(), index + 1);
    } else {
      warn(file, `Invalid line "${content}". Expected "key = value", a [section] or a comment.`, index + 1);
    }
  }
  warnOfMisspeltKeys(file);
  file.warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return file;
}
