import fs = require('node:fs');
import path = require('node:path');
import { rc } from '../base/dependencies';
import { assertIsFile, isFile, readConfigText } from '../io/config-file';
import { upwardsFrom } from '../paths';
import { emptyLayer, setOption, warn, type Layer } from './layer';
import { APPNAME, OPTIONS, OPTION_NAMES, findOption } from './options';
import { parseRc, type KeyValue } from './rc-syntax';

function toLayer(source: string, entries: KeyValue[]): Layer {
  const layer = emptyLayer(source);
  for (const { key, value, line } of entries) {
    const name = findOption(key);
    if (key === '$schema') continue;
    if (!name) {
      const advice = /:(\s|$)/.test(key) ? ' An rc file is JSON or INI, not YAML.' : '';
      warn(layer, `Unknown option "${key}".${advice}`, line);
    } else if (name === 'rcconfig') {
      warn(layer, '"rcconfig" has no effect here.', line);
    } else {
      if (name in layer.values) warn(layer, `"${name}" is set twice; the later value counts.`, line);
      setOption(layer, name, value, line);
    }
  }
  return layer;
}

function readFile(file: string): Layer {
  return toLayer(file, parseRc(file, readConfigText(file)));
}

/** Whether anything stands in rc's other places. If not, loading it would only slow the start. */
function mayFindMore(): boolean {
  const homes = [process.env.HOME, process.env.USERPROFILE].flatMap((home) => home || []);
  const inHomes = homes.flatMap((home) =>
    [`.config/${APPNAME}`, `.${APPNAME}`, `.${APPNAME}rc`].map((name) => path.join(home, name)),
  );
  const hasVariable = Object.keys(process.env).some((name) => name.toLowerCase().startsWith(`${APPNAME}_`));
  return hasVariable || [`/etc/${APPNAME}`, `/etc/${APPNAME}rc`, ...inHomes].some((file) => fs.existsSync(file));
}

/** The rc files, the environment and the named file, in rising precedence. */
export function readRcLayers(rcconfig: true | string): Layer[] {
  if (rcconfig !== true) assertIsFile(rcconfig, 'RCCONFIG_NOTFOUND');
  const nearest = upwardsFrom(process.cwd())
    .map((folder) => path.join(folder, `.${APPNAME}rc`))
    .find(isFile);
  // rc only finds the files: its parser sees them as UTF-8 and names no file in errors. Its empty argv keeps it
  // away from the host program's.
  const found: Record<string, unknown> = nearest || mayFindMore() ? rc()(APPNAME, {}, {}, () => ({})) : {};
  const { configs, config, ...variables } = found;
  const files = new Set(Array.isArray(configs) ? configs.map((file) => path.resolve(String(file))) : []);
  // rc ignores a file that it may not read, where we want the error.
  if (nearest && !files.has(nearest)) readConfigText(nearest);

  const entries = Object.entries(variables).map(([key, value]) => ({ key, value }));
  const environment = toLayer('<environment>', entries);
  const pointedAt = process.env[`${APPNAME}_config`] ?? config;
  if (typeof pointedAt === 'string' && !isFile(pointedAt))
    warn(environment, `The rc file "${pointedAt}" wasn't found.`);

  const named = rcconfig === true ? [] : [path.resolve(rcconfig)];
  const standard = [...files].filter((file) => !named.includes(file));
  return [...standard.map(readFile), environment, ...named.map(readFile)];
}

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
