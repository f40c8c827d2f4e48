// What is slow to load and most runs never use. Each is a plain `require`, which bundlers can see, made on first use.
// Marked as pure, it is left out of a bundle that does not use it.
import { UserError, codeOf } from './errors';
import { lazy } from './lazy';

export const chardet = /* @__PURE__ */ lazy(() => require('chardet') as typeof import('chardet'));
export const eastAsianWidth = /* @__PURE__ */ lazy(() => require('meaw') as typeof import('meaw'));
export const iconv = /* @__PURE__ */ lazy(() => require('iconv-lite') as typeof import('iconv-lite'));
export const ini = /* @__PURE__ */ lazy(() => require('ini') as typeof import('ini'));
export const picomatch = /* @__PURE__ */ lazy(() => require('picomatch') as typeof import('picomatch'));
export const rc = /* @__PURE__ */ lazy(() => require('rc') as typeof import('rc'));
export const re2js = /* @__PURE__ */ lazy(() => require('re2js') as typeof import('re2js'));

export const editorconfig = /* @__PURE__ */ lazy(() => {
  try {
    return require('editorconfig') as typeof import('editorconfig');
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const advice = 'Copy node_modules/@one-ini/wasm/one_ini_bg.wasm into the folder of your bundle.';
    throw new UserError(`A section of .editorconfig needs a file that the bundler left out. ${advice}`, {
      code: 'WASM_FILE_MISSING',
      cause: error,
    });
  }
});

export const childProcess = /* @__PURE__ */ lazy(
  () => require('node:child_process') as typeof import('node:child_process'),
);
export const nodeCrypto = /* @__PURE__ */ lazy(() => require('node:crypto') as typeof import('node:crypto'));
export const nodeModule = /* @__PURE__ */ lazy(() => require('node:module') as typeof import('node:module'));
export const os = /* @__PURE__ */ lazy(() => require('node:os') as typeof import('node:os'));
export const streams = /* @__PURE__ */ lazy(() => require('node:stream') as typeof import('node:stream'));
export const workerThreads = /* @__PURE__ */ lazy(
  () => require('node:worker_threads') as typeof import('node:worker_threads'),
);
