import { MESSAGES, fill } from '../report/messages';
import { emptyLayer, setOption, type Layer } from './layer';
import { findOption, type OptionName } from './options';

export interface ArgumentLayer extends Layer {
  /** Values that throw when a file is checked, unless a config file replaces them. */
  errors: Map<OptionName, string>;
}

/** Where lintspaces throws, so do we. Any other unusable value is a warning. */
function errorFor(name: OptionName, value: unknown): string | undefined {
  if ((name === 'indentation' || name === 'endOfLine') && typeof value === 'string') {
    return `Unsupported "${name}" setting value.`;
  }
  if (name === 'newlineMaximum' && typeof value === 'number') return fill(MESSAGES.NEWLINE_MAXIMUM_INVALIDVALUE, value);
  if (name === 'rcconfig' && value) return 'Unsupported "rcconfig" setting type.';
  return undefined;
}

/** Reads the constructor's options. Unknown keys belong to task wrappers. */
export function readArguments(options: unknown): ArgumentLayer {
  const layer: ArgumentLayer = { ...emptyLayer('<options>'), errors: new Map() };
  for (const [key, value] of Object.entries(options ?? {})) {
    const name = findOption(key);
    if (!name || setOption(layer, name, value)) continue;
    Object.assign(layer.values, { [name]: false });
    const error = errorFor(name, value);
    if (error) {
      layer.errors.set(name, error);
      layer.warnings.pop();
    }
  }
  return layer;
}
