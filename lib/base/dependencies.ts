// What is slow to load and most runs never use. Each is a plain `require`, which bundlers can see, made on first use.
import { UserError, codeOf } from './errors';
import { lazy } from './lazy';

export const chardet = lazy(() => require('chardet') as typeof import('chardet'));
export const eastAsianWidth = lazy(() => require('meaw') as typeof import('meaw'));
export const iconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));
export const ini = lazy(() => require('ini') as typeof import('ini'));
export const picomatch = lazy(() => require('picomatch') as typeof import('picomatch'));
export const rc = lazy(() => require('rc') as typeof import('rc'));
export const re2js = lazy(() => require('re2js') as typeof import('re2js'));

export const editorconfig = lazy(() => {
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

export const childProcess = lazy(() => require('node:child_process') as typeof import('node:child_process'));
export const nodeCrypto = lazy(() => require('node:crypto') as typeof import('node:crypto'));
export const os = lazy(() => require('node:os') as typeof import('node:os'));
export const streams = lazy(() => require('node:stream') as typeof import('node:stream'));
export const workerThreads = lazy(() => require('node:worker_threads') as typeof import('node:worker_threads'));
