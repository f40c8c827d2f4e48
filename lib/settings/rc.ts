import fs = require('node:fs');
import path = require('node:path');
import { nodeModule, rc } from '../base/dependencies';
import { UserError, type ErrorCode } from '../base/errors';
import { assertIsFile, isFile, readConfigText } from '../io/config-file';
import { upwardsFrom } from '../paths';
import { emptyLayer, setOption, warn, type Layer } from './layer';
import { nearestOption } from './misspellings';
import { APPNAME, OPTIONS, OPTION_NAMES, findOption } from './options';
import { parseRc, type KeyValue } from './rc-syntax';
import { isOff } from './value-types';

const ENVIRONMENT = '<environment>';
const PROGRAM = /\.([cm]?[jt]s|node)$/i;

function isExtends(key: string): boolean {
  return key.toLowerCase() === 'extends';
}

function toLayer(source: string, entries: KeyValue[]): Layer {
  const layer = emptyLayer(source);
  for (const { key, value, line } of entries) {
    const name = findOption(key);
    if (key === '$schema' || isExtends(key)) continue;
    if (!name) {
      const meant = nearestOption(key);
      const advice = /:(\s|$)/.test(key)
        ? ' An rc file is JSON or INI, not YAML.'
        : meant
          ? ` Did you mean "${meant}"?`
          : '';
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

/** A package's file is found as Node finds it, but only ever read. */
function findInPackage(name: string, from: string): string | undefined {
  const { resolve } = nodeModule().createRequire(path.resolve(from));
  const found = [name, `${name}/.${APPNAME}rc`].flatMap((request) => {
    try {
      return [resolve(request)].filter((file) => path.isAbsolute(file));
    } catch {
      return [];
    }
  });
  return found.find((file) => !PROGRAM.test(file)) ?? found.at(0);
}

function findExtended(name: unknown, from: string): string {
  const fail = (why: string, code: ErrorCode): never => {
    throw new UserError(`The rc file "${from}" extends ${JSON.stringify(name)}, which ${why}.`, { code });
  };
  if (typeof name !== 'string' || name === '') return fail('is no path and no name of a package', 'CONFIG_INVALID');
  const beside = path.resolve(path.dirname(from), name);
  const isPath = /^\.\.?([\\/]|$)/.test(name) || path.isAbsolute(name);
  const file = isFile(beside) ? beside : isPath ? undefined : findInPackage(name, from);
  if (file === undefined) return fail("wasn't found", 'RCCONFIG_NOTFOUND');
  return PROGRAM.test(file) ? fail('is a program. An rc file is JSON or INI', 'CONFIG_INVALID') : file;
}

/** The layers of the files that a source extends, and then its own. A file that two of them extend counts once. */
function withExtended(top: string, topEntries: KeyValue[]): Layer[] {
  const done = new Set<string>();
  const read = (source: string, entries: KeyValue[], above: string[]): Layer[] => {
    const names = entries.flatMap(({ key, value }) => (isExtends(key) && !isOff(value) ? value : []));
    const extended = names.flatMap((name) => {
      const file = findExtended(name, source);
      // By its real path, as a package that is linked in finds its own dependencies only from there.
      const real = fs.realpathSync.native(file);
      if (above.includes(real)) {
        const circle = [...above.slice(above.indexOf(real)), real].map((one) => `"${one}"`).join(' extends ');
        throw new UserError(`Rc files extend each other in a circle: ${circle}.`, { code: 'CONFIG_INVALID' });
      }
      if (done.has(real)) return [];
      done.add(real);
      return read(real, parseRc(real, readConfigText(real)), [...above, real]);
    });
    return [...extended, { ...toLayer(source, entries), extendedBy: source === top ? undefined : top }];
  };
  return read(top, topEntries, top === ENVIRONMENT ? [] : [fs.realpathSync.native(top)]);
}

function readFile(file: string): Layer[] {
  return withExtended(file, parseRc(file, readConfigText(file)));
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
  const environment = withExtended(ENVIRONMENT, entries);
  const pointedAt = process.env[`${APPNAME}_config`] ?? config;
  if (typeof pointedAt === 'string' && !isFile(pointedAt))
    warn(environment[environment.length - 1], `The rc file "${pointedAt}" wasn't found.`);

  const named = rcconfig === true ? [] : [path.resolve(rcconfig)];
  const standard = [...files].filter((file) => !named.includes(file));
  return [...standard.flatMap(readFile), ...environment, ...named.flatMap(readFile)];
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
    properties: {
      $schema: { type: 'string' },
      extends: {
        description: 'other rc files to build on, each by its path from this file or by the name of its package',
        anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
      },
      ...Object.fromEntries(properties),
    },
    additionalProperties: false,
  };
}
