// All that the library needs only once it is used. The build puts it in a file of its own, so `require()` stays quick.
export { decode } from '../charset/decode';
export { createDecodeStream } from '../charset/decode-stream';
export { repair } from '../charset/repair/repair';
export { restore } from '../guard/findings';
export { createResolver } from '../settings/resolver';
export { infer, suggest } from './advise';
export { formatReport, getResults } from './results';
export { validate, validateFiles } from './validate';
