// All that the library needs only once it is used. The build puts it in a file of its own, so `require()` stays quick.
export { decode } from './charset/decode';
export { createDecodeStream } from './charset/decode-stream';
export { repair } from './charset/repair/repair';
export { processPath } from './run/process-path';
export { validateFiles } from './run/validate-files';
export { createResolver } from './settings/resolver';
