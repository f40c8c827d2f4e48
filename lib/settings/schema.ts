import { OPTIONS, OPTION_NAMES } from './options';

/** The JSON schema of the rc file, which the build writes to `dist/schema.json`. */
export function rcSchema(): object {
  const properties = OPTION_NAMES.filter((name) => name !== 'rcconfig').map((name): [string, object] => {
    const { description, initial, type } = OPTIONS[name];
    return [name, { description, default: initial, anyOf: [type.schema, { const: false }] }];
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '.lintspacesrc',
    type: 'object',
    properties: { $schema: { type: 'string' }, ...Object.fromEntries(properties) },
    additionalProperties: false,
  };
}
