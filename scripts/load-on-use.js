// An esbuild plugin that lets the source import packages plainly, while a run loads only those that it calls.

/** Node's modules that are slow to load, and that most runs never call. */
const SLOW_BUILT_INS = /^node:(child_process|crypto|os|timers\/promises|worker_threads)$/;
/** A worker reads values from `worker_threads`, and the command cannot start without `commander`. */
const isNeededAtOnce = ({ path, importer }) => importer.endsWith('serve.ts') || path === 'commander';

/** A module with the same functions, each of which loads the real one. Importing any other value fails the build. */
function standIn(name) {
  const real = require(name);
  const forward = (target) =>
    `(...args) { loaded ??= require('${name}'); return new.target ? new ${target}(...args) : ${target}(...args); }`;
  const functionsOf = (owner) =>
    Object.getOwnPropertyNames(owner).filter(
      (key) => key !== 'default' && typeof Object.getOwnPropertyDescriptor(owner, key).value === 'function',
    );
  const exported = (key) => {
    const statics = functionsOf(real[key]).map((method) => `${method}${forward(`loaded.${key}.${method}`)}`);
    return `export const ${key} = /* @__PURE__ */ Object.assign(function ${forward(`loaded.${key}`)}, { ${statics} });`;
  };
  return [
    'let loaded;',
    ...Object.keys(real)
      .filter((key) => key !== 'default' && typeof real[key] === 'function')
      .map(exported),
    typeof real === 'function' ? `export default function ${forward('loaded')}` : '',
  ].join('\n');
}

module.exports = {
  name: 'load-on-use',
  setup(build) {
    build.onResolve({ filter: /^[a-z@]/ }, (request) => {
      const { path, namespace, kind } = request;
      if (kind === 'entry-point') return undefined;
      const isQuick = path.startsWith('node:') && !SLOW_BUILT_INS.test(path);
      const isDirect = namespace === 'on-use' || isQuick || isNeededAtOnce(request);
      return isDirect ? { path, external: true, sideEffects: false } : { path, namespace: 'on-use' };
    });
    // The model of the charset guess is larger than all the code.
    build.onResolve({ filter: /model\.json$/ }, ({ path, namespace }) =>
      namespace === 'model' ? { path, external: true } : { path, namespace: 'model' },
    );
    build.onLoad({ filter: /./, namespace: 'model' }, () => ({
      contents: `export default new Proxy({}, { get: (_, key) => require('./model.json')[key] });`,
    }));
    build.onLoad({ filter: /./, namespace: 'on-use' }, ({ path }) => ({ contents: standIn(path) }));
  },
};
