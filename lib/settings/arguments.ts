import type { ErrorCode } from '../base/errors';
import { MESSAGES, fill } from '../report/messages';
import { emptyLayer, setOption, type Layer } from './layer';
import { findOption, type OptionName } from './options';

interface Fault {
  message: string;
  code: ErrorCode;
}

export interface ArgumentLayer extends Layer {
  /** Values that throw when a file is checked, unless a config file replaces them. */
  errors: Map<OptionName, Fault>;
}

/** Where lintspaces throws, so do we. Any other unusable value is a warning. */
function errorFor(name: OptionName, value: unknown): Fault | undefined {
  if ((name === 'indentation' || name === 'endOfLine') && typeof value === 'string') {
    return {
      message: `Unsupported "${name}" setting value.`,
      code: name === 'endOfLine' ? 'INVALID_END_OF_LINE' : 'INVALID_INDENTATION',
    };
  }
  if (name === 'newlineMaximum' && typeof value === 'number')
    return { message: fill(MESSAGES.NEWLINE_MAXIMUM_INVALIDVALUE, value), code: 'NEWLINE_MAXIMUM_INVALIDVALUE' };
  if (name === 'rcconfig' && value)
    return { message: 'Unsupported "rcconfig" setting type.', code: 'INVALID_RCCONFIG' };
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
