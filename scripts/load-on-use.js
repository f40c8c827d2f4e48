// esbuild plugins that let the source import packages plainly, while a run loads only those that it calls.

/** Node's modules that are slow to load, and that most runs never call. */
const SLOW_BUILT_INS = /^node:(child_process|crypto|os|worker_threads)$/;
/** The command cannot start without it, and it would load `child_process`. NOTICES.md has its licence. */
const BUNDLED = 'commander';
/** The model of the charset guess is as large as the code, and the build puts it beside each bundle. */
const MODEL = `export default new Proxy({}, { get: (_, key) => require('./model.json')[key] });`;

function functionsOf(owner) {
  const isFunction = (key) => typeof Object.getOwnPropertyDescriptor(owner, key).value === 'function';
  return Object.getOwnPropertyNames(owner).filter(isFunction);
}

/** A module with the same functions, each of which loads the real one. Importing any other value fails the build. */
function standIn(name, real = require(name)) {
  const forward = (target) =>
    `(...args) { loaded ??= require('${name}'); return new.target ? new ${target}(...args) : ${target}(...args); }`;
  const exported = (key) => {
    const statics = functionsOf(real[key]).map((method) => `${method}${forward(`loaded.${key}.${method}`)}`);
    return `export const ${key} = /* @__PURE__ */ Object.assign(function ${forward(`loaded.${key}`)}, { ${statics} });`;
  };
  const names = Object.keys(real).filter((key) => key !== 'default' && typeof real[key] === 'function');
  const main = typeof real === 'function' ? `export default function ${forward('loaded')}` : '';
  return ['let loaded;', ...names.map(exported), main].join('\n');
}

/** esbuild would copy every member of `fs` for each file that imports it. */
function wholeModule(name) {
  return `export default require('${name}');`;
}

function resolve({ path, namespace, kind, importer }) {
  if (namespace !== 'file' && kind !== 'entry-point') return { path, external: true };
  if (path.endsWith('model.json')) return { path, namespace: 'model' };
  if (kind === 'entry-point' || path.startsWith('.') || path === BUNDLED) return undefined;
  if (kind === 'import-statement' && /^node:(fs|path)$/.test(path)) return { path, namespace: 'whole' };
  // A worker reads values from `worker_threads`.
  const isDirect = path.startsWith('node:') && (!SLOW_BUILT_INS.test(path) || importer.endsWith('serve.ts'));
  return isDirect ? { path, external: true, sideEffects: false } : { path, namespace: 'on-use' };
}

const loadOnUse = {
  name: 'load-on-use',
  setup(build) {
    build.onResolve({ filter: /./ }, resolve);
    build.onLoad({ filter: /./, namespace: 'model' }, () => ({ contents: MODEL }));
    build.onLoad({ filter: /./, namespace: 'whole' }, ({ path }) => ({ contents: wholeModule(path) }));
    build.onLoad({ filter: /./, namespace: 'on-use' }, ({ path }) => ({ contents: standIn(path) }));
  },
};

/** Keeps `engine.js` and `statics.js`, which must be in `dist` by then, out of the library's other files. */
function splitLibrary(dist) {
  return {
    name: 'split-library',
    setup(build) {
      build.onResolve({ filter: /\/(messages|options|text\/ignores)$/ }, () => ({
        path: './statics.js',
        external: true,
      }));
      build.onResolve({ filter: /^\.\/engine$/ }, () => ({ path: './engine.js', namespace: 'engine' }));
      build.onLoad({ filter: /./, namespace: 'engine' }, ({ path }) => ({
        contents: standIn(path, require(`${dist}/${path}`)),
      }));
    },
  };
}

module.exports = { loadOnUse, splitLibrary };
