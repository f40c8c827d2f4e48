// One source of settings. Later layers win.
import type { Declaration } from '../charset/names';
import { OPTIONS, type OptionName, type OptionValues } from './options';
import { adviceOn, isOff } from './value-types';

export interface ConfigWarning {
  /** A path, `<options>` or `<environment>`. */
  file: string;
  line?: number;
  message: string;
}

/** The options that one source sets, and what was ignored in it. */
export interface Layer {
  source: string;
  /** Where one line sets them all. */
  line?: number;
  /** For an rc file that is read through `extends`: the first file of that chain. */
  extendedBy?: string;
  values: Partial<OptionValues>;
  /** Codes that it adds to `skip`, where a value would replace those of the layers below. */
  alsoSkip?: string[];
  /** @internal Where its `encoding` is git's, which says how to read the file and asks for no check. */
  declaration?: Declaration;
  warnings: ConfigWarning[];
}

export function emptyLayer(source: string): Layer {
  return { source, values: {}, warnings: [] };
}

export function warn({ source, warnings }: Pick<Layer, 'source' | 'warnings'>, message: string, line?: number): void {
  warnings.push(line === undefined ? { file: source, message } : { file: source, line, message });
}

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return '(a list)';
  return Object(value) === value ? `(${typeof value})` : String(value);
}

/** Brings a value to its option's type and sets it, or warns and returns false. `key` is how the source spells it. */
export function setOption(layer: Layer, name: OptionName, value: unknown, line?: number, key: string = name): boolean {
  const { type } = OPTIONS[name];
  const reject = (unusable: unknown): void =>
    warn(
      layer,
      `Unusable value ${show(unusable)} for "${key}". Expected ${type.expects} or false.${adviceOn(type, unusable)}`,
      line,
    );
  const parsed = isOff(value) ? false : type.parse(value, reject);
  if (parsed === undefined) reject(value);
  else Object.assign(layer.values, { [name]: parsed });
  return parsed !== undefined;
}
